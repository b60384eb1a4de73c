package penumbra.internal.edit;

import java.math.BigDecimal;
import java.util.List;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Weighted;

/** The component with this index, from 0, of a mixture. */
public record ComponentPart(PointPart point, int index) implements PositionPart {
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
    public double weight(Scene scene) {
        return point.given(scene).get(index).weight();
    }

    public Scene withWeight(Scene scene, double weight) {
        return replaced(scene, new Weighted(weight, distribution(scene)));
    }

    /** The probability that the point follows this component. */
    public double share(Scene scene) {
        return point.distribution(scene).components().get(index).weight();
    }

    /** The other components divide the rest in their old proportions, and the weights then sum to 1. */
    public Scene withShare(Scene scene, double share) {
        List<Weighted> parts = point.given(scene);
        if (parts.size() == 1 || !(share > 0 && share < 1)) {
            throw new BadInputException("a part’s share must lie between 0 and 1, and leave some to another part");
        }
        Weighted own = parts.remove(index);
        double others = parts.stream().mapToDouble(Weighted::weight).sum();
        double rest = BigDecimal.ONE.subtract(BigDecimal.valueOf(share)).doubleValue();
        parts.replaceAll(part -> new Weighted(part.weight() / others * rest, part.component()));
        parts.add(index, new Weighted(share, own.component()));
        return point.withDistribution(scene, new Mixture(parts));
    }

    private Scene replaced(Scene scene, Weighted part) {
        List<Weighted> parts = point.given(scene);
        parts.set(index, part);
        return point.withDistribution(scene, new Mixture(parts));
    }
}
