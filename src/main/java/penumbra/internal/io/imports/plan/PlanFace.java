package penumbra.internal.io.imports.plan;

import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Vec;

/** A part of a plan within which one can walk about, and what it was taken for. */
public record PlanFace(Geometry shape, Kind kind) {
    public boolean holds(Vec point) {
        return SimplePointInAreaLocator.isContained(point.coordinate(), shape);
    }

    /** What a face can be. */
    public enum Kind {
        FLOOR,
        SOLID,
        OUTSIDE
    }
}
