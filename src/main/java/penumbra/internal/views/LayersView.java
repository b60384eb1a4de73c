package penumbra.internal.views;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;

/** The space of maximal segments seen from above: its layers over each other in the dual plane, and their seams. */
public final class LayersView {
    private LayersView() {}

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen = new Pen(new Viewport(analysis.dualBox(), Plot.area(page, look)), look);
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        Layers layers = analysis.layers();
        if (layers == null) {
            pen.note(analysis.missingLayers());
            return dual.finish(pen, page);
        }
        LayerChoice choice = LayerChoice.of(analysis, layers, pen.viewport().world(), look.theme());
        Style seam = look.line(
                look.theme().ink().faded(layers.seams().size() > 400 ? 0.35 : 0.75),
                layers.seams().size() > 400 ? 0.5 : 0.9);
        pen.legend().add(Legend.Mark.LINE, seam, "seams");
        pen.group("layers");
        Style other = Style.filled(look.theme().grey(0.1));
        pen.paths(paths(dual, choice.others()), other);
        for (int i = 0; i < choice.sheets().size(); i++) {
            LayerChoice.Sheet sheet = choice.sheets().get(i);
            Style style = Style.filled(sheet.paint().faded(0.3)).hatched(i);
            pen.paths(paths(dual, sheet.layers()), style);
            pen.legend().add(Legend.Mark.AREA, List.of(style), sheet.name());
        }
        if (!choice.others().isEmpty()) {
            pen.legend().add(Legend.Mark.AREA, other, choice.others().size() + " smaller layers");
        }
        pen.group("seams");
        pen.paths(
                dual.arcs(
                        Arc.merged(layers.seams().stream().map(Layers.Seam::arc).toList())),
                seam);
        DualMarks.pinned(analysis, pen);
        List<Layers.Layer> shown = choice.layers();
        Viewport viewport = pen.viewport();
        return dual.finish(pen, page)
                .pointing(at -> viewport.area().contains(at)
                        ? choice.focus(layers.chart(), LayerChoice.at(shown, layers.chart(), viewport.toWorld(at)))
                        : Focus.NONE);
    }

    static List<Polyline> paths(DualPen dual, List<Layers.Layer> layers) {
        List<Polyline> paths = new ArrayList<>();
        layers.forEach(layer -> paths.addAll(dual.layer(layer)));
        return paths;
    }
}
