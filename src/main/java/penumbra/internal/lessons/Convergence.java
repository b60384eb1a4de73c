package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.analysis.Result;
import penumbra.internal.figure.Figure;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.plots.ConvergenceView;
import penumbra.internal.work.Work;

/** Plots the error of the paper's method against ε. It keeps the values of the last scene, and is for one thread. */
public final class Convergence {
    public static final String DESCRIPTION =
            "A plot with logarithmic axes: the error of the polygons’ estimate, and its guarantee of 2ε, against ε.";

    private final Map<Double, Double> errors = new TreeMap<>();
    private @Nullable Scene known;

    public Figure figure(Step step, ViewedScene viewed, Box page, Look look, Work work) {
        if (!viewed.scene().equals(known)) {
            errors.clear();
            known = viewed.scene();
        }
        Evaluator evaluator = step.evaluator(viewed, new AnalysisCache(), work);
        List<Vec> points = new ArrayList<>();
        for (double epsilon : step.convergence()) {
            Quantity gap = new Quantity(Quantity.Kind.PAPER_GAP, JsonText.number(epsilon));
            Result.attempt(() -> errors.computeIfAbsent(
                            epsilon, key -> evaluator.value(gap).exact()))
                    .known()
                    .ifPresent(error -> points.add(new Vec(epsilon, error)));
        }
        return new Figure(
                page.width(),
                page.height(),
                ConvergenceView.draw(points, viewed.view().picks().epsilon(), page, look));
    }
}
