package penumbra.internal.views.overlays;

import java.util.stream.IntStream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;

/** All polygons of each Gaussian's stack. */
final class PolygonStackOverlay extends GaussianOverlay {
    PolygonStackOverlay() {
        super(Group.STACKS, "Polygons", "All polygons of both stacks, two for each disk");
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        PolygonStack stack = stack(analysis);
        pen.group("polygons");
        forEach(
                analysis,
                pen,
                (g, paint) -> pen.paths(
                        IntStream.range(0, stack.size())
                                .mapToObj(m -> pen.viewport().path(stack.polygon(m, g), true))
                                .toList(),
                        style(pen, paint, stack)));
        pen.legend().add(Legend.Mark.LINE, style(pen, key(pen), stack), stack.size() + " polygons");
    }

    private static Style style(Pen pen, Paint paint, PolygonStack stack) {
        return pen.look().line(paint.faded(stack.size() > 40 ? 0.4 : 0.8), stack.size() > 40 ? 0.5 : 0.75);
    }
}
