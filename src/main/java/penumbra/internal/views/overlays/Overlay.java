package penumbra.internal.views.overlays;

import penumbra.internal.analysis.Analysis;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Pen;

/** Something that can be drawn in the panes, with its switch. It adds its own entries to the legend as it draws. */
public abstract class Overlay {
    private final Group group;
    private final String caption;
    private final String tip;

    /** Where a switch is offered. */
    public enum Group {
        PRIMAL,
        /** The exact pictures of who sees what, in the primal. */
        VISIBILITY,
        /** The paper's approximations of a Gaussian, which are drawn in the primal. */
        STACKS,
        DUAL
    }

    Overlay(Group group, String caption, String tip) {
        this.group = group;
        this.caption = caption;
        this.tip = tip;
    }

    public Group group() {
        return group;
    }

    public String caption() {
        return caption;
    }

    public String tip() {
        return tip;
    }

    /** Whether its switch has any effect. */
    public boolean applies(Scene scene, View view) {
        return true;
    }

    /** Draws in the primal, beneath the obstacles. */
    public void under(Analysis analysis, Pen pen) {}

    /** Draws in the primal, above the obstacles. */
    public void over(Analysis analysis, Pen pen) {}

    /** Draws in the dual. */
    public void dual(Analysis analysis, Pen pen) {}
}
