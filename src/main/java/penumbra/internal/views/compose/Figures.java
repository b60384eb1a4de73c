package penumbra.internal.views.compose;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.probability.Sweep;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.dual.DualView;
import penumbra.internal.views.layers.GraphView;
import penumbra.internal.views.layers.LayersView;
import penumbra.internal.views.layers.StackView;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.plots.SweepView;
import penumbra.internal.views.plots.TimeView;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.views.profile.BoundsView;
import penumbra.internal.views.profile.ProfileView;
import penumbra.internal.views.profile.ReliefView;
import penumbra.internal.work.Work;

/** Whole figures: panels on a page, as a {@link FigurePlan} says. */
public final class Figures {
    /** The smallest text, that of the ticks, is 7/8 of the font: 6.56 points at the lesser of these. */
    private static final double FONT = 8;

    private static final double LEAST_FONT = 7.5;
    private static final double NARROW = 192;

    /** A slide is so many times as wide as its font is large. */
    private static final double SLIDE_EMS = 36;

    private Figures() {}

    /** The look that a plan's style and switches come to. */
    public static Look look(FigurePlan plan) {
        Set<Look.Extra> extras = parts(plan.style());
        extras.removeIf(extra -> plan.without().contains(extra.name()));
        double usual = plan.style() == FigurePlan.Manner.SLIDES
                ? Math.min(100, Math.max(9, Math.rint(plan.width() / SLIDE_EMS)))
                : plan.width() / plan.panels().size() < NARROW ? LEAST_FONT : FONT;
        return Look.print(plan.font() == 0 ? usual : plan.font(), extras)
                .typeset(plan.style() != FigurePlan.Manner.STANDARD)
                .with(Look.Use.ROMAN, plan.style() == FigurePlan.Manner.PAPER)
                .with(Look.Use.NORTH, Boolean.TRUE.equals(plan.north()))
                .with(Look.Use.NO_NORTH, Boolean.FALSE.equals(plan.north()))
                .with(Look.Use.PRINT, true);
    }

    /** The parts that a style can have. In every style a plot keeps its axes. */
    public static Set<Look.Extra> parts(FigurePlan.Manner style) {
        return switch (style) {
            case STANDARD -> EnumSet.allOf(Look.Extra.class);
            case PAPER -> EnumSet.of(Look.Extra.LABELS, Look.Extra.PROBE);
            case SLIDES -> EnumSet.of(Look.Extra.LABELS, Look.Extra.PROBE, Look.Extra.PROBABILITY);
        };
    }

    /** Whether a part would appear in these panels and this style, were it not left out. */
    public static boolean canShow(FigurePlan plan, Look.Extra part, ViewedScene viewed) {
        boolean styled = parts(plan.style()).contains(part);
        return plan.panels().stream().anyMatch(panel -> {
            ViewKind kind = panel.kind();
            return switch (part) {
                case AXES -> kind.isPlot() || styled && kind.isPlane();
                case PROBABILITY ->
                    styled && viewed.scene().hasPair() && (kind == ViewKind.PRIMAL || kind == ViewKind.DUAL);
                case PROBE ->
                    (kind.isPlane() || kind.showsLayers())
                            && Objects.requireNonNullElse(panel.view(), viewed.view())
                                            .probe()
                                    != null;
                case LEGEND ->
                    styled || isMap(kind, viewed.scene(), Objects.requireNonNullElse(panel.view(), viewed.view()));
                case LABELS -> styled;
            };
        });
    }

    static boolean isMap(ViewKind kind, Scene scene, View view) {
        return kind == ViewKind.PRIMAL && Show.MAP.isDrawn(scene, view);
    }

    /** One view on a page; for {@link ViewKind#BOTH}, its left half. */
    public static Panel panel(ViewKind kind, Analysis analysis, Box page, Look look) {
        return switch (kind) {
            case PRIMAL, BOTH -> PrimalView.draw(analysis, page, look);
            case DUAL -> DualView.draw(analysis, page, look);
            case LAYERS -> LayersView.draw(analysis, page, look);
            case STACK -> StackView.draw(analysis, page, look);
            case GRAPH -> GraphView.draw(analysis, page, look);
            case PROFILE -> ProfileView.draw(analysis, page, look);
            case RELIEF -> ReliefView.draw(analysis, page, look);
            case BOUNDS -> BoundsView.draw(analysis, page, look);
            case PLOT -> SweepView.unswept(analysis, page, look);
        };
    }

