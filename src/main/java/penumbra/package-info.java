/**
 * Penumbra's Java API: {@link penumbra.Scene}, {@link penumbra.Position}, {@link penumbra.Probability} and
 * {@link penumbra.FigureView}. Programs written against these keep working in later releases. Everything under
 * {@code penumbra.internal} may change at any time.
 *
 * <p>All values are immutable and may be shared between threads. Nothing here needs a display. Bad input, a file that
 * cannot be read or written, and work past a limit all throw an {@link IllegalArgumentException} whose message names the
 * cause.
 */
package penumbra;
