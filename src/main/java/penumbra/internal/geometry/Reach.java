package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Vec;

/** A convex region that holds every segment from p to q that matters. Obstacles outside it can be left out. */
public final class Reach {
    private static final int SIDES = 16;

    private final Vec[] normals;
    private final double[] offsets;
    private final Box box;

    private Reach(Vec[] normals, double[] offsets, Box box) {
        this.normals = normals;
        this.offsets = offsets;
        this.box = box;
    }

    public static Reach of(Box box) {
        Vec[] normals = {new Vec(1, 0), new Vec(0, 1), new Vec(-1, 0), new Vec(0, -1)};
        return new Reach(normals, new double[] {box.maxX(), box.maxY(), -box.minX(), -box.minY()}, box);
    }

    /**
     * The hull of p and q, with Gaussians cut off at some deviations.
     *
     * @param margin extra room on all sides, as a share of the hull's size
     */
    public static Reach between(Distribution p, Distribution q, double deviations, double margin) {
        boolean same = p.equals(q);
        Box tight = same ? p.bounds(deviations) : p.bounds(deviations).union(q.bounds(deviations));
        double far = Math.max(Math.max(-tight.minX(), tight.maxX()), Math.max(-tight.minY(), tight.maxY()));
        double room = Math.max((margin + 0.001) * tight.size(), Math.max(256 * Math.ulp(far), 1e-70));
        double axis = same ? 0 : q.center().minus(p.center()).angle();
        Vec[] normals = new Vec[SIDES];
        double[] offsets = new double[SIDES];
        for (int i = 0; i < SIDES; i++) {
            normals[i] = Vec.polar(axis + 2 * Math.PI * i / SIDES);
            double ofP = p.support(normals[i], deviations);
            offsets[i] = (same ? ofP : Math.max(ofP, q.support(normals[i], deviations))) + room;
        }
        return new Reach(normals, offsets, tight.grown(room));
    }

    /** The box around the region. Everything outside it counts as solid. */
    public Box box() {
        return box;
    }

    /** The same obstacles in a frame that is wider on all sides by this many times its size. */
    public Reach framed(double margin) {
        return new Reach(normals, offsets, box.grown(margin * box.size()));
    }

    public boolean holds(Distribution d, double deviations) {
        for (int i = 0; i < normals.length; i++) {
            if (d.support(normals[i], deviations) > offsets[i]) {
                return false;
            }
        }
        return box.contains(d.bounds(deviations));
    }

    /** False only if the envelope lies outside the region. */
    public boolean mayMeet(Envelope e) {
        if (e.getMinX() > box.maxX()
                || e.getMaxX() < box.minX()
                || e.getMinY() > box.maxY()
                || e.getMaxY() < box.minY()) {
            return false;
        }
        for (int i = 0; i < normals.length; i++) {
            double x = normals[i].x();
            double y = normals[i].y();
            if (x * (x > 0 ? e.getMinX() : e.getMaxX()) + y * (y > 0 ? e.getMinY() : e.getMaxY()) > offsets[i]) {
                return false;
            }
        }
        return true;
    }

    /** A ring less the corners that lie beyond one side of the box, which changes nothing inside it. */
    Coordinate[] shortened(Coordinate[] ring) {
        Coordinate[] kept = ring.clone();
        int count = 1;
        for (int i = 1; i < ring.length - 1; i++) {
            if ((outside(kept[count - 1]) & outside(ring[i]) & outside(ring[i + 1])) == 0) {
                kept[count++] = ring[i];
            }
        }
        kept[count++] = ring[0];
        return Arrays.copyOf(kept, count);
    }

    /** What is left of a polyline without the edges that lie beyond one side of the box. */
    List<Coordinate[]> pieces(Coordinate[] line) {
        List<Coordinate[]> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= line.length; i++) {
            if (i == line.length || (outside(line[i - 1]) & outside(line[i])) != 0) {
                if (i - start > 1) {
                    pieces.add(Arrays.copyOfRange(line, start, i));
                }
                start = i;
            }
        }
        return pieces;
    }

    private int outside(Coordinate c) {
        return (c.x < box.minX() ? 1 : 0)
                | (c.x > box.maxX() ? 2 : 0)
                | (c.y < box.minY() ? 4 : 0)
                | (c.y > box.maxY() ? 8 : 0);
    }
}
