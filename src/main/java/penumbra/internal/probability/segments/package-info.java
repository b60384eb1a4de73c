/**
 * The way of the direct method that integrates over the space of maximal segments. It takes polygons and walls, in
 * quadratic time at any tolerance.
 */
package penumbra.internal.probability.segments;
