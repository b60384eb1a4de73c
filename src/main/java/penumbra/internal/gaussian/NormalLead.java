package penumbra.internal.gaussian;

/**
 * For independent s ~ N(m₁, τ₁²) and t ~ N(m₂, τ₂²), the expectation of the lead t − s over the pairs with s &lt; x and
 * t − s &gt; R. With δ = m₂ − m₁, S² = τ₁² + τ₂², rᵢ = τᵢ/S, h = (δ − R)/S, z = (x − m₁)/τ₁ and k = (m₂ − x − R)/τ₂, it is
 *
 * <pre>δ Φ₂(h, z; r₁) + S φ(h) Φ((z − r₁h)/r₂) + τ₁ φ(z) Φ(k)</pre>
 *
 * Φ₂ is Drezner's integral over the angle whose sine is the correlation. Above r₁ = r₂ it is taken as
 * Φ(z) Φ(k) + Φ₂(h, −k; −r₂), so that angle is at most 45° and few nodes do. Scratch state for one thread.
 */
public final class NormalLead {
    /** Up to this h² of {@link GaussRule#bellError}, a stretch is integrated more quickly than its two ends are evaluated. */
    private static final double SHORT = 1;

    /** The same for the leads within a stretch. */
    private static final double FEW_LEADS = 2.5;

    /** A cell of a table takes about as long to fill as this many stretches take without it. */
    private static final double STRETCHES_PER_CELL = 4;

    private final double cutOff;
    private final double accuracy;
    private final GaussRule rule;
    private final double[] tangents;
    private final double[] secants;
    private final double[] weights;
    private final double widestCell;

    /** For the δ that is {@link #tabulate tabulated} and for −δ, each with R = 0 and with the range; and which are filled. */
    private final RunningIntegral[] tables = {
        new RunningIntegral(), new RunningIntegral(), new RunningIntegral(), new RunningIntegral()
    };

    private int filled;
    private int cells;
    private double tabulated = Double.NaN;
    private double sine = -1;
    private double tau1;
    private double tau2;
    private double perTau1;
    private double perTau2;
    private double both;

    /** @param deviations where Gaussians are cut off, which also sets the accuracy */
    public NormalLead(double deviations) {
        cutOff = deviations + 1;
        accuracy = Math.exp(-deviations * deviations / 2) / 4;
        widestCell = RunningIntegral.widestCell(accuracy);
        rule = GaussRule.of((int) (deviations * deviations / 5));
        tangents = new double[rule.size()];
        secants = new double[rule.size()];
        weights = new double[rule.size()];
    }

    /** Sets τ₁ and τ₂, which are the same for all lines of one direction. */
    public void setDeviations(double first, double second) {
        tabulated = Double.NaN;
        if (first == tau1 && second == tau2) {
            return;
        }
        tau1 = first;
        tau2 = second;
        perTau1 = 1 / first;
        perTau2 = 1 / second;
        both = Math.sqrt(first * first + second * second);
        double lesser = Math.min(first, second) / both;
        if (Math.abs(lesser - sine) > 1e-15) {
            sine = lesser;
            // With x = tan(θ/2), the nodes need no trigonometry.
            double halfTangent = sine / (1 + Math.sqrt(1 - sine * sine));
            for (int i = 0; i < rule.size(); i++) {
                double x = halfTangent * (1 + rule.node(i)) / 2;
                double inverse = 1 / (1 - x * x * x * x);
                tangents[i] = 2 * x * (1 + x * x) * inverse;
                secants[i] = (1 + x * x) * (1 + x * x) * inverse;
                weights[i] = rule.weight(i) * halfTangent * (1 - x * x) * inverse;
            }
        }
    }

    /**
     * Announces that, until the deviations are set again, about so many stretches will be asked for with this δ or its
     * opposite, and with one range or none. If it pays, they are then looked up in tables.
     */
    public void tabulate(double delta, double stretches) {
        double wanted = Math.ceil(2 * cutOff * both * perTau2 / widestCell);
        if (STRETCHES_PER_CELL * wanted < stretches) {
            tabulated = delta;
            cells = (int) wanted;
            filled = 0;
        }
    }

    private RunningIntegral table(double delta, double least) {
        int index = (delta == tabulated ? 0 : 2) + (least == 0 ? 0 : 1);
        if ((filled & 1 << index) == 0) {
            filled |= 1 << index;
            tables[index].fill(place -> perTau1 * at(place, delta, least), -cutOff * tau1, cutOff * tau1, cells);
        }
        return tables[index];
    }

    /** The expectation for one s, times its density in deviations. */
    private double at(double place, double delta, double least) {
        double k = (delta - least - place) * perTau2;
        return Normal.pdf(place * perTau1) * ((delta - place) * Normal.cdf(k) + tau2 * Normal.pdf(k));
    }

    /** Whether next to no pair has a lead of more than R. */
    public boolean isNegligible(double delta, double least) {
        return delta - least < -cutOff * both;
    }

    /** The expectation of u over u &gt; R, for u ~ N(δ, S²). */
    public static double beyond(double delta, double deviation, double least) {
        double h = (delta - least) / deviation;
        return delta * Normal.cdf(h) + deviation * Normal.pdf(h);
    }

