package penumbra.internal.probability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.probability.lines.LineIntegral;
import penumbra.internal.probability.lines.Tally;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * How the pairs split into those in sight and those that each obstacle blocks. A blocked pair is blamed on the first
 * obstacle on the way from p to q, which is the solid that holds p if there is one. Where several coincide the earliest
 * in the list takes it, and the room comes last. A pair that is out of range or out of view is blamed on that
 * instead, and on the range first. The value in sight and all shares sum to 1. If the scene assumes free space, they
 * are shares of the pairs in free space.
 *
 * @param inSight the probability that p sees q; its error holds for each share too
 * @param obstacles the share of each obstacle of the scene, by index. Read only
 * @param room the room's whole share, with its holes
 * @param holes how much of the room's share belongs to each of {@link Scene#holes}. Read only
 */
public record Blame(Estimate inSight, double[] obstacles, double room, double[] holes, double range, double view) {
    /** How far from the end of an array by blocker the range and the view are. */
    public static final int RANGE = 2;

    public static final int VIEW = 1;
    /** The finest that {@link #quick} aims for, which leaves room to round to three decimals. */
    private static final double QUICK_TOLERANCE = 2e-4;

    /** What keeps some pairs from seeing each other. */
    public enum Cause {
        OBSTACLE,
        ROOM,
        RANGE,
        VIEW
    }

    /** @param obstacle its index, or −1 for another cause */
    public record Share(Cause cause, int obstacle, String name, double share) {}

    /** Deterministic. The error exceeds the tolerance only where rounding or a limit leaves no choice. */
    public static Blame of(Scene scene, double tolerance, Work work) {
        List<Pairing> pairings = Pairing.counted(scene, work);
        // A conditional share is a quotient of two integrals, and has the errors of both.
        double goal = scene.sight().assumeFree()
                ? Math.max(
                        Double.MIN_VALUE,
                        0.49
                                * Math.min(0.01, Direct.requireTolerance(tolerance))
                                * FreeChance.assumedIn(scene, 0.001, work).value())
                : tolerance;
        double[] goals = Direct.goals(pairings, goal);
        return sum(scene, pairings, i -> new LineIntegral(scene, pairings.get(i), goals[i]), work);
    }

    /**
     * The same from one pass on the calling thread, for a frame of a drag. The error holds however large it has to be.
     * The size of the pass comes from an estimate of its effort and not from a clock, so the result is deterministic.
     *
     * @param microseconds about how much processor time to take. A dozen sweeps for each pairing are the least
     */
    public static Blame quick(Scene scene, int microseconds, Work work) {
        List<Pairing> pairings = Pairing.counted(scene, work);
        double roots = pairings.stream().mapToDouble(p -> Math.sqrt(p.weight())).sum();
        IntFunction<LineIntegral> integrals = i -> {
            Pairing pairing = pairings.get(i);
            double time = microseconds * Math.sqrt(pairing.weight()) / roots;
            return new LineIntegral(scene, pairing, QUICK_TOLERANCE).inOnePass(time);
        };
        return sum(scene, pairings, integrals, work);
    }

    private static Blame sum(Scene scene, List<Pairing> pairings, IntFunction<LineIntegral> integrals, Work work) {
        double[] shares = new double[blockerCount(scene)];
        double sight = 0;
        double error = 0;
        for (int i = 0; i < pairings.size(); i++) {
            Pairing pairing = pairings.get(i);
            Work part = work.part((double) i / pairings.size(), (i + 1.0) / pairings.size());
            if (pairing.count(Kind.EXACT) == 2) {
                int blocker = between(scene, pairing, part);
                if (blocker == Outlines.NONE) {
                    sight += pairing.weight();
                } else {
                    shares[blocker] += pairing.weight();
                }
                continue;
            }
            LineIntegral integral = integrals.apply(i);
            Tally tally = integral.tally(true, part);
            double far = Math.max(0, tally.outOfRange);
            double aside = Math.max(0, tally.outOfView);
            double total = Math.max(0, tally.sight) + far + aside + Math.max(0, tally.buried);
            for (double share : tally.blamed) {
                total += Math.max(0, share);
            }
            double scale = total > 0 ? pairing.weight() / total : 0;
            sight += scale * Math.max(0, tally.sight);
            error += pairing.weight() * tally.error;
            shares[shares.length - RANGE] += scale * far;
            shares[shares.length - VIEW] += scale * aside;
            for (int owner = 0; owner < tally.blamed.length; owner++) {
                shares[integral.outlines().blocker(owner)] += scale * Math.max(0, tally.blamed[owner]);
            }
        }
        return scene.sight().assumeFree()
                ? conditional(scene, sight, error, shares, work)
                : from(scene, new Estimate(sight, error), shares);
    }

    private static Blame conditional(Scene scene, double sight, double error, double[] shares, Work work) {
        double free = sight + Arrays.stream(shares).sum();
        if (free <= 2 * error) {
            // This refuses the scene if a point is never free. Otherwise the pass was too rough to say anything.
            FreeChance.assumedIn(scene, 0.01, work);
        }
        double scale = free > 0 ? 1 / free : 0;
        Arrays.setAll(shares, i -> scale * shares[i]);
        return from(scene, new Estimate(scale * sight, free > 0 ? 2 * scale * error : 1), shares);
    }

    /** Who is blamed for a pairing of two exact points, as in {@link #blockerCount}; or {@link Outlines#NONE}. */
    public static int between(Scene scene, Pairing pairing, Work work) {
        Vec p = pairing.p().center();
        Vec q = pairing.q().center();
        if (scene.sight().allows(q.minus(p))) {
            return PointPair.blocker(scene, p, q, work);
        }
        return blockerCount(scene) - (scene.sight().inRange(q.minus(p)) ? VIEW : RANGE);
    }

    /** How many there are to blame: those of {@link Outlines#blocker}, then the range, and then the view. */
    public static int blockerCount(Scene scene) {
        return scene.obstacles().size() + 1 + scene.holes().size() + 2;
    }

    public static Blame from(Scene scene, Estimate inSight, double[] byBlocker) {
        int count = scene.obstacles().size();
        int range = byBlocker.length - RANGE;
        return new Blame(
                inSight,
                Arrays.copyOf(byBlocker, count),
                Arrays.stream(byBlocker, count, range).sum(),
                Arrays.copyOfRange(byBlocker, count + 1, range),
                byBlocker[range],
                byBlocker[byBlocker.length - VIEW]);
    }

    /** The part of the room's share that none of its holes has. */
    public double outside() {
        return Math.max(0, room - Arrays.stream(holes).sum());
    }

    /** All that blocks anything in the scene that this is about; the largest share first. */
    public List<Share> ranked(Scene scene) {
        Stream<Share> ofObstacles = IntStream.range(0, obstacles.length)
                .filter(i -> obstacles[i] > 0)
                .mapToObj(i -> new Share(Cause.OBSTACLE, i, scene.nameOf(i), obstacles[i]));
        Stream<Share> others = Stream.of(
                new Share(Cause.ROOM, -1, "room", room),
                new Share(Cause.RANGE, -1, "range", range),
                new Share(Cause.VIEW, -1, "view", view));
        return Stream.concat(ofObstacles, others.filter(share -> share.share > 0))
                .sorted(Comparator.comparingDouble(share -> -share.share))
                .toList();
    }
}
