package penumbra.internal.app.lessons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.Focus;
import penumbra.internal.views.ViewKind;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;

/**
 * Opens lessons and steps through them. A lesson is read and typeset on a lane, and changes nothing unless it is good.
 * While it lasts it has the document on loan. For the UI thread only.
 */
public final class Lessons {
    /** Whoever changes one of these wants to see the dual pane, even if the step hides it. */
    private static final List<Show> DUAL_SWITCHES = Stream.of(Show.values())
            .filter(show -> show.overlay().group() == Overlay.Group.DUAL)
            .toList();

    private final Workspace workspace;
    private final Document document;
    private final Toolbox toolbox;
    private final Node primal;
    private final BooleanProperty sweeping;
    private final Lane lane;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Place place;
    private @Nullable SetAside own;

    /** What the user had on show, besides the document. */
    private record SetAside(ViewKind tab, boolean sweeping, List<Vec> path) {}

    /** @param primal gets the keyboard at each step */
    public Lessons(Workspace workspace, Toolbox toolbox, Node primal, BooleanProperty sweeping) {
        this.workspace = workspace;
        this.document = workspace.document;
        this.toolbox = toolbox;
        this.primal = primal;
        this.sweeping = sweeping;
        lane = workspace.lane("lessons");
        document.changes().addListener((property, was, is) -> {
            if (!document.isLent()) {
                ended();
            } else if (DUAL_SWITCHES.stream().anyMatch(part -> part.isOn(is.view()) != part.isOn(was.view()))) {
                workspace.dualHidden.set(false);
            }
        });
    }

    /** Empty while no lesson is open. */
    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** Calls back whenever a step is shown afresh, or the lesson ends. */
    void onStep(Runnable listener) {
        listeners.add(listener);
    }

    /** @param index of the step, from 0 */
    public void open(BuiltInLesson lesson, int index) {
        lane.compute(lesson::read, read -> show(new Place(read, 0, Optional.of(lesson)).at(index)));
    }

    /** @param opened gets the file's warnings once its first step is on show */
    public void open(Path file, Consumer<List<String>> opened) {
        List<String> warnings = new ArrayList<>();
        lane.compute(work -> LessonReader.read(file, warnings::add, work), read -> {
            show(new Place(read, 0, Optional.empty()));
            opened.accept(warnings);
        });
    }

    /** Goes forth or back by so many steps, and stays put at either end. */
    public void step(int by) {
        if (place != null && place.at(place.index() + by).index() != place.index()) {
            show(place.at(place.index() + by));
        }
    }

    /** Goes to the next step, or from the last step of a built-in lesson to the next lesson. */
    public void advance() {
        if (place != null && place.isLast()) {
            place.nextLesson().ifPresent(next -> open(next, 0));
        } else {
            step(1);
        }
    }

    /** Shows the step as it was written. */
    public void reset() {
        place().ifPresent(this::show);
    }

    /** Brings back the user's own work. */
    public void leave() {
        lane.cancel();
        if (place != null) {
            putDownTools();
            document.takeBack();
        }
    }

    /** A field commits its text when it loses the keyboard, so this comes before the scene is replaced. */
    private void putDownTools() {
        primal.requestFocus();
        toolbox.tool().cancel();
        toolbox.kind.set(ToolKind.SELECT);
        document.commit();
        workspace.focus.set(Focus.NONE);
    }

    private void show(Place next) {
        putDownTools();
        if (own == null) {
            own = new SetAside(workspace.dualKind.get(), sweeping.get(), workspace.path.get());
            sweeping.set(false);
            workspace.path.set(List.of());
        }
        place = next;
        Step step = next.step();
        document.lend(Workspace.framed(step.viewed()));
        workspace.dualKind.set(step.tab().kind());
        workspace.dualHidden.set(step.tab() == Step.Tab.NONE);
        workspace.sketch.set(step.sketch().painter());
        listeners.forEach(Runnable::run);
    }

    /** However the loan ended: opening a file ends it too. */
    private void ended() {
        SetAside back = own;
        if (back == null) {
            return;
        }
        own = null;
        place = null;
        workspace.sketch.set((sheet, pen) -> {});
        workspace.dualHidden.set(false);
        workspace.dualKind.set(back.tab);
        sweeping.set(back.sweeping);
        workspace.path.set(back.path);
        listeners.forEach(Runnable::run);
    }
}
