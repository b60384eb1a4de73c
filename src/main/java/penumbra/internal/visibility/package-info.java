/**
 * Who sees what, without probabilities: the visibility polygon of a point, what a region sees, and the visibility graph.
 *
 * <p>Regions are the closures of their interiors, so a single sight line between two solids that touch is no part of one.
 * A point on a wall sees both sides of it, and a point inside a solid sees nothing. Where nothing ends a sight line, a
 * given box does.
 *
 * <p>The graph is about single sight lines, and judges them as {@link penumbra.internal.geometry.PointPair} does: grazing
 * a corner or running along a side does not block. So of three vertices in a row, the outer two are joined as well.
 */
package penumbra.internal.visibility;