    /**
     * The expectation over the pairs with s in a stretch.
     *
     * @param from with {@code to}, the ends less m₁, which may be infinite
     * @param least R, which may be infinite
     */
    public double between(double from, double to, double delta, double least) {
        if (isNegligible(delta, least) || from > cutOff * tau1 || to < -cutOff * tau1) {
            return 0;
        }
        if (Math.abs(delta) == Math.abs(tabulated)) {
            RunningIntegral table = table(delta, least);
            return table.upTo(to) - table.upTo(from);
        }
        double half = (to - from) / 2;
        double square = half * half * (perTau1 * perTau1 + perTau2 * perTau2);
        if (!(square < SHORT) || delta - least > cutOff * both) {
            return upTo(to, delta, least) - upTo(from, delta, least);
        }
        GaussRule along = GaussRule.forBell(square, accuracy);
        double sum = 0;
        for (int i = 0; i < along.size(); i++) {
            sum += along.weight(i) * at(from + half * (1 + along.node(i)), delta, least);
        }
        return sum * half * perTau1;
    }

    /**
     * The expectation of |t − s| over the pairs that are both in a stretch, and no more than R apart.
     *
     * @param from with {@code to}, the ends less m₁, which may be infinite
     * @param forwards whether the pairs with t ahead of s count; {@code backwards} tells that of the others
     */
    public double within(double from, double to, double delta, double range, boolean forwards, boolean backwards) {
        return (forwards ? withinAhead(from, to, delta, range) : 0)
                + (backwards ? withinAhead(-to, -from, -delta, range) : 0);
    }

    /** Of the pairs with a lead, those go that are out of range, and those in range whose t is past the end. */
    private double withinAhead(double a, double b, double delta, double range) {
        double least = Math.max(0, delta - cutOff * both);
        double half = (Math.min(Math.min(range, b - a), delta + cutOff * both) - least) / 2;
        if (!(half > 0)) {
            return 0;
        }
        double steepest = half * Math.max(perTau1, perTau2);
        if (steepest * steepest < FEW_LEADS && Math.abs(delta) != Math.abs(tabulated)) {
            return overLeads(a, b, delta, least + half, half, steepest * steepest);
        }
        double c = b - range > a ? b - range : a;
        return between(a, b, delta, 0) - (c > a ? between(a, c, delta, range) : 0) - past(c, b, delta);
    }

    /** Integrates over the lead u. Given that, s is normal with the mean r₁²(δ − u) and the deviation τ₁τ₂/S. */
    private double overLeads(double a, double b, double delta, double middle, double half, double square) {
        double perBoth = 1 / both;
        double height = GaussRule.bellHeight((Math.abs(middle - delta) - half) * perBoth) * (middle + half);
        GaussRule along = GaussRule.of(1
                + GaussRule.forBell(square, accuracy * (Math.abs(delta) + both) / height)
                        .size());
        double share = tau1 * tau1 * perBoth * perBoth;
        double perDeviation = both * perTau1 * perTau2;
        double sum = 0;
        for (int i = 0; i < along.size(); i++) {
            double u = middle + half * along.node(i);
            double mean = share * (delta - u);
            sum += along.weight(i)
                    * u
                    * Normal.pdf((u - delta) * perBoth)
                    * (Normal.cdf((b - u - mean) * perDeviation) - Normal.cdf((a - mean) * perDeviation));
        }
        return sum * half * perBoth;
    }

    /** The expectation of t − s over the pairs with s in a stretch, whose ends are less m₁, and t past its end. */
    public double past(double from, double to, double delta) {
        if (to == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double k = (delta - to) * perTau2;
        double mass = Normal.cdf(to * perTau1) - Normal.cdf(from * perTau1);
        double moment = tau1 * (Normal.pdf(from * perTau1) - Normal.pdf(to * perTau1));
        return (mass * delta - moment) * Normal.cdf(k) + mass * tau2 * Normal.pdf(k);
    }

    private double upTo(double place, double delta, double least) {
        double z = place * perTau1;
        double h = (delta - least) / both;
        if (h < -cutOff || z < -cutOff) {
            return 0;
        }
        if (z > cutOff) {
            return beyond(delta, both, least);
        }
        if (h > cutOff) {
            return delta * Normal.cdf(z) + tau1 * Normal.pdf(z);
        }
        double k = (delta - least - place) * perTau2;
        double front = Normal.pdf(h);
        double ahead = Normal.cdf(k);
        double chance = tau1 <= tau2
                ? Normal.cdf(h) * Normal.cdf(z) + front * overAngle(z, h)
                : Normal.cdf(z) * ahead + Normal.cdf(h) * (1 - ahead) - front * overAngle(k, h);
        return delta * chance
                + both * front * Normal.cdf((z * both - tau1 * h) * perTau2)
                + tau1 * Normal.pdf(z) * ahead;
    }

    /** ∫ φ((a − h sin θ) / cos θ) dθ. */
    private double overAngle(double a, double h) {
        double sum = 0;
        for (int i = 0; i < tangents.length; i++) {
            sum += weights[i] * Normal.pdf(a * secants[i] - h * tangents[i]);
        }
        return sum;
    }
}
