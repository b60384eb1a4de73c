package penumbra.internal.geometry;

import org.locationtech.jts.geom.Coordinate;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** Coordinates of order one about a nearby origin. Inside the box that it was made for, the change is exact. */
public record LocalFrame(Vec origin, double scale) {
    public static LocalFrame around(Box box) {
        Vec origin = new Vec(shift(box.minX(), box.maxX()), shift(box.minY(), box.maxY()));
        return new LocalFrame(origin, Math.scalb(1.0, -Math.getExponent(box.size())));
    }

    /** A subtraction is exact between numbers within a factor of two; nearer to zero, no shift is needed. */
    private static double shift(double low, double high) {
        return Math.min(Math.abs(low), Math.abs(high)) > 2 * (high - low) ? (low + high) / 2 : 0;
    }

    public Vec local(Vec world) {
        return world.minus(origin).times(scale);
    }

    /** Adding zero turns −0 into 0, so that equal points have equal hash codes. */
    Coordinate local(Coordinate world) {
        return new Coordinate((world.x - origin.x()) * scale + 0.0, (world.y - origin.y()) * scale + 0.0);
    }

    public Vec world(double x, double y) {
        return new Vec(x / scale + origin.x(), y / scale + origin.y());
    }
}
