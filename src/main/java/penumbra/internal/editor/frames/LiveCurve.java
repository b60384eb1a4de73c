package penumbra.internal.editor.frames;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Value;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.probability.time.TimeSweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/**
 * The probability over a period of the scene's time. It fills in coarse to fine once the scene rests, and starts afresh
 * after any edit. A change of the moment alone leaves it as it is.
 */
public final class LiveCurve {
    /** No more moments are computed for one period. A shorter period then shows what lies between them. */
    public static final int MOST_MOMENTS = 20_000;

    /** The least time between two pictures of a curve that is filling in, in milliseconds. */
    private static final double PICTURE_MILLIS = 150;

    /** The curve to draw. It is an earlier one until the new one has its first moments. */
    public final Value<Optional<TimeCurve>> curve = new Value<>(Optional.empty());

    public final Value<Stage> stage = new Value<>(Stage.DONE);
    public final Value<Integer> progress = new Value<>(0);

    /** Why there is no curve; empty unless the work failed. */
    public final Value<String> failure = new Value<>("");

    private final FrameClock clock;
    private final RestLane slow;
    private @Nullable TimeSweep asked;

    /** The sweep that the curve on show belongs to. */
    private @Nullable TimeSweep drawn;

    /** The last finished curve over all the time, to come back to after a closer look. */
    private Optional<Map.Entry<TimeSweep, TimeCurve>> whole = Optional.empty();

    /** How far the work is. */
    public enum Stage {
        COMPUTING,
        STOPPED,
        DONE
    }

    public LiveCurve(FrameClock clock) {
        this.clock = clock;
        slow = clock.restLane("time");
    }

    /** Computes the curve of a scene, unless it has that already. */
    public void ask(Scene scene, Period period) {
        try {
            TimeSweep sweep = new TimeSweep(scene, period);
            if (!sweep.equals(asked)) {
                asked = sweep;
                slow.stir();
                resume();
            }
        } catch (BadInputException refusal) {
            forget();
            failure.set(Notices.sentence(refusal));
        }
    }

    public void forget() {
        slow.cancel();
        asked = null;
        whole = Optional.empty();
        curve.set(Optional.empty());
        stage.set(Stage.DONE);
    }

    /** Whether the curve on show is of the scene as it is, be it coarse or of another period. */
    public boolean isCurrent() {
        return asked != null && drawn != null && asked.scene().equals(drawn.scene());
    }

    /** The curve on show, if it is the one that was asked for and no more is on its way. */
    public Optional<TimeCurve> settled() {
        return curve.get().filter(any -> stage.get() != Stage.COMPUTING && Objects.equals(asked, drawn));
    }

    /** Stops, and keeps the moments that are known so far; or starts again. */
    public void toggle() {
        if (stage.get() == Stage.COMPUTING) {
            slow.cancel();
            stage.set(Stage.STOPPED);
        } else {
            resume();
        }
    }

    private void resume() {
        TimeSweep sweep = asked;
        if (sweep == null) {
            return;
        }
        slow.cancel();
        failure.set("");
        progress.set(0);
        stage.set(Stage.COMPUTING);
        whole.filter(known -> known.getKey().equals(sweep))
                .ifPresentOrElse(
                        known -> finish(sweep, known.getValue()), () -> slow.submit(work -> compute(sweep, work)));
    }

    private void compute(TimeSweep sweep, Work work) {
        Lane lane = slow.lane();
        double[] due = {0};
        try {
            TimeCurve done = sweep.run(
                    TimeSweep.PLOT_TOLERANCE,
                    MOST_MOMENTS,
                    clock.yielding(lane.watched(work, progress::set)),
                    sofar -> {
                        double start = clock.now();
                        if (start >= due[0]) {
                            TimeCurve partial = sofar.get();
                            lane.post(work, () -> offer(sweep, partial));
                            due[0] = clock.now() + Math.max(PICTURE_MILLIS, 20 * (clock.now() - start));
                        }
                    });
            lane.post(work, () -> finish(sweep, done));
        } catch (BadInputException refusal) {
            lane.post(work, () -> {
                curve.set(Optional.empty());
                failure.set(Notices.sentence(refusal));
                stage.set(Stage.DONE);
            });
        }
    }

    /** A curve that is still right stays until the new one is finer. */
    private void offer(TimeSweep sweep, TimeCurve partial) {
        boolean finer = curve.get()
                .filter(old ->
                        isCurrent() && old.period().contains(sweep.period().from()))
                .filter(old -> old.period().contains(sweep.period().to()))
                .map(old -> IntStream.range(0, old.size())
                                .filter(i -> sweep.period().contains(old.time(i)))
                                .count()
                        <= partial.size())
                .orElse(true);
        if (finer) {
            drawn = sweep;
            curve.set(Optional.of(partial));
        }
    }

    private void finish(TimeSweep sweep, TimeCurve done) {
        drawn = sweep;
        if (sweep.period().equals(sweep.scene().tracks().shared())) {
            whole = Optional.of(Map.entry(sweep, done));
        }
        curve.set(Optional.of(done));
        stage.set(Stage.DONE);
    }
}
