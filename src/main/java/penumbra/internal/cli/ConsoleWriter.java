package penumbra.internal.cli;

import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Standard output or error. A console gets its own charset, with what that lacks spelled out in ASCII. A file or a pipe
 * gets UTF-8 on every system.
 */
public final class ConsoleWriter extends PrintWriter {
    private static final Map<Integer, String> SPELLINGS = Stream.of(
                    "±+/-",
                    "−-",
                    "–-",
                    "—-",
                    "…...",
                    "“\"",
                    "”\"",
                    "‘'",
                    "’'",
                    "×x",
                    "·*",
                    "≤<=",
                    "≥>=",
                    "≈~",
                    "→->",
                    "▸>",
                    "° deg",
                    "αalpha",
                    "βbeta",
                    "εepsilon",
                    "θtheta",
                    "πpi",
                    "ρrho",
                    "σsigma",
                    "ℓl")
            .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));

    private final CharsetEncoder encoder;

    ConsoleWriter(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset), false);
        encoder = charset.newEncoder();
    }

    public static ConsoleWriter standardOutput() {
        return new ConsoleWriter(System.out, charset("stdout", System.getProperties(), onTerminal()));
    }

    public static ConsoleWriter standardError() {
        return new ConsoleWriter(System.err, charset("stderr", System.getProperties(), onTerminal()));
    }

    /** From Java 22 to 24 there is a console even where the streams are redirected, and a method to tell. */
    static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    /**
     * Java 17 names a stream's charset only if it is a console. Later ones always do, and give the system's own charset
     * for a redirected stream.
     */
    static Charset charset(String stream, Properties system, boolean terminal) {
        String named = system.getProperty(stream + ".encoding", "");
        boolean redirected = !terminal && named.equals(system.getProperty("native.encoding"));
        try {
            return Charset.forName(system.getProperty("sun." + stream + ".encoding", redirected ? "" : named));
        } catch (IllegalArgumentException noneOrUnknown) {
            return StandardCharsets.UTF_8;
        }
    }

    /** JSON that is UTF-8 and means the same on this writer: for another charset, all but ASCII is escaped. */
    static String json(PrintWriter out, String json) {
        if (!(out instanceof ConsoleWriter console) || console.encoder.charset().equals(StandardCharsets.UTF_8)) {
            return json;
        }
        return json.chars()
                .mapToObj(c -> c < 128 ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c))
                .collect(Collectors.joining());
    }

    @Override
    public void write(String text, int from, int length) {
        String part = text.substring(from, from + length);
        synchronized (lock) {
            String spelled = encoder.canEncode(part)
                    ? part
                    : part.codePoints().mapToObj(this::spelled).collect(Collectors.joining());
            super.write(spelled, 0, spelled.length());
        }
    }

    private String spelled(int codePoint) {
        String letter = Character.toString(codePoint);
        return encoder.canEncode(letter)
                ? letter
                : SPELLINGS.getOrDefault(
                        codePoint,
                        Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }
}
