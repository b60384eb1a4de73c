package penumbra.internal.figure;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The characters that LaTeX sets from the Computer Modern outlines of every installation. The text companion fonts,
 * which {@code \$} and {@code \textdegree} use, are avoided: many installations have them only as bitmaps.
 */
public final class LatexCharacters {
    private static final Map<String, String> TEXT = table("""
            # \\#  % \\%  & \\&  $ \\char36  { \\{  } \\}  < \\textless  > \\textgreater  | \\textbar
            \\ \\textbackslash  _ \\ttfamily\\char95  ^ \\ttfamily\\char94  ~ \\ttfamily\\char126
            " \\ttfamily\\char34  ` \\`{}  ' \\makebox[.3em]{\\usefont{OT1}{cmtt}{m}{n}\\char13}
            ‘ \\textquoteleft  ’ \\textquoteright  “ \\textquotedblleft  ” \\textquotedblright
            – \\textendash  — \\textemdash  … \\dots  ¡ \\textexclamdown  ¿ \\textquestiondown
            \u00a0 ~  \u2009 \\,  \u202f \\,
            ß \\ss  æ \\ae  Æ \\AE  œ \\oe  Œ \\OE  ø \\o  Ø \\O  ł \\l  Ł \\L  ı \\i
            """);

    private static final Map<String, String> MATH = table("""
            α \\alpha  β \\beta  γ \\gamma  δ \\delta  ε \\varepsilon  ζ \\zeta  η \\eta  θ \\theta  ι \\iota
            κ \\kappa  λ \\lambda  μ \\mu  µ \\mu  ν \\nu  ξ \\xi  ο o  π \\pi  ρ \\rho  σ \\sigma  ς \\varsigma
            τ \\tau  υ \\upsilon  φ \\varphi  χ \\chi  ψ \\psi  ω \\omega  ϵ \\epsilon  ϕ \\phi  ϑ \\vartheta
            Α \\mathrm{A}  Β \\mathrm{B}  Γ \\Gamma  Δ \\Delta  Ε \\mathrm{E}  Ζ \\mathrm{Z}  Η \\mathrm{H}
            Θ \\Theta  Ι \\mathrm{I}  Κ \\mathrm{K}  Λ \\Lambda  Μ \\mathrm{M}  Ν \\mathrm{N}  Ξ \\Xi
            Ο \\mathrm{O}  Π \\Pi  Ρ \\mathrm{P}  Σ \\Sigma  Τ \\mathrm{T}  Υ \\Upsilon  Φ \\Phi  Χ \\mathrm{X}
            Ψ \\Psi  Ω \\Omega  ℓ \\ell  − -  ± \\pm  ∓ \\mp  × \\times  ÷ \\div  · \\cdot  ⋅ \\cdot  • \\bullet
            ≤ \\leq  ≥ \\geq  ≠ \\neq  ≈ \\approx  ≡ \\equiv  ∞ \\infty  ∈ \\in  ∩ \\cap  ∪ \\cup  ∅ \\emptyset
            ∂ \\partial  √ \\surd  ∑ \\sum  ∫ \\int  → \\rightarrow  ← \\leftarrow  ↔ \\leftrightarrow  ∗ *
            § \\mathsection  ° {}^\\circ  ' \\prime  ′ \\prime  ″ \\prime\\prime  < <  > >  | |
            """);

    /** Combining marks, each with its command in text. */
    private static final Map<String, String> ACCENTS = table("""
            \u0300 \\`  \u0301 \\'  \u0302 \\^  \u0303 \\~  \u0304 \\=  \u0306 \\u  \u0307 \\.  \u0308 \\"
            \u030a \\r  \u030b \\H  \u030c \\v  \u0323 \\d  \u0327 \\c
            """);

    private static final String ORDINARY = " !()*+,-./:;=?@[]";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String SCRIPTED = "0123456789+-";

    private LatexCharacters() {}

