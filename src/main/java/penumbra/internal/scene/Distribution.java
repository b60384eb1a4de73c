package penumbra.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Where an imprecise point may be. */
public sealed interface Distribution permits Component, Mixture {
    /** The components with weights that sum to 1. A probability is linear in them. */
    List<Weighted> components();

    <T> T matchWhole(Function<Component, T> single, Function<Mixture, T> mixture);

    /** The body that it is uniform on; empty for a Gaussian, an exact point or a mixture. */
    default Optional<Body> uniformOn() {
        return matchWhole(
                single -> single.match(
                        gaussian -> Optional.empty(),
                        uniform -> Optional.of(new Body.Solid(uniform.region())),
                        round -> Optional.of(round.disk()),
                        point -> Optional.empty()),
                mixture -> Optional.empty());
    }

    /** False for {@link ExactPoint#ABSENT}. */
    default boolean isPresent() {
        return true;
    }

    /** The mean position. */
    Vec center();

    /** The same distribution with its mean at the given place. */
    Distribution movedTo(Vec center);

    /** The greatest {@code direction · x} over the positions x, with a Gaussian cut off at this many deviations. */
    double support(Vec direction, double deviations);

    /** The box around the positions, with a Gaussian cut off at this many deviations. */
    default Box bounds(double deviations) {
        return new Box(
                -support(new Vec(-1, 0), deviations),
                -support(new Vec(0, -1), deviations),
                support(new Vec(1, 0), deviations),
                support(new Vec(0, 1), deviations));
    }
}
