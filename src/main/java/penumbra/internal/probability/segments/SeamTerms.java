package penumbra.internal.probability.segments;

/**
 * The line integrals that Green's theorem leaves of the measure of visible pairs.
 *
 * <p>For half-edges x(s) = a + s e of p's region and y(t) = c + t f of q's, each with the other on its left, that
 * measure has the term (1/6) ∬ A(t) B(s) ds dt over the pairs that see each other, where A(t) = e × (y(t) − a) and
 * B(s) = f × (x(s) − c). It becomes ∮ A(t) Ψ(s) dt, with Ψ(s) = ∫ B from s* to s. The point s* is where x(s) is nearest
 * to the line of f. So Ψ vanishes on lines along f, dt vanishes on lines along e, and collinear input adds no cases.
 *
 * <p>The boundary consists of lines that turn about the centre of a fan, between two of its directions.
 */
interface SeamTerms {
    /** Adds {@code weight} · ∫ A Ψ |dt| for lines about an end of e. */
    void addEnd(int e, int f, int from, int to, double weight);

    /** Adds {@code weight} · ∫ A Ψ |dt| for lines about a tangent vertex between e and f. */
    void addSeam(int e, int f, int from, int to, double weight);

    void reset();

    double high();

    /** The rest of the sum, beyond {@link #high}. */
    double low();
}
