package penumbra.internal.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/**
 * The size of what is selected, as the user would measure it: a rectangle along its own sides, a straight wall along
 * itself, and anything else along the axes.
 *
 * @param axis the direction of the width
 * @param turns whether the axis is the shape's own, so that it has an angle
 */
public record Extent(Vec center, Vec axis, double width, double height, boolean turns) {
    private static final double NEARLY = 1e-7;

    public static Extent of(Scene scene, Set<Part> parts) {
        Box box = Edits.bounds(scene, parts);
        Geometry shape = parts.size() == 1 ? parts.iterator().next().shape(scene) : null;
        int count = shape == null || shape.getNumGeometries() > 1 ? 0 : shape.getNumPoints();
        if (shape != null && (count == 2 || count == 5)) {
            List<Vec> v = Stream.of(shape.getCoordinates()).map(Vec::of).toList();
            Vec first = v.get(1).minus(v.get(0));
            if (count == 2 && first.length() > 0) {
                return new Extent(box.center(), first.unit(), first.length(), 0, true);
            }
            if (count == 5 && isRectangle(v)) {
                return first.x() == 0
                        ? new Extent(box.center(), new Vec(1, 0), box.width(), box.height(), true)
                        : new Extent(
                                box.center(),
                                first.unit(),
                                first.length(),
                                v.get(2).distance(v.get(1)),
                                true);
            }
        }
        return new Extent(box.center(), new Vec(1, 0), box.width(), box.height(), false);
    }

    private static boolean isRectangle(List<Vec> v) {
        Vec a = v.get(1).minus(v.get(0));
        Vec b = v.get(2).minus(v.get(1));
        return v.get(0).equals(v.get(4))
                && Math.abs(a.dot(b)) < NEARLY * a.length() * b.length()
                && v.get(0).plus(b).distance(v.get(3)) < NEARLY * Math.min(a.length(), b.length());
    }

    /** Whether it is that of a straight wall. */
    public boolean isLength() {
        return turns && height == 0;
    }

    /** In degrees, from −90 to 90. */
    public double angle() {
        return Math.toDegrees((axis.x() < 0 || axis.x() == 0 && axis.y() < 0 ? axis.times(-1) : axis).angle());
    }

    /** The map that gives it this width about its centre. */
    public AffineTransformation toWidth(double wanted) {
        return stretch(axis, width, wanted);
    }

    public AffineTransformation toHeight(double wanted) {
        return stretch(axis.left(), height, wanted);
    }

    /** The map that turns it about its centre by so many degrees. */
    public AffineTransformation turn(double degrees) {
        Vec u = Vec.polar(Math.toRadians(degrees));
        Vec exact = degrees % 90 == 0 ? Snapper.roundDirection(u) : u;
        return AffineTransformation.rotationInstance(exact.y(), exact.x(), center.x(), center.y());
    }

    /** x ↦ x + (wanted / now − 1) (u · (x − centre)) u */
    private AffineTransformation stretch(Vec u, double now, double wanted) {
        if (!(wanted > 0) || now == 0) {
            throw new BadInputException(
                    now == 0 ? "it is flat in that direction, and cannot be stretched" : "a size must be positive");
        }
        Vec k = u.times(wanted / now - 1);
        double along = u.dot(center);
        return new AffineTransformation(
                1 + k.x() * u.x(), k.x() * u.y(), -k.x() * along, k.y() * u.x(), 1 + k.y() * u.y(), -k.y() * along);
    }
}
