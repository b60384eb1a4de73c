package penumbra.internal.scene;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The component with this index, from 0, of a mixture. */
public record ComponentPart(PointPart point, int index) implements PositionPart {
    @Override
    public Optional<ComponentPart> asComponent() {
        return Optional.of(this);
    }

    @Override
    public boolean existsIn(Scene scene) {
        return index < point.components(scene).size();
    }

    @Override
    public String name(Scene scene) {
        return "part " + (index + 1) + " of " + point.name(scene);
    }

    @Override
    public Component distribution(Scene scene) {
        return point.given(scene).get(index).component();
    }

    @Override
    public Scene withDistribution(Scene scene, Distribution distribution) {
        return replaced(scene, new Weighted(weight(scene), distribution.matchWhole(single -> single, mixture -> {
            throw new BadInputException("a part of a mixture cannot be a mixture");
        })));
    }

    /** As the user gave it. */
    private double weight(Scene scene) {
        return point.given(scene).get(index).weight();
    }

    /** The probability that the point follows this component. */
    public double fraction(Scene scene) {
        return point.distribution(scene).components().get(index).weight();
    }

    /**
     * The other components divide the rest in their old proportions, and the weights then sum to 1. At 0 this component
     * is dropped, and at 1 the others are.
     */
    public Scene withFraction(Scene scene, double fraction) {
        List<Weighted> parts = point.given(scene);
        if (parts.size() == 1 || !(fraction >= 0 && fraction <= 1)) {
            throw new BadInputException("a weight must be from 0 to 1 here, and needs another part to take the rest");
        }
        Component own = parts.remove(index).component();
        if (fraction == 0 || fraction == 1) {
            return point.withDistribution(scene, fraction == 1 ? own : new Mixture(parts));
        }
        double others = parts.stream().mapToDouble(Weighted::weight).sum();
        double rest = BigDecimal.ONE.subtract(BigDecimal.valueOf(fraction)).doubleValue();
        parts.replaceAll(part -> new Weighted(part.weight() / others * rest, part.component()));
        parts.add(index, new Weighted(fraction, own));
        return point.withDistribution(scene, new Mixture(parts));
    }

    private Scene replaced(Scene scene, Weighted part) {
        List<Weighted> parts = point.given(scene);
        parts.set(index, part);
        return point.withDistribution(scene, new Mixture(parts));
    }
}
