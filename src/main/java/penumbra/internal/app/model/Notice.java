package penumbra.internal.app.model;

/** Something to tell the user. A problem stays until it is dismissed or the next edit succeeds. */
public record Notice(String text, boolean problem) {}
