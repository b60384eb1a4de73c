package penumbra.internal.views.overlays;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;

/** Contour lines on the penumbra map. */
final class ContourOverlay extends Overlay {
    ContourOverlay() {
        super(Group.PRIMAL, "Contours", "Contour lines on the penumbra map");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return Show.MAP.isDrawn(scene, view) && MapOverlay.exactEye(scene).isEmpty();
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        analysis.map(pen.viewport().world()).known().ifPresent(bands -> {
            List<Polyline> contours = new ArrayList<>();
            for (int i = 1; i < bands.levels().size(); i += 4) {
                contours.addAll(pen.viewport().rings(bands.levels().get(i)));
            }
            Style style = pen.look().line(pen.theme().ink().faded(0.5), 0.6);
            pen.paths(contours, style);
            pen.legend().add(Legend.Mark.LINE, style, "contours at 0.1, 0.3, …, 0.9");
        });
    }
}
