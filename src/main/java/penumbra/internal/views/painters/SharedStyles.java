package penumbra.internal.views.painters;

import penumbra.internal.analysis.Culprits;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Blocker;
import penumbra.internal.views.page.Theme;

/** The styles of things that appear in both panes, so that they match. */
public final class SharedStyles {
    private SharedStyles() {}

    /** The light, strong enough for a thin line. */
    public static Paint clear(Theme theme) {
        return theme.light().mixed(theme.ink(), 0.15);
    }

    /** The border of a layer, over the light. */
    public static Paint seam(Theme theme) {
        return theme.light().mixed(theme.ink(), 0.55).faded(0.85);
    }

    /** The colour of a blocker that is pointed at: its own, or a grey dark enough to stand out. */
    public static Paint lit(Theme theme, Culprits culprits, Blocker blocker) {
        return culprits.color(blocker).isEmpty() ? theme.grey(0.8) : theme.of(culprits, blocker);
    }

    /** The probe's cell, and its lines in the primal. */
    public static Style cell(Theme theme) {
        return Style.filled(theme.ink().faded(0.13));
    }

    /** The pattern that stands for a blocker's colour in greyscale. */
    public static int hatch(Blocker blocker) {
        return blocker.matchIndex(
                index -> index + 1,
                hole -> hole + 1,
                () -> blocker.asLimit().map(limit -> 6 + limit.ordinal()).orElse(8));
    }
}
