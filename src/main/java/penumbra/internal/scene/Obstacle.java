package penumbra.internal.scene;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;

/**
 * A solid (a polygon or multipolygon) or a wall (one or several polylines).
 *
 * @param name the user's text, or empty
 * @param color {@code #rrggbb}, or empty to take a colour from the palette
 */
public record Obstacle(Geometry shape, String name, String color) {
    public Obstacle {
        if (!(shape instanceof Polygonal || shape instanceof Lineal)) {
            throw new BadInputException(
                    "an obstacle must be a polygon or a line string, not a " + shape.getGeometryType());
        }
        if (shape.isEmpty()) {
            throw new BadInputException("the obstacle is empty");
        }
        Shapes.requireFinite(shape);
        if (!color.isEmpty() && !color.matches("#[0-9a-fA-F]{6}")) {
            throw new BadInputException("a colour must look like #1f77b4, not \"" + color + "\"");
        }
    }

    public Obstacle(Geometry shape) {
        this(shape, "", "");
    }

    public boolean isSolid() {
        return shape instanceof Polygonal;
    }

    public Obstacle withShape(Geometry other) {
        return new Obstacle(other, name, color);
    }

    public Obstacle withName(String other) {
        return new Obstacle(shape, other, color);
    }

    public Obstacle withColor(String other) {
        return new Obstacle(shape, name, other);
    }
}
