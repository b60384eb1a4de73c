package penumbra.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.cli.Cli;
import penumbra.internal.export.ExternalReaders;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.Theme;
import penumbra.testing.Browser;
import penumbra.testing.Scenes;
import penumbra.testing.Walks;

/** Exported pages in Chromium, worked as their readers would. The long rounds run only where outside readers are required, as in CI. */
class LivePageTest {
    private static final int P_COLOR = Theme.LIGHT.p().rgb();
    private static final int Q_COLOR = Theme.LIGHT.q().rgb();
    private static final String HOMEWORK = """
            {"format": "penumbra-lesson", "version": 2, "title": "A </script> & a wall", "steps": [
              {"title": "Look round", "lock": ["q", "obstacles"], "tab": "none", "view": {"primal": [-5, -4, 5, 4]},
               "scene": {"p": {"type": "gaussian", "center": [-3, -2], "sigma": 0.3},
                         "q": {"type": "gaussian", "center": [3, 0], "sigma": 0.3}, "obstacles": ["LINESTRING (0 0, 0 -50)"]},
               "text": "Now $P$ is {{probability}}.",
               "goal": {"ask": "Let $p$ see $q$.", "require": [{"number": "probability", "above": 0.9}], "hints": ["Up."],
                        "solution": {"change": {"p": {"type": "gaussian", "center": [-3, 2.71828], "sigma": 0.3}}},
                        "explanation": "Over the top."}},
              {"title": "Half", "change": {"p": {"type": "gaussian", "center": [-3, 0], "sigma": 0.3}}, "text": "Guess.",
               "goal": {"ask": "How large is it?", "predict": "probability", "within": 0.05}}]}
            """;

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path figure;

