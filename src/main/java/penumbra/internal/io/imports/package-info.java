/**
 * Shapes from other programs' files. {@link penumbra.internal.io.imports.Importer} is the entrance.
 *
 * <p>An import has two steps. A reader ({@code drawings}, {@code maps}, {@code lists}) puts all that a {@code source}
 * holds into a {@code harvest}, whatever the user's choices. Then {@code meaning} decides what each shape becomes. A
 * preview repeats only the second step.
 *
 * <p>Nothing is read but the given file and a Shapefile's companions: no external entity, style sheet or image.
 */
package penumbra.internal.io.imports;
