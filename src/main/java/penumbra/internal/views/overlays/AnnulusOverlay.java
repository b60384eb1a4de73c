package penumbra.internal.views.overlays;

import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Clipper;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;

/** The annuli that the polygons of a Gaussian's stack must lie in. */
final class AnnulusOverlay extends GaussianOverlay {
    AnnulusOverlay() {
        super(Group.STACKS, "Annuli", "The rings that the polygons must lie in");
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        PolygonStack stack = stack(analysis);
        Clipper clipper = pen.viewport().clipper();
        pen.group("annuli");
        forEach(analysis, pen, (g, paint) -> {
            for (int m = 0; m < stack.size(); m++) {
                Ellipse inner = pen.ellipse(g, stack.innerRadius(m));
                Ellipse hole = new Ellipse(inner.x(), inner.y(), inner.ax(), inner.ay(), -inner.bx(), -inner.by());
                pen.paths(
                        List.of(clipper.flattened(pen.ellipse(g, stack.outerRadius(m))), clipper.flattened(hole)),
                        style(paint, m));
            }
        });
        pen.legend().add(Legend.Mark.AREA, style(key(pen), 0), "annuli");
    }

    private static Style style(Paint paint, int m) {
        return Style.filled(paint.faded(m % 2 == 0 ? 0.3 : 0.15));
    }
}
