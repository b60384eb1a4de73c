package penumbra.internal.probability.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Alignments;
import penumbra.internal.geometry.CommonDirections;
import penumbra.internal.geometry.Crowd;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.geometry.Reach;
import penumbra.internal.probability.lines.DirectionRule.Probes;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Integrates a pairing over all lines, one direction at a time, in memory that is linear in the scene's size. It takes
 * every kind of obstacle and component, but for two exact points, which are a {@link PointPair}.
 */
public final class LineIntegral {
    /** The share of the tolerance that may lie beyond the cut-off, for each Gaussian and for their lines. */
    private static final double LEFT_OUT = 0.02;

    /** The share of the tolerance for the integral across the lines of one direction. */
    private static final double ACROSS = 0.2;

    /** The share for the mass of a buried Gaussian, which takes one direction and is therefore cheap. */
    private static final double BURIED = 0.01;

    /**
     * Near its axis, what a speck hides of a needle grows like one over the angle. Such a peak has more error than its
     * details suggest: up to four times as much, in 17,000 random scenes of that kind.
     */
    private static final double NEEDLE_CAUTION = 4;

    /** Any direction serves for a component's own mass; along this one, no edge that people draw lies. */
    private static final Vec ASKEW = Vec.polar(1);

    /** Refinement starts from this many equal steps. */
    private static final int FIRST_STEPS = 40;

    /** It takes this many common directions to make a row of beams. */
    private static final int ROW = 3;

    /** One pass takes at least this many steps for each arc between the edges of views. */
    private static final int STEPS_PER_ARC = 12;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Pairing pairing;
    private final double tolerance;
    private final double deviations;
    private final Outlines outlines;
    private final Crowd crowd;
    private final SweepCost cost;

    /** The number of equal steps that are all that is taken, or 0 if the tolerance decides. */
    private final int fixedSteps;

    /** Whether that pass takes {@link SpacedLines}. */
    private final boolean spaced;

    private double rounding;

    public LineIntegral(Scene scene, Pairing pairing, double tolerance) {
        this.pairing = pairing;
        this.tolerance = tolerance;
        deviations = Normal.radiusLeaving(LEFT_OUT * tolerance);
        Reach between = Reach.between(pairing.p(), pairing.q(), deviations, 0);
        outlines = pairing.outlines(scene, between);
        crowd = Crowd.of(outlines, between.box());
        cost = SweepCost.of(pairing, crowd);
        fixedSteps = 0;
        spaced = false;
    }

    private LineIntegral(LineIntegral whole, int steps, boolean spaced) {
        pairing = whole.pairing;
        // Across the lines, no more digits are needed than the steps can give.
        tolerance = Math.max(whole.tolerance, Math.min(0.03, 10.0 / steps / steps));
        deviations = Normal.radiusLeaving(LEFT_OUT * tolerance);
        outlines = whole.outlines;
        crowd = whole.crowd;
        cost = whole.cost;
        fixedSteps = steps;
        this.spaced = spaced;
    }

    /** The same integral in one pass of about some microseconds on the calling thread, with whatever error that leaves. */
    public LineIntegral inOnePass(double microseconds) {
        int arcs = pairing.sight().hasView() ? scale().arcs() : 0;
        boolean bySlabs = pairing.count(Kind.EXACT) == 0 && !SweepCost.takesStrips(pairing);
        if (bySlabs && !pairing.sight().isPlain() && cost.exceeds(microseconds)) {
            int steps = SweepCost.ofSpacedLines(crowd).stepsWithin(microseconds);
            return new LineIntegral(this, Math.max(steps, STEPS_PER_ARC * Math.max(2, arcs)), true);
        }
        return new LineIntegral(this, Math.max(cost.stepsWithin(microseconds), STEPS_PER_ARC * arcs), false);
    }

    public Outlines outlines() {
        return outlines;
    }

    public Crowd crowd() {
        return crowd;
    }

    /** About how much processor time it will take. */
    public double microseconds() {
        return (pairing.count(Kind.EXACT) > 0 ? 1 : directions()) * cost.microseconds();
    }

    /** About how many directions it will take. The error falls a little faster than the square of their number. */
    private int directions() {
        double kinks = Math.pow(tolerance, -0.45) * Math.pow(outlines.curveCount(), 0.25);
        double wanted = Math.max(kinks, Math.min(directionsToGuard(), Alignments.countOfAll(outlines)));
        return (int) Math.max(SweepCost.FEWEST_STEPS, Math.min(wanted, cost.mostSteps()));
    }

    public Estimate probability(Work work) {
        Tally tally = tally(false, work);
        return new Estimate(tally.sight, tally.error);
    }

