package penumbra.internal.probability.lines;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.scene.Vec;

/**
 * Gives a pairing's directions a parameter with the period π in which the pairs of a direction are continuous. They jump
 * at the edges of a view. So each arc between two edges is run through as x − sin(2πx)/2π for x from 0 to 1, whose speed
 * falls to 0 at both ends (Sidi's transformation). Without edges, the parameter is that of {@link Pairing#directions}.
 * Scratch state for one thread.
 */
final class DirectionScale {
    /** An arc gets as much of the parameter as if it were this much longer, so that a narrow view has nodes too. */
    private static final double HEAD_START = 0.4;

    /** The two edges of a half plane are one line, but for rounding. */
    private static final double SAME_EDGE = 1e-14;

    /** Beside an edge, directions are tried at 1/2ᵏ of its arc for these k. */
    private static final int NEAREST_PROBE = 8;

    private static final int FURTHEST_PROBE = 3;

    private final Pencil.Spokes spokes;

    /** Where the arcs start, in the spokes' parameter and in this one. The first comes again at the end, π on. */
    private final double[] edges;

    private final double[] starts;
    private double speed;

    DirectionScale(Pairing pairing, double deviations) {
        spokes = pairing.directions();
        CommonLines beam = new CommonLines(pairing, deviations);
        DoubleStream.Builder found = DoubleStream.builder();
        for (Vec edge : pairing.sight().edges()) {
            beam.aim(edge.x(), edge.y());
            if (beam.slack > 0) {
                found.add(spokes.along(edge));
            }
        }
        edges = closed(found.build().sorted().toArray());
        starts = edges.clone();
        for (int arc = 0; arc < arcs(); arc++) {
            double share = (edges[arc + 1] - edges[arc] + HEAD_START) / (Math.PI + arcs() * HEAD_START);
            starts[arc + 1] = starts[arc] + Math.PI * share;
        }
    }

    private static double[] closed(double[] sorted) {
        int count = 0;
        for (double edge : sorted) {
            if (count == 0 || edge - sorted[count - 1] > SAME_EDGE) {
                sorted[count++] = edge;
            }
        }
        double[] all = Arrays.copyOf(sorted, count + 1);
        all[count] = all[0] + Math.PI;
        return all;
    }

    /** How many edges of views the pairs' lines can run along. */
    int arcs() {
        return edges.length - 1;
    }

    void moveTo(double parameter) {
        if (arcs() == 0) {
            spokes.moveTo(parameter);
            speed = spokes.speed();
            return;
        }
        double within = inPeriod(parameter, starts);
        int arc = arcOf(within, starts);
        double length = edges[arc + 1] - edges[arc];
        double x = (within - starts[arc]) / (starts[arc + 1] - starts[arc]);
        spokes.moveTo(edges[arc] + length * eased(x));
        speed = spokes.speed() * length / (starts[arc + 1] - starts[arc]) * (1 - Math.cos(2 * Math.PI * x));
    }

    double ux() {
        return spokes.ux();
    }

    double uy() {
        return spokes.uy();
    }

    /** By how much the present direction turns per unit of the parameter. */
    double speed() {
        return speed;
    }

    /** The parameter of the line along a vector. */
    double along(Vec direction) {
        if (arcs() == 0) {
            return spokes.along(direction);
        }
        double within = inPeriod(spokes.along(direction), edges);
        int arc = arcOf(within, edges);
        double wanted = (within - edges[arc]) / (edges[arc + 1] - edges[arc]);
        double x = 0.5;
        for (double step = 0.25; step > 1e-13; step /= 2) {
            x += eased(x) < wanted ? step : -step;
        }
        return at(arc, x);
    }

    /** Parameters ever nearer to each edge, which can cut all but a sliver off a beam. */
    DoubleStream besideEdges() {
        DoubleStream.Builder near = DoubleStream.builder();
        for (int arc = 0; arc < arcs(); arc++) {
            for (int k = FURTHEST_PROBE; k <= NEAREST_PROBE; k++) {
                near.add(at(arc, 1.0 / (1 << k))).add(at(arc, 1 - 1.0 / (1 << k)));
            }
        }
        return near.build();
    }

    private double at(int arc, double x) {
        return starts[arc] + x * (starts[arc + 1] - starts[arc]);
    }

    private static double eased(double x) {
        return x - Math.sin(2 * Math.PI * x) / (2 * Math.PI);
    }

    private static double inPeriod(double value, double[] bounds) {
        return value - Math.PI * Math.floor((value - bounds[0]) / Math.PI);
    }

    private static int arcOf(double value, double[] bounds) {
        int arc = 0;
        while (arc + 2 < bounds.length && value >= bounds[arc + 1]) {
            arc++;
        }
        return arc;
    }
}