    @BeforeAll
    static void start() throws IOException {
        ExternalReaders.require("sh");
        ExternalReaders.require("chromium");
        browser = new Browser(folder);
        figure = folder.resolve("figure.html");
        run("export", "resources/examples/first-look.json", "-o", figure.toString(), "--lock", "q");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWentWrongOrWasLoaded() {
        assertThat(browser.evaluate("performance.getEntriesByType('resource').length"))
                .isEqualTo("0");
        List<String> errors = List.copyOf(browser.errors);
        browser.errors.clear();
        assertThat(errors).isEmpty();
    }

    private static String run(String... args) {
        StringWriter printed = new StringWriter();
        assertThat(Cli.run(args, new PrintWriter(printed), new PrintWriter(printed), file -> {}))
                .as(printed.toString())
                .isZero();
        return printed.toString();
    }

    private static Scene scene() {
        return SceneReader.parse(browser.evaluate("penumbra.scene()"), warning -> {})
                .scene();
    }

    private static void awaitNumberOf(Scene scene) {
        double value = Scenes.direct(scene, 1e-8).value();
        browser.await("Math.abs(document.getElementById('probability').innerText - " + value + ") < 1.01e-6");
    }

    @Test
    void aTrackBringsTheTimeBarWithTheSameSummary() {
        Scene wall = Scenes.of(Scenes.point(0, 0), Scenes.point(4, 0), "LINESTRING (0 0, 0 -9)");
        Scene walk = Walks.in(wall, Walks.through(0.5, 1.7e9, -4, -4, 1.7e9 + 80, -4, 4), null);
        browser.resize(1280, 720, false);
        browser.open(figure);
        browser.evaluate("penumbra.load(" + JsonText.write(SceneWriter.text(new ViewedScene(walk))) + ")");
        browser.awaitText("time-summary", "Expected time in sight 40\\.0.* of 80 s; 1 episode above 0\\.5");
        browser.click("time-bar");
        browser.awaitText("time-moment", "2023-11-14 22:13:5.* UTC");
        awaitNumberOf(scene());
        browser.click("edit");
        browser.click("do-range");
        assertThat(scene().sight().hasRange()).isTrue();
        awaitNumberOf(scene());
    }

    @Test
    void theSharesGoByTheirRewordedNames() {
        Scene renamed = Scenes.of(Scenes.point(0, 0), Scenes.point(4, 0), "LINESTRING (2 1, 2 -1)")
                .withArtwork(Artwork.NONE.withLabel(
                        new Artwork.LabelKey(ViewKind.PRIMAL, "A"), Wording.of("$\\Omega_1$ hall")));
        browser.resize(1280, 720, false);
        browser.open(figure);
        browser.evaluate("penumbra.load(" + JsonText.write(SceneWriter.text(new ViewedScene(renamed))) + ")");
        browser.awaitText("share-key", "Ω₁ hall");
    }

    @Test
    void aFigureIsWorkedByMouseAndKeysAndSurvivesAReload() {
        browser.resize(1280, 720, false);
        browser.open(figure);
        Scene start = scene();
        awaitNumberOf(start);
        Vec p = browser.spot(P_COLOR);
        browser.drag(browser.spot(Q_COLOR), new Vec(0, 60));
        String before = browser.evaluate("penumbra.scene()");
        browser.call(
                "Input.dispatchMouseEvent", "type", "mouseWheel", "x", p.x(), "y", p.y(), "deltaX", 0, "deltaY", 120);
        assertThat(browser.evaluate("penumbra.scene()"))
                .as("the bare wheel is the page's")
                .isEqualTo(before);
        assertThat(scene()).as("q is locked").isEqualTo(start);

        browser.drag(p, new Vec(0, -60));
        Scene moved = scene();
        assertThat(moved.p().center().y()).isGreaterThan(start.p().center().y() + 1);
        awaitNumberOf(moved);
        browser.click("tool-box");
        browser.drag(p.plus(new Vec(120, 50)), new Vec(40, 30));
        assertThat(scene().obstacles()).hasSize(start.obstacles().size() + 1);
        browser.press("Delete", 0);
        assertThat(scene().obstacles()).hasSameSizeAs(start.obstacles());
        browser.press("z", 2);
        Scene left = scene();
        assertThat(left.obstacles()).hasSize(start.obstacles().size() + 1);

        browser.open(figure);
        assertThat(scene()).isEqualTo(left);
        browser.click("reset");
        assertThat(scene()).isEqualTo(start);
        assertThat(browser.evaluate("penumbra.load('{}')")).startsWith("Error").contains("format");
    }

    @Test
    void progressSurvivesLeavingBeforeTheFirstTimedSave() throws IOException {
        Path lesson = Files.writeString(folder.resolve("hasty.json"), HOMEWORK.replace("& a wall", "in haste"));
        Path page = folder.resolve("hasty.html");
        run("export", lesson.toString(), "-o", page.toString());
        browser.resize(1280, 720, false);
        browser.open(page);
        browser.evaluate("document.getElementById('lesson-next').click()");
        browser.open(page);
        browser.awaitText("exercise-state", "Predict");
    }

    @Test
    void homeworkIsSolvedByTouchHandedInAndGraded() throws IOException {
        Path lesson = Files.writeString(folder.resolve("homework.json"), HOMEWORK);
        Path page = folder.resolve("homework.html");
        run("export", lesson.toString(), "-o", page.toString(), "--no-answers");
        assertThat(Files.readString(page)).doesNotContain("2.71828", "Over the top");
        browser.resize(360, 640, true);
        browser.open(page);
        browser.awaitText("exercise-state", "Not yet");
        assertThat(browser.evaluate("document.documentElement.scrollWidth")).isEqualTo("360");

        Vec p = browser.spot(P_COLOR).plus(new Vec(6, 0));
        browser.touch(List.of(p), List.of(p.plus(new Vec(0, -115))));
        browser.awaitText("exercise-state", "Solved");
        browser.awaitText("reading", "is (0\\.9|1\\.0)");
        String solved = browser.evaluate("penumbra.scene()");
        Vec empty = browser.reveal("primal").plus(new Vec(60, -90));
        String top = browser.evaluate("scrollY");
        browser.touch(List.of(empty), List.of(empty.plus(new Vec(0, 80))));
        browser.await("scrollY < " + top);
        assertThat(browser.evaluate("penumbra.scene()"))
                .as("a swipe scrolls the page")
                .isEqualTo(solved);

        browser.open(page);
        browser.awaitText("exercise-state", "Solved");
        browser.tap("lesson-next");
        browser.awaitText("probability", "\\?");
        browser.evaluate("document.getElementById('exercise-guess').value = '0.48'");
        browser.tap("exercise-answer");
        browser.awaitText("exercise-state", "Solved");
        browser.tap("hand-in");
        browser.await("document.activeElement.id === 'hand-in-name'");
        browser.call("Input.insertText", "text", "Zoe");
        browser.tap("hand-in-save");
        Path handIn = folder.resolve("a-script-a-wall-zoe-hand-in.json");
        browser.await("the hand-in", () -> Files.exists(handIn));
        assertThat(run("grade", lesson.toString(), handIn.toString(), "--json")).contains("\"solved\": 2");
    }

    @Test
    @EnabledIfSystemProperty(named = "penumbra.readers", matches = "required")
    void theReferenceScenesHaveTheirValues() throws IOException {
        browser.resize(400, 300, false);
        browser.open(figure);
        for (String kind : List.of("cases", "round", "periodic")) {
            double tolerance = kind.equals("cases") ? 1e-8 : 1e-4;
            for (String[] row : Scenes.table(kind + "/expected.tsv")) {
                String text = JsonText.write(Files.readString(Scenes.file(kind + "/" + row[0])));
                Json found = Json.parse(browser.evaluate(
                        "(penumbra.load(" + text + "), penumbra.probability(" + tolerance + ").then(JSON.stringify))"));
                double slack = row.length > 3 ? Double.parseDouble(row[3]) : 1e-10;
                assertThat(found.get("error").number()).as(row[0]).isLessThanOrEqualTo(tolerance);
                assertThat(found.get("value").number())
                        .as(row[0])
                        .isCloseTo(
                                Double.parseDouble(row[1]),
                                within(found.get("error").number() + slack));
            }
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "penumbra.readers", matches = "required")
    void everyStepOfTheCourseShowsTheNumbersOfItsStillPage() throws IOException {
        Path site = folder.resolve("site");
        run("course", "-o", site.toString());
        browser.resize(1100, 600, false);
        for (BuiltInLesson lesson : BuiltInLesson.all()) {
            assertThat(Files.readString(site.resolve("index.html"))).contains("href=\"" + lesson.name() + ".html\"");
            browser.open(site.resolve(lesson.name() + ".html"));
            int steps = Integer.parseInt(browser.evaluate("document.querySelectorAll('#steps button').length"));
            assertThat(steps).isPositive();
            for (int step = 1; step <= steps; step++) {
                browser.click("to-step-" + step);
                browser.await(
                        "![...document.querySelectorAll('#reading .number')].some(number => number.innerText === '…')");
                String numbers =
                        "[...document.querySelectorAll('%s .number')].filter(n => !n.closest('figure, details')).map(n => n.textContent).filter(text => text !== '?')";
                assertThat(browser.evaluate(numbers.formatted("#reading")))
                        .as("%s, step %d", lesson.name(), step)
                        .isEqualTo(browser.evaluate(numbers.formatted("#step-" + step)));
            }
        }
    }
}
