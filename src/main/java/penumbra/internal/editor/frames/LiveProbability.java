package penumbra.internal.editor.frames;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Value;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Delay;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/**
 * The probability of the scene on show. While that changes, one quick pass for each frame gives a few digits and all the
 * shares. The other digits follow once it rests.
 */
public final class LiveProbability {
    private static final double PERIOD = 22;

    /** The tolerance on the way from the quick pass to all digits, where those take long. */
    private static final double FINER = 1e-4;

    /** A quick pass shows no more digits than this tolerance has, since the eye cannot follow more. */
    private static final double ROUGH = 1e-3;

    /** A lag of a few frames is no staleness, and would only flicker. */
    private static final int GRACE_MILLIS = 300;

    public final Value<Optional<Reading>> reading = new Value<>(Optional.empty());

    /** Whether the scene on show has a probability at all. Without one, no number is shown. */
    public final Value<Boolean> applies = new Value<>(true);

    /** The percent done of the value that is on its way. */
    public final Value<Integer> progress = new Value<>(0);

    /** Whether the reading has fallen behind the scene for long enough to be marked. */
    public final Value<Boolean> stale = new Value<>(false);

    private final Document document;
    private final Display display;
    private final FrameClock clock;
    private final LiveShares shares;
    private final Follower follower;
    private final RestLane slow;
    private final Delay grace;
    private List<?> asked = List.of();

    // For the slow lane's thread only.
    private final Direct direct = new Direct();

    /** How final a reading is. */
    public enum Stage {
        /** More digits are on their way. */
        REFINING,
        DONE,
        /** There is no value. */
        FAILED
    }

    /**
     * @param tolerance which limits the digits to show
     * @param remark why it failed
     */
    public record Reading(Scene scene, double tolerance, Stage stage, Estimate estimate, String remark) {
        public String title() {
            return scene.isConvexity() ? "Degree of convexity" : scene.sight().question();
        }

        public Estimate.Digits digits() {
            return estimate.digits(tolerance);
        }
    }

    public LiveProbability(Document document, Display display, FrameClock clock, LiveShares shares) {
        this.document = document;
        this.display = display;
        this.clock = clock;
        this.shares = shares;
        follower = clock.follower("probability", PERIOD, this::next);
        slow = clock.restLane("digits");
        grace = new Delay(clock.notices().threads(), GRACE_MILLIS, () -> stale.set(!isCurrent()));
        document.onChange(this::ask);
        display.tolerance.onChange(this::ask);
        ask();
    }

    /** Whether the reading is that of the scene on show, or that scene has none. */
    public boolean isCurrent() {
        return !document.shown().scene().hasPair()
                || reading.get()
                        .filter(r -> r.scene.equals(document.shown().scene().bare()))
                        .isPresent();
    }

    private void ask() {
        List<?> inputs = List.of(document.shown().scene().bare(), display.tolerance.get());
        if (!inputs.equals(asked)) {
            asked = inputs;
            applies.set(document.shown().scene().hasPair()
                    || document.shown().scene().tracks().whyUnknown().isPresent());
            slow.stir();
            shares.stir();
            grace.start();
            follower.invalidate();
        }
    }

    private Supplier<Runnable> next() {
        ViewedScene viewed = document.shown();
        Scene scene = viewed.scene().bare();
        List<?> inputs = asked;
        return () -> {
            LiveShares.Pass pass = shares.pass(viewed);
            return () -> {
                shares.show(pass);
                if (!scene.hasPair()) {
                    reading.set(scene.tracks()
                            .whyUnknown()
                            .map(reason -> new Reading(
                                    scene, ROUGH, Stage.FAILED, new Estimate(0.5, 1), "No number, as " + reason)));
                    stale.set(false);
                    return;
                }
                pass.inSight().ifPresent(rough -> show(new Reading(scene, ROUGH, Stage.REFINING, rough, "")));
                if (inputs == asked) {
                    double tolerance = display.tolerance.get();
                    slow.submit(work -> refine(scene, tolerance, work));
                }
            };
        };
    }

    /** Half of each tolerance is kept for rounding to the digits shown. */
    private void refine(Scene scene, double tolerance, Work work) {
        Lane lane = slow.lane();
        Consumer<Reading> publish = found -> lane.post(work, () -> show(found));
        try {
            if (tolerance < FINER && !Direct.isQuick(scene, tolerance)) {
                Estimate finer = direct.probability(scene, FINER / 2, clock.yielding(work));
                publish.accept(new Reading(scene, tolerance, Stage.REFINING, finer, ""));
            }
            Estimate last = direct.probability(scene, tolerance / 2, clock.yielding(lane.watched(work, progress::set)));
            publish.accept(new Reading(scene, tolerance, Stage.DONE, last, ""));
        } catch (CancellationException superseded) {
            throw superseded;
        } catch (RuntimeException | OutOfMemoryError problem) {
            publish.accept(
                    new Reading(scene, tolerance, Stage.FAILED, new Estimate(0.5, 1), Notices.sentence(problem)));
            if (!(problem instanceof BadInputException)) {
                throw problem;
            }
        }
    }

    private void show(Reading next) {
        progress.set(0);
        reading.set(Optional.of(next));
        stale.set(false);
        grace.stop();
        if (!isCurrent()) {
            grace.start();
        }
    }
}
