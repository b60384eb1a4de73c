package penumbra.internal.figure.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import penumbra.internal.scene.BadInputException;

/** The parser of text with formulas and live numbers, for our own captions, the user's labels and a lesson's prose. */
public final class Markup {
    /** A label's number: a name and perhaps its decimals. Other double braces in a label are text, or LaTeX's own. */
    public static final Pattern LABEL_NUMBER = Pattern.compile("\\{\\{(\\s*[a-z][a-z-]*(?:\\s+[0-6])?\\s*)}}");

    /** Words in square brackets, and an address that may hold pairs of parentheses. */
    private static final Pattern LINK = Pattern.compile("\\[([^\\[\\]]+)\\]\\(((?:[^\\s()]++|\\([^\\s()]*+\\))++)\\)");

    private static final Pattern ITEM = Pattern.compile("(?:-|[1-9]\\d?\\.) +");

    private final String source;
    private final Dialect dialect;
    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder words = new StringBuilder();
    private boolean stressed;
    private boolean bold;
    private int at;

    /** The marks that count in a text. */
    public enum Dialect {
        /** Only {@code $mathematics$}, which may be left open. */
        CAPTION(""),
        /** {@code $LaTeX$} and {@code {{number 2}}}. */
        LABEL("$"),
        /** {@code $inline$}, {@code $$display$$}, {@code *stress*} and {@code {{number detail}}}. */
        PROSE("$*{"),
        /** Prose that also has {@code **bold**} and {@code [links](address)}, and may be an item of a list. */
        RICH("$*{[-.");

        /** The characters that stand for themselves after a backslash. */
        private final String escaped;

        Dialect(String escaped) {
            this.escaped = escaped;
        }
    }

    /** What a piece of text is. */
    public enum Kind {
        WORDS,
        /** The mark that makes the paragraph an item of a list, with the space after it. */
        ITEM,
        FORMULA,
        DISPLAY,
        NUMBER
    }

    /** @param text without its marks; words are never interpreted again */
    public record Piece(Kind kind, String text, Face face) {}

    /**
     * How words are set.
     *
     * @param link the {@link LinkAddress} that they lead to; empty if none
     */
    public record Face(boolean stressed, boolean bold, String link) {
        public static final Face PLAIN = new Face(false, false, "");
    }

    private Markup(String source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
    }

    /** Refuses a mark that is not closed. */
    public static List<Piece> parse(String source, Dialect dialect) {
        return new Markup(source, dialect).pieces();
    }

    /** Whether a text means something else, or is refused, without the marks that only {@link Dialect#RICH} has. */
    public static boolean isRich(String source) {
        try {
            return source.contains("\\begin") || !parse(source, Dialect.RICH).equals(parse(source, Dialect.PROSE));
        } catch (BadInputException malformed) {
            return LINK.matcher(source).find() || source.contains("**");
        }
    }

    /** The rich text that reads as this prose does. A malformed text stays as it is. */
    public static String asRich(String prose) {
        try {
            return !isRich(prose)
                    ? prose
                    : parse(prose, Dialect.PROSE).stream()
                            .map(Markup::written)
                            .collect(Collectors.joining())
                            .replaceFirst("^([1-9]\\d?(?=\\. )|(?=- ))", "$1\\\\");
        } catch (BadInputException malformed) {
            return prose;
        }
    }

    private static String written(Piece piece) {
        String stress = piece.face.stressed ? "*" : "";
        return switch (piece.kind) {
            case WORDS, ITEM -> stress + piece.text.replaceAll("[$*{\\[]|(?<=\\\\)[-.]", "\\\\$0") + stress;
            case FORMULA -> "$" + piece.text + "$";
            case DISPLAY -> "$$" + piece.text + "$$";
            case NUMBER -> "{{" + piece.text + "}}";
        };
    }

    private List<Piece> pieces() {
        boolean rich = dialect == Dialect.RICH;
        boolean prose = rich || dialect == Dialect.PROSE;
        Matcher item = ITEM.matcher(source);
        if (rich && item.lookingAt()) {
            pieces.add(new Piece(Kind.ITEM, item.group(), Face.PLAIN));
            at = item.end();
        }
        while (at < source.length()) {
            if (isEscape(at)) {
                words.append(source.charAt(at + 1));
                at += 2;
            } else if (prose && source.startsWith("$$", at)) {
                enclosed(Kind.DISPLAY, "$$", "$$");
            } else if (source.startsWith("$", at)) {
                enclosed(Kind.FORMULA, "$", "$");
            } else if (source.startsWith("{{", at) && (prose || isLabelNumber())) {
                enclosed(Kind.NUMBER, "{{", "}}");
            } else if (rich && source.startsWith("**", at)) {
                endWords();
                bold = !bold;
                at += 2;
            } else if (rich && source.startsWith("[", at)) {
                linkOrBracket();
            } else if (prose && source.startsWith("*", at)) {
                endWords();
                stressed = !stressed;
                at++;
            } else {
                words.append(source.charAt(at++));
            }
        }
        if (stressed || bold) {
            throw new BadInputException(
                    "a " + (bold ? "**" : "*") + " is not closed; write \\\\* for the character itself");
        }
        endWords();
        return pieces;
    }

    private void linkOrBracket() {
        Matcher link = LINK.matcher(source.substring(at));
        if (link.lookingAt()) {
            endWords();
            pieces.add(new Piece(Kind.WORDS, link.group(1), new Face(stressed, bold, LinkAddress.of(link.group(2)))));
            at += link.end();
        } else {
            words.append(source.charAt(at++));
        }
    }

    private boolean isEscape(int index) {
        return source.charAt(index) == '\\'
                && index + 1 < source.length()
                && dialect.escaped.indexOf(source.charAt(index + 1)) >= 0;
    }

    private boolean isLabelNumber() {
        return dialect == Dialect.LABEL
                && LABEL_NUMBER.matcher(source).region(at, source.length()).lookingAt();
    }

    private void enclosed(Kind kind, String open, String close) {
        endWords();
        int start = at + open.length();
        int end = source.indexOf(close, start);
        if (end < 0 && dialect != Dialect.CAPTION) {
            throw new BadInputException(
                    dialect == Dialect.LABEL
                            ? "a $ is not closed; write \\$ for the sign itself"
                            : "the " + open + " at character " + (at + 1) + " has no closing " + close);
        }
        end = end < 0 ? source.length() : end;
        pieces.add(new Piece(kind, source.substring(start, end), Face.PLAIN));
        at = end + close.length();
    }

    private void endWords() {
        if (!words.isEmpty()) {
            pieces.add(new Piece(Kind.WORDS, words.toString(), new Face(stressed, bold, "")));
            words.setLength(0);
        }
    }
}
