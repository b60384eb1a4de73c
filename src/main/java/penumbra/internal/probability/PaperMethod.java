package penumbra.internal.probability;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.gaussian.DiskStack;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Reach;
import penumbra.internal.geometry.Region;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.probability.pairs.Rounding;
import penumbra.internal.probability.segments.RegionPair;
import penumbra.internal.probability.segments.Viewpoint;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.work.Work;

/**
 * The paper's main theorem. Each Gaussian becomes a stack of polygons with L1 error ε/2, scaled to mass 1. The weighted
 * sum over all pairs of polygons is linear in their edges, so one pass over both stacks gives it exactly. A disk becomes a
 * polygon, and mixtures are summed part by part.
 */
final class PaperMethod {
    /** The two stacks then have 35,000 vertices, and the time grows as ε⁻³. */
    static final double LEAST_EPSILON = 0.01;

    /** The share of ε by which polygons may differ from the disks that they stand for. */
    private static final double FOR_DISKS = 0.1;

    private static final int FEWEST_SIDES = 12;
    private static final int MOST_SIDES = 768;

    private PaperMethod() {}

    static double requireEpsilon(double epsilon) {
        DiskStack.requirePositive(epsilon);
        if (epsilon < LEAST_EPSILON) {
            throw new BadInputException("epsilon " + epsilon + " is below the paper method's limit of 0.01: its time"
                    + " grows as 1/ε³. The direct method reaches 1e-9");
        }
        return epsilon;
    }

    static Estimate probability(Scene scene, double epsilon, Work work) {
        if (!scene.sight().isPlain()) {
            throw new BadInputException(
                    "the paper's method takes no range or field of view, and cannot assume free space."
                            + " The direct and sampling methods can");
        }
        double value = 0;
        double error = 0;
        double done = 0;
        boolean approximate = false;
        for (Pairing pairing : Pairing.of(scene)) {
            Work part = work.part(done, done + pairing.weight());
            Scene pair = pairing.in(scene);
            boolean round = Inscribed.hasDisks(pair) && pairing.count(Kind.EXACT) < 2;
            Estimate estimate = round ? withDisks(pair, epsilon, part) : withPolygons(pair, epsilon, part);
            approximate |= round || pairing.count(Kind.NORMAL) > 0;
            value += pairing.weight() * estimate.value();
            error += pairing.weight() * estimate.error();
            done += pairing.weight();
        }
        return new Estimate(value, approximate ? Math.max(epsilon, error) : error);
    }

    /** The polygons get more sides until the direct method finds that they change the probability little. */
    private static Estimate withDisks(Scene scene, double epsilon, Work work) {
        double allowed = FOR_DISKS * epsilon;
        Estimate round = new Direct().probability(scene, allowed / 4, work.part(0, 0));
        for (int sides = FEWEST_SIDES; ; sides *= 2) {
            Scene polygonal = Inscribed.of(scene, sides);
            Estimate straight = new Direct().probability(polygonal, allowed / 4, work.part(0, 0));
            double change = Math.abs(straight.value() - round.value()) + straight.error() + round.error();
            if (change <= allowed || sides >= MOST_SIDES) {
                return withPolygons(polygonal, epsilon, work).plusError(change);
            }
        }
    }

    /** @param scene whose points are no mixtures */
    private static Estimate withPolygons(Scene scene, double epsilon, Work work) {
        Pairing pairing = Pairing.of(scene).get(0);
        if (pairing.count(Kind.NORMAL) == 0) {
            return new Direct().probability(scene, 1e-9, work);
        }
        boolean swap = pairing.formQ().kind() == Kind.EXACT;
        Component p = swap ? pairing.q() : pairing.p();
        Component q = swap ? pairing.p() : pairing.q();
        PolygonStack stack = PolygonStack.forError(epsilon / 2);
        Reach reach = Reach.between(p, q, stack.outerRadius(stack.size() - 1), 0);
        FreeSpaceBuilder builder = new FreeSpaceBuilder(scene, reach).regions(region(p, stack), region(q, stack));
        boolean fromPoint = pairing.count(Kind.EXACT) > 0;
        FreeSpace space = (fromPoint ? builder.pin(p.center()) : builder).build(work);
        Estimate exact = fromPoint
                ? new Estimate(new Viewpoint(space).at(space.pin(0)).seesRegion(), 0)
                : RegionPair.probability(space, epsilon / 100, work);
        // Scaling a stack to mass 1 at most doubles its L1 error, and a probability feels half of an L1 error between
        // densities. The polygons' measured error stays far enough below ε/2 to leave room for disks and rounding.
        return exact.plusError(2 * stack.measuredError() + Rounding.of(space, p, q));
    }

    private static Region region(Component component, PolygonStack stack) {
        return component.match(
                gaussian -> stacked(gaussian, stack),
                uniform -> Region.uniform(uniform.region()),
                round -> {
                    throw new IllegalStateException("disks are made polygons first");
                },
                point -> Region.NONE);
    }

    private static Region stacked(Gaussian gaussian, PolygonStack stack) {
        double scale = stack.mass() * Math.sqrt(gaussian.determinant());
        List<Polygon> polygons = IntStream.range(0, stack.size())
                .mapToObj(m -> Shapes.polygon(stack.polygon(m, gaussian)))
                .toList();
        List<Double> densities = IntStream.range(0, stack.size())
                .mapToObj(depth -> stack.height(stack.size() - 1 - depth) / scale)
                .toList();
        return new Region(polygons, densities);
    }
}
