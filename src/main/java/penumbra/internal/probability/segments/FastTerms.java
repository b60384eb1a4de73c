package penumbra.internal.probability.segments;

import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.Graph;

/** {@link SeamTerms} in plain doubles. They cancel for regions that are thin, or far apart for their size. */
sealed class FastTerms implements SeamTerms permits LimitedTerms {
    static final double SERIES_LIMIT = 0.25;

    private static final double[] RECIPROCALS = new double[32];

    static {
        for (int k = 0; k < RECIPROCALS.length; k++) {
            RECIPROCALS[k] = 1.0 / (k + 4);
        }
    }

    private final Graph graph;
    private final Fan fan;
    private double sum;
    private double lost;
    private double error;

    // The pair in hand. The edge of e runs in its own direction, whichever side is meant, so that s* is always the
    // same.
    private int ea;
    private int fa;
    double ex;
    double ey;
    double fx;
    double fy;

    /** The start of f and the fan's centre, both from the start of e. */
    double dx;

    double dy;
    double centerX;
    double centerY;
    double firstA;
    double firstB;
    double turn;
    double star;

    /** A bound on the rounding error of the pair's terms. */
    double noise;

    FastTerms(Graph graph, Fan fan) {
        this.graph = graph;
        this.fan = fan;
    }

    private void load(int e, int f, double weight) {
        ea = graph.origin(e & ~1);
        fa = graph.origin(f & ~1);
        ex = graph.x(graph.target(e & ~1)) - graph.x(ea);
        ey = graph.y(graph.target(e & ~1)) - graph.y(ea);
        fx = graph.x(graph.target(f & ~1)) - graph.x(fa);
        fy = graph.y(graph.target(f & ~1)) - graph.y(fa);
        dx = graph.x(fa) - graph.x(ea);
        dy = graph.y(fa) - graph.y(ea);
        centerX = fan.x() - graph.x(ea);
        centerY = fan.y() - graph.y(ea);
        firstA = ex * dy - ey * dx;
        firstB = fy * dx - fx * dy;
        turn = ex * fy - ey * fx;
        star = unit(firstB / turn);
        double lengths = Math.abs(ex) + Math.abs(ey) + Math.abs(fx) + Math.abs(fy);
        double span = lengths + Math.abs(dx) + Math.abs(dy);
        noise = Math.ulp(1.0) * Math.abs(weight) * lengths * span * span * span;
        error += noise;
    }

    static double unit(double s) {
        return s > 1 ? 1 : s > 0 ? s : 0;
    }

    private double potential(double s) {
        return (s - star) * (firstB - turn * (s + star) / 2);
    }

    /** The sign that takes A, B and the direction of s from the edges' own directions to those of the half-edges. */
    private static double orientation(int f) {
        return (f & 1) == 0 ? 1 : -1;
    }

    private double crossing(int direction, int origin, double wayX, double wayY) {
        double ux = fan.throughX(direction) - fan.x();
        double uy = fan.throughY(direction) - fan.y();
        return unit((ux * (fan.y() - graph.y(origin)) - uy * (fan.x() - graph.x(origin))) / (ux * wayY - uy * wayX));
    }

    private double onF(int direction, int f) {
        return direction == fa ? 0 : direction == graph.target(f & ~1) ? 1 : crossing(direction, fa, fx, fy);
    }

    @Override
    public void addEnd(int e, int f, int from, int to, double weight) {
        load(e, f, weight);
        double t0 = onF(from, f);
        addAlong(t0, onF(to, f) - t0, ea == fan.center() ? 0 : 1, 0, 1, weight * orientation(f));
    }

    @Override
    public void addSeam(int e, int f, int from, int to, double weight) {
        load(e, f, weight);
        double vertexA = ex * centerY - ey * centerX;
        double tFrom = onF(from, f);
        double tTo = onF(to, f);
        double nearFrom = Math.abs(firstA + turn * tFrom - vertexA);
        double nearTo = Math.abs(firstA + turn * tTo - vertexA);
        boolean swap = nearFrom > nearTo;
        double t0 = swap ? tTo : tFrom;
        double dt = swap ? tFrom - tTo : tTo - tFrom;
        double s0 = crossing(swap ? to : from, ea, ex, ey);
        double ds = crossing(swap ? from : to, ea, ex, ey) - s0;
        double kappa = nearFrom == nearTo ? 1 : Math.max(1e-17, swap ? nearTo / nearFrom : nearFrom / nearTo);
        addAlong(t0, dt, s0, ds, kappa, weight * orientation(f));
    }

    private void addAlong(double t0, double dt, double s0, double ds, double kappa, double weight) {
        add(weight * Math.abs(dt) * mean(t0, dt, s0, ds, kappa, Math.abs(weight * dt)));
    }

    /**
     * The mean of A Ψ along a seam, which will be multiplied by a weight. With t linear in τ ∈ [0, 1], s = s₀ + (s₁ − s₀) m, where m = τ / (τ + κ(1 − τ)) and κ is the ratio of the distances
     * of y(t₀) and y(t₁) from the parallel to e through the vertex. With Sₙ = Σ (1 − κ)ᵏ / (k + n), the integrals of m,
     * m², τm and τm² are S₁ − S₂, 2(S₂ − S₃), S₁ − 2S₂ + S₃ and 3(S₂ − 2S₃ + S₄).
     */
    double mean(double t0, double dt, double s0, double ds, double kappa, double weight) {
        double d = 1 - kappa;
        double s4 = fourthSeries(d, kappa);
        double s3 = 1.0 / 3 + d * s4;
        double s2 = 0.5 + d * s3;
        double s1 = 1 + d * s2;
        double psi = potential(s0);
        double linear = ds * (firstB - turn * s0);
        double square = -turn * ds * ds / 2;
        double plain = psi + linear * (s1 - s2) + square * 2 * (s2 - s3);
        double weighted = psi / 2 + linear * (s1 - 2 * s2 + s3) + square * 3 * (s2 - 2 * s3 + s4);
        return (firstA + turn * t0) * plain + turn * dt * weighted;
    }

    private static double fourthSeries(double d, double kappa) {
        if (d > SERIES_LIMIT) {
            return (((-StrictMath.log(kappa) / d - 1) / d - 0.5) / d - 1.0 / 3) / d;
        }
        double series = 0;
        double power = 1;
        for (int k = 0; power > 1e-16; k++) {
            series += power * RECIPROCALS[k];
            power *= d;
        }
        return series;
    }

    private void add(double term) {
        double next = sum + term;
        double part = next - sum;
        lost += (sum - (next - part)) + (term - part);
        sum = next;
    }

    @Override
    public void reset() {
        sum = 0;
        lost = 0;
        error = 0;
    }

    @Override
    public double high() {
        return sum;
    }

    @Override
    public double low() {
        return lost;
    }

    final void addError(double more) {
        error += more;
    }

    /** A bound on the sum's error. */
    final double error() {
        return error;
    }
}
