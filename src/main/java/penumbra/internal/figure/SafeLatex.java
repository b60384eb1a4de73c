package penumbra.internal.figure;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.SymbolNotFoundException;
import org.scilab.forge.jlatexmath.TeXConstants;
import penumbra.internal.scene.BadInputException;

/**
 * The part of LaTeX that a lesson or a label may use. The typesetter can also load images and classes, and expand macros without
 * end, so a formula reaches it only if it is short and every command in it is a plain symbol or is listed here.
 */
final class SafeLatex {
    private static final int MOST_CHARACTERS = 400;

    /** The typesetter lays some constructs out twice, which takes exponential time if they are nested. */
    private static final int MOST_CONSTRUCTS = 12;

    private static final int MOST_DEPTH = 8;
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\([a-zA-Z]+|.?)|.");

    private static final Set<String> CONSTRUCTS = words("""
            frac tfrac dfrac binom sqrt left overline underline hat bar tilde vec dot
            text mathrm mathbf mathit mathbb mathcal mathfrak operatorname""");

    private static final Set<String> PLAIN = words("""
            right big Big bigl bigr Bigl Bigr limits quad qquad , ; : ! { } | % & # _
            int iint iiint oint ldots cdots dots ne neq notin mapsto iff implies colon
            longrightarrow Longrightarrow longleftrightarrow Longleftrightarrow
            sin cos tan arcsin arccos arctan exp ln log lim min max sup inf det Pr""");

    private SafeLatex() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }

    static void check(String latex) {
        require(!latex.isBlank(), "it is empty");
        require(latex.length() <= MOST_CHARACTERS, "it is longer than the limit of " + MOST_CHARACTERS + " characters");
        int depth = 0;
        int constructs = 0;
        int fences = 0;
        for (Matcher token = TOKEN.matcher(latex); token.find(); ) {
            String command = token.group(1);
            if (command == null) {
                int character = token.group().codePointAt(0);
                require(
                        (character >= ' ' && character <= '~') || (character < 0x180 && Character.isLetter(character)),
                        "write the character “" + token.group() + "” as a command, such as \\sigma or \\le");
                require("%&#".indexOf(character) < 0, "write " + token.group() + " as \\" + token.group());
                if (character == '^' || character == '_') {
                    requireArguments(latex, token, 1);
                }
                depth += character == '{' ? 1 : character == '}' ? -1 : 0;
                require(depth >= 0, "a closing brace has no opening one");
                require(depth <= MOST_DEPTH, "its braces are nested more than " + MOST_DEPTH + " deep");
            } else {
                require(isAllowed(command), "the command \\" + command + " is unknown or not allowed");
                if (CONSTRUCTS.contains(command)) {
                    constructs++;
                    requireArguments(latex, token, command.endsWith("frac") || command.equals("binom") ? 2 : 1);
                }
                fences += command.equals("left") ? 1 : command.equals("right") ? -1 : 0;
            }
        }
        require(depth == 0, "a closing brace is missing");
        require(fences == 0, "\\left and \\right do not match");
        require(
                constructs <= MOST_CONSTRUCTS,
                "it has more than " + MOST_CONSTRUCTS + " fractions, roots, fences, accents and changes of font");
    }

    /** The typesetter would take a missing argument for an empty one, without a word. */
    private static void requireArguments(String latex, Matcher command, int count) {
        Matcher token = TOKEN.matcher(latex).region(command.end(), latex.length());
        int found = 0;
        int depth = 0;
        while (found < count && depth >= 0 && token.find()) {
            depth += token.group().equals("{") ? 1 : token.group().equals("}") ? -1 : 0;
            found += depth == 0 && !token.group().isBlank() ? 1 : 0;
        }
        require(found == count || depth > 0, command.group() + " lacks an argument");
    }

    private static boolean isAllowed(String command) {
        if (command.equals(" ") || PLAIN.contains(command) || CONSTRUCTS.contains(command)) {
            return true;
        }
        try {
            return SymbolAtom.get(command).getLeftType() != TeXConstants.TYPE_ACCENT;
        } catch (SymbolNotFoundException unknown) {
            return false;
        }
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new BadInputException(cause);
        }
    }
}