    /** For two regions: the mass in sight, and then the buried mass, in each of some sets of lines. */
    public double[] sightByCell(int cells, ToIntFunction<Pencil> cellOf, Work work) {
        rounding = pairing.rounding(outlines);
        return overDirections(2 * cells, work, () -> slabsOfDirection(2 * cells, cellOf, work)).blamed;
    }

    /** @param blame whether to tell the owners apart */
    public Tally tally(boolean blame, Work work) {
        int owners = blame ? outlines.ownerCount() : 0;
        if (outlines.ownerCount() == 0 && !pairing.sight().isLimited()) {
            Tally all = new Tally(0);
            all.see(1);
            all.error = pairing.count(Kind.NORMAL) * LEFT_OUT * tolerance;
            return all;
        }
        rounding = pairing.rounding(outlines);
        Tally tally;
        if (pairing.count(Kind.EXACT) > 0) {
            tally = throughPoint(owners, work);
        } else if (SweepCost.takesStrips(pairing)) {
            tally = overDirections(owners, work, () -> stripsOfDirection(owners, work));
            if (!pairing.sight().isLimited()) {
                double accuracy = Math.max(BURIED * budget(), rounding);
                new StripIntegral(
                                outlines, expectedStrips(), new CommonLines(pairing, deviations), blame, accuracy, work)
                        .addBuried(ASKEW.x(), ASKEW.y(), tally);
            }
        } else {
            tally = overDirections(owners, work, () -> slabsOfDirection(owners, null, work));
        }
        tally.error += rounding + cutOff();
        return tally;
    }

    private double cutOff() {
        return pairing.count(Kind.NORMAL) == 0 ? 0 : (1 + pairing.count(Kind.NORMAL)) * LEFT_OUT * tolerance;
    }

    private double budget() {
        return Math.max(0.98 * tolerance - cutOff() - rounding, Math.max(tolerance / 10, rounding));
    }

    private Tally throughPoint(int owners, Work work) {
        cost.require(1);
        Tally tally = new Tally(owners);
        // One sweep is all that it takes, so more digits are cheap.
        double accuracy = Math.max(budget() / 100, rounding);
        new SlabIntegral(outlines, pairing.directions(), new CommonLines(pairing, Normal.LIMIT), false, accuracy, work)
                .addTo(tally, 1);
        tally.error = Math.max(tally.error, Math.abs(1 - tally.total));
        return tally;
    }

    private Tally overDirections(int owners, Work work, Supplier<DoubleFunction<Tally>> integrands) {
        cost.require(SweepCost.FEWEST_STEPS);
        boolean refined = fixedSteps == 0;
        int steps = refined ? Math.min(FIRST_STEPS, cost.mostSteps() / 4 * 4) : fixedSteps;
        return new DirectionRule(new DirectionGrid(integrands, owners, steps, refined), probes(), work)
                .integrate(budget() * (1 - BURIED), refined ? cost.mostSteps() : 0);
    }

    /** All directions in which a beam can peak, if that is cheaper than to guard against one; else the common ones. */
    private Probes probes() {
        if (spaced) {
            // A probe would only show the noise of its own few lines.
            return new Probes(new double[0], new double[0], false, 1);
        }
        DirectionScale directions = scale();
        List<Gaussian> gaussians = Stream.of(pairing.p(), pairing.q())
                .flatMap(c -> c.<Stream<Gaussian>>match(
                        Stream::of, u -> Stream.empty(), r -> Stream.empty(), e -> Stream.empty()))
                .toList();
        double limit = fixedSteps > 0 ? fixedSteps / 2.0 : Math.min(directionsToGuard(), cost.mostSteps());
        Optional<List<Vec>> all = Alignments.all(outlines, gaussians, pairing.origin(), limit);
        int steps = fixedSteps > 0 ? fixedSteps : directions();
        double[] parameters = all.orElseGet(() -> commonDirections(steps)).stream()
                .mapToDouble(directions::along)
                .toArray();
        double[] controls = new double
                [all.isPresent() || parameters.length < ROW
                        ? 0
                        : Math.max(ROW, Math.min(parameters.length, steps / DirectionRule.STEPS_PER_PROBE))];
        Arrays.setAll(controls, i -> parameters[i] + (1 + (i + 1) * GOLDEN % 1) * Math.PI / steps);
        boolean needle = all.isPresent() && gaussians.stream().anyMatch(Alignments::isNeedle);
        DoubleStream ofLimits = DoubleStream.concat(
                nearestApproaches(all.isPresent()).mapToDouble(directions::along),
                fixedSteps > 0 ? DoubleStream.empty() : directions.besideEdges());
        double[] tried =
                DoubleStream.concat(Arrays.stream(parameters), ofLimits).toArray();
        return new Probes(tried, controls, all.isPresent(), needle ? NEEDLE_CAUTION : 1);
    }

