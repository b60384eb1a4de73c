package penumbra.internal.editor.state;

import java.math.BigDecimal;
import java.math.RoundingMode;
import penumbra.internal.views.page.Focus;

/** What the pointer is on. The panes, the lists and the status bar all show it. */
public final class Hover {
    public final Value<Focus> focus = new Value<>(Focus.NONE);

    /** What the user can do there. */
    public final Value<String> hint = new Value<>("");

    /** Its coordinates, in words. */
    public final Value<String> position = new Value<>("");

    /** A coordinate with the decimals that the screen can tell apart. */
    public static String coordinate(double value, double perPoint) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).setScale((int) -Math.floor(Math.log10(perPoint)), RoundingMode.HALF_EVEN);
        return (Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString()).replace('-', '−');
    }
}