    /** One view, as tall as its content needs. */
    public static Figure of(
            ViewKind kind, ViewedScene viewed, double width, Look look, AnalysisCache cache, Work work) {
        return of(FigurePlan.of(kind, width), look, viewed, cache, work);
    }

    public static Figure of(FigurePlan plan, ViewedScene viewed, AnalysisCache cache, Work work) {
        return of(plan, look(plan), viewed, cache, work);
    }

    private static Figure of(FigurePlan plan, Look look, ViewedScene given, AnalysisCache cache, Work work) {
        ViewedScene viewed = plan.timed(given);
        Composer composer = new Composer(
                plan,
                look,
                (panel, each) -> cache.thorough(each, work),
                new FigurePlots(viewed.scene(), null, new FigurePlots.Computed(), work),
                work);
        return still(composer, viewed, List.of()).figure();
    }

    /** @param before see {@link PageLayout#of} */
    static Sheet still(Composer composer, ViewedScene viewed, List<Panel> before) {
        PageLayout.Content content = composer.content(composer.shown(viewed), 0, "");
        return PageLayout.of(composer.plan(), composer.look(), List.of(content), before)
                .draw(content);
    }

    /** The frames of a film, each drawn when it is asked for. All have the same size, the same axes and one legend. */
    public static Frames of(FigurePlan plan, ViewedScene viewed, Film film, AnalysisCache cache, Work work) {
        IntFunction<Sheet> sheets = sheets(plan, viewed, film, cache, new FigurePlots.Computed(), work);
        return new Frames(film.frames(), i -> sheets.apply(i).figure());
    }

    static IntFunction<Sheet> sheets(
            FigurePlan plan,
            ViewedScene given,
            Film film,
            AnalysisCache colors,
            FigurePlots.Computed computed,
            Work work) {
        ViewedScene viewed = plan.timed(given);
        Look look = look(plan).with(Look.Use.FILM, true);
        Work quiet = new Work(work.cancelled(), share -> {});
        AnalysisCache cache = colors.withSteadyColors(viewed, film.scenes(viewed), quiet);
        FigurePlots plots = new FigurePlots(viewed.scene(), film.timeline(), computed, quiet);
        Composer composer = new Composer(plan, look, (panel, each) -> cache.thorough(each, quiet), plots, quiet);
        List<View> views = composer.held(viewed, film);
        BiFunction<Integer, List<Panel>, PageLayout.Content> content = (i, steady) -> {
            List<ViewedScene> shown = new ArrayList<>();
            for (int k = 0; k < views.size(); k++) {
                ViewedScene now = film.at(new ViewedScene(viewed.scene(), views.get(k)), i);
                Scene scene = plan.panels().get(k).labelled(now.scene());
                shown.add(new ViewedScene(
                        steady.isEmpty() ? scene : Film.steadied(scene, steady.get(k), look), now.view()));
            }
            return composer.content(shown, i / (film.frames() - 1.0), film.caption(viewed, i));
        };
        List<PageLayout.Content> samples =
                film.samples().stream().map(i -> content.apply(i, List.of())).toList();
        PageLayout layout = PageLayout.of(plan, look, samples, List.of());
        List<Panel> middle = layout.panels(samples.get(samples.size() / 2));
        return i -> layout.draw(content.apply(i, middle));
    }

    /** The plot of a sweep, which takes the place of the plan's panels. */
    public static Figure of(Sweep.Result sweep, FigurePlan plan) {
        return plot(plan, 0.5, (page, look) -> SweepView.draw(sweep, page, look));
    }

    /** The same for the probability over time. */
    public static Figure of(TimeCurve curve, Scene scene, FigurePlan plan) {
        return plot(plan, 0.36, (page, look) -> TimeView.draw(curve, scene, page, look));
    }

    private static Figure plot(FigurePlan plan, double shape, BiFunction<Box, Look, Panel> view) {
        FigurePlan single = plan.withPanels(FigurePlan.PanelPlan.of(ViewKind.PLOT, null));
        PageLayout.Content content = new PageLayout.Content(
                List.of(new PageLayout.Slot(ViewKind.PLOT, View.DEFAULT, false, false, shape, view)),
                List.of(),
                panels -> Figure.Landmarks.NONE);
        return PageLayout.of(single, look(single), List.of(content), List.of())
                .draw(content)
                .figure();
    }
}
