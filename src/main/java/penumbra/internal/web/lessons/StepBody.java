package penumbra.internal.web.lessons;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.controls.Control;
import penumbra.internal.editor.lessons.LessonPlayer;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.lessons.LiveNumbers;
import penumbra.internal.editor.lessons.MotionPlayer;
import penumbra.internal.editor.lessons.Place;
import penumbra.internal.editor.state.Value;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.web.controls.ControlRows;
import penumbra.internal.web.platform.Dom;

/** What there is to read in a step: its text, its table or plot, the thing to try, and the exercise's question and hints. */
final class StepBody {
    private final Editor editor;
    private final Lessons lessons;
    private final LiveProse current;

    /** A prediction's question keeps the numbers of its start, while the scene moves on to the answer. */
    private final LiveProse given;

    private final ExerciseCard card;
    private final ConvergencePlot plot;
    private boolean concealing;
    private int hints;

    StepBody(Editor editor, LessonPlayer player) {
        this.editor = editor;
        lessons = player.lessons();
        current =
                new LiveProse("now", new LiveNumbers(editor.document, editor.notices, step -> editor.document.shown()));
        given = new LiveProse("given", new LiveNumbers(editor.document, editor.notices, Step::viewed));
        card = new ExerciseCard(player.exercise(), editor.notices, current);
        plot = new ConvergencePlot(editor);
        addPlayer(player.motion());
        lessons.onAttempt(() -> {
            if (concealing != editor.display.numberHidden.get()) {
                start();
            }
            lessons.place().map(Place::step).ifPresent(this::addHints);
        });
    }

    private static void addPlayer(MotionPlayer motion) {
        Value<Boolean> playing = motion.playback.playing;
        HTMLElement row = Dom.byId("player");
        HTMLElement button = Dom.button(row, "lesson-play", "", "", () -> playing.set(!playing.get()));
        playing.watch(on -> Dom.label(button, on ? "pause" : "play", on ? "Pause" : "Play"));
        Runnable refresh = ControlRows.slider(
                row,
                new Control.Slider(
                        "lesson-scrubber",
                        "",
                        "Scrub through the motion",
                        motion.playback.position::get,
                        motion.caption::get,
                        () -> true,
                        at -> {
                            playing.set(false);
                            motion.playback.position.set(at);
                        }));
        motion.playback.position.onChange(refresh);
        motion.caption.onChange(refresh);
        refresh.run();
    }

    void start() {
        Step step = lessons.place().map(Place::step).orElse(null);
        concealing = editor.display.numberHidden.get();
        hints = 0;
        current.start(step, quantity -> false);
        given.start(step, quantity -> concealing && step != null && step.hides(quantity));
        plot.start(step);
        HTMLElement reading = Dom.byId("reading");
        reading.setTextContent("");
        Dom.byId("exercise-hints").setTextContent("");
        Dom.text(
                Dom.byId("lesson-step"),
                step == null ? "Another scene is on show. Reset brings the lesson back." : step.title());
        Dom.show(Dom.byId("player"), step != null && step.play() != null);
        if (step != null) {
            fill(reading, step);
            addHints(step);
        }
        card.start(step == null || step.goal() == null ? List.of() : step.goal().choices());
    }

    private LiveProse question(Step step) {
        return step.prediction() == null ? current : given;
    }

    private void fill(HTMLElement reading, Step step) {
        LiveProse prose = question(step);
        prose.add(reading, "", step.text());
        prose.addTable(reading, step.table());
        if (!step.task().isBlank()) {
            prose.add(Dom.add(reading, "div", "task", ""), "Try it.", step.task());
        }
        Goal goal = step.goal();
        if (goal != null) {
            prose.add(Dom.add(reading, "div", "task", ""), "Exercise.", goal.ask());
        }
    }

    private void addHints(Step step) {
        List<Prose> all = step.goal() == null ? List.of() : step.goal().hints();
        while (hints < Math.min(all.size(), lessons.attempt().hints())) {
            question(step).add(Dom.byId("exercise-hints"), "Hint " + (hints + 1) + ".", all.get(hints));
            hints++;
        }
    }
}
