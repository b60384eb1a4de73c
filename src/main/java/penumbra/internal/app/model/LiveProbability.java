package penumbra.internal.app.model;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Estimate;
import penumbra.internal.probability.Sampling;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;

/**
 * The probability of the scene on show, computed again on every change. The direct method gets a few frames' time and is
 * left to finish within it, so that a drag sees results. Where that is not enough, a sampled value comes first, and the
 * direct one follows unless the scene changes again.
 */
public final class LiveProbability {
    private static final long PATIENCE_NANOS = 90_000_000;
    private static final int[] SAMPLES = {1 << 12, 1 << 18};

    private final Workspace workspace;
    private final Lane lane;
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Double> progress = new ReadOnlyObjectWrapper<>(0.0);
    private @Nullable Scene asked;
    private double askedTolerance;

    // For the lane's thread only.
    private final Direct direct = new Direct();
    private @Nullable Sampling sampling;
    private boolean heavy;

    /** How final a reading is. */
    public enum Stage {
        /** Sampled, with the direct value on its way. */
        REFINING,
        DONE,
        /** Sampled, because the direct method refused. */
        SAMPLED,
        /** There is no value. */
        FAILED
    }

    /**
     * @param bothFree the probability that both points are in free space; NaN if not known
     * @param cells of the space of maximal segments, or 0 if the method built none
     * @param remark why the stage is not {@code DONE}
     */
    public record Reading(
            Scene scene,
            double tolerance,
            Stage stage,
            Estimate estimate,
            double bothFree,
            int cells,
            double millis,
            String remark) {}

    public LiveProbability(Workspace workspace) {
        this.workspace = workspace;
        lane = workspace.lane("probability");
        workspace.onChange(this::ask);
        workspace.tolerance.addListener((property, was, is) -> ask());
        ask();
    }

    public ObservableValue<Optional<Reading>> reading() {
        return reading.getReadOnlyProperty();
    }

    /** The share done of the direct value that is on its way. */
    public ObservableValue<Double> progress() {
        return progress.getReadOnlyProperty();
    }

    /** Whether the reading is that of the scene on show. */
    public boolean isCurrent() {
        return reading.get()
                .filter(r -> r.scene.equals(workspace.shown().scene()) && r.tolerance == workspace.tolerance.get())
                .isPresent();
    }

    public void stop() {
        lane.cancel();
    }

    private void ask() {
        Scene scene = workspace.shown().scene();
        double tolerance = workspace.tolerance.get();
        if (scene != asked || tolerance != askedTolerance) {
            asked = scene;
            askedTolerance = tolerance;
            Runnable done = workspace.presenter.expect();
            lane.submit(work -> compute(scene, tolerance, work, done), done);
        }
    }

    /** @param noNeedToWait tells the panes to go ahead without the number */
    private void compute(Scene scene, double tolerance, Work work, Runnable noNeedToWait) {
        try {
            long deadline = System.nanoTime() + PATIENCE_NANOS;
            if (heavy || !tryDirect(scene, tolerance, new Work(() -> System.nanoTime() > deadline, share -> {}))) {
                heavy = true;
                noNeedToWait.run();
                refine(scene, tolerance, work);
            }
        } catch (CancellationException superseded) {
            throw superseded;
        } catch (RuntimeException | OutOfMemoryError problem) {
            publish(new Reading(
                    scene,
                    tolerance,
                    Stage.FAILED,
                    new Estimate(0.5, 1),
                    Double.NaN,
                    0,
                    0,
                    Workspace.sentence(problem)));
            if (!(problem instanceof BadInputException)) {
                throw problem;
            }
        }
    }

    private boolean tryDirect(Scene scene, double tolerance, Work timed) {
        try {
            publishDirect(scene, tolerance, timed);
            return true;
        } catch (CancellationException | BadInputException tooHeavy) {
            return false;
        }
    }

    /** Half of the tolerance is kept for rounding to the digits shown. */
    private void publishDirect(Scene scene, double tolerance, Work work) {
        long start = System.nanoTime();
        Estimate estimate = direct.probability(scene, tolerance / 2, work);
        long nanos = System.nanoTime() - start;
        SegmentSpace segments = direct.segments();
        heavy = nanos > PATIENCE_NANOS;
        publish(new Reading(
                scene,
                tolerance,
                Stage.DONE,
                estimate,
                Direct.bothFree(scene, Work.UNWATCHED),
                segments == null ? 0 : segments.cells(),
                nanos / 1e6,
                ""));
    }

    private void refine(Scene scene, double tolerance, Work work) {
        publishSampled(scene, tolerance, SAMPLES[0], Stage.REFINING, "", Work.UNWATCHED);
        work.check();
        long deadline = System.nanoTime() + 4 * PATIENCE_NANOS;
        if (tryDirect(
                scene,
                tolerance,
                new Work(() -> work.cancelled().getAsBoolean() || System.nanoTime() > deadline, share -> {}))) {
            return;
        }
        publishSampled(scene, tolerance, SAMPLES[1], Stage.REFINING, "", work);

        try {
            publishDirect(scene, tolerance, Lane.watched(work, percent -> progress.set(percent / 100.0)));
        } catch (BadInputException refusal) {
            publishSampled(scene, tolerance, 16 * SAMPLES[1], Stage.SAMPLED, Workspace.sentence(refusal), work);
        }
    }

    /** Twice the 95% half-width, so that the digits shown are all but certain. */
    private void publishSampled(Scene scene, double tolerance, int samples, Stage stage, String remark, Work work) {
        long start = System.nanoTime();
        Sampling next = sampling == null ? Sampling.of(scene, work) : sampling.next(scene, work);
        sampling = next;
        Estimate estimate = next.sobol(samples, 1, work);
        publish(new Reading(
                scene,
                tolerance,
                stage,
                new Estimate(estimate.value(), 2 * estimate.error()),
                Double.NaN,
                0,
                (System.nanoTime() - start) / 1e6,
                remark));
    }

    private void publish(Reading result) {
        workspace.presenter.present(() -> {
            progress.set(0.0);
            reading.set(Optional.of(result));
        });
    }
}
