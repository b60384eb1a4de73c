package penumbra.internal.views.painters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Band;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;

/** Turns sets of lines into paths on the page. */
public record DualPen(Chart chart, Viewport viewport) {
    /** The length on the page of a step along a sinusoid. */
    private static final double STEP = 9;

    private static final int DISK_STEPS = 72;

    /** The part of its opacity that an hourglass's rim keeps where there is no light. */
    private static final double RIM_IN_THE_DARK = 0.22;

    private double least() {
        return viewport.world().minX() - 0.01 * viewport.world().width();
    }

    private double most() {
        return viewport.world().maxX() + 0.01 * viewport.world().width();
    }

    private double step() {
        return Math.min(4, STEP * viewport.perPoint());
    }

    public List<Polyline> bands(List<Band> bands) {
        List<Polyline> paths = new ArrayList<>();
        double from = chart.thetaAt(least());
        double to = chart.thetaAt(most());
        for (Band band : bands) {
            List<Vec> outline =
                    band.to() < from || band.from() > to ? List.of() : band.outline(chart, least(), most(), step());
            if (outline.size() > 2) {
                paths.add(viewport.path(outline, true));
            }
        }
        return paths;
    }

    /** Those of an obstacle or a hole. Returns false for the room, which has none. */
    public boolean drawHourglasses(Pen pen, Scene scene, Blocker blocker, Style style) {
        Optional<Body> body = blocker.blockingBody(scene);
        body.ifPresent(found -> drawHourglasses(pen, found, style));
        return body.isPresent();
    }

    public void drawHourglasses(Pen pen, Body body, Style style) {
        draw(pen, body.match(solid -> rims(solid.outline()), wall -> rims(wall.outline()), this::rims), style);
    }

    /** One for each connected part, stroked along its two rims only. */
    public void drawHourglasses(Pen pen, Geometry shape, Style style) {
        draw(pen, rims(shape), style);
    }

    /** The two sides of an hourglass in chart coordinates, from left to right. */
    private record Outline(List<Vec> lower, List<Vec> upper) {}

    private List<Outline> rims(Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .filter(part -> !part.isEmpty())
                .map(part -> Band.hourglass(part, chart))
                .map(band -> new Outline(
                        band.side(chart, Trapezoid::lower, least(), most(), step()),
                        band.side(chart, Trapezoid::upper, least(), most(), step())))
                .toList();
    }

    /** The tangents of a disk lie r to either side of its centre's curve in ρ, and r √(1 + α²) in β. */
    private List<Outline> rims(Disk disk) {
        double from = chart.thetaAt(least());
        double to = chart.thetaAt(most());
        Outline outline = new Outline(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i <= DISK_STEPS; i++) {
            double x = chart.abscissa(from + (to - from) * i / DISK_STEPS);
            double half = disk.radius() * (chart.polar() ? 1 : -Math.sqrt(1 + x * x));
            double middle = chart.ordinate(disk.center(), x);
            outline.lower.add(new Vec(x, middle - half));
            outline.upper.add(new Vec(x, middle + half));
        }
        return List.of(outline);
    }

    private void draw(Pen pen, List<Outline> hourglasses, Style style) {
        List<Polyline> areas = new ArrayList<>();
        List<Polyline> rims = new ArrayList<>();
        for (Outline each : hourglasses) {
            List<Vec> ring = new ArrayList<>(each.upper);
            Collections.reverse(ring);
            ring.addAll(each.lower);
            if (ring.size() > 2) {
                areas.add(viewport.path(ring, true));
                rims.add(viewport.path(each.lower, false));
                rims.add(viewport.path(each.upper, false));
            }
        }
        if (style.fill() != null) {
            pen.paths(areas, style.withStroke(null, 0));
        }
        if (style.stroke() != null) {
            pen.fadingLines(rims, style.outline(), RIM_IN_THE_DARK);
        }
    }

    public List<Polyline> layer(Layers.Layer layer) {
        return bands(layer.patches().stream()
                .map(patch -> new Band(List.of(patch.lines())))
                .toList());
    }

    public List<Polyline> arcs(List<Arc> arcs) {
        List<Polyline> paths = new ArrayList<>();
        for (Arc arc : arcs) {
            List<Vec> points = new ArrayList<>();
            arc.trace(chart, least(), most(), step(), points);
            if (points.size() > 1) {
                paths.add(viewport.path(points, false));
            }
        }
        return paths;
    }

    /** The line that a position on the page stands for. */
    public Optional<Line> lineAt(Vec page) {
        return viewport.area().contains(page) ? Optional.of(chart.line(viewport.toWorld(page))) : Optional.empty();
    }

    /** How far a position on the page is from the curve of a point, if it is near. */
    public double distanceToCurve(Vec point, Vec page) {
        DoubleFunction<Vec> on = x -> {
            double abscissa = viewport.toWorld(new Vec(x, 0)).x();
            return viewport.toPage(new Vec(abscissa, chart.ordinate(point, abscissa)));
        };
        return new Segment(on.apply(page.x() - STEP), on.apply(page.x() + STEP))
                .nearest(page)
                .distance(page);
    }
}
