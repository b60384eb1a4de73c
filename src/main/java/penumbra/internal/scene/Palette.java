package penumbra.internal.scene;

import java.util.List;
import java.util.Set;

/**
 * The colours that obstacles take while they matter, from Paul Tol's muted scheme, as they look on white. An obstacle
 * that has one of them as its own follows the theme, just as one without a colour does.
 */
public final class Palette {
    private static final String TEAL = "#44aa99";
    private static final String WINE = "#882255";
    private static final String INDIGO = "#5a4fb0";
    private static final String GREEN = "#117733";
    private static final String ROSE = "#cc6677";
    private static final String SKY = "#5aa9d6";
    private static final String PURPLE = "#aa4499";
    private static final String OLIVE = "#999933";

    /** No two of the first three are alike. */
    public static final List<String> COLORS = List.of(TEAL, WINE, INDIGO, GREEN, ROSE, SKY, PURPLE, OLIVE);

    /** So many of them are handed out before the rest. */
    public static final int PREFERRED = 5;

    /** So many of them are handed out. The last, olive, is too like the gold of the light. */
    public static final int AUTOMATIC = 7;

    /** The pairs that are far apart in both themes, also for viewers who lack red or green cones. */
    private static final Set<Set<String>> DISTINCT = Set.of(
            Set.of(TEAL, WINE),
            Set.of(TEAL, INDIGO),
            Set.of(WINE, INDIGO),
            Set.of(WINE, SKY),
            Set.of(INDIGO, GREEN),
            Set.of(INDIGO, ROSE),
            Set.of(INDIGO, SKY),
            Set.of(GREEN, SKY),
            Set.of(GREEN, PURPLE),
            Set.of(ROSE, SKY));

    private Palette() {}

    /** Whether both colours are of the palette, and some viewers could confuse them. */
    public static boolean areAlike(String one, String other) {
        return COLORS.contains(one) && COLORS.contains(other) && !DISTINCT.contains(Set.copyOf(List.of(one, other)));
    }
}
