package penumbra.internal.scene;

import java.util.function.Function;

/** A position known exactly. On a corner or a wall it sees the free space all around it. */
public record ExactPoint(Vec center, boolean isPresent) implements Component {
    /** Stands in for p or q in a scene that leaves it out. Nothing is drawn or computed of it. */
    public static final ExactPoint ABSENT = new ExactPoint(Vec.ZERO, false);

    public ExactPoint {
        Limits.requireNumber(center.x(), "x");
        Limits.requireNumber(center.y(), "y");
    }

    public ExactPoint(Vec center) {
        this(center, true);
    }

    @Override
    public ExactPoint movedTo(Vec to) {
        return new ExactPoint(to);
    }

    @Override
    public double support(Vec direction, double deviations) {
        return direction.dot(center);
    }

    @Override
    public <T> T match(
            Function<Gaussian, T> gaussian,
            Function<Uniform, T> uniform,
            Function<UniformDisk, T> round,
            Function<ExactPoint, T> point) {
        return point.apply(this);
    }
}
