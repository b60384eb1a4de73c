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

    private final double cutOff;
    private final double accuracy;
    private final GaussRule rule;
    private final double[] tangents;
    private final double[] secants;
    private double angle;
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
        rule = GaussRule.of((int) (deviations * deviations / 5));
        tangents = new double[rule.size()];
        secants = new double[rule.size()];
    }

    /** Sets τ₁ and τ₂, which are the same for all lines of one direction. */
    public void setDeviations(double first, double second) {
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
            angle = Math.asin(sine);
            for (int i = 0; i < rule.size(); i++) {
                tangents[i] = Math.tan(angle * (1 + rule.node(i)) / 2);
                secants[i] = Math.sqrt(1 + tangents[i] * tangents[i]);
            }
        }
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
        double half = (to - from) / 2;
        double square = half * half * (perTau1 * perTau1 + perTau2 * perTau2);
        if (!(square < SHORT) || delta - least > cutOff * both) {
            return upTo(to, delta, least) - upTo(from, delta, least);
        }
        GaussRule along = GaussRule.forBell(square, accuracy);
        double sum = 0;
        for (int i = 0; i < along.size(); i++) {
            double place = from + half * (1 + along.node(i));
            double k = (delta - least - place) * perTau2;
            sum += along.weight(i)
                    * Normal.pdf(place * perTau1)
                    * ((delta - place) * Normal.cdf(k) + tau2 * Normal.pdf(k));
        }
        return sum * half * perTau1;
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
            sum += rule.weight(i) * Normal.pdf(a * secants[i] - h * tangents[i]);
        }
        return sum * angle / 2;
    }
}
