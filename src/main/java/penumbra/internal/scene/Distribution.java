package penumbra.internal.scene;

/** Where an imprecise point may be. */
public sealed interface Distribution permits Gaussian, Uniform, ExactPoint {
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
