package penumbra.internal.scene;

import java.util.function.Function;

/** Uniform on a true disk. */
public record UniformDisk(Disk disk) implements Component {
    @Override
    public Vec center() {
        return disk.center();
    }

    @Override
    public UniformDisk movedTo(Vec to) {
        return new UniformDisk(new Disk(to, disk.radius()));
    }

    @Override
    public double support(Vec direction, double deviations) {
        return direction.dot(disk.center()) + disk.radius() * direction.length();
    }

    @Override
    public <T> T match(
            Function<Gaussian, T> gaussian,
            Function<Uniform, T> uniform,
            Function<UniformDisk, T> round,
            Function<ExactPoint, T> point) {
        return round.apply(this);
    }
}
