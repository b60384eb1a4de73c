package penumbra.internal.io.imports.meaning;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ShapePaint;
import penumbra.internal.scene.Disk;

/**
 * A shape that counts, valid and in the scene's plane.
 *
 * @param index its place among the file's shapes, which is also the order of painting
 * @param shape its area, or lines if it has none
 * @param strokes the lines that draw it
 * @param asked the role that is settled for it, if any
 */
record PlacedShape(
        int index,
        FileShape source,
        Geometry shape,
        Geometry strokes,
        @Nullable Disk disk,
        @Nullable Role asked) {
    boolean hasArea() {
        return shape instanceof Polygonal;
    }

    boolean isFilled() {
        return hasArea() && source.paint().filled();
    }

    ShapePaint paint() {
        return source.paint();
    }

    Envelope box() {
        return shape.getEnvelopeInternal();
    }

    /** Whether the other is the same shape again, as where a fill and its outline are drawn apart. */
    boolean isSameAs(PlacedShape other) {
        double size = box().getDiameter();
        return Math.abs(box().getMinX() - other.box().getMinX())
                                + Math.abs(box().getMaxX() - other.box().getMaxX())
                                + Math.abs(box().getMinY() - other.box().getMinY())
                                + Math.abs(box().getMaxY() - other.box().getMaxY())
                        <= 1e-3 * size
                && Math.abs(strokes.getLength() - other.strokes.getLength()) <= 1e-2 * size
                && Math.abs(shape.getArea() - other.shape.getArea()) <= 1e-2 * shape.getArea();
    }

    PlacedShape withShape(Geometry other) {
        return new PlacedShape(index, source, other, strokes, null, asked);
    }
}
