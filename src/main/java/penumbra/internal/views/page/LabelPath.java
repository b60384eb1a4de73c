package penumbra.internal.views.page;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.linearref.LengthIndexedLine;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Magnifier;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * Where on the page a label is attached: one point, or the part of a line or a curve that is in view.
 *
 * @param object the outline of the thing that it names, whose closed paths hold its inside; none if that is the path
 * @param tied whether it names something, so that a leader can point there
 */
public record LabelPath(List<Vec> points, List<Polyline> object, boolean tied) {
    public LabelPath(List<Vec> points) {
        this(points, List.of(), false);
    }

    public static LabelPath at(Vec page) {
        return new LabelPath(List.of(page));
    }

    /** For the label of something with this outline; with none, of the path itself. */
    public LabelPath naming(List<Polyline> outline) {
        return new LabelPath(points, outline, true);
    }

    LabelPath magnified(Magnifier by) {
        return new LabelPath(
                points.stream().map(by::of).toList(),
                object.stream().map(by::of).toList(),
                tied);
    }

    /** Whether what it names has no inside. Its own points then need not lie on that. */
    boolean namesLines() {
        return !object.isEmpty() && object.stream().noneMatch(path -> path.closed() || path.size() == 0);
    }

    /** The point of what it names that is nearest to another: that one itself, if it lies inside. */
    public Vec foot(Vec page) {
        Vec nearest = namesLines() ? new Vec(object.get(0).x(0), object.get(0).y(0)) : at(nearest(page));
        boolean inside = false;
        for (Polyline path : object) {
            for (int i = path.closed() ? 0 : 1; i < path.size(); i++) {
                int before = (i == 0 ? path.size() : i) - 1;
                Vec a = new Vec(path.x(before), path.y(before));
                Vec b = new Vec(path.x(i), path.y(i));
                Vec near = a.equals(b) ? a : new Segment(a, b).nearest(page);
                nearest = near.distance(page) < nearest.distance(page) ? near : nearest;
                inside ^= path.closed()
                        && a.y() > page.y() != b.y() > page.y()
                        && page.x() < a.x() + (page.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
            }
        }
        return inside ? page : nearest;
    }

    /** The longest piece of a path that lies in an area. */
    public static Optional<LabelPath> within(Polyline path, Viewport viewport) {
        return viewport.clipper().shape(List.of(path), Style.stroked(Paint.of(0), 1)).stream()
                .flatMap(item -> ((Item.Shape) item).paths().stream())
                .map(piece -> new LabelPath(IntStream.range(0, piece.size())
                        .mapToObj(i -> new Vec(piece.x(i), piece.y(i)))
                        .toList()))
                .max(Comparator.comparingDouble(LabelPath::length));
    }

    public double length() {
        return points.size() < 2 ? 0 : Shapes.polyline(points).getLength();
    }

    /** The point at a share of its length. */
    public Vec at(double along) {
        return points.size() < 2
                ? points.get(0)
                : Vec.of(new LengthIndexedLine(Shapes.polyline(points)).extractPoint(Math.max(0, along) * length()));
    }

    /** The share of its length at which it comes nearest to a point. */
    public double nearest(Vec page) {
        return length() == 0
                ? 0.5
                : Math.min(1, new LengthIndexedLine(Shapes.polyline(points)).project(page.coordinate()) / length());
    }

    public Vec normal(double along) {
        return at(along + 0.01).minus(at(along - 0.01)).unit().left();
    }
}
