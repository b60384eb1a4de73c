package penumbra.internal.scene;

import java.util.List;

/**
 * The colours that obstacles take in turn, from Paul Tol's muted scheme, as they look on white. An obstacle that has one
 * of them as its own follows the theme, just as one without a colour does.
 */
public final class Palette {
    public static final List<String> COLORS =
            List.of("#44aa99", "#aa4499", "#5a4fb0", "#117733", "#cc6677", "#5aa9d6", "#882255", "#999933");

    private Palette() {}

    /** The place in {@link #COLORS} of the colour that an obstacle shows at an index, or -1 if it is none of them. */
    public static int place(Obstacle obstacle, int index) {
        return obstacle.color().isEmpty() ? index % COLORS.size() : COLORS.indexOf(obstacle.color());
    }
}
