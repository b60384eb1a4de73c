package penumbra.internal.io.imports.meaning;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.imports.plan.PlanFace;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * What lies at one point of an import's preview: one of the file's shapes, or a face of a plan.
 *
 * @param shape the index of the shape, or −1 for a face
 * @param face null for a shape
 */
public record ImportSpot(Vec at, int shape, @Nullable PlanFace face) {
    /** The nearest line within reach, or else the smallest shape around the point. In a plan, the face comes before that. */
    public static Optional<ImportSpot> find(Imported imported, Vec at, double reach) {
        Coordinate point = at.coordinate();
        Envelope window = Box.around(at, reach, reach).envelope();
        int near = -1;
        int around = -1;
        double nearest = reach;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < imported.outcomes().size(); i++) {
            Geometry shape = imported.outcomes().get(i).shape();
            Envelope box = shape.getEnvelopeInternal();
            boolean inside = false;
            for (Coordinate[] line : box.intersects(window) ? Shapes.outlines(shape) : List.<Coordinate[]>of()) {
                double distance = Distance.pointToSegmentString(point, line);
                inside ^= CoordinateArrays.isRing(line) && PointLocation.isInRing(point, line);
                if (distance <= nearest) {
                    nearest = distance;
                    near = i;
                }
            }
            if (inside && box.getArea() <= smallest) {
                smallest = box.getArea();
                around = i;
            }
        }
        PlanFace face = imported.faces().stream()
                .filter(any -> any.holds(at))
                .findFirst()
                .orElse(null);
        // Furniture stands on the floor's face, and a pattern of tiles may leave no spot of that face clear.
        boolean furniture = around >= 0
                && imported.outcomes().get(around).role() == Role.SOLID
                && face != null
                && face.kind() == PlanFace.Kind.FLOOR
                && smallest < face.shape().getArea() / 2;
        boolean line = near >= 0
                && (nearest < reach / 3
                        || !isBeside(imported.outcomes().get(near).role(), face));
        if (face != null && !furniture && !line) {
            return Optional.of(new ImportSpot(at, -1, face));
        }
        return near < 0 && around < 0
                ? Optional.empty()
                : Optional.of(new ImportSpot(at, near < 0 ? around : near, null));
    }

    /** Whether a line only borders or patterns a face, and so gives way to it unless the pointer is right on it. */
    private static boolean isBeside(Role line, @Nullable PlanFace face) {
        return face != null && (line == Role.OUT || face.kind() == PlanFace.Kind.SOLID);
    }
}