    private DirectionScale scale() {
        return new DirectionScale(pairing, deviations);
    }

    /** Where a range is barely enough, the pairs in it peak square to a long axis, or to an edge of a region. */
    private Stream<Vec> nearestApproaches(boolean withEdges) {
        if (!pairing.sight().hasRange()) {
            return Stream.empty();
        }
        Stream<Vec> edges = withEdges ? Alignments.edgesOfRegions(outlines) : Stream.empty();
        Stream<Vec> axes = Stream.of(pairing.formP().longAxis(), pairing.formQ().longAxis());
        return Stream.concat(axes, edges).map(Vec::left);
    }

    private List<Vec> commonDirections(int steps) {
        CommonLines beam = new CommonLines(pairing, deviations);
        return new CommonDirections(outlines, pairing.directions(), steps, direction -> {
                    beam.aim(direction.x(), direction.y());
                    double miss = (beam.q.across - beam.p.across) / beam.bothSpreads();
                    return beam.slack > 0 ? Normal.pdf(miss) : 0;
                })
                .find(Math.max(ROW, steps / DirectionRule.STEPS_PER_PROBE));
    }

    /** About how many directions it takes to be sure that no beam is missed. */
    private double directionsToGuard() {
        Pencil.Spokes directions = pairing.directions();
        directions.moveTo(0);
        CommonLines beam = new CommonLines(pairing, deviations);
        beam.aim(directions.ux(), directions.uy());
        return DirectionRule.directionsToGuard(budget(), beam.disparity());
    }

    private DoubleFunction<Tally> stripsOfDirection(int owners, Work work) {
        DirectionScale directions = scale();
        CommonLines beam = new CommonLines(pairing, deviations);
        StripIntegral strips = pairing.sight().isLimited()
                ? new LimitedStripIntegral(outlines, expectedStrips(), beam, owners > 0, accuracyAcross(), work)
                : new StripIntegral(outlines, expectedStrips(), beam, owners > 0, accuracyAcross(), work);
        return u -> {
            directions.moveTo(u);
            Tally tally = new Tally(owners);
            strips.addHidden(directions.ux(), directions.uy(), tally, directions.speed());
            tally.disparity = beam.disparity();
            return tally;
        };
    }

    private DoubleFunction<Tally> slabsOfDirection(int owners, @Nullable ToIntFunction<Pencil> cellOf, Work work) {
        DirectionScale directions = scale();
        Pencil.Parallels parallels = new Pencil.Parallels();
        CommonLines beam = new CommonLines(pairing, deviations);
        SlabIntegral slabs = new SlabIntegral(outlines, parallels, beam, false, accuracyAcross(), work);
        slabs.cellOf = cellOf;
        SpacedLines lines =
                spaced ? new SpacedLines(outlines, parallels, beam, SweepCost.SPACED_LINES, fixedSteps, work) : null;
        return u -> {
            directions.moveTo(u);
            parallels.aim(directions.ux(), directions.uy());
            beam.aim(directions.ux(), directions.uy());
            Tally tally = new Tally(owners);
            if (lines == null) {
                slabs.addTo(tally, directions.speed());
            } else {
                lines.addTo(tally, directions.speed(), u);
            }
            tally.disparity = beam.disparity();
            return tally;
        };
    }

    /** A vertex ends one or two free strips, and a disk three. */
    private double expectedStrips() {
        return 1 + 1.5 * crowd.corners() + 3 * crowd.disks();
    }

    private double accuracyAcross() {
        return Math.max(ACROSS * budget(), rounding);
    }

    /** The mass in free space of a component that is not exact, to within a tolerance. */
    public static double freeMass(Scene scene, Component component, double tolerance, Work work) {
        Pairing pairing = Pairing.of(1, component, component);
        double deviations = Normal.radiusLeaving(tolerance / 100);
        Reach reach = Reach.between(component, component, deviations, 0);
        Outlines outlines = pairing.outlines(scene, reach);
        SweepCost.ofSlabs(0.3, Crowd.of(outlines, reach.box())).require(1);
        Pencil.Parallels parallels = new Pencil.Parallels();
        parallels.aim(ASKEW.x(), ASKEW.y());
        CommonLines beam = new CommonLines(pairing, deviations);
        beam.aim(ASKEW.x(), ASKEW.y());
        beam.low = beam.p.limit(-1, deviations);
        beam.high = beam.p.limit(1, deviations);
        Tally tally = new Tally(0);
        new SlabIntegral(outlines, parallels, beam, true, Math.max(tolerance, pairing.rounding(outlines)), work)
                .addTo(tally, 1);
        return tally.total > 0 ? tally.sight / tally.total : 0;
    }
}
