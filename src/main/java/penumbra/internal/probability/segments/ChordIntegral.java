package penumbra.internal.probability.segments;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/**
 * The measure of the pairs on a trapezoid's lines, where those are cut into chords by fixed edges. Two chords give their
 * lengths times the distance of their midpoints, and a chord with itself a third of its length cubed. That is a cubic
 * in the offset, which two Gauss nodes integrate exactly; the direction is integrated adaptively.
 */
public final class ChordIntegral {
    private static final GaussRule ACROSS = GaussRule.of(2);
    private static final int DEEPEST = 16;

    private final List<Chord> chords = new ArrayList<>();
    private boolean hasP;
    private boolean hasQ;
    private int settled;

    private record Chord(Segment from, Segment to, boolean inP, boolean inQ, int segment) {}

    /** Chords are added in order along the lines. */
    public void addChord(Segment from, Segment to, boolean inP, boolean inQ) {
        if (inP || inQ) {
            chords.add(new Chord(from, to, inP, inQ, settled));
            hasP |= inP;
            hasQ |= inQ;
        }
    }

    /** Later chords do not see the earlier ones. */
    public void endSegment() {
        if (!(hasP && hasQ)) {
            chords.subList(settled, chords.size()).clear();
        }
        settled = chords.size();
        hasP = false;
        hasQ = false;
    }

    public double over(Trapezoid piece, Chart chart, double tolerance) {
        endSegment();
        return chords.isEmpty() ? 0 : adapt(piece, chart, tolerance, 0);
    }

    private double adapt(Trapezoid piece, Chart chart, double tolerance, int depth) {
        double fine = apply(GaussRule.of(5), piece, chart);
        if (depth == DEEPEST
                || Math.abs(fine - apply(GaussRule.of(3), piece, chart)) <= 100 * tolerance + 1e-10 * fine) {
            return fine;
        }
        double middle = (piece.from() + piece.to()) / 2;
        return adapt(new Trapezoid(piece.from(), middle, piece.lower(), piece.upper()), chart, tolerance, depth + 1)
                + adapt(new Trapezoid(middle, piece.to(), piece.lower(), piece.upper()), chart, tolerance, depth + 1);
    }

    private double apply(GaussRule rule, Trapezoid piece, Chart chart) {
        double half = (piece.to() - piece.from()) / 2;
        double sum = 0;
        for (int i = 0; i < rule.size(); i++) {
            Vec u = chart.direction(piece.from() + half * (1 + rule.node(i)));
            double width = Math.max(0, u.cross(piece.upper().minus(piece.lower())));
            for (int k = 0; k < ACROSS.size(); k++) {
                sum += rule.weight(i)
                        * width
                        / 2
                        * onLine(piece.lower().towards(piece.upper(), (1 + ACROSS.node(k)) / 2), u);
            }
        }
        return half * sum;
    }

    private double onLine(Vec point, Vec u) {
        double sum = 0;
        double[] lengths = new double[2];
        double[] moments = new double[2];
        int segment = -1;
        for (Chord chord : chords) {
            if (chord.segment != segment) {
                segment = chord.segment;
                lengths[0] = lengths[1] = moments[0] = moments[1] = 0;
            }
            double from = u.dot(chord.from.crossing(point, u).minus(point));
            double length = u.dot(chord.to.crossing(point, u).minus(point)) - from;
            double middle = from + length / 2;
            sum += chord.inP ? length * (middle * lengths[1] - moments[1]) : 0;
            sum += chord.inQ ? length * (middle * lengths[0] - moments[0]) : 0;
            sum += chord.inP && chord.inQ ? length * length * length / 3 : 0;
            for (int region = chord.inP ? 0 : 1; region < (chord.inQ ? 2 : 1); region++) {
                lengths[region] += length;
                moments[region] += length * middle;
            }
        }
        return sum;
    }
}
