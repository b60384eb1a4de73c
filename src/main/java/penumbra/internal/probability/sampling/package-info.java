/** The methods that test sampled sight lines. */
package penumbra.internal.probability.sampling;
