package penumbra.internal.editor.lessons;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Lock;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.tools.Toolbox;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;

/** Shows a lesson's step in the editor, and brings the user's own work back afterwards. A lesson and the lesson editor take turns with it. */
public final class LessonWorkspace {
    /** Whoever changes one of these wants to see the dual pane, even if the step hides it. */
    private static final List<Show> DUAL_SWITCHES = Stream.of(Show.values())
            .filter(show -> show.overlay().group() == Overlay.Group.DUAL)
            .toList();

    private final Display display;
    private final Document document;
    private final Toolbox toolbox;
    private Runnable takeKeyboard = () -> {};
    private @Nullable SetAside own;
    private @Nullable Owner owner;
    private boolean switching;
    private Step.Tab stepsTab = Step.Tab.PARTITION;

    /** Whose step is on show. */
    public interface Owner {
        /** The user has changed the scene, the view or the tab. */
        void changed(ViewedScene viewed, Step.Tab tab);

        /** The step is no longer on show, whatever the cause: opening a file is one. */
        void lost();
    }

    /** What the user had on show, besides the document. */
    private record SetAside(ViewKind tab, boolean sweeping) {}

    public LessonWorkspace(Document document, Display display, Toolbox toolbox) {
        this.document = document;
        this.display = display;
        this.toolbox = toolbox;
        document.onState((was, is) -> {
            if (!document.isLent()) {
                ended();
            } else if (!switching
                    && document.allows(StepTool.TABS)
                    && DUAL_SWITCHES.stream().anyMatch(part -> part.isOn(is.view()) != part.isOn(was.view()))) {
                display.dualHidden.set(false);
            }
            tell();
        });
        List.of(display.dualKind, display.dualHidden)
                .forEach(cause -> cause.onChange(() -> {
                    if (!switching && !document.allows(StepTool.TABS)) {
                        showTab(stepsTab);
                    }
                    tell();
                }));
    }

    /** The tab on show. */
    public Step.Tab tab() {
        return display.dualHidden.get() ? Step.Tab.NONE : Step.Tab.of(display.dualKind.get());
    }

    private void tell() {
        if (owner != null && !switching) {
            owner.changed(document.state().viewed(), tab());
        }
    }

    /** @param action gives the keyboard to the pictures, as each step does */
    public void setKeyboardTaker(Runnable action) {
        takeKeyboard = action;
    }

    /** A field commits its text when it loses the keyboard, so this comes before the scene is replaced. */
    public void putDownTools() {
        takeKeyboard.run();
        toolbox.putDown();
    }

    public void show(Owner next, ViewedScene viewed, Step.Tab tab, Set<Lock> locks, Allowance allowance) {
        if (own == null) {
            own = new SetAside(display.dualKind.get(), display.sweeping.get());
            display.sweeping.set(false);
        }
        pass(next);
        switching = true;
        try {
            document.lend(Document.framed(viewed), locks, allowance);
            display.sweeping.set(display.sweeping.get() && allowance.has(StepTool.ANALYSES));
            stepsTab = tab;
            showTab(tab);
        } finally {
            switching = false;
        }
    }

    void letUndoReturnTo(String name, Scene earlier) {
        document.letUndoReturnTo(name, earlier);
    }

    private void showTab(Step.Tab tab) {
        display.dualKind.set(tab.kind());
        display.dualHidden.set(tab == Step.Tab.NONE);
    }

    /** Brings back the user's own work. */
    public void end() {
        putDownTools();
        document.takeBack();
    }

    private void pass(@Nullable Owner next) {
        Owner last = owner;
        owner = next;
        if (last != null && last != next) {
            last.lost();
        }
    }

    private void ended() {
        SetAside back = own;
        if (back == null) {
            return;
        }
        own = null;
        pass(null);

        display.dualHidden.set(false);
        display.dualKind.set(back.tab);
        display.sweeping.set(back.sweeping);
    }
}
