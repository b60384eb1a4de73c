package penumbra.internal.io.imports.shapes;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Shapes;

/**
 * One shape as the file has it, which may be invalid.
 *
 * @param shape polygons if the inside is {@code GIVEN}, and otherwise lines
 * @param disk the true circle, if the shape is one
 * @param curved whether the lines stand for curves
 */
public record FileShape(
        Geometry shape, Inside inside, @Nullable Disk disk, boolean curved, ShapePaint paint, ShapeLabels labels) {
    /** What the shape encloses. */
    public enum Inside {
        /** Nothing: the lines are open, or are meant as lines. */
        NONE,
        GIVEN,
        /** What the rings wind around an odd number of times. */
        EVEN_ODD,
        /** What they wind around any number of times but zero. */
        NON_ZERO
    }

    public boolean closed() {
        return inside != Inside.NONE;
    }

    public int vertexCount() {
        boolean rings = inside == Inside.EVEN_ODD || inside == Inside.NON_ZERO;
        return disk != null ? 1 : Shapes.vertexCount(shape) - (rings ? shape.getNumGeometries() : 0);
    }
}
