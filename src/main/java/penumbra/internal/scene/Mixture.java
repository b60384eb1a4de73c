package penumbra.internal.scene;

import java.util.List;
import java.util.function.Function;

/**
 * A position that follows one of several components, each with a probability in proportion to its weight.
 *
 * @param given the weights as the user gave them; {@link #components} scales them to sum to 1
 */
public record Mixture(List<Weighted> given) implements Distribution {
    /** The work grows with the product of p's and q's counts. */
    public static final int MOST_COMPONENTS = 100;

    public Mixture {
        given = List.copyOf(given);
        if (given.isEmpty()) {
            throw new BadInputException("a mixture needs at least one part");
        }
        if (given.size() > MOST_COMPONENTS) {
            throw new BadInputException("a mixture has more parts than the limit of " + MOST_COMPONENTS);
        }
    }

    @Override
    public <T> T matchWhole(Function<Component, T> single, Function<Mixture, T> mixture) {
        return mixture.apply(this);
    }

    @Override
    public List<Weighted> components() {
        double total = given.stream().mapToDouble(Weighted::weight).sum();
        return given.stream()
                .map(part -> new Weighted(Math.max(Double.MIN_VALUE, part.weight() / total), part.component()))
                .toList();
    }

    @Override
    public Vec center() {
        Vec first = given.get(0).component().center();
        return components().stream()
                .map(part -> part.component().center().minus(first).times(part.weight()))
                .reduce(Vec.ZERO, Vec::plus)
                .plus(first);
    }

    @Override
    public Mixture movedTo(Vec to) {
        Vec by = to.minus(center());
        return new Mixture(given.stream()
                .map(part -> new Weighted(
                        part.weight(),
                        part.component().movedTo(part.component().center().plus(by))))
                .toList());
    }

    @Override
    public double support(Vec direction, double deviations) {
        return given.stream()
                .mapToDouble(part -> part.component().support(direction, deviations))
                .max()
                .orElseThrow();
    }
}
