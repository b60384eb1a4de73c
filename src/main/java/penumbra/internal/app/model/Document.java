package penumbra.internal.app.model;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;

/**
 * The open scene with its view, selection, history and file, as one immutable {@link State} that is replaced on every
 * change. Looking and selecting are not edits: they are not undone, and need no saving. For the UI thread only.
 */
public final class Document {
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>();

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

    /** Everything about the document at one moment. */
    public record State(Scene scene, View view, Selection selection, History history, Origin origin) {
        public ViewedScene viewed() {
            return new ViewedScene(scene, view);
        }

        /** The user's own work, whether or not it is on show. */
        public State own() {
            return origin.setAside == null ? this : origin.setAside;
        }

        public boolean isUnsaved() {
            return !scene.equals(origin.saved);
        }
    }

    public Document(ViewedScene viewed) {
        open(viewed, null, true);
    }

    public ObservableValue<State> changes() {
        return state.getReadOnlyProperty();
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
        start(viewed, new Origin(file, saved ? viewed.scene() : null, null));
    }

    /** Shows another scene, live and editable, and keeps the user's own work until {@link #takeBack}. */
    public void lend(ViewedScene viewed) {
        start(viewed, new Origin(null, viewed.scene(), state().own()));
    }

    private void start(ViewedScene viewed, Origin origin) {
        state.set(new State(viewed.scene(), viewed.view(), Selection.NONE, History.EMPTY, origin));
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
                now.scene, now.view, now.selection, now.history, new Origin(file, scene, now.origin.setAside)));
    }

    public void look(UnaryOperator<View> change) {
        State now = state();
        state.set(new State(now.scene, change.apply(now.view), now.selection, now.history, now.origin));
    }

    public void select(Selection selection) {
        set(scene(), selection, state().history);
    }

    private void set(Scene scene, Selection selection, History history) {
        state.set(new State(scene, view(), selection.within(scene), history, state().origin));
    }

    /** One whole undo step. */
    public void edit(String name, Scene next) {
        edit(name, next, selection());
    }

    public void edit(String name, Scene next, Selection selected) {
        commit();
        History history = state().history;
        set(next, selected, next.equals(scene()) ? history : new History(here(name, history.undo), null, null));
    }

    private Step here(String name, @Nullable Step next) {
        return new Step(name, scene(), selection(), next);
    }

    /** Shows a scene as part of a gesture, which becomes one undo step at {@link #commit}. */
    public void update(String name, Scene next) {
        History history = state().history;
        set(
                next,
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
            boolean changed = !history.gesture.scene.equals(scene());
            set(
                    scene(),
                    selection(),
                    changed ? new History(history.gesture, null, null) : new History(history.undo, history.redo, null));
        }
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
