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
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.work.Work;

/**
 * The paper's main theorem. Each Gaussian becomes a stack of polygons with L1 error ε/2, scaled to mass 1. The weighted
 * sum over all pairs of polygons is linear in their edges, so one pass over both stacks gives it exactly.
 */
final class PaperMethod {
    /** The two stacks then have 35,000 vertices, and the time grows as ε⁻³. */
    static final double LEAST_EPSILON = 0.01;

    private PaperMethod() {}

    static double requireEpsilon(double epsilon) {
        DiskStack.requirePositive(epsilon);
        if (epsilon < LEAST_EPSILON) {
            throw new BadInputException("epsilon " + epsilon + " is below the paper method's limit of 0.01: its time"
                    + " grows as 1/ε³. The direct method reaches 1e-9");
        }
        return epsilon;
    }

    static Estimate probability(Scene original, double epsilon, Work work) {
        Scene scene =
                original.p() instanceof Gaussian && original.q() instanceof ExactPoint ? original.swapped() : original;
        if (!(scene.p() instanceof Gaussian || scene.q() instanceof Gaussian)) {
            return new Direct().probability(scene, 1e-9, work);
        }
        PolygonStack stack = PolygonStack.forError(epsilon / 2);
        Reach reach = Reach.between(scene.p(), scene.q(), stack.outerRadius(stack.size() - 1), 0);
        FreeSpaceBuilder builder =
                new FreeSpaceBuilder(scene, reach).regions(region(scene.p(), stack), region(scene.q(), stack));
        FreeSpace space =
                (scene.p() instanceof ExactPoint ? builder.pin(scene.p().center()) : builder).build(work);
        Estimate exact = scene.p() instanceof ExactPoint
                ? new Estimate(new Viewpoint(space).at(space.pin(0)).seesRegion(), 0)
                : RegionPair.probability(space, epsilon / 100, work);
        double rounding = exact.error()
                + Rounding.of(
                        space,
                        scene.p().components().get(0).component(),
                        scene.q().components().get(0).component());
        // Scaling a stack to mass 1 at most doubles its L1 error, and a probability feels half of an L1 error between
        // densities. The polygons' measured error stays far enough below ε/2 to leave room for the rounding.
        return new Estimate(exact.value(), Math.max(epsilon, 2 * stack.measuredError() + rounding));
    }

    private static Region region(Distribution d, PolygonStack stack) {
        if (!(d instanceof Gaussian gaussian)) {
            return Direct.region(d);
        }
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
