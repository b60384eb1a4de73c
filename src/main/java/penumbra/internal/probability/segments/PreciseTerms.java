package penumbra.internal.probability.segments;

import org.apache.commons.numbers.core.DD;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.Graph;

/** The formulas of {@link FastTerms} in double-double arithmetic, for when those cancel too much. */
final class PreciseTerms implements SeamTerms {
    private static final DD THIRD = DD.ONE.divide(3);

    /** How much smaller the rounding is than with doubles, with room for the less exact operations. */
    static final double GAIN = 0x1p-48;

    private final Graph graph;
    private final Fan fan;
    private DD sum = DD.ZERO;

    PreciseTerms(Graph graph, Fan fan) {
        this.graph = graph;
        this.fan = fan;
    }

    /** Ψ(s) along e, for the edge f. */
    private static DD potential(PreciseEdge e, PreciseEdge f, DD s) {
        DD star = PreciseEdge.unit(f.side(e, DD.ZERO).divide(e.cross(f)));
        return s.subtract(star).multiply(f.side(e, s.add(star).multiply(0.5)));
    }

    @Override
    public void addEnd(int e, int f, int from, int to, double weight) {
        PreciseEdge x = new PreciseEdge(graph, e & ~1, fan);
        PreciseEdge y = new PreciseEdge(graph, f & ~1, fan);
        DD t0 = y.crossing(from);
        DD t1 = y.crossing(to);
        DD along = t1.subtract(t0).abs().multiply(x.side(y, t0.add(t1).multiply(0.5)));
        add(along.multiply(potential(x, y, graph.origin(e & ~1) == fan.center() ? DD.ZERO : DD.ONE)), f, weight);
    }

    @Override
    public void addSeam(int e, int f, int from, int to, double weight) {
        PreciseEdge x = new PreciseEdge(graph, e & ~1, fan);
        PreciseEdge y = new PreciseEdge(graph, f & ~1, fan);
        DD nearFrom = x.side(y, y.crossing(from)).subtract(x.height()).abs();
        DD nearTo = x.side(y, y.crossing(to)).subtract(x.height()).abs();
        double excess = nearFrom.subtract(nearTo).hi();
        int first = excess > 0 ? to : from;
        int last = excess > 0 ? from : to;
        DD kappa = excess == 0 ? DD.ONE : excess > 0 ? nearTo.divide(nearFrom) : nearFrom.divide(nearTo);
        kappa = kappa.hi() > 1e-33 ? kappa : DD.of(1e-33);
        DD d = DD.ONE.subtract(kappa);
        DD s4 = fourthSeries(d, kappa);
        DD s3 = d.multiply(s4).add(THIRD);
        DD s2 = d.multiply(s3).add(0.5);
        DD s1 = d.multiply(s2).add(1);
        DD t0 = y.crossing(first);
        DD dt = y.crossing(last).subtract(t0);
        DD s0 = x.crossing(first);
        DD ds = x.crossing(last).subtract(s0);
        DD psi = potential(x, y, s0);
        DD linear = ds.multiply(y.side(x, s0));
        DD square = x.cross(y).multiply(ds.square()).multiply(-0.5);
        DD plain = psi.add(linear.multiply(s1.subtract(s2)))
                .add(square.multiply(s2.subtract(s3)).multiply(2));
        DD weighted = psi.multiply(0.5)
                .add(linear.multiply(s1.subtract(s2.multiply(2)).add(s3)))
                .add(square.multiply(s2.subtract(s3.multiply(2)).add(s4)).multiply(3));
        add(
                dt.abs()
                        .multiply(x.side(y, t0)
                                .multiply(plain)
                                .add(x.cross(y).multiply(dt).multiply(weighted))),
                f,
                weight);
    }

    private static DD fourthSeries(DD d, DD kappa) {
        if (d.hi() <= FastTerms.SERIES_LIMIT) {
            return series(d, 4);
        }
        DD root = kappa;
        int halvings = 0;
        for (; root.hi() < 1 - FastTerms.SERIES_LIMIT; halvings++) {
            root = root.sqrt();
        }
        DD small = DD.ONE.subtract(root);
        DD minusLog = series(small, 1).multiply(small).scalb(halvings);
        return minusLog.divide(d)
                .subtract(1)
                .divide(d)
                .subtract(0.5)
                .divide(d)
                .subtract(THIRD)
                .divide(d);
    }

    private static DD series(DD d, int n) {
        DD series = DD.ZERO;
        DD power = DD.ONE;
        for (int k = 0; power.hi() > 1e-32; k++) {
            series = series.add(power.divide(k + n));
            power = power.multiply(d);
        }
        return series;
    }

    private void add(DD term, int f, double weight) {
        sum = sum.add(term.multiply((f & 1) == 0 ? weight : -weight));
    }

    @Override
    public void reset() {
        sum = DD.ZERO;
    }

    @Override
    public double high() {
        return sum.hi();
    }

    @Override
    public double low() {
        return sum.lo();
    }
}
