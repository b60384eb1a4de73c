package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import penumbra.internal.export.ExternalReaders;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.takeaway.Takeaway;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Browser;
import penumbra.testing.Scenes;
import penumbra.testing.SolutionMoves;

/**
 * Solves every exercise of the course in its exported page. An editor with panes of the page's size says which pixel a place is on.
 * So long a round runs only where outside readers are required, as in CI.
 */
@EnabledIfSystemProperty(named = "penumbra.readers", matches = "required")
class CoursePageTest extends LessonFixture implements SolutionMoves.Hands {
    private static final int CTRL = 2;

    /** An empty canvas makes a shorter PNG than this. */
    private static final int BLANK = 20_000;

    private Browser browser;

    @BeforeEach
    void startBrowser() throws IOException {
        ExternalReaders.require("chromium");
        browser = new Browser(home);
        browser.resize(1500, 950, false);
    }

    @AfterEach
    void stopBrowser() throws InterruptedException {
        if (browser != null) {
            browser.close();
            assertThat(browser.errors).isEmpty();
        }
    }

    private void openPage(Lesson lesson, boolean answers) throws IOException {
        browser.open(Files.write(
                home.resolve(Lesson.fileName(lesson.title()) + answers + ".html"),
                Takeaway.WEB_PAGE.bytes(lesson, answers, Work.UNWATCHED)));
        browser.await("document.querySelectorAll('#steps button').length > 0");
    }

    private boolean shows(String id) {
        return browser.evaluate("document.getElementById('" + id + "').checkVisibility()")
                .equals("true");
    }

    @Test
    void everyExerciseIsSolvedWithTheMouse() throws IOException {
        List<String> unsolved = new ArrayList<>();
        String open = "";
        for (SolutionMoves.Task task : SolutionMoves.course().toList()) {
            open(task.lesson().name(), task.index());
            if (!open.equals(task.lesson().name())) {
                open = task.lesson().name();
                openPage(lessons.place().orElseThrow().lesson(), true);
            }
            browser.click("to-step-" + (task.index() + 1));
            browser.awaitText("exercise-state", "Not yet|Predict|Choose");
            assertThat(List.of("tool-wall", "tabs")).noneMatch(this::shows);
            awaitPicture("primal");
            if (step().tab() != Step.Tab.NONE) {
                awaitPicture("dual");
            }
            editor.primal.view.showOn(
                    primal, (int) box("primal").width(), (int) box("primal").height());
            if (step().tab() != Step.Tab.NONE) {
                editor.dual.view.showOn(
                        dual, (int) box("dual").width(), (int) box("dual").height());
            }
            threads.frames();
            SolutionMoves.solve(task.step(), this);
            for (int i = 0; i < 150 && !browser.text("exercise-state").contains("Solved"); i++) {
                Browser.pause(100);
            }
            if (!browser.text("exercise-state").contains("Solved")) {
                unsolved.add(task + ": " + browser.text("exercise-feedback"));
            }
        }
        assertThat(unsolved).isEmpty();
    }

    @Test
    void aChoiceIsJudgedInTheLessonAndOnlyRecordedInTheStudentsCopy() throws IOException {
        Lesson lesson =
                LessonReader.read(Scenes.RESOURCES.resolve("stored/3/lesson.json"), warning -> {}, Work.UNWATCHED);
        for (boolean answers : List.of(false, true)) {
            openPage(lesson, answers);
            browser.click("to-step-1");
            assertThat(browser.evaluate("document.querySelectorAll('#tool-select').length"))
                    .isEqualTo("1");
            assertThat(shows("tool-point")).isTrue();
            assertThat(
                            browser.evaluate(
                                    "['li', 'b', 'a.link', 'li svg'].map(tag => document.querySelectorAll('#reading ' + tag).length)"))
                    .isEqualTo("4,1,1,1");
            browser.click("to-step-2");
            browser.click("reset");
            choose(2);
            browser.awaitText("exercise-state", answers ? "Solved" : "Answered");
            assertThat(browser.evaluate("document.documentElement.outerHTML.includes('Its slope stays')"))
                    .isEqualTo(String.valueOf(answers));
        }
    }

    /** A pane takes no press before it has a picture, and this waits until that stands still. */
    private void awaitPicture(String pane) {
        String pixels = "document.getElementById('" + pane + "').toDataURL().length";
        browser.await("a picture in the " + pane, () -> {
            String before = browser.evaluate(pixels);
            Browser.pause(700);
            return Integer.parseInt(before) > BLANK && before.equals(browser.evaluate(pixels));
        });
    }

    private Box box(String id) {
        String[] sides = browser.evaluate("{ const b = document.getElementById('" + id
                        + "').getBoundingClientRect(); return [b.left, b.top, b.right, b.bottom]; }")
                .split(",");
        return new Box(
                Double.parseDouble(sides[0]),
                Double.parseDouble(sides[1]),
                Double.parseDouble(sides[2]),
                Double.parseDouble(sides[3]));
    }

    private void mouse(String type, String pane, Vec page) {
        Box box = box(pane);
        browser.call(
                "Input.dispatchMouseEvent",
                "type",
                type,
                "x",
                box.minX() + page.x(),
                "y",
                box.minY() + page.y(),
                "button",
                "left",
                "clickCount",
                1,
                "modifiers",
                type.equals("mousePressed") ? 0 : CTRL);
    }

    @Override
    public void drag(Vec from, Vec to) {
        mouse("mousePressed", "primal", at(from).page());
        mouse("mouseMoved", "primal", at(from.towards(to, 0.5)).page());
        mouse("mouseMoved", "primal", at(to).page());
        mouse("mouseReleased", "primal", at(to).page());
    }

    @Override
    public void clickInDual(Vec at) {
        List.of("mousePressed", "mouseReleased")
                .forEach(type -> mouse(type, "dual", atDual(at.x(), at.y()).page()));
    }

    @Override
    public void takeLineTool() {
        browser.press("l", 0);
    }

    @Override
    public void goToTime(double seconds) {
        awaitPicture("time-bar");
        editor.time.view.showOn(new Screen(), (int) box("time-bar").width(), (int)
                box("time-bar").height());
        threads.frames();
        Vec page = editor.time.view.panel().viewport().toPage(new Vec(seconds, 0.5));
        List.of("mousePressed", "mouseReleased").forEach(type -> mouse(type, "time-bar", page));
    }

    @Override
    public void type(String guess) {
        browser.click("exercise-guess");
        browser.call("Input.insertText", "text", guess);
        browser.click("exercise-answer");
    }

    @Override
    public void choose(int number) {
        browser.click("choice-" + number);
        browser.click("exercise-answer");
    }
}
