package penumbra.internal.app.lessons.writing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import penumbra.internal.app.lessons.StepPreview;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.lessons.Author;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.Framing;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Tween;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** The selected step as it will read, with what is wrong in it. A mistake leaves the last good preview in place. */
final class DraftPreview extends VBox {
    private static final int TYPING_MILLIS = 120;

    private final Document document;
    private final Notices notices;
    private final Author author;
    private final Lane lane;
    private final StepPreview preview;
    private final Label remark = Controls.paragraph("");
    private List<?> asked = List.of();
    private List<Prose.Span> shown = List.of();
    private long turn;

    DraftPreview(Document document, Notices notices, Author author) {
        this.document = document;
        this.notices = notices;
        this.author = author;
        lane = notices.lane("lesson-preview");
        preview = new StepPreview(document, notices);
        setId("draft-preview");
        remark.setId("draft-remark");
        getStyleClass().add("draft-form");
        getChildren().addAll(remark, preview);
    }

    void refresh() {
        List<?> inputs = List.of(author.step(), author.turn());
        if (inputs.equals(asked)) {
            return;
        }
        asked = inputs;
        lane.cancel();
        if (turn != author.turn()) {
            turn = author.turn();
            shown = List.of();
            preview.show(null);
            tell("", false);
        }
        int index = author.index();
        author.step()
                .flatMap(step -> author.draft())
                .ifPresent(draft -> lane.submit(work -> check(draft, index, work)));
    }

    private void check(Draft draft, int index, Work work) {
        UiThread.pause(work, TYPING_MILLIS);
        Consumer<Runnable> post = action -> UiThread.later(() -> {
            if (!work.cancelled().getAsBoolean()) {
                action.run();
            }
        });
        try {
            Step step = draft.step(index, work);
            post.accept(() -> show(step));
            Optional<String> flaw =
                    Verdict.flaw(step, work).or(() -> unchanged(step)).or(() -> Framing.warning(step));
            boolean reach = step.goal() != null && !step.goal().asksAnswer();
            post.accept(() -> tell(
                    flaw.map(text -> text.startsWith(Verdict.UNSOLVED)
                                    ? text + " Choose Solution above the form, and arrange the panes."
                                    : text)
                            .orElse(reach ? "✓ The start does not meet the goal, and the solution does." : ""),
                    flaw.isPresent()));
        } catch (BadInputException mistake) {
            post.accept(() -> tell(mistake.getMessage(), true));
        }
    }

    private static Optional<String> unchanged(Step step) {
        return Optional.of("Nothing changes yet. Choose End above the form, and arrange the panes.")
                .filter(any ->
                        step.play() instanceof Tween change && change.to().equals(step.viewed()));
    }

    private void show(Step step) {
        List<Prose.Span> spans = Stream.concat(Stream.of(new Prose.Words(step.title())), step.spans().stream())
                .toList();
        if (!spans.equals(shown)) {
            shown = spans;
            preview.show(step);
        }
    }

    private void tell(String text, boolean mistake) {
        remark.setText(text);
        remark.getStyleClass().setAll("label", mistake ? "complaint" : "sound");
        Controls.show(remark, !text.isEmpty());
    }
}
