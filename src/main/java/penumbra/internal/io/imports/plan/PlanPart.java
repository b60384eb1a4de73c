package penumbra.internal.io.imports.plan;

import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.shapes.ShapeGroup;

/** What a shape of a plan depicts. Where a shape's names disagree, the earlier part wins. */
public enum PlanPart {
    NOTE("notes"),
    /** Above or below eye level: beams, headers, ceilings, footings and services. */
    OVERHEAD("overhead and below"),
    DASHED("dashed lines"),
    SITE("site and planting"),
    SWING("door swings"),
    FURNITURE("furniture"),
    DOOR(""),
    WALL(""),
    /** Tiles, steps and the outlines of areas, which hide nothing but show where the floor is. */
    FLOORING("floor patterns"),
    OTHER("");

    private final String group;

    PlanPart(String group) {
        this.group = group;
    }

    /** The group by which the user chooses all such shapes, or null for those that are the building itself. */
    public @Nullable ShapeGroup group() {
        return group.isEmpty() ? null : new ShapeGroup(group, ShapeGroup.Kind.DETECTED, null);
    }
}
