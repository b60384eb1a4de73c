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
import penumbra.internal.work.Work;

/**
 * How the pairs split into those in sight and those that each obstacle blocks. A blocked pair is blamed on the first
 * obstacle on the way from p to q, which is the solid that holds p if there is one. Where several coincide the earliest
 * in the list takes it, and the room comes last. The value in sight, the obstacles' shares and the room's sum to 1.
 *
 * @param inSight the probability that p sees q; its error holds for each share too
 * @param obstacles the share of each obstacle of the scene, by index. Read only
 * @param room the room's whole share, with its holes
 * @param holes how much of the room's share belongs to each of {@link Scene#holes}. Read only
 */
public record Blame(Estimate inSight, double[] obstacles, double room, double[] holes) {
    /** The finest that {@link #quick} aims for, which leaves room to round to three decimals. */
    private static final double QUICK_TOLERANCE = 2e-4;

    /** @param obstacle its index, or −1 for the room */
    public record Share(int obstacle, String name, double share) {
        public boolean isRoom() {
            return obstacle < 0;
        }
    }

    /** Deterministic. The error exceeds the tolerance only where rounding or a limit leaves no choice. */
    public static Blame of(Scene scene, double tolerance, Work work) {
        List<Pairing> pairings = Pairing.of(scene);
        double[] goals = Direct.goals(pairings, tolerance);
        return sum(scene, pairings, i -> new LineIntegral(scene, pairings.get(i), goals[i]), work);
    }

    /**
     * The same from one pass on the calling thread, for a frame of a drag. The error holds however large it has to be.
     * The size of the pass comes from an estimate of its effort and not from a clock, so the result is deterministic.
     *
     * @param microseconds about how much processor time to take. A dozen sweeps for each pairing are the least
     */
    public static Blame quick(Scene scene, int microseconds, Work work) {
        List<Pairing> pairings = Pairing.of(scene);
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
                int blocker = PointPair.blocker(
                        scene, pairing.p().center(), pairing.q().center(), part);
                if (blocker == Outlines.NONE) {
                    sight += pairing.weight();
                } else {
                    shares[blocker] += pairing.weight();
                }
                continue;
            }
            LineIntegral integral = integrals.apply(i);
            Tally tally = integral.tally(true, part);
            double total = Math.max(0, tally.sight);
            for (double share : tally.blamed) {
                total += Math.max(0, share);
            }
            double scale = total > 0 ? pairing.weight() / total : 0;
            sight += scale * Math.max(0, tally.sight);
            error += pairing.weight() * tally.error;
            for (int owner = 0; owner < tally.blamed.length; owner++) {
                shares[integral.outlines().blocker(owner)] += scale * Math.max(0, tally.blamed[owner]);
            }
        }
        return from(scene, new Estimate(sight, error), shares);
    }

    /** How many there are to blame: see {@link Outlines#blocker}. */
    public static int blockerCount(Scene scene) {
        return scene.obstacles().size() + 1 + scene.holes().size();
    }

    public static Blame from(Scene scene, Estimate inSight, double[] byBlocker) {
        int count = scene.obstacles().size();
        return new Blame(
                inSight,
                Arrays.copyOf(byBlocker, count),
                Arrays.stream(byBlocker, count, byBlocker.length).sum(),
                Arrays.copyOfRange(byBlocker, count + 1, byBlocker.length));
    }

    /** The part of the room's share that none of its holes has. */
    public double outside() {
        return Math.max(0, room - Arrays.stream(holes).sum());
    }

    /** The obstacles and the room of the scene that this is about, if they block anything; the largest share first. */
    public List<Share> ranked(Scene scene) {
        Stream<Share> ofObstacles = IntStream.range(0, obstacles.length)
                .filter(i -> obstacles[i] > 0)
                .mapToObj(i -> new Share(i, scene.nameOf(i), obstacles[i]));
        return Stream.concat(ofObstacles, room > 0 ? Stream.of(new Share(-1, "room", room)) : Stream.empty())
                .sorted(Comparator.comparingDouble(share -> -share.share))
                .toList();
    }
}
