package penumbra.internal.probability;

import java.util.List;
import penumbra.internal.probability.lines.LineIntegral;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.probability.segments.SegmentIntegral;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;

/** Each of the two ways of the direct method by itself, so that one can check the other. */
public final class TwoWays {
    private TwoWays() {}

    public static Estimate byLines(Scene scene, double tolerance, Work work) {
        return sum(scene, tolerance, work, true);
    }

    /** For a scene without disks. */
    public static Estimate bySegments(Scene scene, double tolerance, Work work) {
        return sum(scene, tolerance, work, false);
    }

    private static Estimate sum(Scene scene, double tolerance, Work work, boolean lines) {
        List<Pairing> pairings = Pairing.of(scene);
        double[] goals = Direct.goals(pairings, tolerance);
        double value = 0;
        double error = 0;
        for (int i = 0; i < goals.length; i++) {
            Pairing pairing = pairings.get(i);
            Estimate part = pairing.count(Kind.EXACT) == 2
                    ? new Direct().probability(pairing.in(scene), tolerance, work)
                    : lines
                            ? new LineIntegral(scene, pairing, goals[i]).probability(work)
                            : new SegmentIntegral().probability(scene, pairing.p(), pairing.q(), goals[i], work);
            value += pairing.weight() * part.value();
            error += pairing.weight() * part.error();
        }
        return new Estimate(value, error);
    }
}
