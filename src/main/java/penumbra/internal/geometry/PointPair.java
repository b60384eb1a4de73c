package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Two exact points, where touching matters. Grazing a corner, running along an edge or passing between two solids that
 * touch does not block. Entering the solids' union does. So does passing a wall, or a stretch along walls, from which
 * walls or solids reach out on both sides. What is on the segment but for rounding counts as on it.
 */
public final class PointPair {
    /** A point with less than this angle of free space around it stands in a crack that only rounding has opened. */
    private static final double CRACK = 1e-12;

    private final Outlines outlines;
    private final Vec p;
    private final Vec q;
    private final Vec direction;
    private final double length;
    private final double slack;
    private final List<Contact> contacts = new ArrayList<>();

    /** The solids just left of the segment, and just right of it, at the place that the walk has come to. */
    private final BitSet left = new BitSet();

    private final BitSet right = new BitSet();
    private double blockedAt = Double.POSITIVE_INFINITY;
    private int blamed = Outlines.NONE;

    /** What happens at a place on the line. */
    private enum Touch {
        SOLID_EDGE,
        CIRCLE,
        WALL,
        WALL_ALONG_STARTS,
        WALL_ALONG_ENDS
    }

    /** @param side 1 for the left, −1 for the right, 0 for the line itself */
    private record Contact(double position, Touch touch, int side, int owner) {}

    private PointPair(Outlines outlines, Vec p, Vec q) {
        this.outlines = outlines;
        this.p = p;
        this.q = q;
        direction = q.minus(p).unit();
        length = position(q);
        slack = 4 * Math.ulp(Math.max(magnitude(p), magnitude(q)));
    }

    /** What blocks the way from p to q first, as {@link Outlines#blocker} numbers it; or {@link Outlines#NONE}. */
    public static int blocker(Scene scene, Vec p, Vec q, Work work) {
        Reach reach = Reach.between(new ExactPoint(p), new ExactPoint(q), 0, 0);
        boolean same = p.distance(q) <= 8 * Math.ulp(Math.max(magnitude(p), magnitude(q)));
        Outlines outlines = new OutlinesBuilder(reach, same ? p : Vec.ZERO, List.of(p, q)).of(scene);
        int owner = same ? holderOfOrigin(outlines, work) : ownerBetween(outlines, p, q);
        return owner == Outlines.NONE ? owner : outlines.blocker(owner);
    }

    /** Whether sight is blocked is always decided from the same end, so that rounding cannot make it one-sided. */
    private static int ownerBetween(Outlines outlines, Vec p, Vec q) {
        int fromP = new PointPair(outlines, p, q).walk();
        double order = p.x() + p.y() == q.x() + q.y() ? p.x() * p.y() - q.x() * q.y() : p.x() + p.y() - (q.x() + q.y());
        if (order < 0 || order == 0 && p.x() < q.x()) {
            return fromP;
        }
        int fromQ = new PointPair(outlines, q, p).walk();
        return fromQ == Outlines.NONE || fromP == Outlines.NONE ? fromQ : fromP;
    }

    private static double magnitude(Vec v) {
        return Math.max(Math.abs(v.x()), Math.abs(v.y()));
    }

    private static int holderOfOrigin(Outlines outlines, Work work) {
        Slabs slabs = new Slabs(outlines, new Pencil.Spokes(new Vec(1, 0), new Vec(0, 1)), work);
        Transversal line = slabs.line();
        int[] least = {Integer.MAX_VALUE};
        slabs.sweep(-Math.PI / 2, Math.PI / 2, (from, to) -> {
            if (to - from > CRACK) {
                line.arrange(from + (to - from) / Math.E);
                least[0] =
                        Math.min(least[0], Math.min(line.holder(line.gapBeside(-1)), line.holder(line.gapBeside(1))));
            }
        });
        return least[0];
    }

    private int walk() {
        if (outlines.outside() != Outlines.NONE) {
            left.set(outlines.outside());
            right.set(outlines.outside());
        }
        for (int v = 0; v < outlines.vertexCount(); v++) {
            if (outlines.next[v] != Outlines.NONE) {
                meetEdge(outlines.vertex(v), outlines.vertex(outlines.next[v]), v);
            }
        }
        for (int disk = 0; disk < outlines.diskCount(); disk++) {
            Outlines.Circle circle = outlines.circles[disk];
            meetDisk(
                    new Disk(new Vec(circle.x(), circle.y()), circle.radius()),
                    outlines.owner(outlines.firstArc(disk)));
        }
        contacts.sort(Comparator.comparingDouble(Contact::position));
        passContacts();
        return blamed;
    }

