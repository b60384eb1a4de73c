package penumbra.internal.views.compose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.edit.Variable;
import penumbra.internal.edit.VariableName;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.plots.SweepView;
import penumbra.internal.work.Work;

/** The sweeps that the plots of a figure show. */
public final class FigurePlots {
    private static final double TOLERANCE = 1e-4;

    private final Scene scene;
    private final @Nullable Sweep filmed;
    private final Work work;
    private final Map<Sweep, Sweep.Result> computed = new HashMap<>();

    /** @param filmed the sweep that the figure is a film of, if it is */
    FigurePlots(Scene scene, @Nullable Sweep filmed, Work work) {
        this.scene = scene;
        this.filmed = filmed;
        this.work = work;
    }

    /** How a figure keeps a sweep. */
    public static PlotPlan plan(Sweep sweep) {
        Variable variable = sweep.variable();
        return variable == null
                ? new PlotPlan(PlotPlan.PATH, 0, 0, sweep.steps())
                : new PlotPlan(VariableName.of(variable, sweep.scene()), sweep.from(), sweep.to(), sweep.steps());
    }

    /** The sweep of a plan, or else the one that the scene itself has, if any. A plan that no longer fits is refused. */
    public static Optional<Sweep> sweep(@Nullable PlotPlan plot, Scene scene) {
        List<Vec> path = scene.artwork().path();
        if (plot == null) {
            return path.isEmpty() || !scene.hasPair()
                    ? Optional.empty()
                    : Optional.of(Sweep.along(scene, path, PlotPlan.USUAL_STEPS));
        }
        try {
            return Optional.of(
                    plot.vary().equals(PlotPlan.PATH)
                            ? Sweep.along(scene, path, plot.steps())
                            : new Sweep(
                                    scene,
                                    VariableName.read(plot.vary(), scene),
                                    plot.from(),
                                    plot.to(),
                                    plot.steps(),
                                    List.of()));
        } catch (BadInputException refusal) {
            throw refusal.at("the plot of " + plot.vary());
        }
    }

    /** Whether a plot has something to show without being told. */
    public static boolean canPlot(Scene scene) {
        return scene.hasPair() && !scene.artwork().path().isEmpty();
    }

    private Optional<Sweep> sweep(FigurePlan.PanelPlan panel) {
        return panel.plot() == null && filmed != null
                ? Optional.of(filmed.withSteps(PlotPlan.USUAL_STEPS))
                : sweep(panel.plot(), scene);
    }

    /** The path that q walks in the film or in one of the plots; empty if there is none. */
    List<Vec> path(FigurePlan plan) {
        return Stream.concat(
                        Stream.ofNullable(filmed),
                        plan.panels().stream()
                                .filter(panel -> panel.kind() == ViewKind.PLOT)
                                .flatMap(panel -> sweep(panel).stream()))
                .map(Sweep::path)
                .filter(path -> !path.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** @param position where the film stands, from 0 to 1; it moves a marker along the plot of the same quantity */
    Panel draw(FigurePlan.PanelPlan panel, Analysis analysis, double position, Box page, Look look) {
        Optional<Sweep> wanted = sweep(panel);
        if (wanted.isEmpty()) {
            return SweepView.unswept(analysis, page, look);
        }
        Sweep own = wanted.get();
        // Without its artwork, so that moving a label computes nothing anew.
        Sweep sweep = new Sweep(own.scene().bare(), own.variable(), own.from(), own.to(), own.steps(), own.path());
        Optional<Sweep.Result> result = analysis.isLive()
                ? analysis.later(Sweep.Result.class, List.of(sweep), later -> sweep.run(TOLERANCE, later))
                : Optional.of(computed.computeIfAbsent(sweep, any -> sweep.run(TOLERANCE, work)));
        double marked = filmed != null && Objects.equals(filmed.variable(), sweep.variable())
                ? filmed.from() + position * (filmed.to() - filmed.from())
                : Double.NaN;
        return result.map(done -> SweepView.inFigure(done, marked, analysis, page, look))
                .orElseGet(() -> SweepView.empty(page, look));
    }
}
