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

    public static void focus(Study study, Pen pen, Focus focus) {
        DualPen dual = new DualPen(study.chart(), pen.viewport());
        Look look = pen.look();
        Paint ink = pen.theme().ink();
        if (focus instanceof Focus.OnLine on) {
            probe(study, pen, on.line());
        } else if (focus instanceof Focus.OnPoint on) {
            pen.paths(dual.arcs(List.of(Arc.whole(on.point()))), look.line(ink, 1.8));
        } else if (focus instanceof Focus.OnEdge on) {
            Style style = Style.filled(ink.faded(0.25)).withStroke(ink, look.size(1.3));
            dual.drawHourglasses(
                    pen, Shapes.polyline(List.of(on.edge().from(), on.edge().to())), style);
        } else if (focus instanceof Focus.OnObstacle on
                && on.index() < study.scene().obstacles().size()) {
            Paint paint = pen.theme().obstacle(study.scene(), on.index());
            Style style = Style.filled(paint.faded(0.4)).withStroke(paint, look.size(2));
            dual.drawHourglasses(pen, study.scene().obstacles().get(on.index()).shape(), style);
        } else if (focus instanceof Focus.OnLayers on) {
            for (int i = 0; i < on.layers().size(); i++) {
                pen.paths(
                        dual.layer(on.layers().get(i)),
                        Style.filled(on.paints().get(i).faded(0.35)));
            }
        }
    }

    static void pinned(Study study, Pen pen) {
        Line line = study.view().probe();
        if (line != null && pen.look().has(Look.Part.PROBE)) {
            pen.group("probe");
            probe(study, pen, line);
        }
    }

    private static void probe(Study study, Pen pen, Line line) {
        StabbingPartition partition = study.view().shows(View.Show.PARTITION) ? study.partition() : null;
        StabbingPartition.Cell cell = partition == null ? null : partition.cellOf(line);
        if (cell != null) {
            Style style = Marks.cell(pen.theme())
                    .withStroke(pen.theme().ink(), pen.look().size(1.3));
            pen.paths(new DualPen(study.chart(), pen.viewport()).bands(List.of(cell.band())), style);
        }
        Vec at = study.chart().point(line);
        pen.dot(at, 4, pen.theme().ink());
        pen.label(Text.markup("$ℓ^*$"), at, 15, pen.theme().ink());
    }
}
