package penumbra.internal.editor.tools;

import java.util.List;
import penumbra.internal.edit.Snapper;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Viewport;

/**
 * Where the mouse or the keyboard's crosshair is, and how it snaps there.
 *
 * @param pane the view that it is in
 * @param page in the pane's own points
 * @param dragTargets the labels and annotations of that view
 */
public record Pointer(
        ViewKind pane,
        Vec page,
        Viewport viewport,
        List<DragTarget> dragTargets,
        Snapper snapper,
        boolean shift,
        int clicks) {
    public Vec world() {
        return viewport.toWorld(page);
    }

    /** How many points on the screen lie between it and a place in the world. */
    public double distanceTo(Vec world) {
        return page.distance(viewport.toPage(world));
    }
}
