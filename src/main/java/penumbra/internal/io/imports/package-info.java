/**
 * Shapes from WKT, GeoJSON, Ipe and SVG. {@link penumbra.internal.io.imports.Importer} is the entrance.
 *
 * <p>A reader puts what it finds into a {@code Harvest}; the shapes are then projected, repaired and counted. Nothing
 * but the given text is read: no external entity, style sheet, image or linked file.
 */
package penumbra.internal.io.imports;
