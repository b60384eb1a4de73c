package penumbra.internal.scene;

import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;

/** What an obstacle is made of. Tell the kinds apart with {@link #match}, so that a new one must be handled. */
public sealed interface Body permits Body.Solid, Body.Wall, Disk {
    /** A polygon or multipolygon as a solid, and one or several polylines as a wall. */
    static Body of(Geometry shape) {
        if (!(shape instanceof Polygonal || shape instanceof Lineal)) {
            throw new BadInputException(
                    "an obstacle must be a polygon or a line string, not a " + shape.getGeometryType());
        }
        if (shape.isEmpty()) {
            throw new BadInputException("the obstacle is empty");
        }
        Shapes.requireFinite(shape);
        return shape instanceof Polygonal ? new Solid(shape) : new Wall(shape);
    }

    <T> T match(Function<Solid, T> solid, Function<Wall, T> wall, Function<Disk, T> disk);

    /** The body with straight edges: itself, or for a disk an inscribed polygon. No probability may rest on that. */
    Geometry outline();

    Box bounds();

    Body translated(Vec by);

    /** A polygon or multipolygon, which may be invalid. */
    record Solid(Geometry outline) implements Body {
        @Override
        public <T> T match(Function<Solid, T> solid, Function<Wall, T> wall, Function<Disk, T> disk) {
            return solid.apply(this);
        }

        @Override
        public Box bounds() {
            return Box.of(outline.getEnvelopeInternal());
        }

        @Override
        public Body translated(Vec by) {
            return Body.of(Shapes.translated(outline, by));
        }
    }

    /** Polylines of no thickness. */
    record Wall(Geometry outline) implements Body {
        @Override
        public <T> T match(Function<Solid, T> solid, Function<Wall, T> wall, Function<Disk, T> disk) {
            return wall.apply(this);
        }

        @Override
        public Box bounds() {
            return Box.of(outline.getEnvelopeInternal());
        }

        @Override
        public Body translated(Vec by) {
            return Body.of(Shapes.translated(outline, by));
        }
    }
}
