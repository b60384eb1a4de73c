package penumbra.internal.figure.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.export.ExternalReaders;
import penumbra.internal.export.Latex;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Typesetter;
import penumbra.internal.scene.BadInputException;

/** What is accepted as a formula compiles in pdflatex, and nothing else reaches it. */
class FormulaTest {
    /** A longer run takes {@code -Dformulas=N -Dseed=N}. */
    private static final int COUNT = Integer.getInteger("formulas", 4000);

    private static final long SEED = Long.getLong("seed", 1);

    /** What the spelling of plain characters adds to the commands of formulas. */
    private static final String OF_CHARACTERS = "\\\\(makebox|usefont|ttfamily|char|text[a-z]+|ss|[`'\"^ ])";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    /** Null for a formula that is refused where it is typed. */
    private static String written(String source) {
        try {
            return Latex.of(ParsedFormula.of(source));
        } catch (BadInputException refused) {
            return null;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '#', textBlock = """
            x_\\max                    => x_{\\max}
            x^\\sqrt{2}                => x^{\\sqrt{2}}
            a \\lt b \\omicron         => a<bo
            \\frac12 \\sigma x_{1}''   => \\frac{1}{2}\\sigma x_1''
            \\sqrt[3]x                 => \\sqrt[{3}]{x}
            \\sum\\limits_i \\left(a\\right. => \\sum\\limits_i\\left(a\\right.
            \\text{5\\% in Zürich}     => \\text{5\\% in Z\\"{u}rich}
            \\bar{\\mathrm{g^x}^y\\hat m} => \\bar{{\\mathrm{g^x}}^y\\hat{m}}
            {\\hat x_1}_2              => {\\hat{x}_1}{}_2
            """)
    void aFormulaIsWrittenFromItsParse(String source, String latex) {
        assertThat(written(source)).isEqualTo(latex);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\text^^5c\\text^^5cinput{mine}",
                "\\text{area in m^2}",
                "\\text{a_b}",
                "\\text{\\sigma is small}",
                "\\llbracket x \\rrbracket",
                "\\euro 5",
                "x^a^b",
                "x_1_2",
                "x^2'",
                "é+ü",
                "a\\limits_0"
            })
    void whatLatexCannotSetIsRefusedWhereItIsTypedButStillDrawn(String source) {
        assertThatThrownBy(() -> LabelMarkup.check("see $" + source + "$"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("in the formula");
        assertThat(Typesetter.typeset(source, false).rings()).isNotEmpty();
        assertThat(Latex.of(LabelMarkup.parse("see $" + source + "$", name -> name)))
                .isNull();
    }

    @Test
    void everyListedSymbolIsDrawnAndCompiles() throws IOException {
        List<String> symbols = Stream.of(Command.SYMBOL, Command.OPERATOR, Command.DELIMITER, Command.ESCAPE)
                .flatMap(kind -> kind.tokens().stream())
                .toList();
        for (int i = 0; i < symbols.size(); i += 8) {
            assertThat(Typesetter.typeset(String.join(" ", symbols.subList(i, Math.min(symbols.size(), i + 8))), false)
                            .rings())
                    .isNotEmpty();
        }
        compile("article", symbols.stream().map(FormulaTest::written).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"article", "beamer"})
    void randomFormulasThatAreAcceptedCompile(String documentClass) throws IOException {
        List<String> accepted = Stream.generate(new RandomFormulas(SEED + documentClass.length())::next)
                .limit(COUNT)
                .map(FormulaTest::written)
                .filter(Objects::nonNull)
                .toList();
        assertThat(accepted.size()).isBetween(COUNT / 4, 9 * COUNT / 10);
        Pattern command = Pattern.compile("\\\\([a-zA-Z]+|.)");
        for (String latex : accepted) {
            assertThat(latex).matches("[ -~]*").doesNotContain("^^");
            assertThat(command.matcher(latex).results().map(MatchResult::group))
                    .as(latex)
                    .allMatch(name -> Command.of(name) != null
                            || List.of("\\begin", "\\end", "\\\\").contains(name)
                            || name.matches(OF_CHARACTERS));
        }
        compile(documentClass, accepted);
    }

    private void compile(String documentClass, List<String> formulas) throws IOException {
        Files.writeString(
                folder.resolve("formulas.tex"),
                formulas.stream()
                        .map(latex -> "\\setbox0\\hbox{$" + latex + "$}\n")
                        .collect(Collectors.joining(
                                "",
                                "\\documentclass{" + documentClass
                                        + "}\\usepackage{amsmath,amssymb}\\tracinglostchars2 \\begin{document}\n",
                                "\\end{document}\n")));
        assertThat(new ExternalReaders(folder).run("pdflatex", "-interaction=nonstopmode", "formulas.tex"))
                .doesNotContain("invalid in math mode", "Missing character");
    }
}
