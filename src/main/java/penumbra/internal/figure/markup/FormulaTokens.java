package penumbra.internal.figure.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import penumbra.internal.scene.BadInputException;

/** Splits a formula into commands and single characters, and refuses one that is unbalanced or past a limit. */
final class FormulaTokens {
    private static final int MOST_CHARACTERS = 400;

    /** The typesetter lays some constructs out twice, which takes exponential time if they are nested. */
    private static final int MOST_CONSTRUCTS = 12;

    private static final int MOST_DEPTH = 8;
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\\\(?:(?:begin|end)\\{(?:[pbBvV]?matrix|cases)\\}|[a-zA-Z]+|.?)|.");

    private FormulaTokens() {}

    static List<String> of(String latex) {
        require(!latex.isBlank(), "it is empty");
        require(latex.length() <= MOST_CHARACTERS, "it is longer than the limit of " + MOST_CHARACTERS + " characters");
        List<String> tokens = new ArrayList<>();
        int depth = 0;
        for (Matcher found = TOKEN.matcher(latex); found.find(); ) {
            String token = found.group();
            int first = token.codePointAt(0);
            require(
                    (first >= ' ' && first <= '~') || (first < 0x180 && Character.isLetter(first)),
                    "write the character “" + token + "” as a command, such as \\sigma or \\le");
            require("%#".indexOf(first) < 0, "write " + token + " as \\" + token);
            depth += first == '{' ? 1 : first == '}' ? -1 : 0;
            require(depth >= 0, "a closing brace has no opening one");
            require(depth <= MOST_DEPTH, "its braces are nested more than " + MOST_DEPTH + " deep");
            tokens.add(token);
        }
        require(depth == 0, "a closing brace is missing");
        require(
                Collections.frequency(tokens, "\\left") == Collections.frequency(tokens, "\\right"),
                "\\left and \\right do not match");
        require(
                tokens.stream().filter(FormulaTokens::nests).count() <= MOST_CONSTRUCTS,
                "it has more than " + MOST_CONSTRUCTS
                        + " fractions, roots, fences, matrices, accents and changes of font");
        return tokens;
    }

    private static boolean nests(String token) {
        Command kind = Command.of(token);
        return kind == null ? opensMatrix(token) : kind.nests();
    }

    static boolean opensMatrix(String token) {
        return token.startsWith("\\begin{");
    }

    /** Whether it ends an entry of a matrix. */
    static boolean endsEntry(String token) {
        return token.equals("&") || token.equals("\\\\") || token.startsWith("\\end{");
    }

    static void require(boolean condition, String cause) {
        if (!condition) {
            throw new BadInputException(cause);
        }
    }
}
