package penumbra.internal.geometry;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.scene.Shapes;

/**
 * The rings of a solid after its repair. Checking a polygon costs more than a frame of a drag can spare, so a convex one
 * is recognised at once, and the others are remembered for as long as they are in use.
 */
final class SolidRings {
    private static final Map<Geometry, List<Coordinate[]>> CHECKED = Collections.synchronizedMap(new WeakHashMap<>());

    private SolidRings() {}

    /** Closed rings that do not cross, with the solid on their left. Read only. */
    static List<Coordinate[]> of(Geometry solid) {
        if (solid instanceof Polygon polygon && polygon.getNumInteriorRing() == 0) {
            Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
            if (isStrictlyConvex(ring)) {
                boolean left = Predicates.orient(ring[0].x, ring[0].y, ring[1].x, ring[1].y, ring[2].x, ring[2].y) > 0;
                return Collections.singletonList(
                        left ? ring : polygon.getExteriorRing().reverse().getCoordinates());
            }
        }
        List<Coordinate[]> rings = CHECKED.get(solid);
        if (rings == null) {
            rings = Shapes.outlines(Shapes.repaired(solid));
            CHECKED.put(solid, rings);
        }
        return rings;
    }

    /** It turns the same way at every corner, and goes round once. */
    private static boolean isStrictlyConvex(Coordinate[] ring) {
        int corners = ring.length - 1;
        int turns = 0;
        int reversals = 0;
        for (int i = 0; i < corners; i++) {
            Coordinate a = ring[i == 0 ? corners - 1 : i - 1];
            Coordinate b = ring[i];
            Coordinate c = ring[i + 1];
            turns += Predicates.orient(a.x, a.y, b.x, b.y, c.x, c.y);
            reversals += a.compareTo(b) == b.compareTo(c) ? 0 : 1;
        }
        return Math.abs(turns) == corners && reversals == 2;
    }
}
