package penumbra.internal.io.imports.drawings;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.ShapePaint;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Vec;

/** Collects one path of lines and curves, and flattens it in the scene's coordinates. */
final class PathBuilder {
    /** How far a polyline may stray from its curve, as a share of the subpath's size. A circle gets 64 edges. */
    private static final double FLATNESS = 1e-3;

    /** Ends this near, as a share of the subpath's size, differ only by the rounding of relative steps. */
    private static final double CLOSURE = 1e-6;

    /** Four Bézier curves stray from a circle by 0.03% of its radius; the rest is room for rounded coordinates. */
    private static final double ROUNDNESS = 2e-3;

    private final List<Path2D> subpaths = new ArrayList<>();
    private Path2D path = new Path2D.Double();
    private Vec start = Vec.ZERO;
    private Vec position = Vec.ZERO;
    private boolean down;
    private boolean curved;
    private int steps;

    /** The map from the unit circle, if an ellipse was drawn as such. */
    private @Nullable AffineTransform ellipse;

    /** A flattened path. Each ring ends where it starts. */
    record Drawing(
            List<Coordinate[]> rings,
            List<Coordinate[]> lines,
            boolean curved,
            @Nullable Disk disk) {
        Drawing withRings(List<Coordinate[]> others) {
            return new Drawing(others, lines, curved, disk);
        }

        /** The closed parts as one shape, and the open parts as another. */
        List<FileShape> shapes(boolean evenOdd, ShapePaint paint, ShapeLabels labels) {
            List<FileShape> shapes = new ArrayList<>(1);
            if (!rings.isEmpty()) {
                FileShape.Inside inside = evenOdd ? FileShape.Inside.EVEN_ODD : FileShape.Inside.NON_ZERO;
                shapes.add(new FileShape(ImportedShapes.lines(rings), inside, disk, curved, paint, labels));
            }
            if (!lines.isEmpty()) {
                shapes.add(new FileShape(
                        ImportedShapes.lines(lines),
                        FileShape.Inside.NONE,
                        null,
                        curved && rings.isEmpty(),
                        paint,
                        labels));
            }
            return shapes;
        }

        void addTo(ImportedShapes contents, boolean evenOdd, ShapePaint paint, ShapeLabels labels) {
            if (rings.isEmpty() && lines.isEmpty()) {
                contents.report().add(Event.COLLAPSED);
            }
            shapes(evenOdd, paint, labels).forEach(contents::add);
        }
    }

    Vec position() {
        return position;
    }

    void moveTo(Vec to) {
        start = to;
        position = to;
        down = false;
    }

    void lineTo(Vec to) {
        stepTo(to).lineTo(to.x(), to.y());
    }

    void quadTo(Vec control, Vec to) {
        curveTo(position.towards(control, 2.0 / 3), to.towards(control, 2.0 / 3), to);
    }

    void curveTo(Vec first, Vec second, Vec to) {
        curved = true;
        stepTo(to).curveTo(first.x(), first.y(), second.x(), second.y(), to.x(), to.y());
    }

    /** Follows the image of the unit circle under {@code ellipse}, from one angle through a signed sweep. */
    void arcTo(AffineTransform ellipse, double from, double sweep, Vec to) {
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
        double handle = 4.0 / 3 * StrictMath.tan(sweep / pieces / 4);
        for (int i = 1; i <= pieces; i++) {
            Vec a = Vec.polar(from + sweep * (i - 1) / pieces);
            Vec b = Vec.polar(from + sweep * i / pieces);
            curveTo(
                    map(ellipse, a.plus(a.left().times(handle))),
                    map(ellipse, b.minus(b.left().times(handle))),
                    i == pieces ? to : map(ellipse, b));
        }
    }

    /** The whole image of the unit circle, as a subpath of its own. */
    void ellipse(AffineTransform ellipse) {
        this.ellipse = ellipse;
        moveTo(map(ellipse, new Vec(1, 0)));
        arcTo(ellipse, 0, 2 * Math.PI, start);
        close();
    }

    void close() {
        if (down && !position.equals(start)) {
            lineTo(start);
        }
        moveTo(start);
    }

    private Path2D stepTo(Vec to) {
        if (++steps > Limits.COORDINATES) {
            throw Limits.tooManyVertices();
        }
        if (!down) {
            path = new Path2D.Double(Path2D.WIND_NON_ZERO, 4);
            path.moveTo(position.x(), position.y());
            subpaths.add(path);
            down = true;
        }
        position = to;
        return path;
    }

    static Vec map(AffineTransform transform, Vec point) {
        Point2D image = transform.transform(new Point2D.Double(point.x(), point.y()), null);
        return new Vec(image.getX(), image.getY());
    }

