package penumbra.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Fixes;
import penumbra.internal.scene.Limits;

/** JSON from and to text. */
public final class JsonText {
    /** Room for the most vertices, each a list of three numbers, and as much again in other values. */
    private static final int VALUE_LIMIT = 6 * Limits.VERTICES;

    /** NaN and Infinity are parsed only to be refused by name. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.FILE_BYTES)
                    .build())
            .build();

    /** Is written as JSON's null. */
    public static final Object NULL = new Object();

    private final JsonParser parser;
    private final String text;
    private final int linesBefore;
    private final @Nullable String streamed;
    private final Consumer<Json> receiver;
    private int values;

    private JsonText(
            JsonParser parser, String text, int linesBefore, @Nullable String streamed, Consumer<Json> receiver) {
        this.text = text;
        this.linesBefore = linesBefore;
        this.parser = parser;
        this.streamed = streamed;
        this.receiver = receiver;
    }

    static Json parse(String text) {
        return parse(text, null, item -> {});
    }

    /**
     * For other programs' files, if {@code streamed} is given: the items of the list under that outermost key go to the
     * receiver and are not kept, and a key may be repeated, in which case its last value counts.
     */
    public static Json parse(String text, @Nullable String streamed, Consumer<Json> receiver) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.configure(JsonParser.Feature.STRICT_DUPLICATE_DETECTION, streamed == null);
            if (parser.nextToken() == null) {
                throw new BadInputException("the file is empty");
            }
            JsonText reader = new JsonText(parser, text, 0, streamed, receiver);
            Json root = reader.read(null, null, 1);
            if (parser.nextToken() != null) {
                throw reader.fail("more text follows the end of the JSON value");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceAll("\\[Source: [^;]*; line: (\\d+)[^]]*]", "line $1")
                    .replaceAll(":? ?\\(?[^:(]*(Feature|StreamReadConstraints).*", "");
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            throw new BadInputException(place + "not valid JSON: " + cause, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One item of a {@link LongList}, whose text is known to be sound. */
    static Json parsePart(String text, @Nullable Json owner, String key, int line) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            return new JsonText(parser, text, line - 1, null, item -> {}).read(owner, key, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private LongList fixes(@Nullable Json owner) throws IOException {
        LongList items = new LongList(text, owner, "fixes");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw fail("a fix must be an object in braces");
            }
            if (items.size() == Fixes.LIMIT) {
                throw fail("a track has more fixes than the limit of 150,000");
            }
            JsonLocation start = parser.currentTokenLocation();
            parser.skipChildren();
            items.note(
                    (int) start.getCharOffset(),
                    (int) parser.currentLocation().getCharOffset(),
                    linesBefore + start.getLineNr());
        }
        return items;
    }

    private Json read(@Nullable Json parent, @Nullable String key, int depth) throws IOException {
        Json node = new Json(
                parent, key, linesBefore + parser.currentTokenLocation().getLineNr());
        if (++values > VALUE_LIMIT) {
            throw fail("the file has more values than the limit of 3,000,000 (for 500,000 vertices)");
        }
        if (parser.currentToken().isStructStart() && depth > Limits.NESTING) {
            throw fail("values are nested deeper than the limit of 200 levels");
        }
        if (parser.currentToken() == JsonToken.START_ARRAY
                && streamed == null
                && linesBefore == 0
                && "fixes".equals(key)) {
            node.set(fixes(parent));
            return node;
        }
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Json> members = new LinkedHashMap<>(4);
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    members.put(name, read(node, name, depth + 1));
                }
                node.set(members);
            }
            case START_ARRAY -> {
                List<Json> items = new ArrayList<>(2);
                boolean streaming = depth == 2 && key != null && key.equals(streamed);
                for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
                    if (streaming) {
                        int kept = values;
                        receiver.accept(read(parent, key + "[" + i + "]", depth + 1));
                        values = kept;
                    } else {
                        items.add(read(node, null, depth + 1));
                    }
                }
                node.set(items);
            }
            case VALUE_STRING -> node.set(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> node.set(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> node.set(parser.getBooleanValue());
            default -> node.set(null);
        }
        return node;
    }

    private BadInputException fail(String cause) {
        return new BadInputException(cause)
                .at("line " + (linesBefore + parser.currentTokenLocation().getLineNr()));
    }

    /** The shortest digits that read back as the same double, the same on every Java version. */
    public static String number(double value) {
        String text = NumberOutput.toString(value + 0.0, true);
        return text.endsWith(".0")
                ? text.substring(0, text.length() - 2)
                : text.replace(".0E", "E").replace('E', 'e');
    }

    /** One line of JSON for maps, lists, double arrays, text, numbers and booleans. */
    public static String write(Object value) {
        return append(new StringBuilder(), value).toString();
    }

    private static StringBuilder append(StringBuilder out, Object value) {
        String comma = "";
        if (value instanceof Map<?, ?> map) {
            out.append('{');
            for (Map.Entry<?, ?> member : map.entrySet()) {
                append(append(out.append(comma), member.getKey()).append(": "), member.getValue());
                comma = ", ";
            }
            return out.append('}');
        }
        if (value instanceof List<?> list) {
            out.append('[');
            for (Object item : list) {
                append(out.append(comma), item);
                comma = ", ";
            }
            return out.append(']');
        }
        if (value instanceof double[] numbers) {
            return append(out, Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof String text) {
            JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
            return out.append('"');
        }
        if (value == NULL) {
            return out.append("null");
        }
        return out.append(value instanceof Double number ? number(number) : value.toString());
    }

    /** An object that keeps its keys in order, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            members.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return members;
    }
}