    private double position(Vec v) {
        return direction.dot(v.minus(p));
    }

    private int side(Vec v) {
        boolean on = Math.abs(direction.cross(v.minus(p))) <= Math.max(slack, 4 * Math.ulp(magnitude(v)));
        return on ? 0 : Predicates.orient(p.x(), p.y(), q.x(), q.y(), v.x(), v.y());
    }

    private void meetEdge(Vec a, Vec b, int curve) {
        int owner = outlines.owner(curve);
        boolean wall = !outlines.role(curve).solid();
        int sideA = side(a);
        int sideB = side(b);
        if (sideA == 0 && sideB == 0 && wall) {
            contacts.add(new Contact(Math.min(position(a), position(b)), Touch.WALL_ALONG_STARTS, 0, owner));
            contacts.add(new Contact(Math.max(position(a), position(b)), Touch.WALL_ALONG_ENDS, 0, owner));
        } else if (sideA * sideB == 0 && sideA != sideB) {
            double position = position(sideA == 0 ? a : b);
            contacts.add(new Contact(position, wall ? Touch.WALL : Touch.SOLID_EDGE, sideA + sideB, owner));
        } else if (sideA != sideB) {
            boolean afterP = sideB * Predicates.orient(a.x(), a.y(), b.x(), b.y(), p.x(), p.y()) > 0;
            boolean beforeQ = sideB * Predicates.orient(a.x(), a.y(), b.x(), b.y(), q.x(), q.y()) < 0;
            if (afterP && beforeQ) {
                block(Math.max(2 * slack, position(new Segment(a, b).crossing(p, direction))), owner);
            } else if (!afterP && !wall) {
                left.flip(owner);
                right.flip(owner);
            }
        }
    }

    private void meetDisk(Disk disk, int owner) {
        double across = direction.cross(disk.center().minus(p));
        double margin = Math.max(slack, Pins.slack(disk));
        if (new Segment(p, q).nearest(disk.center()).distance(disk.center()) < disk.radius() - margin) {
            double half = Math.sqrt(Math.max(0, (disk.radius() - across) * (disk.radius() + across)));
            block(Math.max(0, position(disk.center()) - half), owner);
        } else if (Math.abs(Math.abs(across) - disk.radius()) <= margin) {
            contacts.add(new Contact(position(disk.center()), Touch.CIRCLE, across > 0 ? 1 : -1, owner));
        }
    }

    /** Goes from one place with contacts to the next. A run is a stretch along walls, or else a single place. */
    private void passContacts() {
        Run run = new Run();
        double previous = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= contacts.size(); i++) {
            double position = i < contacts.size() ? contacts.get(i).position : Double.POSITIVE_INFINITY;
            if (position - previous > slack) {
                run.check(previous);
                run = run.wallsAlong == 0 ? new Run() : run;
                if (position > slack && previous < length - slack) {
                    passStretch(Math.max(0, previous), run);
                }
            }
            if (i < contacts.size()) {
                run.add(contacts.get(i), position > slack && position < length - slack);
            }
            previous = position;
        }
    }

    private void passStretch(double from, Run run) {
        if (!left.isEmpty() && !right.isEmpty()) {
            BitSet both = (BitSet) left.clone();
            both.and(right);
            block(from, both.isEmpty() ? Math.min(left.nextSetBit(0), right.nextSetBit(0)) : both.nextSetBit(0));
        }
        run.onLeft |= !left.isEmpty();
        run.onRight |= !right.isEmpty();
        if (run.wallsAlong > 0) {
            run.check(from);
        }
    }

    private void block(double position, int owner) {
        if (position < blockedAt - slack || position <= blockedAt + slack && owner < blamed) {
            blockedAt = position;
            blamed = owner;
        }
    }

    private final class Run {
        private int wallsAlong;
        private int wall = Integer.MAX_VALUE;
        private boolean onLeft;
        private boolean onRight;

        void add(Contact contact, boolean between) {
            if (contact.touch == Touch.SOLID_EDGE) {
                (contact.side > 0 ? left : right).flip(contact.owner);
            }
            wallsAlong +=
                    contact.touch == Touch.WALL_ALONG_STARTS ? 1 : contact.touch == Touch.WALL_ALONG_ENDS ? -1 : 0;
            if (contact.touch == Touch.WALL_ALONG_STARTS || between && contact.touch == Touch.WALL) {
                wall = Math.min(wall, contact.owner);
            }
            onLeft |= between && contact.side > 0;
            onRight |= between && contact.side < 0;
        }

        void check(double position) {
            if (onLeft && onRight && wall != Integer.MAX_VALUE) {
                block(position, wall);
            }
        }
    }
}
