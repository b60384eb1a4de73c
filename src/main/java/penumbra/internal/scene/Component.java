package penumbra.internal.scene;

import java.util.List;
import java.util.function.Function;

/**
 * A distribution that is no mixture. Tell the kinds apart with {@link #match}, so that a new one must be handled
 * everywhere before the program compiles.
 */
public sealed interface Component extends Distribution permits Gaussian, Uniform, UniformDisk, ExactPoint {
    <T> T match(
            Function<Gaussian, T> gaussian,
            Function<Uniform, T> uniform,
            Function<UniformDisk, T> round,
            Function<ExactPoint, T> point);

    @Override
    Component movedTo(Vec center);

    @Override
    default <T> T matchWhole(Function<Component, T> single, Function<Mixture, T> mixture) {
        return single.apply(this);
    }

    @Override
    default List<Weighted> components() {
        return List.of(new Weighted(1, this));
    }
}
