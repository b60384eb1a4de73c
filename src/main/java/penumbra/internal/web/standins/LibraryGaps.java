package penumbra.internal.web.standins;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.InternCache;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The methods of the JDK that TeaVM's class library lacks or rounds otherwise, and those of libraries that need more than it has. */
public final class LibraryGaps {
    private static final Map<String, Pattern> PATTERNS = new HashMap<>();

    private LibraryGaps() {}

    /** TeaVM lacks two classes of characters, and compiles slowly. */
    @Replaces(Pattern.class)
    public static Pattern compile(String regex) {
        Pattern known = PATTERNS.get(regex);
        if (known == null) {
            known = Pattern.compile(regex.replace("\\p{N}", "\\p{Nd}").replace("\\h", "[\\t\\p{Zs}]"), 0);
            PATTERNS.put(regex, known);
        }
        return known;
    }

    @Replaces(Arrays.class)
    public static void parallelPrefix(int[] values, IntBinaryOperator operator) {
        for (int i = 1; i < values.length; i++) {
            values[i] = operator.applyAsInt(values[i - 1], values[i]);
        }
    }

    /** A browser does not tell, so a page keeps to the memory that the desktop's limits are stated for. */
    @Replaces(value = Runtime.class, onInstance = true)
    public static long maxMemory(Runtime runtime) {
        return 512L << 20;
    }

    @Replaces(Stream.class)
    public static Stream<Object> ofNullable(@Nullable Object value) {
        return value == null ? Stream.empty() : Stream.of(value);
    }

    /** TeaVM's own forgets what it has seen whenever its source pauses, as between the halves of a concatenation. */
    @Replaces(value = Stream.class, onInstance = true)
    public static Stream<Object> distinct(Stream<Object> stream) {
        return stream.filter(new HashSet<>()::add);
    }

    @Replaces(Character.class)
    public static String toString(int codePoint) {
        return new String(Character.toChars(codePoint));
    }

    @Replaces(value = String.class, onInstance = true)
    public static Stream<String> lines(String text) {
        List<String> lines = List.of(Js.lines(text));
        return lines.stream().limit(lines.size() - (lines.get(lines.size() - 1).isEmpty() ? 1 : 0));
    }

    @Replaces(value = Matcher.class, onInstance = true)
    public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacer) {
        StringBuffer out = new StringBuffer();
        for (matcher.reset(); matcher.find(); ) {
            matcher.appendReplacement(out, replacer.apply(matcher));
        }
        return matcher.appendTail(out).toString();
    }

    /** A scene must keep every bit on its way through a file. */
    @Replaces(Double.class)
    public static double parseDouble(String text) {
        if (!Js.isNumber(text.trim())) {
            throw new NumberFormatException(text);
        }
        return Js.parse(text.trim());
    }

    /** The shortest digits that give the number again, laid out as Java does. */
    @Replaces(Double.class)
    public static String toString(double value) {
        return Js.print(value);
    }

    @Replaces(NumberOutput.class)
    public static String toString(double value, boolean fast) {
        return Js.print(value);
    }

    /** Steps are known by this digest, in a page as on the desktop. */
    @Replaces(UUID.class)
    public static UUID nameUUIDFromBytes(byte[] name) {
        byte[] hash = Md5.of(name);
        hash[6] = (byte) (hash[6] & 0x0f | 0x30);
        hash[8] = (byte) (hash[8] & 0x3f | 0x80);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < hash.length; i++) {
            text.append(i >= 4 && i <= 10 && i % 2 == 0 ? "-" : "")
                    .append(Integer.toHexString(hash[i] & 255 | 256).substring(1));
        }
        return UUID.fromString(text.toString());
    }

    @Replaces(value = InternCache.class, onInstance = true)
    public static String intern(InternCache cache, String name) {
        return name;
    }

    private static final class Js {
        @JSBody(params = "text", script = "return text.split(/\\r\\n|\\r|\\n/);")
        static native String[] lines(String text);

        @JSBody(
                params = "text",
                script = "return /^[+-]?(NaN|Infinity|(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?)$/.test(text);")
        static native boolean isNumber(String text);

        @JSBody(params = "text", script = "return Number(text);")
        static native double parse(String text);

        @JSBody(params = "x", script = """
                if (!isFinite(x)) return String(x);
                if (x === 0) return 1 / x < 0 ? '-0.0' : '0.0';
                var plain = Math.abs(x) >= 1e-3 && Math.abs(x) < 1e7;
                var parts = (plain ? String(x) : x.toExponential()).split('e');
                return parts[0] + (parts[0].indexOf('.') < 0 ? '.0' : '') + (plain ? '' : 'E' + Number(parts[1]));""")
        static native String print(double x);
    }
}
