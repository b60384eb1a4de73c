package penumbra.internal.views.compose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.edit.Aspect;
import penumbra.internal.edit.Variable;
import penumbra.internal.edit.VariableName;
import penumbra.internal.probability.Sweep;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.probability.time.TimeSweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.plots.SweepView;
import penumbra.internal.views.plots.TimeView;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Work;

/** The sweeps and the curves over time that the plots of a figure show. */
public final class FigurePlots {
    private static final double TOLERANCE = 1e-4;

    private final Scene scene;
    private final @Nullable Timeline filmed;
    private final Work work;
    private final Computed computed;

    /** The plots that are done, which outlast the edits of a figure. */
    record Computed(Map<Sweep, Sweep.Result> sweeps, Map<TimeSweep, TimeCurve> curves) {
        Computed() {
            this(new HashMap<>(), new HashMap<>());
        }
    }

    /** @param filmed what the figure is a film of, if it is one */
    FigurePlots(Scene scene, @Nullable Timeline filmed, Computed computed, Work work) {
        this.computed = computed;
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

    /** What a scene offers to plot by itself: its time, or else its path. */
    public static Optional<PlotPlan> offered(Scene scene) {
        if (!scene.tracks().isEmpty()) {
            Period shared = scene.tracks().shared();
            return Optional.of(new PlotPlan(PlotPlan.TIME, shared.from(), shared.to(), PlotPlan.USUAL_STEPS));
        }
        return Optional.of(new PlotPlan(PlotPlan.PATH, 0, 0, PlotPlan.USUAL_STEPS))
                .filter(any -> scene.hasPair() && !scene.artwork().path().isEmpty());
    }

    /** @param whose leads the refusal of a plan that no longer fits */
    static Timeline timeline(PlotPlan plot, Scene scene, String whose) {
        try {
            return switch (plot.vary()) {
                case PlotPlan.TIME -> new TimeSweep(scene, new Period(plot.from(), plot.to()));
                case PlotPlan.PATH -> Sweep.along(scene, scene.artwork().path(), plot.steps());
                default ->
                    new Sweep(
                            scene,
                            VariableName.read(plot.vary(), scene),
                            plot.from(),
                            plot.to(),
                            plot.steps(),
                            List.of());
            };
        } catch (BadInputException refusal) {
            throw refusal.at(whose + plot.vary());
        }
    }

    private Optional<Timeline> timeline(FigurePlan.PanelPlan panel) {
        if (panel.plot() == null && filmed instanceof Sweep sweep) {
            return Optional.of(sweep.withSteps(PlotPlan.USUAL_STEPS));
        }
        return panel.plot() == null && filmed instanceof TimeSweep
                ? Optional.of(filmed)
                : Optional.ofNullable(panel.plot())
                        .or(() -> offered(scene))
                        .map(plot -> timeline(plot, scene, "the plot of "));
    }

    /** The way that p or q takes in the film or in one of the plots, if one of them moves. */
    Optional<PrimalView.Walk> walk(FigurePlan plan) {
        return Stream.concat(
                        Stream.ofNullable(filmed),
                        plan.panels().stream()
                                .filter(panel -> panel.kind() == ViewKind.PLOT)
                                .flatMap(panel -> timeline(panel).stream()))
                .flatMap(timeline -> timeline instanceof Sweep sweep ? walk(sweep).stream() : Stream.empty())
                .findFirst();
    }

    private static Optional<PrimalView.Walk> walk(Sweep sweep) {
        if (!sweep.path().isEmpty()) {
            return Optional.of(new PrimalView.Walk(PointPart.Q, sweep.path()));
        }
        ViewedScene start = new ViewedScene(sweep.scene(), View.DEFAULT);
        return Optional.ofNullable(sweep.variable())
                .filter(variable -> variable.aspect() == Aspect.X || variable.aspect() == Aspect.Y)
                .flatMap(variable -> variable.part().asPosition())
                .map(position -> new PrimalView.Walk(
                        position.point(),
                        Stream.of(0, 1)
                                .map(end -> position.point()
                                        .center(sweep.at(start, end).scene()))
                                .toList()));
    }

    /** @param position where the film stands, from 0 to 1; it moves a marker along the plot of the same quantity */
    Panel draw(FigurePlan.PanelPlan panel, Analysis analysis, double position, Box page, Look look) {
        Timeline wanted = timeline(panel).orElse(null);
        if (wanted instanceof TimeSweep time) {
            return draw(time, analysis, page, look);
        }
        return wanted instanceof Sweep sweep
                ? draw(sweep, analysis, position, page, look)
                : SweepView.unswept(analysis, page, look);
    }

    private Panel draw(TimeSweep time, Analysis analysis, Box page, Look look) {
        TimeCurve curve = analysis.isLive()
                ? analysis.later(TimeCurve.class, List.of(time), later -> time.run(TimeSweep.PLOT_TOLERANCE, later))
                        .orElseGet(() -> TimeCurve.empty(time.period()))
                : computed.curves.computeIfAbsent(time, any -> time.run(TimeSweep.PLOT_TOLERANCE, work));
        return TimeView.inFigure(curve, analysis, page, look);
    }

    private Panel draw(Sweep own, Analysis analysis, double position, Box page, Look look) {
        // Without its artwork, so that moving a label computes nothing anew.
        Sweep sweep = new Sweep(own.scene().bare(), own.variable(), own.from(), own.to(), own.steps(), own.path());
        Optional<Sweep.Result> result = analysis.isLive()
                ? analysis.later(Sweep.Result.class, List.of(sweep), later -> sweep.run(TOLERANCE, later))
                : Optional.of(computed.sweeps.computeIfAbsent(sweep, any -> sweep.run(TOLERANCE, work)));
        double marked = filmed instanceof Sweep film && Objects.equals(film.variable(), sweep.variable())
                ? film.from() + position * (film.to() - film.from())
                : Double.NaN;
        return result.map(done -> SweepView.inFigure(done, marked, analysis, page, look))
                .orElseGet(() -> SweepView.empty(page, look));
    }
}
