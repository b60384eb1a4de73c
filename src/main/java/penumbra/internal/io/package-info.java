/**
 * Reading and writing files. Every reader takes its text from {@link penumbra.internal.io.TextFile}, and reports bad
 * input as a {@link penumbra.internal.scene.BadInputException} that names the file, the place and the cause.
 */
package penumbra.internal.io;
