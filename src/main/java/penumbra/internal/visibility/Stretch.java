package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Vec;

/**
 * A part of a visibility polygon's border that is seen from the front, counter-clockwise about the eye.
 *
 * @param circle what it is an arc of; null if it is straight
 */
record Stretch(Vec from, Vec to, @Nullable Disk circle) {
    /** The turn between two corners of an arc, which then strays from its circle by 1e-5 of the radius. */
    private static final double ARC_STEP = Math.toRadians(0.5);

    /** The same directions, ending on a disk in whose polygon they ended. */
    Stretch onto(Disk disk, Vec eye) {
        return new Stretch(onto(from, disk, eye), onto(to, disk, eye), disk);
    }

    /** A corner of the polygon is on the circle already, and at a tangent point the root would lose half its digits. */
    private static Vec onto(Vec point, Disk disk, Vec eye) {
        double noise = 8 * Math.ulp(Math.abs(point.x()) + Math.abs(point.y()) + disk.radius());
        if (Math.abs(point.distance(disk.center()) - disk.radius()) <= noise) {
            return point;
        }
        Vec way = point.minus(eye).unit();
        Vec center = disk.center().minus(eye);
        double across = way.cross(center);
        double half = Math.sqrt(Math.max(0, (disk.radius() - across) * (disk.radius() + across)));
        return eye.plus(way.times(way.dot(center) - half));
    }

    /** The signed angle of the arc. */
    private double turn(Disk disk) {
        Vec a = from.minus(disk.center());
        Vec b = to.minus(disk.center());
        return Math.atan2(a.cross(b), a.dot(b));
    }

    /** Itself, or an arc in short pieces. */
    List<Stretch> pieces() {
        Disk disk = circle;
        if (disk == null) {
            return List.of(this);
        }
        double turn = turn(disk);
        double start = from.minus(disk.center()).angle();
        int count = (int) Math.ceil(Math.abs(turn) / ARC_STEP);
        List<Stretch> pieces = new ArrayList<>();
        Vec last = from;
        for (int i = 1; i < count; i++) {
            Vec next = disk.center().plus(Vec.polar(start + turn * i / count).times(disk.radius()));
            pieces.add(new Stretch(last, next, disk));
            last = next;
        }
        pieces.add(new Stretch(last, to, disk));
        return pieces;
    }

    /** With arcs about the eye for what is out of its range. An arc must be in short pieces. */
    List<Stretch> within(Eye eye) {
        if (Math.max(from.distance(eye.at()), to.distance(eye.at())) <= eye.range()) {
            return List.of(this);
        }
        Vec way = to.minus(from).unit();
        double length = from.distance(to);
        double across = Math.abs(way.cross(eye.at().minus(from)));
        double middle = way.dot(eye.at().minus(from));
        double half = Math.sqrt(Math.max(0, (eye.range() - across) * (eye.range() + across)));
        Vec enters = middle - half <= 0 ? from : middle - half >= length ? to : from.plus(way.times(middle - half));
        Vec leaves = middle + half <= 0 ? from : middle + half >= length ? to : from.plus(way.times(middle + half));
        List<Stretch> parts = new ArrayList<>(atRange(from, enters, eye));
        if (!enters.equals(leaves)) {
            parts.add(new Stretch(enters, leaves, circle));
        }
        parts.addAll(atRange(leaves, to, eye));
        return parts;
    }

    private static List<Stretch> atRange(Vec a, Vec b, Eye eye) {
        UnaryOperator<Vec> drawnIn = v -> eye.at().plus(v.minus(eye.at()).unit().times(eye.range()));
        return a.equals(b)
                ? List.of()
                : new Stretch(drawnIn.apply(a), drawnIn.apply(b), new Disk(eye.at(), eye.range())).pieces();
    }

    /** Between it and the eye: a triangle, and for an arc the circular segment r² (θ − sin θ) / 2. */
    double area(Vec eye) {
        Disk disk = circle;
        double triangle = from.minus(eye).cross(to.minus(from)) / 2;
        return disk == null
                ? triangle
                : triangle + disk.radius() * disk.radius() * (turn(disk) - Math.sin(turn(disk))) / 2;
    }
}
