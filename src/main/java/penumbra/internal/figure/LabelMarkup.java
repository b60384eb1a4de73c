package penumbra.internal.figure;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.figure.markup.ParsedFormula;
import penumbra.internal.scene.BadInputException;

/** The user's markup for labels: LaTeX between dollar signs, {@code \$} for the sign itself, and else plain text. */
public final class LabelMarkup {

    private LabelMarkup() {}

    /**
     * One line. A formula that cannot be typeset is refused with the reason.
     *
     * @param numbers gives the text for what stands between double braces, and may refuse it
     */
    public static Text parse(String markup, UnaryOperator<String> numbers) {
        List<Text.Run> runs = new ArrayList<>();
        StringBuilder words = new StringBuilder();
        for (Markup.Piece piece : pieces(markup)) {
            if (piece.kind() == Markup.Kind.FORMULA) {
                runs.addAll(Text.plain(words.toString()).runs());
                words.setLength(0);
                String latex = latex(piece.text(), numbers);
                runs.add(new Text.Run(latex, true, Text.Script.NORMAL, Typesetter.typeset(latex, false)));
            } else {
                words.append(piece.kind() == Markup.Kind.NUMBER ? numbers.apply(piece.text()) : piece.text());
            }
        }
        runs.addAll(Text.plain(words.toString()).runs());
        return new Text(runs);
    }

    /** Refuses a label that is being typed if pdflatex could not set one of its formulas. It loads no fonts, so it is quick. */
    public static void check(String markup) {
        markup.lines()
                .flatMap(line -> pieces(line).stream())
                .filter(piece -> piece.kind() == Markup.Kind.FORMULA)
                .forEach(piece -> {
                    ParsedFormula parsed = ParsedFormula.of(latex(piece.text(), name -> "0"));
                    if (!parsed.compiles()) {
                        throw new BadInputException(parsed.objection()).at(ParsedFormula.place(piece.text()));
                    }
                });
    }

    private static List<Markup.Piece> pieces(String markup) {
        return Markup.parse(Normalizer.normalize(markup, Normalizer.Form.NFC), Markup.Dialect.LABEL);
    }

    /** A formula with its numbers filled in. Braces around an unknown word are LaTeX's own. */
    private static String latex(String formula, UnaryOperator<String> numbers) {
        return commands(Markup.LABEL_NUMBER.matcher(formula).replaceAll(found -> {
            try {
                return Matcher.quoteReplacement(numbers.apply(found.group(1))
                        .replace("%", "\\%")
                        .replace("–", "-")
                        .replace("…", "\\ldots "));
            } catch (BadInputException noNumber) {
                return found.group();
            }
        }));
    }

    /** Our own text, with its mathematics in LaTeX's fonts, to stand beside the user's formulas. */
    public static Text typeset(Text text) {
        try {
            return parse(of(text), name -> "{{" + name + "}}");
        } catch (BadInputException beyondLatex) {
            return text;
        }
    }

    /** All of a text in LaTeX's fonts, as far as they have its characters. Its words stay words. */
    public static Text roman(Text text) {
        boolean unset = text.runs().stream().anyMatch(run -> run.math() && run.formula() == null);
        return new Text((unset ? typeset(text) : text)
                .runs().stream().flatMap(LabelMarkup::inRoman).toList());
    }

    /** Word by word, if the whole is too long for a formula or has a word that LaTeX cannot set. */
    private static Stream<Text.Run> inRoman(Text.Run run) {
        Text.Run whole = roman(run);
        return whole.formula() != null || run.math()
                ? Stream.of(whole)
                : Stream.of(run.text().split("(?<= )")).map(word -> roman(new Text.Run(word, false, run.script())));
    }

    private static Text.Run roman(Text.Run run) {
        if (run.math() || run.formula() != null) {
            return run;
        }
        StringBuilder latex = new StringBuilder();
        for (int character : Normalizer.normalize(run.text(), Normalizer.Form.NFC)
                .codePoints()
                .toArray()) {
            String own = Character.toString(character);
            if (LatexCharacters.inText(own) == null) {
                return run;
            }
            latex.append(
                    switch (own) {
                        case " " -> "\\ ";
                        case "%", "#", "&", "$", "_", "{", "}" -> "\\" + own;
                        case "\\" -> "\\backslash ";
                        case "~" -> "\\sim ";
                        case "^" -> "\\wedge ";
                        case "…" -> "\\ldots ";
                        case "–", "—", "−" -> "{-}";
                        case "’", "‘" -> "\\text{'}";
                        case "<", ">", "|" -> "{" + own + "}";
                        // Alone in a group, these get none of the space that a formula puts about them.
                        case ":", ";", ",", ".", "=", "+", "-", "*", "!", "?" -> "{\\text{" + own + "}}";
                        default ->
                            character < 0x250 && own.matches("[\\p{L}\\p{ASCII}]")
                                    ? "\\text{" + own + "}"
                                    : "{" + commands(own) + "}";
                    });
        }
        try {
            return new Text.Run(
                    run.text(),
                    false,
                    run.script(),
                    Typesetter.typeset(latex.toString().replaceAll("(?<=\\\\text\\{.)\\}\\\\text\\{", ""), false));
        } catch (BadInputException beyondLatex) {
            return run;
        }
    }

    /** The markup that gives a text. */
    public static String of(Text text) {
        StringBuilder markup = new StringBuilder();
        boolean math = false;
        for (Text.Run run : text.runs()) {
            markup.append(run.math() == math ? "" : "$");
            math = run.math();
            String symbols = math ? commands(run.text()).strip() : run.text().replace("$", "\\$");
            String script = run.script() == Text.Script.SUB ? "_" : run.script() == Text.Script.SUPER ? "^" : "";
            markup.append(script).append(script.isEmpty() || symbols.length() == 1 ? symbols : "{" + symbols + "}");
        }
        return markup + (math ? "$" : "");
    }

    /** The name of the dual: {@code $s_1$} becomes {@code $s_1^*$}. */
    public static String starred(String markup) {
        if (markup.isEmpty() || !markup.endsWith("$") || markup.endsWith("\\$")) {
            return markup.isEmpty() ? "" : markup + "${}^*$";
        }
        int start = markup.lastIndexOf('$', markup.length() - 2) + 1;
        String latex = markup.substring(Math.min(start, markup.length() - 1), markup.length() - 1);
        return markup.substring(0, start) + (latex.matches(".*[\\^'].*") ? "{" + latex + "}" : latex) + "^*$";
    }

    /** With characters such as α and ≤ as their commands. */
    private static String commands(String latex) {
        StringBuilder spelled = new StringBuilder();
        latex.codePoints().forEach(character -> {
            String command = character < 128
                    ? null
                    : character == '′'
                            ? "^\\prime"
                            : character == '″' ? "^{\\prime\\prime}" : LatexCharacters.inMath(character);
            spelled.append(
                    command == null || command.startsWith("\\mbox") ? Character.toString(character) : command + " ");
        });
        return spelled.toString();
    }
}
