/** What every way to the probability shares: the pairings of components, their forms, and a result with its error. */
package penumbra.internal.probability.pairs;
