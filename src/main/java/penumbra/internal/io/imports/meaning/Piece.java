package penumbra.internal.io.imports.meaning;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import penumbra.internal.io.imports.harvest.Find;
import penumbra.internal.io.imports.harvest.Ink;
import penumbra.internal.scene.Disk;

/**
 * A shape that counts, valid and in the scene's plane.
 *
 * @param index its place among the harvest's finds, which is also the order of painting
 * @param shape its area, or lines if it has none
 * @param strokes the lines that draw it
 * @param asked the role that is settled for it, if any
 */
record Piece(
        int index,
        Find find,
        Geometry shape,
        Geometry strokes,
        @Nullable Disk disk,
        @Nullable Role asked) {
    boolean hasArea() {
        return shape instanceof Polygonal;
    }

    boolean isFilled() {
        return hasArea() && find.paint().filled();
    }

    Ink paint() {
        return find.paint();
    }

    Envelope box() {
        return shape.getEnvelopeInternal();
    }

    /** Whether the other is the same shape again, as where a fill and its outline are drawn apart. */
    boolean isTwin(Piece other) {
        double size = box().getDiameter();
        return Math.abs(box().getMinX() - other.box().getMinX())
                                + Math.abs(box().getMaxX() - other.box().getMaxX())
                                + Math.abs(box().getMinY() - other.box().getMinY())
                                + Math.abs(box().getMaxY() - other.box().getMaxY())
                        <= 1e-3 * size
                && Math.abs(strokes.getLength() - other.strokes.getLength()) <= 1e-2 * size
                && Math.abs(shape.getArea() - other.shape.getArea()) <= 1e-2 * shape.getArea();
    }

    Piece withShape(Geometry other) {
        return new Piece(index, find, other, strokes, null, asked);
    }
}
