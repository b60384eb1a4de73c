package penumbra.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import penumbra.internal.figure.markup.ParsedFormula;

/**
 * Cuts a formula into its symbols, and sets symbols that were typeset one by one in a row again, with their subscripts
 * and superscripts. A web page has no typesetter, and does that for a label that it was not exported with.
 */
public final class FormulaPieces {
    /** What names and numbers are made of. */
    public static final String ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
            + ".,:()+-=<>*/\\%\\ldots\\ell\\alpha\\beta\\theta\\rho\\sigma\\varepsilon\\prime";

    private static final String SYMBOL = "\\\\[a-zA-Z]+(?:\\{[^{}]*\\})*|\\\\.|[^\\s{}]";
    private static final Pattern PIECE = Pattern.compile("([_^])(?:\\{([^{}]*)\\}|(" + SYMBOL + "))|" + SYMBOL);
    private static final Pattern RELATION = Pattern.compile("[=<>]|\\\\(approx|leq?|geq?|pm|times)");
    private static final double SCRIPT_SIZE = 0.7;

    private final Function<String, Typeset> symbols;
    private final List<Polyline> rings = new ArrayList<>();
    private double ascent;
    private double descent;

    private FormulaPieces(Function<String, Typeset> symbols) {
        this.symbols = symbols;
    }

    /** The symbols that {@link #joined} asks for. */
    public static List<String> of(String latex) {
        List<String> found = new ArrayList<>();
        for (Matcher piece = PIECE.matcher(latex); piece.find(); ) {
            found.addAll(piece.group(1) == null ? List.of(piece.group()) : of(script(piece)));
        }
        return found;
    }

    /** @param symbols typesets one symbol, or refuses it */
    public static Typeset joined(String latex, Function<String, Typeset> symbols) {
        FormulaPieces row = new FormulaPieces(symbols);
        double width = row.add(latex, 0, 0, 1);
        return new Typeset(latex, ParsedFormula.of(latex), row.rings, width, row.ascent, row.descent);
    }

    private static String script(Matcher piece) {
        return piece.group(2) == null ? piece.group(3) : piece.group(2);
    }

    /** Returns where the row ends. Both scripts of a symbol start where that ends. */
    private double add(String latex, double left, double baseline, double size) {
        double end = left;
        double symbolEnd = left;
        for (Matcher piece = PIECE.matcher(latex); piece.find(); ) {
            if (piece.group(1) == null) {
                double space = RELATION.matcher(piece.group()).matches() ? 0.27 * Typeset.EM * size : 0;
                end = place(symbols.apply(piece.group()), end + space, baseline, size) + space;
                symbolEnd = end;
            } else {
                double drop = (piece.group(1).equals("_") ? 0.15 : -0.36) * Typeset.EM * size;
                end = Math.max(end, add(script(piece), symbolEnd, baseline + drop, SCRIPT_SIZE * size));
            }
        }
        return end;
    }

    private double place(Typeset symbol, double left, double baseline, double size) {
        rings.addAll(symbol.placed(left, baseline, size / Typeset.PER_UNIT));
        ascent = Math.max(ascent, size * symbol.ascent() - baseline);
        descent = Math.max(descent, size * symbol.descent() + baseline);
        return left + size * symbol.width();
    }
}
