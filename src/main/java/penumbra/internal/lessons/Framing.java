package penumbra.internal.lessons;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penumbra.internal.dual.Chart;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.primal.PrimalView;

/** Finds what leaves the picture while a step plays its motion, its change or its solution. */
public final class Framing {
    private static final int MOMENTS = 48;

    private Framing() {}

    /** A sentence for the author about the first thing that leaves; empty if all stays in sight. */
    public static Optional<String> warning(Step step) {
        View view = step.viewed().view();
        ViewedScene start = new ViewedScene(
                step.viewed().scene(),
                view.primal() == null
                        ? view.withPrimal(PrimalView.fit(step.viewed().scene()))
                        : view);
        Timeline play = step.play() == null && step.goal() != null
                ? new Tween(step.goal().solution())
                : step.play();
        play = play instanceof Tween change ? change.framedLike(start.view()) : play;
        Set<String> seen = new HashSet<>();
        for (int i = 0; play != null && i <= MOMENTS; i++) {
            for (Map.Entry<String, Boolean> thing :
                    inSight(play.at(start, (double) i / MOMENTS), step.tab()).entrySet()) {
                if (thing.getValue()) {
                    seen.add(thing.getKey());
                } else if (seen.contains(thing.getKey())) {
                    return Optional.of("While this plays, " + thing.getKey() + ", " + 100 * i / MOMENTS
                            + "% of the way through. Zoom out, or make the change smaller.");
                }
            }
        }
        return Optional.empty();
    }

    /** For each thing, under the words that say that it leaves, whether it is in its pane. */
    private static Map<String, Boolean> inSight(ViewedScene viewed, Step.Tab tab) {
        Scene scene = viewed.scene();
        View view = viewed.view();
        Map<String, Boolean> things = new LinkedHashMap<>();
        Map<String, Line> lines = new LinkedHashMap<>();
        Optional.ofNullable(view.probe()).ifPresent(probe -> lines.put("ℓ", probe));
        Box primal = view.primal() == null ? PrimalView.fit(scene) : view.primal();
        for (Part part : Part.all(scene)) {
            Optional<MarkPart> mark = part.asMark();
            Optional<Line> line = mark.flatMap(own -> own.place(scene))
                    .filter(shape -> shape.form() == MarkShape.Form.LINE)
                    .flatMap(MarkShape::line);
            if (line.isEmpty()) {
                Box extent = part.body(scene) == null && mark.isEmpty()
                        ? Box.around(part.center(scene), 0, 0)
                        : part.bounds(scene);
                things.put(part.name(scene) + " leaves the primal", primal.intersects(extent));
            } else if (mark.orElseThrow().in(scene).pane() != ViewKind.PRIMAL) {
                lines.put(part.name(scene), line.get());
            }
        }
        Box dual = view.dual();
        lines.forEach((name, line) -> {
            things.put(
                    name + " leaves the primal",
                    primal.corners().stream()
                                    .map(corner -> line.side(corner) > 0)
                                    .distinct()
                                    .count()
                            > 1);
            if (dual != null
                    && (tab == Step.Tab.PARTITION || tab == Step.Tab.LAYERS)
                    && view.chart() != View.ChartChoice.AUTO) {
                Chart chart = Chart.of(scene, view.frame(), view.chart() == View.ChartChoice.POLAR);
                things.put(name + "* leaves the dual", dual.contains(chart.point(line)));
            }
        });
        return things;
    }
}
