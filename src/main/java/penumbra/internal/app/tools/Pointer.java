package penumbra.internal.app.tools;

import penumbra.internal.edit.Snapper;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Viewport;

/**
 * Where the mouse or the keyboard's crosshair is, and how it snaps there.
 *
 * @param page in the pane's own points
 */
public record Pointer(Vec page, Viewport viewport, Snapper snapper, boolean shift, int clicks) {
    public Vec world() {
        return viewport.toWorld(page);
    }

    /** How many points on the screen lie between it and a place in the world. */
    public double distanceTo(Vec world) {
        return page.distance(viewport.toPage(world));
    }
}
