package penumbra.internal.views.overlays;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.LayerRanking;
import penumbra.internal.analysis.Result;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.painters.DualPen;
import penumbra.internal.views.painters.SharedStyles;

/** The layers of maximal segments that hold sight lines: outlined over the light, and filled without it. */
final class LayerOverlay extends Overlay {
    /** Over the light, a layer is outlined if it holds this part of the pairs in sight. */
    private static final double LEAST_PART = 0.1;

    LayerOverlay() {
        super(Group.DUAL, "Layers", "The layers of maximal segments that hold sight lines");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.hasPair() && !Show.SHARES.isOn(view);
    }

    @Override
    public void dual(Analysis analysis, Pen pen) {
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        pen.group("layers");
        if (Show.LIGHT.isOn(analysis.view())) {
            // A frame of a drag has no time for the seams, but keeps their place in the legend.
            Result<LayerRanking> layers = analysis.layersInPassing();
            Style style = pen.look()
                    .line(SharedStyles.seam(pen.theme()), 1)
                    .dashed(pen.look().size(2.2));
            List<Polyline> seams =
                    layers.known().map(ranking -> dual.arcs(mainSeams(ranking))).orElse(List.of());
            pen.fadingLines(seams, style, 0);
            if (layers.isPending() || !seams.isEmpty()) {
                pen.legend().add(Legend.Mark.LINE, style, "layers’ seams");
            } else if (layers.known().isEmpty()) {
                pen.legend().remark("too crowded for layers");
            }
        } else {
            pen.expect(analysis.layers(), "The layers are being computed")
                    .ifPresent(ranking -> fill(analysis, ranking, dual, pen));
        }
    }

    private static List<Arc> mainSeams(LayerRanking ranking) {
        double all = ranking.chosen().stream()
                .mapToDouble(LayerRanking.Ranked::inSight)
                .sum();
        Set<Layers.Ends> main = ranking.chosen().stream()
                .filter(layer -> layer.inSight() > LEAST_PART * all)
                .map(LayerRanking.Ranked::ends)
                .collect(Collectors.toSet());
        return ranking.seams((a, b) -> main.contains(a) || main.contains(b));
    }

    private static void fill(Analysis analysis, LayerRanking ranking, DualPen dual, Pen pen) {
        List<Layers.Layer> joining = ranking.joining(analysis.regions());
        Style style = Style.filled(pen.theme().light().faded(0.22));
        pen.paths(joining.stream().flatMap(layer -> dual.layer(layer).stream()).toList(), style);
        Set<Layers.Ends> ends = joining.stream().map(Layers.Layer::ends).collect(Collectors.toSet());
        pen.paths(
                dual.arcs(ranking.seams((a, b) -> ends.contains(a) && ends.contains(b))),
                pen.look().line(SharedStyles.clear(pen.theme()).faded(0.8), 0.7));
        pen.legend()
                .add(
                        Legend.Mark.AREA,
                        style,
                        joining.size() + (joining.size() == 1 ? " layer" : " layers") + " with sight lines");
    }
}
