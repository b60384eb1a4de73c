/**
 * Reads a floor plan by one rule: the floor is what one can walk to.
 *
 * <p>{@code PlanParts} tells what each shape depicts, by its names, its line type and its form. The lines that remain
 * cut the plane into cells ({@code PlanCells}), with gaps up to a door's width closed ({@code WallGaps}). Cells between
 * which one can walk make a face, and {@code FloorPlan} decides whether each face is floor, solid or outside.
 *
 * <p>Files often declare the wrong unit, so every length is compared with others of the same drawing. The width of an
 * area is twice its size over its perimeter: a band's thickness, or half the side of a square.
 */
package penumbra.internal.io.imports.plan;
