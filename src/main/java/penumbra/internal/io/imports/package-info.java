/**
 * Shapes from other programs' files. {@link penumbra.internal.io.imports.Importer} is the entrance.
 *
 * <p>An import has two steps. A reader ({@code drawings}, {@code maps}, {@code lists}) turns a {@code source} into
 * {@code shapes}, whatever the user's choices. Then {@code meaning} decides what each shape becomes, with the help of
 * {@code plan} and {@code polygons}. Both steps write to a {@code report}. A preview repeats only the second step.
 *
 * <p>Nothing is read but the given file and a Shapefile's companions: no external entity, style sheet or image.
 */
package penumbra.internal.io.imports;
