/**
 * Immutable values: a scene, its two distributions and its obstacles. The y axis points up.
 *
 * <p>p sees q unless the segment pq passes through the interior of the solids' union or crosses a wall. Everything
 * outside the room is solid. A point inside a solid sees nothing, and nothing is renormalised. JTS geometries held by
 * these values are never modified.
 */
package penumbra.internal.scene;
