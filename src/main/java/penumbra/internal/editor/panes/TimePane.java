package penumbra.internal.editor.panes;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.frames.LiveCurve;
import penumbra.internal.editor.frames.LiveView;
import penumbra.internal.editor.frames.Playback;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Tool;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.plots.TimeView;

/**
 * The time bar: the probability over time, on which the user chooses the moment that the other panes show. It can be
 * zoomed and panned, and its summary, its episodes and its playing are those of the period in view.
 */
public final class TimePane extends Pane {
    /** The seconds that it takes to play the period in view. */
    private static final double PLAY_SECONDS = 30;

    /** The period in view is at least this share of the times' size, so that rounding leaves it enough moments. */
    private static final double SHORTEST = 1e-10;

    /** Whether there is a time bar: the scene has a track, and no sweep has taken its place. */
    public final Value<Boolean> shown = new Value<>(false);

    /** The part of the time that is in view; empty for all of it. */
    public final Value<Optional<Period>> closer = new Value<>(Optional.empty());

    /** The expected time in sight and the number of episodes, or why they are not known. */
    public final Value<String> summary = new Value<>("");

    public final LiveCurve live;
    public final Playback playback;

    private final Display display;
    private final PrimalPane primal;
    private final Tool scrubber;

    /** Whether the document is being changed from here. */
    private boolean moving;

    public TimePane(PaneParts parts, PrimalPane primal) {
        super(parts, "time-bar");
        this.primal = primal;
        display = parts.display();
        view.keepPace();
        live = new LiveCurve(parts.clock());
        scrubber = new ScrubTool(this, document);
        playback = new Playback(parts.clock(), display, PLAY_SECONDS);
        playback.position.onChange((was, is) -> {
            if (playback.playing.get()) {
                primal.view.setLeading(true);
                scrub(period().at(is), period().length() / 2000);
            }
        });
        playback.playing.onChange((was, is) -> {
            primal.view.setLeading(hasPointer() || primal.hasPointer());
            if (!is && !moving) {
                document.commit();
            }
        });
        document.onState(this::follow);
        List.of(display.sweeping, display.numberHidden, closer).forEach(cause -> cause.onChange(this::refresh));
        List.of(live.curve, live.stage, live.failure).forEach(cause -> cause.onChange(this::describe));
        refresh();
    }

    private void follow(Document.State was, Document.State is) {
        Tracks tracks = is.scene().tracks();
        if (moving
                || was.scene() == is.scene()
                        && was.history() == is.history()
                        && was.mode().equals(is.mode())
                || tracks.isEmpty() && was.scene().tracks().isEmpty()) {
            return;
        }

        // Whatever else the user does ends the playing, and may be a gesture of its own already.
        moving = true;
        playback.playing.set(false);
        moving = false;
        if (tracks.isEmpty()
                || was.scene().tracks().isEmpty()
                || is.isOtherWorkThan(was)
                || !tracks.shared().equals(was.scene().tracks().shared())) {
            closer.set(Optional.empty());
        }
        if (is.isOtherWorkThan(was)) {
            live.forget();
        }
        refresh();
    }

    private void refresh() {
        Document.State state = document.state();
        shown.set(!state.scene().tracks().isEmpty()
                && !display.sweeping.get()
                && state.mode().convexity() == null);
        if (shown.get()) {
            live.ask(state.scene(), period());
        } else {
            playback.playing.set(false);
            live.forget();
        }
        describe();
    }

    private void describe() {
        double threshold = document.scene().tracks().threshold();
        if (!live.failure.get().isEmpty() || display.numberHidden.get()) {
            summary.set(live.failure.get());
        } else {
            String advice = live.stage.get() == LiveCurve.Stage.DONE ? ". Zoom in for more" : "";
            summary.set(live.curve
                    .get()
                    .filter(curve -> live.isCurrent() && curve.period().equals(period()))
                    .map(curve -> curve.summary(threshold) + (curve.isResolved() ? "" : advice))
                    .orElse(live.stage.get() == LiveCurve.Stage.STOPPED ? "Stopped" : "Computing…"));
        }
        view.repaint();
    }

    /** The period in view. */
    public Period period() {
        Tracks tracks = document.scene().tracks();
        return closer.get().orElseGet(() -> tracks.isEmpty() ? new Period(0, 1) : tracks.shared());
    }

    /** Those of the curve on show. */
    public List<TimeCurve.Episode> episodes() {
        return live.curve
                .get()
                .filter(any -> live.isCurrent() && !display.numberHidden.get())
                .map(curve -> curve.episodes(document.scene().tracks().threshold()))
                .orElse(List.of());
    }

    /** Shows a moment, as part of a gesture. */
    void scrub(double time, double step) {
        Scene was = document.scene();
        moving = true;
        try {
            document.update("Go to a moment", was.at(period().nearest(Clock.rounded(time, step))));
            keepInView(was, document.scene());
        } finally {
            moving = false;
        }
    }

