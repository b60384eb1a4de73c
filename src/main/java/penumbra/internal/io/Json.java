package penumbra.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Vec;

/** A JSON value that knows where it stands, so that every complaint about it names the line and the key. */
public final class Json {
    private final @Nullable Json parent;
    private final @Nullable String key;
    private final int line;

    /** A Map or List of values, a String, a Double, a Boolean, or null. */
    private @Nullable Object value;

    Json(@Nullable Json parent, @Nullable String key, int line) {
        this.parent = parent;
        this.key = key;
        this.line = line;
    }

    public static Json parse(String text) {
        return JsonText.parse(text);
    }

    void set(@Nullable Object content) {
        value = content;
    }

    /** Such as {@code line 4, obstacles[2].shape}. */
    public String place() {
        return "line " + line + (parent == null ? "" : ", " + path());
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return key == null
                ? above + "[" + parent.list().indexOf(this) + "]"
                : above.isEmpty() ? key : above + "." + key;
    }

    public BadInputException fail(String cause) {
        return new BadInputException(cause).at(place());
    }

    /** Runs a check that knows nothing of JSON, and gives its complaint this value's place. */
    public <T> T checking(Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInputException e) {
            throw e.at(place());
        }
    }

    public boolean isObject() {
        return value instanceof Map;
    }

    public boolean isList() {
        return value instanceof List;
    }

    public boolean isText() {
        return value instanceof String;
    }

    public boolean isFlag() {
        return value instanceof Boolean;
    }

    public boolean isNumber() {
        return value instanceof Double;
    }

    @SuppressWarnings("unchecked")
    public Map<String, Json> members() {
        if (value instanceof Map<?, ?> map) {
            return (Map<String, Json>) map;
        }
        throw expected("an object in braces");
    }

    @SuppressWarnings("unchecked")
    public List<Json> list() {
        if (value instanceof List<?> list) {
            return (List<Json>) list;
        }
        throw expected("a list in brackets");
    }

    /** A list of exactly this length. */
    public List<Json> list(int length) {
        if (list().size() != length) {
            throw fail("expected a list of " + length + " values, but found " + list().size());
        }
        return list();
    }

    /** The member under this key; null if it is missing or JSON's null. */
    public @Nullable Json find(String name) {
        Json member = members().get(name);
        return member == null || member.value == null ? null : member;
    }

    public Json get(String name) {
        Json member = find(name);
        if (member == null) {
            throw fail("the key \"" + name + "\" is missing");
        }
        return member;
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw expected("text in quotes");
    }

    public String text(String name, String otherwise) {
        Json member = find(name);
        return member == null ? otherwise : member.text();
    }

    /** A finite number. */
    public double number() {
        if (value instanceof Double number) {
            return Math.abs(number) <= Limits.MAGNITUDE
                    ? number
                    : checking(() -> Limits.requireNumber(number, "the number"));
        }
        throw expected("a number");
    }

    public double number(String name, double otherwise) {
        Json member = find(name);
        return member == null ? otherwise : member.number();
    }

    /** A number up to the square of the limit on lengths. */
    public double variance() {
        return value instanceof Double number && Double.isFinite(number) ? number : number();
    }

    public boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw expected("true or false");
    }

    public boolean flag(String name, boolean otherwise) {
        Json member = find(name);
        return member == null ? otherwise : member.flag();
    }

    public <E extends Enum<E>> E choice(String name, E otherwise) {
        Json member = find(name);
        return member == null ? otherwise : member.choice(otherwise.getDeclaringClass());
    }

    public Vec point() {
        return new Vec(list(2).get(0).number(), list().get(1).number());
    }

    /** The constant that {@link #word} gives this text for. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (word(constant).equalsIgnoreCase(text())) {
                return constant;
            }
        }
        throw expected(
                Stream.of(type.getEnumConstants()).map(Json::word).collect(Collectors.joining(", ", "one of ", "")));
    }

    /** How a constant is spelled in files and options: {@code sight-lines} for {@code SIGHT_LINES}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Warns about every key but the given ones. */
    public void allow(Consumer<String> warnings, String... known) {
        Set<String> names = Set.copyOf(List.of(known));
        members().forEach((name, member) -> {
            if (!names.contains(name)) {
                warnings.accept("line " + member.line + ": the unknown key \"" + name + "\" is ignored");
            }
        });
    }

    private BadInputException expected(String what) {
        String found = value instanceof String text
                ? "the text \"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\""
                : isObject() ? "an object" : isList() ? "a list" : String.valueOf(value);
        return fail("expected " + what + ", but found " + found);
    }
}
