package penumbra.internal.editor.state;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Lock;
import penumbra.internal.edit.Names;
import penumbra.internal.edit.Ties;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.primal.PrimalView;

/**
 * The open scene with its view, selection, history and file, as one immutable {@link State} that is replaced on every
 * change. Looking and selecting are not edits: they are not undone, and need no saving. For the UI thread only.
 */
public final class Document {
    /** A scene shown for the moment in place of the document's. */
    public final Value<Optional<Scene>> preview = new Value<>(Optional.empty());

    /** The scene that is shown in convexity mode, once it is computed. */
    final Value<Optional<Scene>> convexity = new Value<>(Optional.empty());

    private final Value<State> state;

    /** An undo step, holding what it leads back to. */
    public record Step(
            String name,
            Scene scene,
            Selection selection,
            @Nullable Step next) {
        /** A history can be long, and is compared only to see whether it changed. */
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(this);
        }
    }

    /**
     * @param gesture where the gesture in progress began
     */
    public record History(
            @Nullable Step undo,
            @Nullable Step redo,
            @Nullable Step gesture) {
        static final History EMPTY = new History(null, null, null);
    }

    /**
     * @param saved the scene that needs no saving; null if every one does
     * @param setAside the user's own work, while the document is lent to a lesson
     */
    public record Origin(
            @Nullable Path file,
            @Nullable Scene saved,
            @Nullable State setAside) {}

    /**
     * What limits editing for now.
     *
     * @param convexity the polygon whose degree of convexity is on show in place of the scene
     */
    public record Mode(
            Set<Lock> locks, Allowance allowance, @Nullable Part convexity) {
        static final Mode FREE = new Mode(Set.of(), Allowance.ALL, null);

        private Mode showing(@Nullable Part polygon) {
            return new Mode(locks, allowance, polygon);
        }

        /** The mode lasts for as long as its polygon is there. */
        private Mode after(Scene was, Scene is) {
            return showing(Optional.ofNullable(convexity)
                    .flatMap(new SceneChange(was, is)::follow)
                    .filter(polygon -> polygon.shape(is) != null)
                    .orElse(null));
        }
    }

    /** Everything about the document at one moment. */
    public record State(Scene scene, View view, Selection selection, History history, Origin origin, Mode mode) {
        /** Whether the part is in the picture, where the pointer can reach it. */
        public boolean shows(Part part) {
            Part polygon = mode.convexity;
            return !part.is(Obstacle.Flag.HIDDEN, scene)
                    && (polygon == null
                            || polygon.equals(part)
                            || polygon == RoomPart.ROOM
                                    && part.asObstacle()
                                            .map(obstacle -> obstacle.in(scene))
                                            .filter(o -> o.blocks() && Edits.isSolidPolygon(o))
                                            .isPresent());
        }

        /** The pinned line, if it may be dragged in the primal. */
        public @Nullable Line movableProbe() {
            return mode.allowance.has(StepTool.LINE) ? view.probe() : null;
        }

        public boolean isLocked(Part part) {
            return Lock.holds(mode.locks, part, scene);
        }

        /** Whether a gesture may change the part. */
        public boolean offers(Part part) {
            return shows(part) && !isLocked(part);
        }

        /** The selection less what is locked; all of it if all is locked, so that the edit is refused with its reason. */
        public Set<Part> movable() {
            Set<Part> free = new LinkedHashSet<>(selection.parts());
            free.removeIf(this::isLocked);
            return free.isEmpty() ? selection.parts() : free;
        }

        /** All parts that a gesture may change, from the bottom of the drawing to its top. */
        public List<Part> offered() {
            return Part.all(scene).stream().filter(this::offers).toList();
        }

        public ViewedScene viewed() {
            return new ViewedScene(scene, view);
        }

        /** The user's own work, whether or not it is on show. */
        public State own() {
            return origin.setAside == null ? this : origin.setAside;
        }

        /** Whether another scene was opened since then, and this is no edit of that one. */
        public boolean isOtherWorkThan(State was) {
            return was.origin.saved != origin.saved && was.scene != scene;
        }

        public boolean isUnsaved() {
            return origin.saved == null || differ(origin.saved, scene);
        }
    }

    public Document(ViewedScene viewed) {
        state = new Value<>(fresh(viewed, new Origin(null, viewed.scene(), null), Mode.FREE));
    }

    /** With its primal box fixed, so that the pane does not follow the scene around while it is edited. */
    public static ViewedScene framed(ViewedScene viewed) {
        return viewed.view().primal() != null
                ? viewed
                : new ViewedScene(viewed.scene(), viewed.view().withPrimal(PrimalView.fit(viewed.scene())));
    }

    /** Calls back with the old and the new state. */
    public void onState(BiConsumer<State, State> listener) {
        state.onChange(listener);
    }

    /** Calls back with the state now, and after each change. */
    public void watch(Consumer<State> listener) {
        state.watch(listener);
    }

    /** Calls back after every change of what is {@link #shown}, or of the selection. */
    public void onChange(Runnable listener) {
        List.of(state, preview, convexity).forEach(cause -> cause.onChange(listener));
    }

    /** What the panes and the number show. */
    public ViewedScene shown() {
        return new ViewedScene(preview.get().or(convexity::get).orElse(scene()), view());
    }

    public State state() {
        return state.get();
    }

    public Scene scene() {
        return state().scene;
    }

    public View view() {
        return state().view;
    }

    public Selection selection() {
        return state().selection;
    }

    /** Starts afresh. */
    public void open(ViewedScene viewed, @Nullable Path file, boolean saved) {
        state.set(fresh(viewed, new Origin(file, saved ? viewed.scene() : null, null), Mode.FREE));
    }

    /** Shows another scene, live and editable, and keeps the user's own work until {@link #takeBack}. */
    public void lend(ViewedScene viewed) {
        lend(viewed, Set.of(), Allowance.ALL);
    }

    /** The same, with every edit of what is locked refused, and with only some tools and overlays. */
    public void lend(ViewedScene viewed, Set<Lock> locks, Allowance allowance) {
        state.set(fresh(
                viewed, new Origin(null, viewed.scene(), state().own()), new Mode(Set.copyOf(locks), allowance, null)));
    }

    private static State fresh(ViewedScene viewed, Origin origin, Mode mode) {
        return new State(viewed.scene(), viewed.view(), Selection.NONE, History.EMPTY, origin, mode);
    }

    /** Shows the degree of convexity of the room or of a solid, or with null the scene again. That is no edit. */
    public void showConvexity(@Nullable Part polygon) {
        State now = state();
        state.set(new State(
                now.scene,
                now.view,
                polygon == null ? now.selection : Selection.of(polygon),
                now.history,
                now.origin,
                now.mode.showing(polygon)));
    }

    public void takeBack() {
        state.set(state().own());
    }

    public boolean isLent() {
        return state().origin.setAside != null;
    }

    public void markSaved(Path file, Scene scene) {
        State now = state();
        state.set(new State(
                now.scene,
                now.view,
                now.selection,
                now.history,
                new Origin(file, scene, now.origin.setAside),
                now.mode));
    }

    /** Takes over what the file now holds, as an undo step that no lock holds. */
    public void reload(Path file, Scene scene) {
        commit();
        set(scene, Selection.NONE, new History(here("Reload", state().history.undo), null, null));
        markSaved(file, scene);
    }

    /** Calls back now, and whenever other tools, overlays or locks apply, or another scene is opened. */
    public void watchLimits(Runnable listener) {
        listener.run();
        onState((was, is) -> {
            if (!was.mode.allowance.equals(is.mode.allowance)
                    || !was.mode.locks.equals(is.mode.locks)
                    || was.origin != is.origin) {
                listener.run();
            }
        });
    }

    public boolean allows(StepTool tool) {
        return state().mode.allowance.has(tool);
    }

    /** An overlay that the step does not allow stays as it is. */
    public void look(UnaryOperator<View> change) {
        State now = state();
        state.set(new State(
                now.scene,
                now.mode.allowance.held(now.view, change.apply(now.view)),
                now.selection,
                now.history,
                now.origin,
                now.mode));
    }

    public void select(Selection selection) {
        set(scene(), selection, state().history);
    }

    private void set(Scene scene, Selection selection, History history) {
        State next = new State(
                scene,
                view(),
                selection.within(scene),
                history,
                state().origin,
                state().mode.after(scene(), scene));
        // Whoever selects what the convexity mode has set aside wants to see it.
        boolean leaves =
                next.mode.convexity != null && !next.selection.parts().stream().allMatch(next::shows);
        state.set(
                leaves
                        ? new State(scene, next.view, next.selection, history, next.origin, next.mode.showing(null))
                        : next);
    }

    /** One whole undo step. Every edit passes here or through {@link #update}, which refuse to change what is locked. */
    public void edit(String name, Scene next) {
        edit(name, next, selection().after(new SceneChange(scene(), next)));
    }

    public void edit(String name, Scene next, Selection selected) {
        Lock.check(state().mode.locks, scene(), next);
        commit();
        History history = state().history;
        set(
                Ties.kept(scene(), Names.kept(scene(), next)),
                selected,
                !differ(scene(), next) ? history : new History(here(name, history.undo), null, null));
    }

    /** Makes a change that was no edit an undo step after all. */
    public void letUndoReturnTo(String name, Scene earlier) {
        if (differ(earlier, scene())) {
            Step step = new Step(name, earlier, Selection.NONE, state().history.undo);
            set(scene(), selection(), new History(step, null, null));
        }
    }

    private Step here(String name, @Nullable Step next) {
        return new Step(name, scene(), selection(), next);
    }

    /** Shows a scene as part of a gesture, which becomes one undo step at {@link #commit}. */
    public void update(String name, Scene next) {
        Lock.check(state().mode.locks, scene(), next);

        History history = state().history;
        set(
                Ties.kept(history.gesture == null ? scene() : history.gesture.scene, next),
                selection(),
                new History(
                        history.undo,
                        history.redo,
                        history.gesture == null ? here(name, history.undo) : history.gesture));
    }

    public boolean inGesture() {
        return state().history.gesture != null;
    }

    public void commit() {
        History history = state().history;
        if (history.gesture != null) {
            boolean changed = differ(history.gesture.scene, scene());
            set(
                    scene(),
                    selection(),
                    changed ? new History(history.gesture, null, null) : new History(history.undo, history.redo, null));
        }
    }

    /** Going to another moment is looking, and no edit. */
    public static boolean differ(Scene one, Scene other) {
        return one != other && !one.equals(other.at(one.tracks().time()));
    }

    /** Goes back to where the gesture in progress began. */
    public void cancel() {
        History history = state().history;
        if (history.gesture != null) {
            set(history.gesture.scene, history.gesture.selection, new History(history.undo, history.redo, null));
        }
    }

    public void undo() {
        commit();
        Step step = state().history.undo;
        if (step != null) {
            set(step.scene, step.selection, new History(step.next, here(step.name, state().history.redo), null));
        }
    }

    public void redo() {
        commit();
        Step step = state().history.redo;
        if (step != null) {
            set(step.scene, step.selection, new History(here(step.name, state().history.undo), step.next, null));
        }
    }
}
