package penumbra.internal.probability.segments;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Reach;
import penumbra.internal.geometry.Region;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.probability.pairs.Rounding;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Integrates a pairing among polygons over the space of maximal segments, in quadratic time: by cubature where a Gaussian
 * meets a Gaussian or a region, and in closed form otherwise. It takes no disks, and not two exact points. An instance
 * keeps the last space, and uses it again while only the Gaussians change. For one thread at a time.
 */
public final class SegmentIntegral {
    /** The share of the tolerance that may lie beyond the reach, for each Gaussian. */
    private static final double LEFT_OUT = 0.02;

    /** The room for a drag to move in before the segments are built again, as a share of the reach. */
    private static final double MARGIN = 0.06;

    /** A space is not used for a reach this many times smaller, as building a smaller one is then quicker. */
    private static final double ROOMIEST = 1.5;

    private @Nullable Built built;

    /** @param region the one whose edges the space has, if any */
    private record Built(Scene scene, @Nullable Uniform region, SegmentSpace segments) {}

    /** Whether it takes a pairing's sight: none that assumes free space, and a limited one only without an exact point. */
    public static boolean takesSightOf(Pairing pairing) {
        return pairing.sight().isPlain() || !pairing.sight().assumeFree() && pairing.count(Kind.EXACT) == 0;
    }

    /** The segments that the last probability was integrated over, if it was a cubature. */
    @Nullable
    public SegmentSpace segments() {
        return built == null ? null : built.segments;
    }

    public void forget() {
        built = null;
    }

    /** @param scene whose points have the two components among theirs, and whose sight this {@link #takesSightOf takes} */
    public Estimate probability(Scene scene, Component one, Component other, double goal, Work work) {
        return one.match(
                gaussian -> other.match(
                        second -> withGaussian(scene, gaussian, second, null, goal, work),
                        uniform -> withGaussian(scene, gaussian, uniform, uniform, goal, work),
                        SegmentIntegral::notPolygonal,
                        point -> fromPoint(scene, point, gaussian, work)),
                uniform -> other.match(
                        gaussian -> withGaussian(
                                scene.withSight(scene.sight().swapped()), gaussian, uniform, uniform, goal, work),
                        second -> betweenRegions(scene, uniform, second, goal, work),
                        SegmentIntegral::notPolygonal,
                        point -> fromPoint(scene, point, uniform, work)),
                SegmentIntegral::notPolygonal,
                point -> fromPoint(scene, point, other, work));
    }

    private static <T> T notPolygonal(UniformDisk round) {
        throw new IllegalStateException("a disk has no space of maximal segments");
    }

    private Estimate betweenRegions(Scene scene, Uniform p, Uniform q, double goal, Work work) {
        built = null;
        FreeSpace space = new FreeSpaceBuilder(scene, Reach.between(p, q, 0, 0))
                .regions(Region.uniform(p.region()), Region.uniform(q.region()))
                .build(work);
        Estimate estimate = scene.sight().isLimited()
                ? RegionPair.probability(space, scene.sight(), goal / 2, work)
                : RegionPair.probability(space, goal / 2, work);
        return estimate.plusError(Rounding.of(space, p, q));
    }

    private Estimate withGaussian(
            Scene scene, Gaussian p, Component q, @Nullable Uniform region, double goal, Work work) {
        double deviations = Normal.radiusLeaving(LEFT_OUT * goal);
        SegmentSpace segments = segmentsFor(scene, p, q, region, deviations, work.part(0, 0.6));
        double rounding = Rounding.of(segments.freeSpace(), p, q);
        double budget = Math.max((0.95 - 2 * LEFT_OUT) * goal - rounding, Math.max(goal / 10, rounding / 10));
        Work rest = work.part(0.6, 1);
        Estimate estimate = q.match(
                gaussian -> scene.sight().isLimited()
                        ? LimitedPair.probability(segments, p, gaussian, scene.sight(), budget, rest)
                        : GaussianPair.probability(segments, p, gaussian, budget, rest),
                uniform -> GaussianAndRegion.probability(segments, p, uniform.center(), scene.sight(), budget, rest),
                SegmentIntegral::notPolygonal,
                point -> fromPoint(scene, point, p, rest));
        return estimate.plusError(rounding + 2 * LEFT_OUT * goal);
    }

    private SegmentSpace segmentsFor(
            Scene scene, Gaussian p, Component q, @Nullable Uniform region, double deviations, Work work) {
        Built known = built;
        boolean dragging = known != null && known.scene.sameObstacles(scene) && Objects.equals(known.region, region);
        Reach reach = Reach.between(p, q, deviations, dragging ? MARGIN : 0);
        double roomiest = ROOMIEST * reach.box().size();
        if (known != null && dragging) {
            Reach old = known.segments.freeSpace().reach();
            if (old.holds(p, deviations)
                    && old.holds(q, deviations)
                    && old.box().size() < roomiest) {
                return known.segments;
            }
        }
        if (scene.p().components().size() * scene.q().components().size() > 1) {
            // The parts of mixtures that lie close together share one space.
            Reach whole = Reach.between(scene.p(), scene.q(), deviations, MARGIN);
            reach = whole.box().size() < roomiest ? whole : reach;
        }
        built = null;
        FreeSpace space = new FreeSpaceBuilder(scene, reach)
                .regions(Region.NONE, region == null ? Region.NONE : Region.uniform(region.region()))
                .build(work);
        SegmentSpace segments = SegmentSpace.of(space, work);
        built = new Built(scene, region, segments);
        return segments;
    }

    private Estimate fromPoint(Scene scene, ExactPoint eye, Component seen, Work work) {
        built = null;
        Region region = seen.match(
                gaussian -> Region.NONE,
                uniform -> Region.uniform(uniform.region()),
                SegmentIntegral::notPolygonal,
                point -> Region.NONE);
        FreeSpace space = new FreeSpaceBuilder(scene, Reach.between(eye, seen, Normal.LIMIT, 0))
                .regions(Region.NONE, region)
                .pin(eye.center())
                .build(work);
        Viewpoint viewpoint = new Viewpoint(space).at(space.pin(0));
        double value = seen.match(
                gaussian -> viewpoint.sees(new Whitening(space, gaussian, new Vec(1, 0))),
                uniform -> viewpoint.seesRegion(),
                SegmentIntegral::notPolygonal,
                point -> {
                    throw new IllegalStateException("two exact points are a PointPair");
                });
        return new Estimate(value, Rounding.of(space, eye, seen));
    }
}