    /** @param closeAll whether open subpaths count as closed, as they do where only their fill is painted */
    Drawing flatten(AffineTransform toScene, boolean closeAll) {
        List<Coordinate[]> rings = new ArrayList<>();
        List<Coordinate[]> lines = new ArrayList<>();
        int count = 0;
        for (Path2D subpath : subpaths) {
            Shape placed = subpath.createTransformedShape(toScene);
            double size = Limits.requireNumber(size(placed), "the shape's size");
            CoordinateList points = points(placed, FLATNESS * size, Limits.COORDINATES - count);
            count += points.size();
            int last = points.size() - 1;
            if (last >= 3 && points.get(0).distance(points.get(last)) <= CLOSURE * size) {
                points.set(last, points.get(0).copy());
            } else if (closeAll && last >= 2) {
                points.closeRing();
            }
            Coordinate[] polyline = points.toCoordinateArray();
            if (last > 0) {
                (CoordinateArrays.isRing(polyline) ? rings : lines).add(polyline);
            }
        }
        boolean round = curved && subpaths.size() == 1 && rings.size() == 1;
        return new Drawing(rings, lines, curved, round ? disk(toScene, rings.get(0)) : null);
    }

    /** The longer side of the box around the control points. Java's own bounds of a curve differ between versions. */
    private static double size(Shape subpath) {
        Envelope box = new Envelope();
        double[] xy = new double[6];
        for (PathIterator step = subpath.getPathIterator(null); !step.isDone(); step.next()) {
            int points = step.currentSegment(xy) == PathIterator.SEG_CUBICTO ? 3 : 1;
            for (int i = 0; i < points; i++) {
                box.expandToInclude(xy[2 * i], xy[2 * i + 1]);
            }
        }
        return Math.max(box.getWidth(), box.getHeight());
    }

    /** The circle that the one ring follows once around, be it drawn as a circle, as arcs or as Bézier curves. */
    private @Nullable Disk disk(AffineTransform toScene, Coordinate[] ring) {
        Vec center;
        double radius;
        if (ellipse != null) {
            AffineTransform m = new AffineTransform(toScene);
            m.concatenate(ellipse);
            center = new Vec(m.getTranslateX() + 0.0, m.getTranslateY() + 0.0);
            radius = new Vec(m.getScaleX(), m.getShearY()).length();
        } else {
            List<Coordinate> knots = knots(subpaths.get(0).createTransformedShape(toScene));
            int n = knots.size();
            center = Vec.of(Triangle.circumcentreDD(knots.get(0), knots.get(n / 3), knots.get(2 * n / 3)));
            radius = center.distance(Vec.of(knots.get(0)));
        }
        boolean follows =
                Stream.of(ring).allMatch(c -> Math.abs(center.distance(Vec.of(c)) - radius) <= ROUNDNESS * radius);
        boolean whole = Math.abs(Area.ofRing(ring) / (Math.PI * radius * radius) - 1) < 3 * ROUNDNESS;
        return follows && whole && radius > 1 / Limits.MAGNITUDE ? new Disk(center, radius) : null;
    }

    /** Where the curves start, which is on the circle exactly. */
    private static List<Coordinate> knots(Shape subpath) {
        List<Coordinate> knots = new ArrayList<>();
        double[] xy = new double[6];
        for (PathIterator step = subpath.getPathIterator(null); !step.isDone(); step.next()) {
            int last = step.currentSegment(xy) == PathIterator.SEG_CUBICTO ? 4 : 0;
            knots.add(new Coordinate(xy[last], xy[last + 1]));
        }
        return knots.subList(0, knots.size() - 1);
    }

    /** As {@link AffineTransform#rotate}, with the same digits on every computer, and exact for right angles. */
    static AffineTransform rotation(double degrees) {
        Vec axis = Vec.polar(Math.toRadians(degrees));
        return degrees % 90 == 0
                ? AffineTransform.getQuadrantRotateInstance((int) (degrees % 360 / 90))
                : new AffineTransform(axis.x(), axis.y(), -axis.y(), axis.x(), 0, 0);
    }

    private static CoordinateList points(Shape subpath, double flatness, int room) {
        CoordinateList points = new CoordinateList();
        double[] xy = new double[6];
        for (PathIterator step = subpath.getPathIterator(null, flatness); !step.isDone(); step.next()) {
            step.currentSegment(xy);
            points.add(
                    new Coordinate(
                            Limits.requireNumber(xy[0] + 0.0, "a coordinate"),
                            Limits.requireNumber(xy[1] + 0.0, "a coordinate")),
                    false);
            if (points.size() > room) {
                throw Limits.tooManyVertices();
            }
        }
        return points;
    }
}
