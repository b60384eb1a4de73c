package penumbra.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.figure.markup.Markup;

/** One line of plain text and mathematics. */
public record Text(List<Run> runs) {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFFFE\\uFFFF]");

    public Text {
        runs = List.copyOf(runs);
    }

    /** Where a run stands: its size, and its rise above the baseline, as shares of the label's size. */
    public enum Script {
        NORMAL(1, 0),
        SUB(0.72, -0.2),
        SUPER(0.72, 0.36);

        private final double scale;
        private final double rise;

        Script(double scale, double rise) {
            this.scale = scale;
            this.rise = rise;
        }

        public double scale() {
            return scale;
        }

        public double rise() {
            return rise;
        }
    }

    /**
     * Characters set alike. Mathematics is spelled in Unicode: α, ℓ, −, ±.
     *
     * @param formula if the run is typeset by LaTeX: mathematics that its text then spells, or words in the roman font
     */
    public record Run(
            String text,
            boolean math,
            Script script,
            @Nullable Typeset formula) {
        public Run(String text, boolean math, Script script) {
            this(text, math, script, null);
        }

        /** At size 1. */
        double width() {
            return formula == null ? Typeface.width(text) * scale() : formula.width() * Typeset.PER_UNIT;
        }
        /** The size, as a share of the label's. A raised star keeps its size, as the font already draws it small. */
        public double scale() {
            return text.equals("*") && script == Script.SUPER ? 1 : script.scale;
        }

        public double rise() {
            return text.equals("*") && script == Script.SUPER ? 0.1 : script.rise;
        }

        /** Whether it is words in LaTeX's roman font. */
        public boolean roman() {
            return !math && formula != null;
        }

        /** A run of mathematics holds either letters, which are variables, or no letters. */
        public boolean italic() {
            return math && Character.isLetter(text.codePointAt(0));
        }
    }

    /** Text that stays exactly as it is, whatever it holds; line breaks and other controls become spaces. */
    public static Text plain(String text) {
        String line = CONTROLS.matcher(text).replaceAll(" ");
        return new Text(line.isEmpty() ? List.of() : List.of(new Run(line, false, Script.NORMAL)));
    }

    /** Our own text, with mathematics between dollar signs: {@code $P_1$}, {@code $ℓ^*$}, {@code $r_{10}$}. */
    public static Text markup(String markup) {
        List<Run> runs = new ArrayList<>();
        for (Markup.Piece piece : Markup.parse(markup, Markup.Dialect.CAPTION)) {
            if (piece.kind() == Markup.Kind.FORMULA) {
                addMath(piece.text(), runs);
            } else {
                runs.addAll(plain(piece.text()).runs);
            }
        }
        return new Text(runs);
    }

    private static void addMath(String math, List<Run> runs) {
        for (int i = 0; i < math.length(); ) {
            char c = math.charAt(i);
            Script script = c == '_' ? Script.SUB : c == '^' ? Script.SUPER : Script.NORMAL;
            i += script == Script.NORMAL ? 0 : 1;
            boolean braced = script != Script.NORMAL && math.charAt(i) == '{';
            int end = braced ? math.indexOf('}', i) : i + 1;
            for (char each : math.substring(braced ? i + 1 : i, end).toCharArray()) {
                Run run = new Run(String.valueOf(each), true, script);
                Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
                if (last != null && last.math && last.script == script && last.italic() == run.italic()) {
                    runs.set(runs.size() - 1, new Run(last.text + each, true, script));
                } else {
                    runs.add(run);
                }
            }
            i = braced ? end + 1 : end;
        }
    }

    public Text then(Text more) {
        return new Text(Stream.concat(runs.stream(), more.runs.stream()).toList());
    }

    /** The width at a size, in the {@link Typeface}. */
    public double width(double size) {
        double width = 0;
        for (Run run : runs) {
            width += run.width();
        }
        return width * size;
    }

    /** How far it reaches above the baseline, at size 1. Small letters count as capitals, so that labels line up. */
    public double ascent() {
        return formulas().mapToDouble(f -> f.ascent() * Typeset.PER_UNIT).reduce(0.75, Math::max);
    }

    public double descent() {
        return formulas().mapToDouble(f -> f.descent() * Typeset.PER_UNIT).reduce(0.15, Math::max);
    }

    /** How much larger than its label's size it is drawn, if all of it is in LaTeX's fonts; else 1. */
    public double enlargement() {
        return runs.stream().allMatch(run -> run.formula != null) ? Typeset.PER_UNIT * Typeset.EM : 1;
    }

    public boolean hasFormula() {
        return runs.stream().anyMatch(run -> run.math && run.formula != null);
    }

    public Stream<Typeset> formulas() {
        return runs.stream().filter(Run::math).flatMap(run -> Stream.ofNullable(run.formula));
    }

    /** In lines of at most a width. It breaks after the spaces of plain text, and inside a word that fits no line. */
    public List<Text> wrapped(double width, double size) {
        if (width(size) <= width) {
            return List.of(this);
        }
        List<Text> lines = new ArrayList<>();
        List<Run> line = new ArrayList<>();
        for (Run run : runs) {
            for (Run next : words(run, width / size)) {
                Run last = line.isEmpty() ? null : line.get(line.size() - 1);
                boolean breaks = last != null && !last.math && (last.text.endsWith(" ") || !next.math);
                if (breaks
                        && new Text(line).width(size)
                                        + (next.math ? next.width() : Typeface.width(next.text.stripTrailing())) * size
                                > width) {
                    lines.add(new Text(line));
                    line.clear();
                    line.add(next);
                } else if (last != null && !last.math && !next.math) {
                    line.set(line.size() - 1, new Run(last.text + next.text, false, next.script));
                } else {
                    line.add(next);
                }
            }
        }
        lines.add(new Text(line));
        return lines;
    }

    /** Cut short with an ellipsis if it is wider than this. */
    public Text shortened(double width, double size) {
        if (width(size) <= width) {
            return this;
        }
        List<Run> kept = new ArrayList<>();
        double room = width / size - Typeface.width("…");
        for (Run run : runs) {
            if (run.width() > room) {
                kept.addAll(run.math ? List.of() : plain(fitting(run.text, room).stripTrailing()).runs);
                break;
            }
            kept.add(run);
            room -= run.width();
        }
        return new Text(kept).then(plain("…"));
    }

    /** The start of a text that is no wider than this, at size 1. */
    private static String fitting(String text, double width) {
        int end = 0;
        for (double left = width; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            left -= Typeface.advance(text.codePointAt(end));
            if (left < 0) {
                break;
            }
        }
        return text.substring(0, end);
    }

    private static List<Run> words(Run run, double widest) {
        return run.math
                ? List.of(run)
                : Stream.of(run.text.split("(?<= )"))
                        .flatMap(word -> Typeface.width(word) > widest
                                ? word.codePoints().mapToObj(Character::toString)
                                : Stream.of(word))
                        .map(word -> new Run(word, false, run.script))
                        .toList();
    }

    @Override
    public String toString() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }
}
