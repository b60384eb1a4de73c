package penumbra.internal.web.lessons;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.lessons.LessonPlayer;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.lessons.Place;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Step;
import penumbra.internal.web.platform.Dom;

/** A lesson's steps in the page: the row of their numbers, the way back and on, and the step on show. */
public final class LessonView {
    private final Lessons lessons;
    private final Lesson lesson;
    private final StepBody body;
    private final List<HTMLElement> dots = new ArrayList<>();

    public LessonView(Editor editor, LessonPlayer player, Lesson lesson) {
        lessons = player.lessons();
        this.lesson = lesson;
        body = new StepBody(editor, player);
        HandInDialog.build(lessons, editor.notices);
        lessons.onStep(this::show);
        lessons.onAttempt(this::markAttempts);
        Dom.on(
                Dom.byId("lesson-back"),
                "click",
                event -> go(lessons.place().map(Place::index).orElse(0) - 1));
        Dom.on(
                Dom.byId("lesson-next"),
                "click",
                event -> go(lessons.place().map(Place::index).orElse(0) + 1));
        Dom.on(
                Dom.byId("reset"),
                "click",
                event -> lessons.place().ifPresentOrElse(place -> lessons.reset(), () -> lessons.resume(lesson)));
        Dom.on(Window.current(), "hashchange", event -> followLink());
    }

    public List<Command> commands() {
        return List.of(
                Command.of("Back", "PageUp", () -> lessons.step(-1)),
                Command.of("Next", "PageDown", () -> lessons.step(1)));
    }

    /** Shows the lesson where it was left, or at the step that the address names. */
    public void open() {
        lessons.resume(lesson);
        followLink();
    }

    private void followLink() {
        String link = Window.current().getLocation().getHash();
        if (link.matches("#step-\\d{1,3}")) {
            go(Integer.parseInt(link.substring("#step-".length())) - 1);
            forgetLink();
        }
    }

    /** After a script has loaded a scene of its own, the lesson is opened again. */
    private void go(int index) {
        lessons.place().ifPresentOrElse(place -> lessons.step(index - place.index()), () -> lessons.resume(lesson));
        scrollToStart();
    }

    private void show() {
        body.start();
        lessons.place().ifPresent(place -> {
            int count = place.lesson().steps().size();
            for (int i = dots.size(); i < count; i++) {
                int index = i;
                dots.add(Dom.button(
                        Dom.byId("steps"), "to-step-" + (i + 1), "", String.valueOf(i + 1), () -> go(index)));
            }
            Dom.text(Dom.byId("lesson-count"), (place.index() + 1) + " of " + count);
            Dom.enable(Dom.byId("lesson-back"), place.index() > 0);
            Dom.show(Dom.byId("lesson-next"), !place.isLast());
            Dom.mark(Dom.byId("pager"), "last", place.isLast());
            Dom.show(Dom.byId("hand-in"), lessons.canHandIn());
        });
        markAttempts();
    }

    private void markAttempts() {
        lessons.place().ifPresent(place -> {
            for (int i = 0; i < dots.size(); i++) {
                Step step = place.lesson().steps().get(i);
                boolean solved = lessons.attempt(i).solved();
                String title = (i + 1) + ". " + step.title()
                        + (step.goal() == null ? "" : solved ? " (solved)" : " (exercise)");
                dots.get(i).setTitle(title);
                dots.get(i).setAttribute("aria-label", title);
                dots.get(i).setAttribute("aria-current", i == place.index() ? "step" : "false");
                dots.get(i).setClassName(solved ? "solved" : step.goal() == null ? "" : "exercise");
            }
        });
        Dom.mark(Dom.byId("reset"), "changed", lessons.attempt().changed() != null && !lessons.isSolutionShown());
    }

    /** A reload then goes on where the student is, and not where the link led. */
    @JSBody(script = "try { history.replaceState(null, '', location.href.split('#')[0]); } catch (refusal) {}")
    private static native void forgetLink();

    @JSBody(script = "document.getElementById('lesson').scrollTop = 0; window.scrollTo(0, 0);")
    private static native void scrollToStart();
}
