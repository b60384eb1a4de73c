package penumbra.internal.export;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.LatexCharacters;
import penumbra.internal.figure.Length;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.Typeset;
import penumbra.internal.figure.markup.ParsedFormula;

/** Spells labels as LaTeX in ASCII, for any font encoding and with no package. */
public final class Latex {
    /** Labels are set at ten points and scaled, since the default fonts come in a few sizes of differing widths. */
    static final String FONT = "\\fontsize{10}{12}\\selectfont";

    /** The most characters times size, in points, that leaves a label within TeX's dimensions. */
    private static final double LONGEST = 5000;

    private final StringBuilder out = new StringBuilder();
    private boolean complete = true;

    private Latex() {}

    /** The factor that takes the {@link #FONT} to the label's size; an inch is 72.27 of TeX's points. */
    static String scale(Item.Label label) {
        return Decimal.fine(label.size() * label.text().enlargement() / 10 * 72.27 / Length.INCH);
    }

    /** Null if LaTeX cannot set the label: it lacks one of the characters, or cannot measure so long a line. */
    static @Nullable String of(Item.Label label) {
        return label.text().toString().length() * Math.max(10, label.size()) > LONGEST ? null : of(label.text());
    }

    /** Null if LaTeX lacks one of the characters, or cannot set one of the formulas. */
    public static @Nullable String of(Text text) {
        Latex latex = new Latex();
        List<Text.Run> runs = text.runs();
        for (int start = 0, end = 0; start < runs.size(); start = end) {
            boolean math = runs.get(start).math();
            Typeset formula = math ? runs.get(end).formula() : null;
            end++;
            while (formula == null
                    && end < runs.size()
                    && runs.get(end).math() == math
                    && (!math || runs.get(end).formula() == null)) {
                end++;
            }
            if (formula != null) {
                latex.out.append("{$" + latex.checked(of(formula.parsed())) + "$}");
            } else if (math) {
                latex.addFormula(runs.subList(start, end));
            } else {
                latex.addWords(new Text(runs.subList(start, end)).toString());
            }
        }
        return latex.complete ? latex.out.toString() : null;
    }

    /**
     * A formula without its dollar signs, written from its parse so that nothing else that the user typed reaches TeX. Null if
     * LaTeX cannot set it.
     */
    public static @Nullable String of(ParsedFormula formula) {
        Latex latex = new Latex();
        for (ParsedFormula.Token token : formula.tokens()) {
            String text = token.text();
            if (token.words()) {
                latex.out.append("{" + latex.checked(of(Text.plain(text))) + "}");
            } else {
                addSymbol(text, latex.out);
            }
        }
        return formula.compiles() && latex.complete
                ? latex.out.toString().replaceAll("(?<!\\\\)([_^])\\{([A-Za-z0-9*])}", "$1$2")
                : null;
    }

    private void addWords(String words) {
        for (String cluster : Normalizer.normalize(words, Normalizer.Form.NFC).split("(?!\\p{M})")) {
            char last = out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
            if (cluster.equals(" ") && ". :;?!".indexOf(last) >= 0) {
                // TeX would merge this space with the one before, or widen it after punctuation.
                out.append("\\ ");
            } else if ((last == '-' || last == ',') && cluster.equals(String.valueOf(last))) {
                out.append("{}").append(cluster);
            } else {
                out.append(checked(LatexCharacters.inText(cluster)));
            }
        }
    }

    private void addFormula(List<Text.Run> runs) {
        out.append('$');
        Set<Text.Script> taken = EnumSet.noneOf(Text.Script.class);
        StringBuilder pending = new StringBuilder();
        Text.Script script = Text.Script.NORMAL;
        for (Text.Run run : runs) {
            for (int codePoint : run.text().codePoints().toArray()) {
                boolean prime = run.script() == Text.Script.NORMAL && "'′″".indexOf(codePoint) >= 0;
                Text.Script next = prime ? Text.Script.SUPER : run.script();
                if (next != script) {
                    addScript(script, pending.toString(), taken);
                    pending.setLength(0);
                    script = next;
                }
                addSymbol(checked(LatexCharacters.inMath(codePoint)), pending);
            }
        }
        addScript(script, pending.toString(), taken);
        out.append('$');
    }

    /** A symbol takes one subscript and one superscript; a further one goes on an empty symbol. */
    private void addScript(Text.Script script, String symbols, Set<Text.Script> taken) {
        if (script == Text.Script.NORMAL) {
            taken.clear();
            out.append(symbols.replaceAll("(?<=\\d),(?=\\d)", "{,}"));
            return;
        }
        if (taken.contains(script)) {
            out.append("{}");
            taken.clear();
        }
        taken.add(script);
        out.append(script == Text.Script.SUB ? '_' : '^');
        out.append(symbols.length() == 1 && !symbols.isBlank() ? symbols : "{" + symbols + "}");
    }

    /** Keeps a letter from joining the name of a command before it. */
    private static void addSymbol(String symbol, StringBuilder formula) {
        boolean joins = symbol.matches("[A-Za-z].*") && formula.toString().matches(".*\\\\[A-Za-z]+");
        formula.append(joins ? " " : "").append(symbol);
    }

    private String checked(@Nullable String spelling) {
        complete &= spelling != null;
        return spelling == null ? "" : spelling;
    }
}
