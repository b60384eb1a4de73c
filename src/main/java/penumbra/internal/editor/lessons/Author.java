package penumbra.internal.editor.lessons;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import penumbra.internal.editor.state.Document;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.DraftStep;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.ViewedScene;

/**
 * The lesson that is being written. While a step is selected the panes show its scene or its solution, and every change
 * to them goes into the draft. For the UI thread only.
 */
public final class Author implements LessonWorkspace.Owner {
    private static final int NO_STEP = -1;

    private final Document document;
    private final LessonWorkspace workspace;
    private final Lessons lessons;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Deque<Deleted> deleted = new ArrayDeque<>();
    private @Nullable Draft draft;
    private int index = NO_STEP;
    private boolean onSolution;
    private List<?> lent = List.of();
    private long turn;

    /** A step, and the place that it had. */
    private record Deleted(int index, DraftStep step) {}

    public Author(Document document, LessonWorkspace workspace, Lessons lessons) {
        this.document = document;
        this.workspace = workspace;
        this.lessons = lessons;
    }

    /** Empty while the editor is closed. */
    public Optional<Draft> draft() {
        return Optional.ofNullable(draft);
    }

    /** The selected step. */
    public Optional<DraftStep> step() {
        return draft().filter(each -> index != NO_STEP).map(each -> each.steps().get(index));
    }

    public int index() {
        return index;
    }

    public boolean isOnSolution() {
        return onSolution;
    }

    /** Goes up whenever another step is selected, so that a form knows when to show its texts anew. */
    public long turn() {
        return turn;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    private void set(@Nullable Draft next) {
        draft = next;
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** Takes up a draft, in place of any other. */
    public void open(Draft next, int at) {
        workspace.putDownTools();
        deleted.clear();
        select(next, at, false);
    }

    public void close() {
        if (index != NO_STEP) {
            workspace.end();
        }
        set(null);
    }

    public void select(int at, boolean solution) {
        draft().ifPresent(now -> select(now, at, solution));
    }

    private void select(Draft next, int at, boolean solution) {
        if (next.steps().isEmpty()) {
            close();
        } else {
            index = Math.max(0, Math.min(next.steps().size() - 1, at));
            onSolution = solution;
            DraftStep step = next.steps().get(index);
            ViewedScene viewed = solution && step.solution() != null ? step.solution() : step.viewed();
            ViewedScene shown = Document.framed(titled(viewed, next.title()));
            lent = List.of(shown, step.tab());
            workspace.show(this, shown, step.tab(), Set.of(), Allowance.ALL);
        }
        // Only now: showing the step may create the editor, which must still see this turn as new.
        turn++;
        set(next);
    }

    private static ViewedScene titled(ViewedScene viewed, String title) {
        return new ViewedScene(viewed.scene().withTitle(title), viewed.view());
    }

    /** Starts a draft whose one step is the scene and view on show. */
    public void startAfresh() {
        workspace.putDownTools();
        deleted.clear();
        add(new Draft("My lesson", List.of()), 0);
    }

    /** Adds the scene and view on show as a step after the selected one. */
    public void addStep() {
        workspace.putDownTools();
        draft().ifPresent(now -> add(now, index == NO_STEP ? now.steps().size() : index + 1));
    }

    private void add(Draft now, int at) {
        DraftStep step = DraftStep.of(titled(document.shown(), ""), workspace.tab(), "New step");
        select(now.edited(steps -> steps.add(at, step)), at, false);
    }

    public void move(int by) {
        int to = index + by;
        draft().filter(now -> index != NO_STEP && to >= 0 && to < now.steps().size())
                .ifPresent(now -> select(now.edited(steps -> Collections.swap(steps, index, to)), to, false));
    }

    public void delete() {
        draft().filter(now -> index != NO_STEP).ifPresent(now -> {
            deleted.push(new Deleted(index, now.steps().get(index)));
            select(now.edited(steps -> steps.remove(index)), index, false);
        });
    }

    public boolean canRestore() {
        return !deleted.isEmpty();
    }

    /** Puts back the step that was deleted last. */
    public void restore() {
        draft().filter(now -> canRestore()).ifPresent(now -> {
            Deleted last = deleted.pop();
            int at = Math.min(last.index, now.steps().size());
            select(now.edited(steps -> steps.add(at, last.step)), at, false);
        });
    }

    public void rename(String title) {
        draft().ifPresent(now -> set(now.withTitle(title)));
    }

    /** Changes the selected step. */
    public void edit(UnaryOperator<DraftStep> change) {
        draft().filter(now -> index != NO_STEP)
                .ifPresent(now -> set(now.edited(steps -> steps.set(index, change.apply(steps.get(index))))));
        if (onSolution
                && step().filter(step -> step.goal().isEmpty() && !step.playsChange())
                        .isPresent()) {
            select(index, false);
        }
    }

    public void tryOut() {
        int at = Math.max(0, index);
        draft().ifPresent(now -> lessons.tryOut(now, at, () -> select(at, false)));
    }

    @Override
    public void changed(ViewedScene viewed, Step.Tab tab) {
        if (!List.of(viewed, tab).equals(lent)) {
            lent = List.of(viewed, tab);
            ViewedScene bare = titled(viewed, "");
            edit(step -> onSolution ? step.withSolution(bare).showing(step.viewed(), tab) : step.showing(bare, tab));
        }
    }

    @Override
    public void lost() {
        index = NO_STEP;
        turn++;
        set(draft);
    }
}
