package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Sampling.SightLine;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** A few points in place of p and a few in place of q. They are offsets from the centres, and so move with them. */
public record PointSets(List<Vec> p, List<Vec> q) {
    static final int MOST_POINTS = 12;

    /** Of the obstacles: all pairs are judged anew for each frame of a drag. */
    static final int VERTEX_LIMIT = 1000;

    int pairs() {
        return p.size() * q.size();
    }

    /** Every pair, judged by the engine as two exact points. */
    List<SightLine> sightLines(Scene scene, Work work) {
        List<SightLine> lines = new ArrayList<>();
        for (Vec a : p) {
            for (Vec b : q) {
                Segment pair = new Segment(
                        scene.p().center().plus(a), scene.q().center().plus(b));
                Scene exact = scene.withP(new ExactPoint(pair.from())).withQ(new ExactPoint(pair.to()));
                lines.add(new SightLine(
                        pair, new Direct().probability(exact, 1e-4, work).value() > 0.5));
            }
        }
        return lines;
    }
}
