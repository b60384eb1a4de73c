package penumbra.internal.io.imports;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Vec;

/** Collects one path of lines and curves, and flattens it in the scene's coordinates. */
final class PathBuilder {
    /** How far a polyline may stray from its curve, as a share of the subpath's size. A circle gets 64 edges. */
    private static final double FLATNESS = 1e-3;

    /** Ends this near, as a share of the subpath's size, differ only by the rounding of relative steps. */
    private static final double CLOSURE = 1e-6;

    private final List<Path2D> subpaths = new ArrayList<>();
    private Path2D path = new Path2D.Double();
    private Vec start = Vec.ZERO;
    private Vec position = Vec.ZERO;
    private boolean down;
    private boolean curved;
    private int steps;

    /** A flattened path. Each ring ends where it starts. */
    record Drawing(List<Coordinate[]> rings, List<Coordinate[]> lines, boolean curved) {}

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
            Rectangle2D bounds = placed.getBounds2D();
            double size = Limits.requireNumber(Math.max(bounds.getWidth(), bounds.getHeight()), "the shape's size");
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
        return new Drawing(rings, lines, curved);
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