    /** A character and its combining marks, or null if LaTeX lacks it. Braces keep commands out of ligatures. */
    public static @Nullable String inText(String cluster) {
        if (ordinary(cluster)) {
            return cluster;
        }
        String command = TEXT.get(cluster);
        if (command != null) {
            return command.matches("\\\\[#%&{},]") ? command : "{" + command + "}";
        }
        String formula = formula(cluster);
        return formula == null ? accented(cluster) : "$" + formula + "$";
    }

    /** Null if LaTeX lacks the character. A prime is spelled for use in a superscript. */
    public static @Nullable String inMath(int codePoint) {
        String character = Character.toString(codePoint);
        if (ordinary(character) || MATH.containsKey(character)) {
            return MATH.getOrDefault(character, character);
        }
        String text = inText(character);
        return text == null ? null : "\\mbox{" + text + "}";
    }

    /** A label's markup in plain characters, as far as they go: {@code $\\alpha_2$} is α₂. */
    public static String spelled(String markup) {
        String[] parts = markup.split("(?<!\\\\)\\$", -1);
        for (int i = 1; i < parts.length; i += 2) {
            String symbols = Pattern.compile("\\\\[A-Za-z]+ ?")
                    .matcher(parts[i])
                    .replaceAll(command -> Matcher.quoteReplacement(MATH.entrySet().stream()
                            .filter(entry ->
                                    entry.getValue().equals(command.group().strip()))
                            .map(Map.Entry::getKey)
                            .sorted()
                            .findFirst()
                            .orElse(
                                    command.group().matches(".(math|text).*")
                                            ? ""
                                            : command.group().substring(1))));
            parts[i] = Pattern.compile("([_^])(\\d|\\{[\\d+-]+\\})")
                    .matcher(symbols)
                    .replaceAll(script -> script.group(2)
                            .chars()
                            .map(SCRIPTED::indexOf)
                            .filter(place -> place >= 0)
                            .mapToObj(place -> (script.group(1).equals("_") ? SUBSCRIPTS : SUPERSCRIPTS)
                                    .substring(place, place + 1))
                            .collect(Collectors.joining()))
                    .replaceAll("[{}]", "");
        }
        return String.join("", parts).replace("\\$", "$");
    }

    private static boolean ordinary(String cluster) {
        char c = cluster.charAt(0);
        return cluster.length() == 1 && c < 128 && (Character.isLetterOrDigit(c) || ORDINARY.indexOf(c) >= 0);
    }

    private static @Nullable String formula(String cluster) {
        int low = cluster.length() == 1 ? SUBSCRIPTS.indexOf(cluster) : -1;
        int high = cluster.length() == 1 ? SUPERSCRIPTS.indexOf(cluster) : -1;
        if (low >= 0 || high >= 0) {
            return (low >= 0 ? "_" : "^") + SCRIPTED.charAt(Math.max(low, high));
        }
        String symbol = MATH.get(cluster);
        return symbol != null && symbol.startsWith("\\prime") ? "^{" + symbol + "}" : symbol;
    }

    /** A Latin letter with one accent, or a small Greek one with its stress mark. */
    private static @Nullable String accented(String cluster) {
        String parts = Normalizer.normalize(cluster, Normalizer.Form.NFD);
        String base = parts.substring(0, 1);
        String accent = ACCENTS.get(parts.substring(1));
        if (accent == null) {
            return null;
        }
        if (base.matches("[A-Za-z]")) {
            boolean dotless = base.matches("[ij]") && !accent.matches("\\\\[cd]");
            return accent + "{" + (dotless ? "\\" : "") + base + "}";
        }
        return base.matches("[α-ω]") && accent.equals("\\'") ? "$\\acute{" + MATH.get(base) + "}$" : null;
    }

    /** From words that are characters and their spellings in turn. */
    private static Map<String, String> table(String pairs) {
        String[] words = pairs.split("[ \n]+");
        Map<String, String> table = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i], words[i + 1]);
        }
        return Map.copyOf(table);
    }
}
