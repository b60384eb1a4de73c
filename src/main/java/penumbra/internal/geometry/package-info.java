/**
 * Obstacles as the methods need them, in two forms.
 *
 * <p>{@link penumbra.internal.geometry.FreeSpace} is a planar graph of polygons: its edges meet only at their ends.
 * Obstacles that touch, cross, overlap or repeat are noded and merged, and edges with no free side are dropped. Crossing
 * points are rounded. If that keeps making new crossings, vertices that lie within 2e-15 to 1e-8 of the scene's size are
 * snapped together, by the least distance that settles them; it is kept as the space's blur, and counts towards the
 * error. An exact point becomes a vertex of the edges that it lies on to within rounding. Nothing is moved at random.
 *
 * <p>On that graph, every decision is an exact sign of a cross product. There is one rule for ties: vertices in the same
 * direction share one event, and nothing is ever decided at an event, only on the open intervals between events. Lines
 * through two vertices have measure zero, so no probability depends on them unless both points are exact.
 *
 * <p>{@link penumbra.internal.geometry.Outlines} are the raw edges and circles, neither noded nor moved, in linear memory.
 * A line is swept across them in plain arithmetic. Rounding can then put two curves in the wrong order only where they all
 * but coincide. It cannot change which solids cover a gap further on, as that is counted from the curves crossed.
 */
package penumbra.internal.geometry;
