package penumbra.internal.app.model;

import java.util.List;
import java.util.function.Consumer;
import penumbra.internal.work.Work;

/** Does what one pane's quick analysis put off, once the edit has settled. */
public final class SlowParts {
    private static final int SETTLE_MILLIS = 90;

    private final Lane lane;
    private final Runnable progressed;

    /** @param progressed runs on the UI thread whenever more is known */
    public SlowParts(Workspace workspace, String pane, Runnable progressed) {
        this.lane = workspace.lane(pane + "-slow");
        this.progressed = progressed;
    }

    /** Takes the place of whatever was asked before. Any thread may call it. */
    public void finish(List<Consumer<Work>> putOff) {
        if (putOff.isEmpty()) {
            lane.cancel();
            return;
        }
        lane.submit(work -> {
            Lane.pause(work, SETTLE_MILLIS);
            putOff.forEach(job -> job.accept(work));
            Lane.post(progressed);
        });
    }
}
