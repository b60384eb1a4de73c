package penumbra.internal.app.model;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;

/**
 * The probability of the scene on show, computed again on every change. Where all its digits fit in a frame or two,
 * that is left to finish, so that a drag sees results. In a crowded scene a rough value comes first, and finer ones
 * follow once the scene rests.
 */
public final class LiveProbability {
    /** How long all digits may take before the scene counts as crowded. */
    private static final long PATIENCE_NANOS = 60_000_000;

    /** The tolerance while a crowded scene changes, and the one on the way from there to all digits. */
    private static final double ROUGH = 1e-3;

    private static final double FINER = 1e-4;

    private final Workspace workspace;
    private final Lane lane;
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Double> progress = new ReadOnlyObjectWrapper<>(0.0);
    private @Nullable Scene asked;
    private double askedTolerance;

    // For the lane's thread only.
    private final Direct direct = new Direct();
    private boolean crowded;

    /** How final a reading is. */
    public enum Stage {
        /** More digits are on their way. */
        REFINING,
        DONE,
        /** There is no value. */
        FAILED
    }

    /** @param remark why it failed */
    public record Reading(
            Scene scene, double tolerance, Stage stage, Estimate estimate, double millis, String remark) {}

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

    /** The share done of the value that is on its way. */
    public ObservableValue<Double> progress() {
        return progress.getReadOnlyProperty();
    }

    /** Whether the reading is that of the scene on show. */
    public boolean isCurrent() {
        return reading.get()
                .filter(r ->
                        r.scene.equals(workspace.shown().scene().bare()) && r.tolerance == workspace.tolerance.get())
                .isPresent();
    }

    public void stop() {
        lane.cancel();
    }

    private void ask() {
        Scene scene = workspace.shown().scene().bare();
        double tolerance = workspace.tolerance.get();
        if (scene != asked && !scene.equals(asked) || tolerance != askedTolerance) {
            asked = scene;
            askedTolerance = tolerance;
            Runnable done = workspace.presenter.expect();
            lane.submit(work -> compute(scene, tolerance, work, done), done);
        }
    }

    /** @param noNeedToWait tells the panes to go ahead without the last digits */
    private void compute(Scene scene, double tolerance, Work work, Runnable noNeedToWait) {
        try {
            if (crowded || !Direct.isQuick(scene, tolerance) || !tryAllDigits(scene, tolerance)) {
                publish(direct(scene, ROUGH, tolerance, Work.UNWATCHED));
                noNeedToWait.run();
                refine(scene, tolerance, work);
            }
        } catch (CancellationException superseded) {
            throw superseded;
        } catch (RuntimeException | OutOfMemoryError problem) {
            publish(new Reading(scene, tolerance, Stage.FAILED, new Estimate(0.5, 1), 0, Workspace.sentence(problem)));
            if (!(problem instanceof BadInputException)) {
                throw problem;
            }
        }
    }

    private boolean tryAllDigits(Scene scene, double tolerance) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        try {
            publish(direct(scene, tolerance, tolerance, new Work(() -> System.nanoTime() > deadline, share -> {})));
            return true;
        } catch (CancellationException tooSlow) {
            crowded = true;
            return false;
        }
    }

    private void refine(Scene scene, double tolerance, Work work) {
        workspace.rest.await(work);
        if (tolerance < FINER) {
            publish(direct(scene, FINER, tolerance, work));
        }
        Reading last =
                direct(scene, tolerance, tolerance, Lane.watched(work, percent -> progress.set(percent / 100.0)));
        crowded = last.millis > PATIENCE_NANOS / 1e6;
        publish(last);
    }

    /** Half of the tolerance is kept for rounding to the digits shown. */
    private Reading direct(Scene scene, double now, double wanted, Work work) {
        long start = System.nanoTime();
        Estimate estimate = direct.probability(scene, now / 2, work);
        return new Reading(
                scene,
                wanted,
                now == wanted ? Stage.DONE : Stage.REFINING,
                estimate,
                (System.nanoTime() - start) / 1e6,
                "");
    }

    private void publish(Reading result) {
        workspace.presenter.present(() -> {
            progress.set(0.0);
            reading.set(Optional.of(result));
        });
    }
}
