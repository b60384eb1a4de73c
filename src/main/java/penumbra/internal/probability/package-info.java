/**
 * The probability that p sees q, by each method. {@link penumbra.internal.probability.Method} is the entrance.
 * {@link penumbra.internal.probability.Blame} and {@code light.Light} explain the number.
 *
 * <p>Give a line its direction θ and offset ρ, and let s and t be the positions of p and q along it. Then
 * dp dq = |t − s| ds dt dρ dθ, and p sees q if s and t lie in one maximal segment [a, b]. Results are deterministic
 * and do not depend on the number of threads.
 */
package penumbra.internal.probability;
