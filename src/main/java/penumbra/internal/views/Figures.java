package penumbra.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Text;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/** Whole figures of a given width, as tall as their content needs. */
public final class Figures {
    private static final double TOLERANCE = 1e-6;

    private Figures() {}

    /** The font size for a panel of this width, where none is asked for. */
    public static double usualFont(double width) {
        return Math.max(3, Math.min(8, Math.floor(width / 12) / 2));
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
        };
    }

    public static Figure of(
            ViewKind kind, ViewedScene viewed, double width, Look look, AnalysisCache cache, Work work) {
        Analysis analysis = cache.thorough(viewed, work);
        List<BiFunction<Box, Look, Panel>> panels = new ArrayList<>();
        panels.add((page, each) -> panel(kind, analysis, page, each));
        if (kind == ViewKind.BOTH) {
            panels.add((page, each) -> panel(ViewKind.DUAL, analysis, page, each));
        }
        Box primal = viewed.view().primal() == null
                ? PrimalView.fit(viewed.scene())
                : viewed.view().primal();
        double aspect = switch (kind) {
            case PRIMAL -> Math.max(0.4, Math.min(1.25, primal.height() / primal.width()));
            case BOTH -> Math.max(0.8, Math.min(1.1, primal.height() / primal.width()));
            case DUAL, LAYERS -> 0.75;
            case STACK -> 0.95;
            case GRAPH, PROFILE -> 0.6;
        };
        boolean captioned = look.has(Look.Extra.PROBABILITY)
                && (kind == ViewKind.PRIMAL || kind == ViewKind.DUAL || kind == ViewKind.BOTH);
        return layOut(panels, width, aspect, look, captioned ? caption(viewed.scene(), work) : Text.plain(""));
    }

    public static Figure of(Sweep.Result sweep, double width, Look look) {
        return layOut(List.of((page, each) -> SweepView.draw(sweep, page, each)), width, 0.5, look, Text.plain(""));
    }

    private static Text caption(Scene scene, Work work) {
        String value = new Direct()
                .probability(scene, TOLERANCE / 2, work)
                .digits(TOLERANCE)
                .value();
        return Text.markup(
                scene.isConvexity() ? "degree of convexity $= " + value + "$" : "$P(p$ sees $q) = " + value + "$");
    }

    /** Draws twice: the first time only tells how many rows the legends need. */
    private static Figure layOut(
            List<BiFunction<Box, Look, Panel>> panels, double width, double aspect, Look look, Text caption) {
        double gap = look.size(10);
        double each = (width - gap * (panels.size() - 1)) / panels.size();
        if (each < look.size(110)) {
            throw new BadInputException("the figure is too narrow for its font; make it wider, or the font smaller");
        }
        Box trial = new Box(0, 0, each, 10 * each);
        Box area = Plot.area(trial, look.withLegendRows(0));
        double height = trial.height() - area.height() + aspect * area.width();
        double top = caption.runs().isEmpty() ? 0 : look.size(18);
        int rows = panels.stream()
                .mapToInt(panel -> panel.apply(new Box(0, top, each, top + height), look.withLegendRows(0))
                        .legendRows())
                .max()
                .orElse(0);
        Look fitted = look.withLegendRows(rows);
        double bottom = top + height + Plot.legendHeight(fitted);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            items.addAll(panels.get(i)
                    .apply(new Box(i * (each + gap), top, i * (each + gap) + each, bottom), fitted)
                    .items());
        }
        if (top > 0) {
            items.add(new Item.Group(
                    "probability",
                    List.of(new Item.Label(
                            caption,
                            width / 2,
                            look.size(13),
                            0.5,
                            look.size(13),
                            look.theme().ink()))));
        }
        return new Figure(width, bottom, items);
    }
}