    /** Shows a moment, which may be outside the tracks' time. That is no edit. */
    public void goTo(double time) {
        playback.playing.set(false);
        Scene was = document.scene();
        document.commit();
        document.update("Go to a moment", was.at(time));
        document.commit();
        keepInView(was, document.scene());
        if (!period().contains(time)) {
            fit();
        }
    }

    /** The primal moves along once the last point with a track has left it. */
    private void keepInView(Scene was, Scene is) {
        Box seen = primal.viewport().world();
        if (places(was).stream().anyMatch(seen::contains) && places(is).stream().noneMatch(seen::contains)) {
            primal.show(Box.around(places(is).get(0), seen.width() / 2, seen.height() / 2));
        }
    }

    private static List<Vec> places(Scene scene) {
        return scene.tracks().all().stream()
                .map(track -> track.place(scene.tracks().time()))
                .toList();
    }

    /** Plays from the moment on show, or pauses. */
    public void togglePlay() {
        if (!playback.playing.get()) {
            document.commit();
            playback.position.set(
                    (period().nearest(document.scene().tracks().time()) - period().from()) / period().length());
        }
        playback.playing.set(!playback.playing.get());
    }

    /** Goes a hundredth of the period in view on for 1, and back for −1. */
    public void step(int way) {
        double step = period().length() / 100;
        goTo(period().nearest(Clock.rounded(document.scene().tracks().time() + way * step, step)));
    }

    /** Goes to the peak of the next episode for 1, and of the one before for −1. */
    public void skip(int way) {
        double now = document.scene().tracks().time();
        episodes().stream()
                .filter(episode -> !episode.period().contains(now) && way * (episode.peakTime() - now) > 0)
                .min(Comparator.comparingDouble(episode -> Math.abs(episode.peakTime() - now)))
                .ifPresentOrElse(
                        this::goTo,
                        () -> parts.notices()
                                .tell("There is no " + (way > 0 ? "later" : "earlier") + " episode in view."));
    }

    public void goTo(TimeCurve.Episode episode) {
        goTo(episode.period()
                .nearest(Clock.rounded(episode.peakTime(), episode.period().length() / 50)));
    }

    public void setThreshold(double probability) {
        Scene scene = document.scene();
        document.edit("Set the threshold", scene.withTracks(scene.tracks().withThreshold(probability)));
    }

    @Override
    LiveView watched() {
        return primal.view;
    }

    @Override
    Tool tool() {
        return scrubber;
    }

    @Override
    Viewport navigable() {
        return TimeView.viewport(period(), view.page(), look());
    }

    private Look look() {
        return Look.screen(display.theme(), display.look().font()).withLegendRows(0);
    }

    @Override
    void show(Box world) {
        Period all = document.scene().tracks().shared();
        double least = SHORTEST * Math.max(all.length(), Math.max(-all.from(), all.to()));
        if (world.width() >= all.length()) {
            fit();
        } else if (world.width() >= least) {
            double step = world.width() / 1000;
            double from = Math.max(all.from(), Math.min(Clock.rounded(world.minX(), step), all.to() - world.width()));
            closer.set(Optional.of(new Period(from, all.nearest(Clock.rounded(from + world.width(), step)))));
        }
    }

    @Override
    public void fit() {
        closer.set(Optional.empty());
    }

    @Override
    @Nullable
    Pointer pointerAt(Vec page, boolean shift, boolean free, int clicks) {
        return shown.get()
                ? new Pointer(
                        ViewKind.PLOT,
                        page,
                        navigable(),
                        List.of(),
                        new Snapper(Set.of(), 1, BigDecimal.ONE),
                        shift,
                        clicks)
                : null;
    }

    @Override
    void showPosition(@Nullable Pointer pointer) {
        parts.hover()
                .position
                .set(
                        pointer == null
                                ? ""
                                : document.scene()
                                        .tracks()
                                        .text(period().nearest(Clock.rounded(
                                                pointer.world().x(),
                                                pointer.viewport().perPoint()))));
        if (pointer == null) {
            primal.showHint();
        }
    }

    @Override
    LiveView.Job job() {
        Scene scene = document.scene();
        Period period = period();
        TimeCurve curve =
                live.curve.get().filter(any -> !display.numberHidden.get()).orElse(null);
        boolean current = live.isCurrent();
        Box page = view.page();
        Look look = look();
        return new LiveView.Job(
                Arrays.asList(
                        curve,
                        period,
                        current,
                        scene.tracks().threshold(),
                        scene.tracks().zone(),
                        scene.sight().assumeFree(),
                        scene.artwork().labels()),
                look,
                () -> new LiveView.Drawing(
                        TimeView.bar(
                                curve == null ? TimeCurve.empty(period) : curve, current, period, scene, page, look),
                        List::of),
                (panel, pen) -> TimeView.markCursor(pen, scene.tracks().time()),
                () -> {});
    }
}
