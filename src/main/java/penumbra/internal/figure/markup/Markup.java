package penumbra.internal.figure.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import penumbra.internal.scene.BadInputException;

/** The parser of text with formulas and live numbers, for our own captions, the user's labels and a lesson's prose. */
public final class Markup {
    /** A label's number: a name and perhaps its decimals. Other double braces in a label are text, or LaTeX's own. */
    public static final Pattern LABEL_NUMBER = Pattern.compile("\\{\\{(\\s*[a-z][a-z-]*(?:\\s+[0-6])?\\s*)}}");

    private final String source;
    private final Dialect dialect;
    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder words = new StringBuilder();
    private boolean stressed;
    private int at;

    /** The marks that count in a text. */
    public enum Dialect {
        /** Only {@code $mathematics$}, which may be left open. */
        CAPTION(""),
        /** {@code $LaTeX$} and {@code {{number 2}}}. */
        LABEL("$"),
        /** {@code $inline$}, {@code $$display$$}, {@code *stress*} and {@code {{number detail}}}. */
        PROSE("$*{");

        /** The characters that stand for themselves after a backslash. */
        private final String escaped;

        Dialect(String escaped) {
            this.escaped = escaped;
        }
    }

    /** What a piece of text is. */
    public enum Kind {
        WORDS,
        STRESSED,
        FORMULA,
        DISPLAY,
        NUMBER
    }

    /** @param text without its marks; words are never interpreted again */
    public record Piece(Kind kind, String text) {}

    private Markup(String source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
    }

    /** Refuses a mark that is not closed. */
    public static List<Piece> parse(String source, Dialect dialect) {
        return new Markup(source, dialect).pieces();
    }

    private List<Piece> pieces() {
        boolean prose = dialect == Dialect.PROSE;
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
            } else if (prose && source.startsWith("*", at)) {
                endWords();
                stressed = !stressed;
                at++;
            } else {
                words.append(source.charAt(at++));
            }
        }
        if (stressed) {
            throw new BadInputException("a * is not closed; write \\\\* for the character itself");
        }
        endWords();
        return pieces;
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
        pieces.add(new Piece(kind, source.substring(start, end)));
        at = end + close.length();
    }

    private void endWords() {
        if (!words.isEmpty()) {
            pieces.add(new Piece(stressed ? Kind.STRESSED : Kind.WORDS, words.toString()));
            words.setLength(0);
        }
    }
}
