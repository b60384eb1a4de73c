package penumbra.internal.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.io.Example;
import penumbra.internal.io.Json;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** The lesson file: what it means, and how it is refused. */
class LessonReaderTest {
    private static final String FIRST = "{\"title\": \"One\", \"scene\": \"doorway\", ";

    private static String file(String steps) {
        return "{\"format\": \"penumbra-lesson\", \"version\": 1, \"title\": \"T\",\n\"steps\": [" + steps + "]}";
    }

    private static Lesson parse(String text) {
        return LessonReader.parse(text, Assertions::fail, Work.UNWATCHED);
    }

    static Step step(String keys) {
        return parse(file(FIRST + keys + "}")).steps().get(0);
    }

    private static Step withFormula(String latex) {
        return step("\"text\": \"$" + latex.replace("\\", "\\\\") + "$\"");
    }

    @Test
    void theManualsExampleOpensInAnyUnicodeEncoding(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Path.of("docs", "lesson-format.md"));
        String example = manual.split("```json", -1)[1].split("```", -1)[0];
        Path file = Files.writeString(folder.resolve("a.json"), example.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(LessonReader.isLesson(file)).isTrue();
        Lesson lesson = LessonReader.read(file, Assertions::fail, Work.UNWATCHED);
        assertThat(lesson.title()).isEqualTo("Through the door");
        assertThat(lesson.steps()).isEqualTo(parse(example).steps());
        assertThat(lesson.steps())
                .hasSize(2)
                .allMatch(step -> !step.quantities().isEmpty());
        assertThat(Quantity.Kind.IN_LESSONS).allMatch(kind -> manual.contains("`" + Json.word(kind) + "`"));
    }

    @Test
    void aStepKeepsWhatItDoesNotChangeExceptThePinnedLine() {
        List<Step> steps = parse(file(FIRST + """
                        "text": "a", "tab": "stack", "view": {"epsilon": 0.5, "probe": {"point": [0, 0], "angle": 1}}},
                        {"title": "Two", "text": "b", "change": {"q": {"type": "point", "center": [2, 1]}}}""")).steps();
        ViewedScene first = steps.get(0).viewed();
        assertThat(first.scene().obstacles())
                .isEqualTo(Example.named("doorway").viewed().scene().obstacles());
        assertThat(steps.get(1).viewed())
                .isEqualTo(new ViewedScene(
                        first.scene().withQ(Scenes.point(2, 1)), first.view().withProbe(null)));
        assertThat(steps.get(1).tab()).isEqualTo(Step.Tab.STACK);
    }

    @Test
    void markupIsReadAndEverythingElseStaysText() {
        assertThat(step("\"text\": [\"<b>\\\\$5 \\\\* {x} *so*\", \"{{paper 0.1}}\"]")
                        .text()
                        .spans())
                .containsExactly(
                        new Prose.Words("<b>$5 * {x} "),
                        new Prose.Words("so", new Markup.Face(true, false, "")),
                        new Prose.Break(),
                        new Prose.LiveNumber(new Quantity(Quantity.Kind.PAPER, "0.1")));
    }

    @Test
    void aNumberWithoutMeaningInTheSceneIsADash() {
        Step step = step("\"text\": \"{{hourglass-rule}} {{segments}} {{alpha}} {{cell-share}}\"");
        Evaluator evaluator = step.evaluator(step.viewed(), new AnalysisCache(), Work.UNWATCHED);
        assertThat(step.quantities().stream().map(evaluator::text)).hasSize(4).containsOnly(Evaluator.UNDEFINED);
    }

