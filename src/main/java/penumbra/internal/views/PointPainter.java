package penumbra.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.gaussian.DiskStack;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;

/** Draws p and q in the primal: densities, rings, stacks and centres. */
final class PointPainter {
    private final Pen pen;
    private final Look look;
    private final View view;
    private final PolygonStack stack;
    private final List<Point> points;
    private final boolean anyGaussian;

    private record Point(String name, String regionName, Distribution distribution, Distribution region, Paint paint) {}

    PointPainter(Analysis analysis, Pen pen) {
        this.pen = pen;
        this.look = pen.look();
        this.view = analysis.view();
        this.stack = PolygonStack.forError(view.picks().epsilon());
        points = List.of(
                new Point(
                        "$p$",
                        "$P_1$",
                        analysis.scene().p(),
                        analysis.regions().first(),
                        pen.theme().p()),
                new Point(
                        "$q$",
                        "$P_2$",
                        analysis.scene().q(),
                        analysis.regions().second(),
                        pen.theme().q()));
        anyGaussian = points.stream().anyMatch(point -> point.distribution instanceof Gaussian);
    }

    private boolean coincide() {
        return points.get(0).distribution instanceof Uniform
                && points.get(0).distribution.equals(points.get(1).distribution);
    }

    /** Over a map, whose shades they would falsify, densities are left out. */
    void drawDensities(boolean overMap) {
        pen.group("densities");
        Box area = pen.viewport().area();
        for (Point point : coincide() ? points.subList(0, 1) : points) {
            if (point.distribution instanceof Uniform uniform) {
                Style style = Style.filled(point.paint.faded(overMap ? 0 : coincide() ? 0.1 : 0.2));
                pen.geometry(uniform.region(), style);
                pen.legend()
                        .add(
                                Legend.Mark.AREA,
                                style.withStroke(point.paint, look.size(1)),
                                coincide() ? "$p$ and $q$, uniform" : point.name + ", uniform");
                continue;
            }
            if (point.distribution instanceof Gaussian g && view.shows(View.Show.DENSITY) && !overMap) {
                double[] clip = {area.minX(), area.minY(), area.maxX(), area.maxY()};
                pen.add(new Item.Glow(pen.ellipse(g, 1), point.paint.faded(0.55), clip));
            }
            pen.legend()
                    .add(
                            Legend.Mark.DOT,
                            Style.filled(point.paint),
                            point.name + (point.distribution instanceof Gaussian ? "" : ", exact"));
        }
    }

    void drawOutlines() {
        pen.group("rings");
        for (Point point : points) {
            if (point.distribution instanceof Gaussian g) {
                drawGaussian(g, point.paint);
            }
        }
        pen.group("regions");
        for (Point point : coincide() ? points.subList(0, 1) : points) {
            if (point.region instanceof Uniform region
                    && (view.shows(View.Show.PICKED) || point.distribution instanceof Uniform)) {
                pen.geometry(region.region(), look.line(point.paint, 1.5));
            }
        }
        Paint key = pen.theme().grey(0.6);
        addKey(View.Show.RINGS, Legend.Mark.LINE, ring(key, 1), "1, 2 and 3 $σ$");
        addKey(
                View.Show.DISKS,
                Legend.Mark.AREA,
                disk(key).withFill(key.faded(0.2)),
                stack.disks().k() + " disks");
        addKey(View.Show.ANNULI, Legend.Mark.AREA, annulus(key, 0), "annuli");
        addKey(View.Show.POLYGONS, Legend.Mark.LINE, polygon(key), stack.size() + " polygons");
        addKey(View.Show.PICKED, Legend.Mark.LINE, look.line(key, 1.5), "picked polygon");
    }

    private void addKey(View.Show part, Legend.Mark mark, Style style, String markup) {
        if (anyGaussian && view.shows(part)) {
            pen.legend().add(mark, style, markup);
        }
    }

    private Style ring(Paint paint, int deviations) {
        return look.line(paint.faded(0.75 - 0.17 * deviations), 0.8);
    }

    private Style disk(Paint paint) {
        double each = Math.max(0.012, Math.min(0.2, 0.6 / stack.disks().k()));
        return Style.filled(paint.faded(each))
                .withStroke(paint.faded(stack.disks().k() > 20 ? 0.3 : 0.7), look.size(0.7));
    }

    private static Style annulus(Paint paint, int m) {
        return Style.filled(paint.faded(m % 2 == 0 ? 0.3 : 0.15));
    }

    private Style polygon(Paint paint) {
        return look.line(paint.faded(stack.size() > 40 ? 0.4 : 0.8), stack.size() > 40 ? 0.5 : 0.75);
    }

    private void drawGaussian(Gaussian g, Paint paint) {
        DiskStack disks = stack.disks();
        for (int i = disks.k(); i >= 1 && view.shows(View.Show.DISKS); i--) {
            pen.oval(pen.ellipse(g, disks.radius(i)), disk(paint));
        }
        for (int m = 0; m < stack.size() && view.shows(View.Show.ANNULI); m++) {
            Ellipse inner = pen.ellipse(g, stack.innerRadius(m));
            Ellipse hole = new Ellipse(inner.x(), inner.y(), inner.ax(), inner.ay(), -inner.bx(), -inner.by());
            List<Polyline> ring = new ArrayList<>();
            for (Ellipse edge : List.of(pen.ellipse(g, stack.outerRadius(m)), hole)) {
                ring.add(pen.viewport().clipper().flattened(edge));
            }
            pen.paths(ring, annulus(paint, m));
        }
        if (view.shows(View.Show.POLYGONS)) {
            pen.paths(
                    IntStream.range(0, stack.size())
                            .mapToObj(m -> pen.viewport().path(stack.polygon(m, g), true))
                            .toList(),
                    polygon(paint));
        }
        for (int deviations = 1; deviations <= 3 && view.shows(View.Show.RINGS); deviations++) {
            pen.oval(pen.ellipse(g, deviations), ring(paint, deviations));
        }
    }

    void drawCenters() {
        pen.group("centres");
        for (Point point : points) {
            if (!(point.distribution instanceof Uniform)) {
                pen.dot(point.distribution.center(), 4.5, point.paint);
                pen.labels()
                        .reserve(Box.around(
                                pen.viewport().toPage(point.distribution.center()), look.size(3), look.size(3)));
            }
        }
        // Labels prefer the right. Were the left one placed first, those of two close centres would change sides.
        points.stream()
                .filter(point -> !(point.distribution instanceof Uniform))
                .sorted(Comparator.comparingDouble(
                        point -> -point.distribution.center().x()))
                .forEach(point -> pen.label(
                        Text.markup(point.name),
                        point.distribution.center(),
                        15,
                        pen.theme().ink()));
        for (Point point : points) {
            if (point.region instanceof Uniform region && look.has(Look.Extra.LABELS) && !coincide()) {
                label(point, region.region());
            }
        }
    }

    private void label(Point point, Geometry region) {
        Text text = Text.markup(point.regionName);
        Paint paint = point.paint.mixed(pen.theme().ink(), 0.25);
        Box box = ObstaclePainter.pageBox(region, pen.viewport());
        if (point.distribution instanceof Uniform) {
            Vec inside = pen.viewport().toPage(Vec.of(region.getInteriorPoint().getCoordinate()));
            if (box.size() < look.size(30) || !pen.labels().centered(text, inside, look.size(14), paint)) {
                pen.labels().around(text, box, look.size(3), look.size(14), paint);
            }
        } else if (view.shows(View.Show.PICKED) && box.size() > look.size(16)) {
            pen.labels().around(text, box, look.size(3), look.size(13), paint);
        }
    }
}
