package penumbra.internal.editor.commands;

/** The text that a shell shares with other programs. */
public interface TextClipboard {
    /** Empty if it holds no text. */
    String text();

    void setText(String text);
}
