package penumbra.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.figure.Text;

class LatexTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            $P_1$              => $P_1$
            $ℓ^*$              => $\\ell^*$
            layer $r_{10}^2$   => layer $r_{10}^2$
            $αβθρσεμπ$         => $\\alpha\\beta\\theta\\rho\\sigma\\varepsilon\\mu\\pi$
            $σx_α$             => $\\sigma x_{\\alpha}$
            $−1±2×3≤∞$         => $-1\\pm2\\times3\\leq\\infty$
            $45°$              => $45{}^\\circ$
            $ℓ^*′$             => $\\ell^{*\\prime}$
            $P_1′_2$           => $P_1^{\\prime}{}_2$
            $1,000%$           => $1{,}000\\mbox{\\%}$
            """)
    void mathematicsBecomesAFormula(String markup, String latex) {
        assertThat(Latex.of(Text.markup(markup))).isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            50% & #1{       => 50\\% \\& \\#1\\{
            \\input x       => {\\textbackslash}input x
            $P_1$           => {\\char36}P{\\ttfamily\\char95}1{\\char36}
            a---b           => a-{}-{}-b
            !`              => !{\\`{}}
            St. Mary  Lane  => St.\\ Mary \\ Lane
            Zürich í        => Z\\"{u}rich \\'{\\i}
            Cafe\u0301      => Caf\\'{e}
            Ω P₁            => $\\Omega$ P$_1$
            """)
    void namesAreEscaped(String name, String latex) {
        assertThat(Latex.of(Text.plain(name))).isEqualTo(latex);
    }

    @ParameterizedTest
    @ValueSource(strings = {"東京", "a 🙂", "Кремль", "ệ", "\u0301", "5 €"})
    void whatTheDefaultFontsLackIsNotGivenToLatex(String name) {
        assertThat(Latex.of(Text.plain(name))).isNull();
    }
}
