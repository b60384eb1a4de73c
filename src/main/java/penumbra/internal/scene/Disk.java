package penumbra.internal.scene;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/** A true disk: a solid obstacle, or the region of a {@link UniformDisk}. */
public record Disk(Vec center, double radius) implements Body {
    /** The sides of {@link #outline}, which then strays from the circle by 0.12% of the radius. */
    public static final int OUTLINE_SIDES = 64;

    public Disk {
        Limits.requireNumber(center.x(), "x");
        Limits.requireNumber(center.y(), "y");
        if (Limits.requireNumber(radius, "the radius") <= 0) {
            throw new BadInputException(
                    "the radius must be positive, but is " + (radius < 0 ? "negative: " + radius : "0"));
        }
        if (radius < 1 / Limits.MAGNITUDE) {
            throw new BadInputException("the radius is below the limit of 1e-60");
        }
    }

    /** The inscribed regular polygon with its first corner on the +x axis. */
    public Polygon polygon(int sides) {
        return Shapes.polygon(IntStream.range(0, sides)
                .mapToObj(i -> center.plus(Vec.polar(2 * Math.PI * i / sides).times(radius)))
                .toList());
    }

    @Override
    public <T> T match(Function<Solid, T> solid, Function<Wall, T> wall, Function<Disk, T> disk) {
        return disk.apply(this);
    }

    @Override
    public Polygon outline() {
        return polygon(OUTLINE_SIDES);
    }

    @Override
    public Box bounds() {
        return Box.around(center, radius, radius);
    }

    @Override
    public Disk translated(Vec by) {
        return new Disk(center.plus(by), radius);
    }
}
