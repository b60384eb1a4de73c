package penumbra.internal.web.panes;

import penumbra.internal.scene.Vec;

/** Counts presses in quick succession at one place, which a browser's pointer events do not. */
final class Clicks {
    private static final double MILLIS = 400;

    private Vec last = Vec.ZERO;
    private double lastTime = Double.NEGATIVE_INFINITY;
    private int count = 1;

    /** @param reach how far from the last press it may be, in points */
    void press(Vec at, double time, double reach) {
        count = time - lastTime < MILLIS && at.distance(last) < reach ? count + 1 : 1;
        last = at;
        lastTime = time;
    }

    int count() {
        return count;
    }
}
