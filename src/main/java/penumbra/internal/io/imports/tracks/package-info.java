/**
 * Imports tracks. A reader turns a file into a {@link penumbra.internal.io.imports.tracks.Recording}, which holds what
 * the file says. {@link penumbra.internal.io.imports.tracks.TrackImport} applies the user's choices to that.
 */
@NullMarked
package penumbra.internal.io.imports.tracks;

import org.jspecify.annotations.NullMarked;
