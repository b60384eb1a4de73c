package penumbra.internal.views;

import java.util.List;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;

/** What the dual shows of the probe line and of the {@link Focus}. */
public final class DualMarks {
    private DualMarks() {}

    public static void focus(Analysis analysis, Pen pen, Focus focus) {
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        Look look = pen.look();
        Paint ink = pen.theme().ink();
        if (focus instanceof Focus.OnLine on) {
            probe(analysis, pen, on.line());
        } else if (focus instanceof Focus.OnPoint on) {
            pen.paths(dual.arcs(List.of(Arc.whole(on.point()))), look.line(ink, 1.8));
        } else if (focus instanceof Focus.OnEdge on) {
            Style style = Style.filled(ink.faded(0.25)).withStroke(ink, look.size(1.3));
            dual.drawHourglasses(
                    pen, Shapes.polyline(List.of(on.edge().from(), on.edge().to())), style);
        } else if (focus instanceof Focus.OnObstacle on
                && on.index() < analysis.scene().obstacles().size()) {
            Paint paint = pen.theme().obstacle(analysis.scene(), on.index());
            Style style = Style.filled(paint.faded(0.4)).withStroke(paint, look.size(2));
            dual.drawHourglasses(
                    pen, analysis.scene().obstacles().get(on.index()).outline(), style);
        } else if (focus instanceof Focus.OnLayers on) {
            for (int i = 0; i < on.layers().size(); i++) {
                pen.paths(
                        dual.layer(on.layers().get(i)),
                        Style.filled(on.paints().get(i).faded(0.35)));
            }
        }
    }

    static void pinned(Analysis analysis, Pen pen) {
        Line line = analysis.view().probe();
        if (line != null && pen.look().has(Look.Extra.PROBE)) {
            pen.group("probe");
            probe(analysis, pen, line);
        }
    }

    private static void probe(Analysis analysis, Pen pen, Line line) {
        StabbingPartition partition = analysis.view().shows(View.Show.PARTITION) ? analysis.partition() : null;
        StabbingPartition.Cell cell = partition == null ? null : partition.cellOf(line);
        if (cell != null) {
            Style style = Marks.cell(pen.theme())
                    .withStroke(pen.theme().ink(), pen.look().size(1.3));
            pen.paths(new DualPen(analysis.chart(), pen.viewport()).bands(List.of(cell.band())), style);
        }
        Vec at = analysis.chart().point(line);
        pen.dot(at, 4, pen.theme().ink());
        pen.label(Text.markup("$ℓ^*$"), at, 15, pen.theme().ink());
    }
}
