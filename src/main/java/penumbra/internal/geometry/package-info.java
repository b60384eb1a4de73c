/**
 * Free space from raw obstacles, and what can be seen from a point in it.
 *
 * <p>{@link penumbra.internal.geometry.FreeSpace} is a planar graph: its edges meet only at their ends. Obstacles that
 * touch, cross, overlap or repeat are noded and merged, and edges with no free side are dropped. Input is never
 * jittered; only crossing points are rounded.
 *
 * <p>Every decision is an exact sign of a cross product. There is one rule for ties: vertices in the same direction
 * share one event, and nothing is ever decided at an event, only on the open intervals between events. Lines through
 * two vertices have measure zero, so no probability depends on them unless both points are exact.
 */
package penumbra.internal.geometry;
