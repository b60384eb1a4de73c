package penumbra.internal.figure;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import penumbra.internal.scene.BadInputException;

/** The user's markup for labels: LaTeX between dollar signs, {@code \$} for the sign itself, and else plain text. */
public final class LabelMarkup {
    /** A dollar sign with no backslash before it. */
    private static final Pattern DOLLAR = Pattern.compile("(?<!\\\\)\\$");

    private LabelMarkup() {}

    /**
     * One line. A formula that cannot be typeset is refused with the reason.
     *
     * @param filled rewrites each piece before it is set, and is told whether that is a formula
     */
    public static Text parse(String markup, BiFunction<String, Boolean, String> filled) {
        String[] pieces = DOLLAR.split(Normalizer.normalize(markup, Normalizer.Form.NFC), -1);
        if (pieces.length % 2 == 0) {
            throw new BadInputException("a $ is not closed; write \\$ for the sign itself");
        }
        List<Text.Run> runs = new ArrayList<>();
        for (int i = 0; i < pieces.length; i++) {
            if (i % 2 == 0) {
                runs.addAll(Text.plain(filled.apply(pieces[i], false).replace("\\$", "$"))
                        .runs());
            } else {
                String latex = commands(filled.apply(pieces[i], true));
                runs.add(new Text.Run(latex, true, Text.Script.NORMAL, Typesetter.typeset(latex, false)));
            }
        }
        return new Text(runs);
    }

    /** Our own text, with its mathematics in LaTeX's fonts, to stand beside the user's formulas. */
    public static Text typeset(Text text) {
        try {
            return parse(of(text), (piece, formula) -> piece);
        } catch (BadInputException beyondLatex) {
            return text;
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
