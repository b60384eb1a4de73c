/** The density of the pairs' lines on the dual plane, for pictures. */
package penumbra.internal.probability.light;
