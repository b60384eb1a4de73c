package penumbra.internal.io.imports.meaning;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Finds shapes that a drawing holds more than once, as plotting programs draw a fill and its outline apart. */
final class DuplicateShapes {
    private final Quadtree index = new Quadtree();

    void add(PlacedShape piece) {
        index.insert(piece.box(), piece);
    }

    /** The earliest piece added that is the same shape, which may be the piece itself; or null. */
    @Nullable
    PlacedShape firstLike(PlacedShape piece) {
        List<?> near = index.query(new Envelope(piece.box().centre()));
        return near.stream()
                .map(PlacedShape.class::cast)
                .filter(piece::isSameAs)
                .min(Comparator.comparingInt(PlacedShape::index))
                .orElse(null);
    }
}