    @Test
    void anUnknownKeyGetsAWarning() {
        List<String> warnings = new ArrayList<>();
        LessonReader.parse(file(FIRST + "\"text\": \"a\", \"tyr\": \"b\"}"), warnings::add, Work.UNWATCHED);
        assertThat(warnings).containsExactly("line 2: the unknown key \"tyr\" is ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "try": "a"                                    | steps[0]: the key "text" is missing
            "text": 3                                     | steps[0].text: expected text in quotes
            "text": ["a", "b $x"]                         | steps[0].text[1]: the $ at character 3 has no closing $
            "text": "$\\frac{1}{2}$"                      | steps[0].text: the text has a control character
            "text": "*a"                                  | steps[0].text: a * is not closed
            "text": "{{chance}}"                          | steps[0].text: there is no number called {{chance}}
            "text": "{{paper 0.0001}}"                    | steps[0].text: {{paper}} takes an ε from 0.01 to 1
            "text": "{{clear-pairs}}"                     | steps[0]: {{clear-pairs}} needs item 1 of "points"
            "text": "a", "tab": "dual"                    | steps[0].tab: expected one of partition, layers
            "text": "a", "table": [["a", "b"], ["c"]]     | steps[0].table[1]: expected a list of 2 values
            "text": "a", "play": {"angle": [0, 1]}        | steps[0].play.angle: the step's view needs a "probe"
            "text": "a", "play": {"epsilon": [0.5, 0]}    | steps[0].play.epsilon: the epsilon of a view must be
            "text": "a", "change": {"obstacles": ["BOX"]} | steps[0].change.obstacles[0]:
            """)
    void aMalformedStepIsRefusedWithItsPlaceAndCause(String keys, String message) {
        assertThatThrownBy(() -> step(keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("line 2, " + message);
    }

    @Test
    void aMalformedLessonIsRefused() {
        assertThatThrownBy(() -> parse(file(""))).hasMessageContaining("from 1 to 100 steps");
        assertThatThrownBy(() -> parse(file("").replace(": 1", ": 4"))).hasMessageContaining("version 4 is newer");
        assertThatThrownBy(() -> parse(file("{\"title\": \"a\", \"text\": \"b\"}")))
                .hasMessageContaining("\"scene\" is missing");
        String wordy = FIRST + "\"text\": \"" + ("$" + "{}".repeat(190) + "$ ").repeat(5) + "\"}";
        assertThatThrownBy(() -> parse(file(String.join(",", Collections.nCopies(11, wordy)))))
                .hasMessageContaining("limit of 20000 characters");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\includegraphics{a.png}",
                "\\jlmDynamic{a}",
                "\\jlmXML{a}",
                "\\jlmExternalFont{a}",
                "\\newcommand{\\a}{\\a\\a}\\a",
                "\\DeclareMathSizes{1}{1}{1}{1}",
                "\\magnification{9999}",
                "\\makeatletter",
                "\\begin{array}{c}a\\end{array}",
                "\\rule{9999cm}{9999cm}",
                "\\text{\\includegraphics{a.png}}",
                "\\sigmaa"
            })
    void aCommandThatIsNotPlainMathematicsIsRefused(String latex) {
        assertThatThrownBy(() -> withFormula(latex))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("steps[0].text: in the formula")
                .hasMessageContaining("is unknown or not allowed");
    }

    @Test
    void badLatexIsRefused() {
        List<String> bad = List.of(
                "\\frac{1}{2",
                "a}",
                "\\left( a",
                "\\frac",
                "{\\frac{1}} + 2",
                "x^",
                "a % b",
                "σ",
                "\\hat".repeat(13) + " x",
                "{".repeat(9) + "}".repeat(9),
                "x".repeat(200),
                "x".repeat(401));
        assertThat(bad)
                .allSatisfy(latex -> assertThatThrownBy(() -> withFormula(latex))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("in the formula"));
    }

    @Test
    void aFormulaHasABaselineAndARingForEachShapeAndHole() {
        Formula x = Formula.of("x", false);
        Formula fraction = Formula.of("\\frac{1}{y}", true);
        assertThat(x.descent()).isLessThan(0.02 * Formula.EM);
        assertThat(x.ascent()).isBetween(0.4 * Formula.EM, 0.5 * Formula.EM);
        assertThat(fraction.descent()).isGreaterThan(0.5 * Formula.EM);
        assertThat(fraction.outline().chars().filter(c -> c == 'M')).hasSize(3);
        assertThat(Formula.of("8", false).outline().chars().filter(c -> c == 'M'))
                .hasSize(3);
    }
}
