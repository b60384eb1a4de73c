package penumbra.internal.views.layers;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.LayerRanking;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.dual.DualAxes;
import penumbra.internal.views.dual.DualHighlights;
import penumbra.internal.views.dual.DualView;
import penumbra.internal.views.overlays.Bitangents;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.DualPen;
import penumbra.internal.views.painters.LayerPaints;
import penumbra.internal.views.painters.PictureNames;

/** The space of maximal segments seen from above: its layers over each other in the dual plane, and their seams. */
public final class LayersView {
    private LayersView() {}

    /** The chosen layers, or a note on why there are none. */
    static Optional<LayerPaints> layers(Analysis analysis, Pen pen) {
        return pen.expect(analysis.layers(), "The layers are being computed")
                .map(ranking -> new LayerPaints(analysis, ranking, pen.theme()));
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen = Pen.of(analysis, ViewKind.LAYERS, new Viewport(DualView.box(analysis), Plot.area(page, look)), look);
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        LayerPaints paints = layers(analysis, pen).orElse(null);
        if (paints == null) {
            return DualAxes.finish(analysis, pen, page);
        }
        LayerRanking ranking = paints.ranking();
        pen.group("layers");
        for (Layers.Layer layer : paints.layers()) {
            Style style = Style.filled(paints.of(layer.ends()).faded(0.42)).hatched(ranking.level(layer.ends()));
            pen.paths(dual.layer(layer), style);
            pen.legend().add(Legend.Mark.AREA, List.of(style), PictureNames.of(analysis.scene(), layer.ends()));
        }
        Style seam = look.line(look.theme().ink().faded(0.7), 0.8);
        pen.group("seams");
        pen.paths(dual.arcs(ranking.seams((a, b) -> ranking.level(a) >= 0 || ranking.level(b) >= 0)), seam);
        pen.legend().add(Legend.Mark.LINE, seam, "seams");
        paints.explain(pen);
        paints.mentionCut(analysis.scene(), pen);
        Bitangents.drawInDual(analysis, pen);
        DualHighlights.pinned(analysis, pen);
        Function<Vec, Optional<Focus>> bitangent = Bitangents.pointerInDual(analysis, pen.viewport());
        return DualAxes.finish(analysis, pen, page)
                .pointing(
                        at -> bitangent
                                .apply(at)
                                .or(() -> dual.lineAt(at).map(line -> paints.focus(paints.on(line))))
                                .orElse(Focus.NONE),
                        (over, focus) -> {
                            paints.meant(focus)
                                    .forEach(layer -> over.paths(
                                            dual.layer(layer),
                                            Style.filled(paints.of(layer.ends()).faded(0.55))));
                            DualHighlights.focus(analysis, over, focus);
                        });
    }
}
