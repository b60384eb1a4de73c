package penumbra.internal.editor.state;

import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user. A problem stays until it is dismissed or the next edit succeeds.
 *
 * @param fault the cause of an internal error, for the log
 */
public record Notice(String text, boolean problem, @Nullable Throwable fault) {}
