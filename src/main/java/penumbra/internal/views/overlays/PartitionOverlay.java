package penumbra.internal.views.overlays;

import java.util.List;
import java.util.Optional;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Regions;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.painters.DualPen;

/** The stabbing partition: the lines through both regions, in cells whose lines cross the same edges. */
final class PartitionOverlay extends Overlay {
    PartitionOverlay() {
        super(
                Group.DUAL,
                "Stabbing partition",
                "The lines through both P₁ and P₂, in cells whose lines cross the same edges");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.hasPair();
    }

    @Override
    public void dual(Analysis analysis, Pen pen) {
        Regions regions = analysis.regions();
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        boolean lit = Show.LIGHT.isDrawn(analysis.scene(), analysis.view());
        pen.group("partition");
        boolean faint = lit || HourglassOverlay.isSubject(analysis, pen.look());
        Optional<StabbingPartition> partition =
                regions.polygons().isEmpty() ? Optional.empty() : pen.use(analysis.partition());
        partition.ifPresent(cells -> drawCells(cells, regions.polygons().size() == 2, faint, dual, pen));
        boolean filled = partition.isEmpty() && !lit;
        boolean shared =
                regions.first().equals(regions.second()) && !regions.polygons().isEmpty();
        drawRegion(
                regions.first(),
                "p",
                shared ? "lines meeting the region" : "lines meeting $P_1$",
                style(pen, pen.theme().p(), faint, filled, 0),
                dual,
                pen);
        if (!shared) {
            drawRegion(
                    regions.second(),
                    "q",
                    regions.polygons().size() == 2 ? "$P_2$" : "lines meeting $P_2$",
                    style(pen, pen.theme().q(), faint, filled, 1),
                    dual,
                    pen);
        }
    }

    private static Style style(Pen pen, Paint paint, boolean faint, boolean filled, int hatch) {
        Style line = pen.look().line(paint.faded(faint ? 0.55 : 0.85), faint ? 0.8 : 1.1);
        return filled ? line.withFill(paint.faded(0.1)) : line.hatched(hatch);
    }

    /** Where the cells are the subject, a veil over all other lines lets the stabbing ones stand out. */
    private static void drawCells(StabbingPartition partition, boolean both, boolean faint, DualPen dual, Pen pen) {
        if (!faint) {
            List<Polyline> outside = dual.bands(
                    partition.cells().stream().map(StabbingPartition.Cell::band).toList());
            Box area = pen.viewport().area();
            double first = dual.chart().polar() ? area.minY() : area.maxY();
            outside.add(Polyline.rectangle(area.minX(), first, area.maxX(), area.minY() + area.maxY() - first));
            pen.paths(outside, Style.filled(pen.theme().paper().faded(0.58)));
        }
        double strength = (partition.vertices().size() > 40 ? 0.3 : 0.5) * (faint ? 0.42 : 1);
        Style style = pen.look().line(pen.theme().ink().faded(strength), 0.6);
        pen.paths(dual.arcs(partition.boundaries()), style);
        pen.legend()
                .add(
                        Legend.Mark.AREA,
                        pen.look().line(pen.theme().ink().faded(0.4), 0.6),
                        partition.cells().size() + (both ? " stabbing cells" : " cells of the region"));
    }

    /** An exact point is its dual line, and a region the outline of the lines that meet it. */
    private static void drawRegion(Component region, String name, String key, Style style, DualPen dual, Pen pen) {
        Optional<Uniform> polygon = Regions.polygonOf(region);
        if (polygon.isPresent()) {
            dual.drawHourglasses(pen, polygon.get().region(), style);
            pen.legend().add(Legend.Mark.LINE, style.outline(), key);
        } else {
            Style line = style.outline().hatched(0).withStroke(style.stroke(), 1.6 * style.width());
            pen.paths(dual.arcs(List.of(Arc.whole(region.center()))), line);
            pen.legend().add(Legend.Mark.LINE, line, "$" + name + "^*$, the lines through $" + name + "$");
        }
    }
}
