package penumbra.internal.app.model;

import java.util.List;
import java.util.function.Consumer;
import penumbra.internal.work.Work;

/** Does what one pane's quick analysis put off, once the edit has settled. */
public final class SlowParts {
    private final Rest rest;
    private final Lane lane;
    private final Runnable progressed;

    /** @param progressed runs on the UI thread whenever more is known */
    public SlowParts(Workspace workspace, String pane, Runnable progressed) {
        this.rest = workspace.rest;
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
            rest.await(work);
            putOff.forEach(job -> job.accept(work));
            Lane.post(progressed);
        });
    }
}
