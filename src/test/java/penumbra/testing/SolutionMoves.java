package penumbra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** Turns the stored solution of an exercise into what a student does, for any shell to act out. */
public final class SolutionMoves {
    private SolutionMoves() {}

    /** A student's hands. Places are in a pane's own coordinates. */
    public interface Hands {
        /** In the primal, with snapping suspended. */
        void drag(Vec from, Vec to);

        void clickInDual(Vec at);

        void takeLineTool();

        void goToTime(double seconds);

        void type(String guess);

        void choose(int number);
    }

    /** One exercise of the course. */
    public record Task(BuiltInLesson lesson, int index, Step step) {
        @Override
        public String toString() {
            return lesson.name() + " " + (index + 1) + ": " + step.title();
        }
    }

    /** Of all lessons, or of those whose names match {@code -Dlessons=REGEX}. */
    public static Stream<Task> course() {
        return BuiltInLesson.all().stream()
                .filter(lesson -> lesson.name().matches(System.getProperty("lessons", ".*")))
                .flatMap(lesson -> {
                    List<Step> steps = lesson.read(Work.UNWATCHED).steps();
                    return IntStream.range(0, steps.size())
                            .filter(i -> steps.get(i).goal() != null)
                            .mapToObj(i -> new Task(lesson, i, steps.get(i)));
                });
    }

    public static void solve(Step step, Hands hands) {
        if (step.prediction() != null) {
            hands.type(step.evaluator(step.goal().solution(), new AnalysisCache(), Work.UNWATCHED)
                    .text(step.prediction().number()));
            return;
        }
        if (step.goal().asksAnswer()) {
            hands.choose(1
                    + (int) step.goal().choices().stream()
                            .takeWhile(choice -> !choice.right())
                            .count());
            return;
        }
        if (!step.viewed().scene().tracks().isEmpty()) {
            hands.goToTime(step.goal().solution().scene().tracks().time());
            return;
        }
        for (List<Vec> move :
                drags(step.viewed().scene(), step.goal().solution().scene())) {
            if (move.get(0).distance(move.get(1)) > 1e-9) {
                hands.drag(move.get(0), move.get(1));
            }
        }
        Line probe = step.goal().solution().view().probe();
        if (probe != null && step.allowance().has(StepTool.DUAL_CLICK)) {
            hands.clickInDual(new AnalysisCache()
                    .thorough(step.goal().solution(), Work.UNWATCHED)
                    .chart()
                    .point(probe));
        } else if (probe != null) {
            hands.takeLineTool();
            hands.drag(probe.at(-2), probe.at(2));
        }
    }

    private static List<List<Vec>> drags(Scene start, Scene end) {
        List<List<Vec>> drags = new ArrayList<>();
        for (int i = 0; i < Math.min(start.obstacles().size(), end.obstacles().size()); i++) {
            Coordinate[] from = start.obstacles().get(i).outline().getCoordinates();
            Vec by = end.obstacles()
                    .get(i)
                    .bounds()
                    .center()
                    .minus(start.obstacles().get(i).bounds().center());
            Vec grip = from.length > 2
                    ? start.obstacles().get(i).bounds().center()
                    : Vec.of(from[0])
                            .plus(Vec.of(from[1])
                                    .minus(Vec.of(from[0]))
                                    .unit()
                                    .times(Math.min(0.7, from[0].distance(from[1]) / 2)));
            drags.add(List.of(grip, grip.plus(by)));
        }
        if (start.room() != null) {
            Coordinate[] from = start.room().getCoordinates();
            Coordinate[] to = end.room().getCoordinates();
            IntStream.range(1, from.length).forEach(i -> drags.add(List.of(Vec.of(from[i]), Vec.of(to[i]))));
        }
        Stream.of(PointPart.values())
                .filter(point -> point.existsIn(start) && !start.isUniformOnRoom())
                .forEach(point -> drags.add(List.of(point.center(start), point.center(end))));
        MarkPart.all(start).stream()
                .filter(mark -> mark.form(start) == MarkShape.Form.POINT
                        && mark.existsIn(end)
                        && mark.in(start).anchors().get(0).isFree())
                .forEach(mark -> drags.add(List.of(mark.center(start), mark.center(end))));
        return drags;
    }
}
