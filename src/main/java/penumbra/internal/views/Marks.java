package penumbra.internal.views;

import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;

/** The styles of things that appear in both panes, so that they match. */
final class Marks {
    private Marks() {}

    /** The light, strong enough for a thin line. */
    static Paint clear(Theme theme) {
        return theme.light().mixed(theme.ink(), 0.15);
    }

    /** The probe's cell, and its lines in the primal. */
    static Style cell(Theme theme) {
        return Style.filled(theme.ink().faded(0.13));
    }
}
