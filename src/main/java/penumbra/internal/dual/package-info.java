/**
 * Lines as points: the space of maximal segments, the stabbing partition, and the charts that they are drawn in.
 *
 * <p>A line has a direction θ and an offset ρ to the left. A <em>maximal segment</em> is a piece of a line in free
 * space, from a <em>back</em> face to a <em>front</em> face. The segments between the same two faces form
 * <em>cells</em>, bounded by the segments that turn about a vertex. Where that vertex is tangent the boundary is a
 * <em>seam</em>: one segment splits in two. A <em>layer</em> is all segments with the same obstacle at their back and the same at their
 * front. Cells are cut into <em>trapezoids</em>: the lines in a range of directions that pass between a lower and
 * an upper vertex. Cells of no area, which collinear input would give, do not exist.
 */
package penumbra.internal.dual;
