package penumbra.internal.views.annotations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.linearref.LengthIndexedLine;
import penumbra.internal.analysis.Located;
import penumbra.internal.dual.Band;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.LabelPath;
import penumbra.internal.views.page.Labels;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.painters.CellCover;
import penumbra.internal.views.painters.DualPen;

/**
 * How an anchor looks in one pane: a point is a dot in the primal and a curve in the dual, and so on.
 *
 * @param path empty if it is out of view
 * @param along where along the path a label goes by preference
 * @param painter draws it; it draws nothing for a {@link Form#DOT}
 */
record AnchorShape(Form form, Optional<LabelPath> path, double along, Consumer<Style> painter) {
    private static final int SAMPLES = 48;

    /** What is drawn, and so whether a label goes beside it or on it. */
    enum Form {
        DOT,
        STROKE,
        AREA
    }

    static AnchorShape dot(Pen pen, Vec world) {
        return new AnchorShape(Form.DOT, inView(pen, world), 0.5, style -> {});
    }

    private static Optional<LabelPath> inView(Pen pen, Vec world) {
        return Optional.of(pen.viewport().toPage(world))
                .filter(pen.viewport().area()::contains)
                .map(LabelPath::at);
    }

    private static Optional<LabelPath> inView(Pen pen, List<Vec> world) {
        return LabelPath.within(pen.viewport().path(world, false), pen.viewport());
    }

    static AnchorShape stroke(Pen pen, List<Vec> world, double along) {
        return new AnchorShape(Form.STROKE, inView(pen, world), along, style -> pen.polyline(world, style.outline()));
    }

    static AnchorShape primal(Located found, Chart chart, Pen pen) {
        return found.match(
                at -> dot(pen, at),
                edge -> stroke(pen, List.of(edge.from(), edge.to()), 0.5),
                body -> new AnchorShape(
                        Form.AREA,
                        inView(pen, inside(body)).map(path -> path.naming(pen.outlines(body.outline()))),
                        0.5,
                        style -> pen.body(body, style)),
                line -> stroke(pen, across(line, pen), 0.94),
                cell -> new AnchorShape(
                        Form.AREA,
                        inView(pen, across(chart.line(middle(cell.band(), chart)), pen)),
                        0.5,
                        style -> pen.paths(CellCover.of(cell, chart, pen.viewport()), style.withStroke(null, 0))));
    }

    private static Vec inside(Body body) {
        return body.match(
                solid -> Optional.ofNullable(Shapes.repaired(solid.outline())
                                .getInteriorPoint()
                                .getCoordinate())
                        .map(Vec::of)
                        .orElse(solid.bounds().center()),
                wall -> Vec.of(new LengthIndexedLine(wall.outline())
                        .extractPoint(wall.outline().getLength() / 2)),
                Disk::center);
    }

    /** From the left of the view to its right. */
    private static List<Vec> across(Line line, Pen pen) {
        double reach =
                Math.copySign(pen.viewport().world().size(), line.direction().x());
        return List.of(pen.near(line).at(-reach), pen.near(line).at(reach));
    }

    /** The dual point halfway through a band. */
    private static Vec middle(Band band, Chart chart) {
        double theta = (band.from() + band.to()) / 2;
        Trapezoid piece = band.pieces().stream()
                .filter(each -> each.to() >= theta)
                .findFirst()
                .orElseThrow();
        double x = chart.abscissa(theta);
        return new Vec(x, chart.ordinate(piece.lower().towards(piece.upper(), 0.5), x));
    }

    static AnchorShape dual(Located found, Chart chart, Pen pen) {
        DualPen dual = new DualPen(chart, pen.viewport());
        return found.match(
                at -> stroke(pen, midway(List.of(at), chart, pen), 0.92),
                edge -> hourglass(new Body.Wall(Shapes.polyline(List.of(edge.from(), edge.to()))), dual, pen),
                body -> hourglass(body, dual, pen),
                line -> dot(pen, chart.point(line)),
                cell -> new AnchorShape(
                        Form.AREA,
                        inView(pen, middle(cell.band(), chart))
                                .map(path -> path.naming(dual.bands(List.of(cell.band())))),
                        0.5,
                        style -> pen.paths(dual.bands(List.of(cell.band())), style)));
    }

    private static AnchorShape hourglass(Body body, DualPen dual, Pen pen) {
        List<Vec> corners = Stream.of(body.outline().convexHull().getCoordinates())
                .map(Vec::of)
                .toList();
        return new AnchorShape(
                Form.AREA,
                inView(pen, midway(corners, dual.chart(), pen))
                        .map(path -> path.naming(dual.bands(List.of(Band.hourglass(body.outline(), dual.chart()))))),
                0.85,
                style -> dual.drawHourglasses(pen, body, style));
    }

    /** The curve halfway between the highest and the lowest dual of some points. */
    private static List<Vec> midway(List<Vec> points, Chart chart, Pen pen) {
        Box world = pen.viewport().world();
        double least = chart.polar() ? Math.max(-90, world.minX()) : world.minX();
        double most = chart.polar() ? Math.min(90, world.maxX()) : world.maxX();
        int steps = chart.polar() ? 2 * SAMPLES : points.size() == 1 ? 1 : SAMPLES;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> {
                    double x = least + (most - least) * i / steps;
                    var heights = points.stream()
                            .mapToDouble(point -> chart.ordinate(point, x))
                            .summaryStatistics();
                    return new Vec(x, (heights.getMin() + heights.getMax()) / 2);
                })
                .toList();
    }

    /** The middles of a label with this half size, the most natural first. */
    List<Vec> places(LabelPath on, @Nullable Double chosen, Vec half, Look look) {
        double first = chosen == null ? along : chosen;
        if (on.points().size() == 1) {
            Vec at = on.at(0);
            return Stream.concat(
                            form == Form.AREA ? Stream.of(at) : Stream.empty(),
                            Stream.concat(
                                    Labels.ring(at, look.size(4.5), half).stream(),
                                    Labels.afar(at, half, look).stream()))
                    .toList();
        }
        double[] shifts = chosen == null ? shifts() : new double[] {0};
        List<Vec> places = new ArrayList<>();
        for (int ring = 0; ring < 2; ring++) {
            for (double shift : shifts) {
                Vec normal = on.normal(first + shift);
                double away =
                        look.size(3 + 9 * ring) + Math.abs(normal.x()) * half.x() + Math.abs(normal.y()) * half.y();
                Vec side = normal.times(normal.y() > 0 ? -away : away);
                Vec at = on.at(first + shift);
                places.addAll(form == Form.AREA && ring == 0 ? List.of(at) : List.of(at.plus(side), at.minus(side)));
            }
        }
        return places;
    }

    /** How far from its usual place a label may slide. That of an hourglass keeps to its lobe. */
    private double[] shifts() {
        if (along == 0.5) {
            return new double[] {0, -0.12, 0.12, -0.25, 0.25};
        }
        return form == Form.AREA
                ? new double[] {0, 0.05, -0.06, 0.09, -0.12}
                : new double[] {
                    0, -0.06, -0.12, 1 - 2 * along, 1.06 - 2 * along, -0.2, 1.14 - 2 * along, -0.3, -0.4, -0.5
                };
    }
}
