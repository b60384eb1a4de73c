package penumbra.internal.scene;

import java.util.List;

/**
 * The colours that obstacles take while they matter, from Paul Tol's muted scheme, as they look on white. An obstacle
 * that has one of them as its own follows the theme, just as one without a colour does.
 */
public final class Palette {
    public static final List<String> COLORS =
            List.of("#44aa99", "#aa4499", "#5a4fb0", "#117733", "#cc6677", "#5aa9d6", "#882255", "#999933");

    /** So many of them are handed out. The last, olive, is too like the gold of the light. */
    public static final int AUTOMATIC = 7;

    private Palette() {}
}
