package penumbra.internal.app.ui;

/** One option of several, with its caption and its tooltip. */
public record Choice<T>(T value, String caption, String tip) {
    public Choice(T value, String caption) {
        this(value, caption, "");
    }

    @Override
    public String toString() {
        return caption;
    }
}
