package penumbra.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.View;
import penumbra.internal.scene.Weighted;

/**
 * P₁ and P₂, the two regions that the paper's constructions are about. Each is a polygon or an exact point: a Gaussian
 * stands for a polygon from its stack, a disk for an inscribed polygon, and a mixture for its heaviest part.
 *
 * @param remark which of those stand-ins a picture must mention; empty if none
 */
public record Regions(Component first, Component second, String remark) {
    /** Few enough for the cells to be seen. */
    private static final int DISK_SIDES = 12;

    public static Regions of(Scene scene, View.Picks picks) {
        PolygonStack stack = PolygonStack.forError(picks.epsilon());
        List<Distribution> both = List.of(scene.p(), scene.q());
        boolean mixed = both.stream().anyMatch(d -> d.components().size() > 1);
        boolean round =
                both.stream().anyMatch(d -> heaviest(d).match(g -> false, u -> false, disk -> true, point -> false));
        String remark = (mixed ? "The partition is that of each point’s likeliest part" : "")
                + (mixed && round ? ". " : "")
                + (round ? "The partition takes a " + DISK_SIDES + "-gon for a disk" : "");
        return new Regions(
                pick(heaviest(scene.p()), stack, picks.p()), pick(heaviest(scene.q()), stack, picks.q()), remark);
    }

    /** A distribution like this one that is made of polygons and exact points, and so is bounded. */
    static Distribution standIn(Distribution d, PolygonStack stack, double share) {
        return d.matchWhole(
                single -> pick(single, stack, share),
                mixture -> new Mixture(mixture.given().stream()
                        .map(part -> new Weighted(part.weight(), pick(part.component(), stack, share)))
                        .toList()));
    }

    /** The first of the likeliest components. */
    public static Component heaviest(Distribution d) {
        return Collections.max(d.components(), Comparator.comparingDouble(Weighted::weight))
                .component();
    }

    private static Component pick(Component component, PolygonStack stack, double share) {
        try {
            return component.match(
                    g -> new Uniform(Shapes.polygon(stack.polygon(stack.pick(share), g))),
                    uniform -> uniform,
                    round -> new Uniform(round.disk().polygon(DISK_SIDES)),
                    point -> point);
        } catch (BadInputException smallerThanRounding) {
            return new ExactPoint(component.center());
        }
    }

    /** The distribution itself, if it is uniform on a polygon. */
    public static Optional<Uniform> polygonOf(Distribution d) {
        return d.matchWhole(
                single -> single.match(
                        g -> Optional.empty(), Optional::of, round -> Optional.empty(), point -> Optional.empty()),
                mixture -> Optional.empty());
    }

    /** P₁ and P₂, less any that is an exact point. */
    public List<Uniform> polygons() {
        return Stream.of(first, second)
                .flatMap(region -> polygonOf(region).stream())
                .toList();
    }
}
