package penumbra.internal.scene;

/** A position known exactly. On a corner or a wall it sees the free space all around it. */
public record ExactPoint(Vec center) implements Distribution {
    public ExactPoint {
        Limits.requireNumber(center.x(), "x");
        Limits.requireNumber(center.y(), "y");
    }

    @Override
    public ExactPoint movedTo(Vec to) {
        return new ExactPoint(to);
    }

    @Override
    public double support(Vec direction, double deviations) {
        return direction.dot(center);
    }
}
