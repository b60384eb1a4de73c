package penumbra.internal.lessons;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.edit.Lock;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/**
 * One picture with its explanation.
 *
 * @param table rows of cells, of which the first row holds the headings; empty if there is none
 * @param task the one thing to try; empty if there is none
 * @param convergence the ε at which the paper's method is plotted against the direct value; empty for no plot
 * @param id what a student's progress knows it by; if empty, its content
 */
public record Step(
        String title,
        ViewedScene viewed,
        Tab tab,
        Prose text,
        List<List<Prose>> table,
        Prose task,
        @Nullable Timeline play,
        Locks locks,
        Allowance allowance,
        @Nullable Goal goal,
        List<Double> convergence,
        String id) {

    /** What the dual pane shows. */
    public enum Tab {
        PARTITION,
        LAYERS,
        STACK,
        GRAPH,
        PROFILE,
        RELIEF,
        BOUNDS,
        /** The primal takes the dual's room. */
        NONE;

        /** The tab that shows a view. */
        public static Tab of(ViewKind kind) {
            return Stream.of(values())
                    .filter(tab -> tab.kind() == kind)
                    .findFirst()
                    .orElse(PARTITION);
        }

        public ViewKind kind() {
            return switch (this) {
                case PARTITION, NONE -> ViewKind.DUAL;
                case LAYERS -> ViewKind.LAYERS;
                case STACK -> ViewKind.STACK;
                case GRAPH -> ViewKind.GRAPH;
                case PROFILE -> ViewKind.PROFILE;
                case RELIEF -> ViewKind.RELIEF;
                case BOUNDS -> ViewKind.BOUNDS;
            };
        }
    }

    /** What plays, if that changes the view alone. */
    public @Nullable Motion motion() {
        return play instanceof Motion motion ? motion : null;
    }

    /** Its start, and where its solution or the change that it plays ends. */
    public Stream<ViewedScene> scenes() {
        Stream<ViewedScene> end = play instanceof Tween change
                ? Stream.of(change.to())
                : Stream.ofNullable(goal).map(Goal::solution);
        return Stream.concat(Stream.of(viewed), end);
    }

    /**
     * What a student left, fit to go on with. A step that keeps its id may have got another scene since. If it locks p, q and the
     * obstacles, the student's work was the view and any loose annotations, and those go over to the new scene.
     */
    public ViewedScene resumed(ViewedScene left) {
        Scene own = locks.flagged(viewed.scene());
        if (!locks.whole().containsAll(Set.of(Lock.P, Lock.Q, Lock.OBSTACLES)) || locks.areKept(own, left.scene())) {
            return left;
        }
        List<Annotation> loose = IntStream.range(
                        0, left.scene().artwork().annotations().size())
                .mapToObj(MarkPart::new)
                .filter(mark -> !mark.existsIn(left.scene()))
                .map(note -> note.in(left.scene()))
                .filter(each -> each.anchors().stream().allMatch(Anchor::isFree))
                .filter(each -> !own.artwork().annotations().contains(each))
                .toList();
        return new ViewedScene(own.withArtwork(own.artwork().plus(loose)), left.view());
    }

    /** Its annotations that are point sets. */
    public List<Annotation> pointSets() {
        return viewed.scene().artwork().pointSets();
    }

    /** For the numbers of this step in a scene and view, which may be the student's. */
    public Evaluator evaluator(ViewedScene shown, AnalysisCache cache, Work work) {
        return new Evaluator(cache.thorough(shown, work), viewed.scene(), null, work);
    }

    public Goal.@Nullable Prediction prediction() {
        return goal == null ? null : goal.prediction();
    }

    /** Whether an answer is followed by the goal's solution in the panes. */
    public boolean answerPlays() {
        return goal != null
                && (goal.prediction() != null
                        || goal.asksAnswer() && !goal.solution().equals(viewed));
    }

    /** Whether the number to predict is that of the scene on show, and so must stay out of sight until the answer. */
    public boolean hidesNumber() {
        Goal.Prediction prediction = prediction();
        return goal != null
                && prediction != null
                && !goal.isWithheld()
                && prediction.number().inputs(viewed).equals(prediction.number().inputs(goal.solution()));
    }

    /** Whether stating this number would give the prediction away. */
    public boolean hides(Quantity quantity) {
        return goal != null && hidesNumber() && goal.numbers().contains(quantity);
    }

    /** All that there is to read, in order. */
    public List<Prose.Span> spans() {
        return Stream.of(
                        Stream.of(text),
                        table.stream().flatMap(List::stream),
                        Stream.of(task),
                        Stream.ofNullable(goal).flatMap(Goal::texts))
                .flatMap(some -> some.flatMap(prose -> prose.spans().stream()))
                .toList();
    }

    /** The numbers that the step states, each once. */
    public List<Quantity> quantities() {
        return spans().stream()
                .flatMap(
                        span -> span instanceof Prose.LiveNumber number ? Stream.of(number.quantity()) : Stream.empty())
                .distinct()
                .toList();
    }
}
