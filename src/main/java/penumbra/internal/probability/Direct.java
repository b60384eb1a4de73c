package penumbra.internal.probability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.geometry.Reach;
import penumbra.internal.geometry.Region;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Work;

/**
 * The {@code direct} method: cubature where a Gaussian meets a Gaussian or a region, and closed forms otherwise. An
 * instance keeps the last space of maximal segments, and reuses it while only the Gaussians change. For one thread at a
 * time.
 */
public final class Direct {
    /** No more is attempted than this, as rounding takes over near it. */
    private static final double FINEST = 1e-11;

    private static final double COARSEST = 0.01;

    /** The share of the tolerance that may lie beyond the reach, for each Gaussian. */
    private static final double LEFT_OUT = 0.02;

    /** The room for a drag to move in before the segments are built again, as a share of the reach. */
    private static final double MARGIN = 0.06;

    private @Nullable Scene builtFor;
    private @Nullable SegmentSpace built;

    public static double requireTolerance(double tolerance) {
        if (!(tolerance > 0 && tolerance < Double.POSITIVE_INFINITY)) {
            throw new BadInputException("the tolerance must be a positive number, but is " + tolerance);
        }
        return tolerance;
    }

    /** The probability that p sees q. Its error exceeds the tolerance only where rounding leaves no choice. */
    public Estimate probability(Scene scene, double tolerance, Work work) {
        List<Pairing> pairings = Pairing.of(scene);
        double[] goals = goals(pairings, tolerance);
        double value = 0;
        double error = 0;
        for (int i = 0; i < goals.length; i++) {
            Pairing pairing = pairings.get(i);
            Estimate part =
                    of(scene, pairing, goals[i], work.part((double) i / goals.length, (i + 1.0) / goals.length));
            value += pairing.weight() * part.value();
            error += pairing.weight() * part.error();
        }
        return new Estimate(value, error);
    }

    /** A tolerance for each pairing, whose weighted sum is the whole. A light pairing gets a looser one. */
    static double[] goals(List<Pairing> pairings, double tolerance) {
        double whole = Math.max(FINEST, Math.min(COARSEST, requireTolerance(tolerance)));
        double roots = pairings.stream().mapToDouble(p -> Math.sqrt(p.weight())).sum();
        return pairings.stream()
                .mapToDouble(p -> Math.min(COARSEST, whole / (roots * Math.sqrt(p.weight()))))
                .toArray();
    }

    private Estimate of(Scene whole, Pairing pairing, double goal, Work work) {
        Scene scene = pairing.in(whole);
        if (pairing.count(Section.Kind.EXACT) == 2) {
            return new Estimate(
                    PointPair.blocker(scene, scene.p().center(), scene.q().center(), work) < 0 ? 1 : 0, 0);
        }
        LineIntegral lines = new LineIntegral(scene, pairing, goal);
        if (lines.outlines().diskCount() > 0 || lines.outlines().vertexCount() > 3000) {
            built = null;
            Tally tally = lines.tally(false, work);
            return new Estimate(tally.sight, tally.error);
        }
        Scene ordered = rank(scene.p()) > rank(scene.q()) ? scene.swapped() : scene;
        if (ordered.p() instanceof ExactPoint point) {
            return fromPoint(ordered, point.center(), work);
        }
        if (ordered.p() instanceof Gaussian p) {
            return fromGaussian(ordered, p, goal, work);
        }
        FreeSpace space = new FreeSpaceBuilder(ordered, Reach.between(ordered.p(), ordered.q(), 0, 0))
                .regions(region(ordered.p()), region(ordered.q()))
                .build(work);
        built = null;
        return RegionPair.probability(space, goal / 2, work).plusError(Rounding.of(space, pairing.p(), pairing.q()));
    }

    /** The segments that the last probability was integrated over, if it was a cubature. */
    public @Nullable SegmentSpace segments() {
        return built;
    }

    private static int rank(Distribution d) {
        return d instanceof ExactPoint ? 0 : d instanceof Gaussian ? 1 : 2;
    }

    static Region region(Distribution d) {
        return d instanceof Uniform uniform ? Region.uniform(uniform.region()) : Region.NONE;
    }

    private Estimate fromGaussian(Scene scene, Gaussian p, double goal, Work work) {
        double deviations = Normal.radiusLeaving(LEFT_OUT * goal);
        SegmentSpace segments = segmentsFor(scene, deviations, work.part(0, 0.6));
        double rounding = Rounding.of(segments.freeSpace(), p, (Component) scene.q());
        double budget = Math.max((0.95 - 2 * LEFT_OUT) * goal - rounding, Math.max(goal / 10, rounding / 10));
        Work rest = work.part(0.6, 1);
        Estimate estimate = scene.q() instanceof Gaussian q
                ? GaussianPair.probability(segments, p, q, budget, rest)
                : GaussianAndRegion.probability(segments, p, scene.q().center(), budget, rest);
        return estimate.plusError(rounding + 2 * LEFT_OUT * goal);
    }

    private SegmentSpace segmentsFor(Scene scene, double deviations, Work work) {
        Scene previous = builtFor;
        SegmentSpace known = built;
        boolean dragging = previous != null
                && known != null
                && previous.sameObstacles(scene)
                && (scene.q() instanceof Gaussian
                        ? previous.q() instanceof Gaussian
                        : scene.q().equals(previous.q()));
        Reach reach = Reach.between(scene.p(), scene.q(), deviations, dragging ? MARGIN : 0);
        if (known != null && dragging) {
            Reach old = known.freeSpace().reach();
            boolean holds = old.holds(scene.p(), deviations) && old.holds(scene.q(), deviations);
            if (holds && old.box().size() < 1.5 * reach.box().size()) {
                return known;
            }
        }
        built = null;
        FreeSpace space = new FreeSpaceBuilder(scene, reach)
                .regions(Region.NONE, region(scene.q()))
                .build(work);
        SegmentSpace segments = SegmentSpace.of(space, work);
        built = segments;
        builtFor = scene;
        return segments;
    }

    private Estimate fromPoint(Scene scene, Vec eye, Work work) {
        built = null;
        FreeSpaceBuilder builder = new FreeSpaceBuilder(scene, Reach.between(scene.p(), scene.q(), Normal.LIMIT, 0))
                .regions(Region.NONE, region(scene.q()))
                .pin(eye);
        FreeSpace space = builder.build(work);
        Viewpoint viewpoint = new Viewpoint(space).at(space.pin(0));
        double value = scene.q() instanceof Gaussian q
                ? viewpoint.sees(new Whitening(space, q, new Vec(1, 0)))
                : viewpoint.seesRegion();
        return new Estimate(value, Rounding.of(space, (Component) scene.p(), (Component) scene.q()));
    }

    /** The probability that both points lie in free space, right to about 1e-10. */
    public static double bothFree(Scene scene, Work work) {
        return free(scene, scene.p(), work) * free(scene, scene.q(), work);
    }

    /** The probability that one point lies in free space, right to about 1e-10; exactly 0 if it is wholly buried. */
    public static double free(Scene scene, Distribution d, Work work) {
        double sum = 0;
        for (Weighted part : d.components()) {
            Vec center = part.component().center();
            sum += part.weight()
                    * (Rounding.width(part.component()) > 0
                            ? LineIntegral.freeMass(scene, part.component(), work)
                            : PointPair.blocker(scene, center, center, work) == Outlines.NONE ? 1 : 0);
        }
        return Math.max(0, Math.min(1, sum));
    }
}
