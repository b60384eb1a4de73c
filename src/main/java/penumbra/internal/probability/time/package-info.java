/**
 * The probability over time, for a scene in which p or q follows a track.
 *
 * <p>P(t) is the probability of the scene at the moment t. The expected time in sight is ∫ P(t) dt, whatever the
 * dependence between moments. The chance of ever seeing each other does not follow from P(t), and is not computed.
 */
@NullMarked
package penumbra.internal.probability.time;

import org.jspecify.annotations.NullMarked;
