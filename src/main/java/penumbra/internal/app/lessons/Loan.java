package penumbra.internal.app.lessons;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.edit.Lock;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;

/** The window on loan to a step, with the user's own work set aside. A lesson and the lesson editor take turns with it. */
public final class Loan {
    /** Whoever changes one of these wants to see the dual pane, even if the step hides it. */
    private static final List<Show> DUAL_SWITCHES = Stream.of(Show.values())
            .filter(show -> show.overlay().group() == Overlay.Group.DUAL)
            .toList();

    private final Workspace workspace;
    private final Document document;
    private final Toolbox toolbox;
    private final Node primal;
    private final BooleanProperty sweeping;
    private @Nullable SetAside own;
    private @Nullable Borrower borrower;
    private boolean switching;

    /** Who has the window. */
    public interface Borrower {
        /** The user has changed the scene, the view or the tab. */
        void changed(ViewedScene viewed, Step.Tab tab);

        /** However the loan ended: opening a file ends it too. */
        void lost();
    }

    /** What the user had on show, besides the document. */
    private record SetAside(ViewKind tab, boolean sweeping) {}

    /** @param primal gets the keyboard at each step */
    public Loan(Workspace workspace, Toolbox toolbox, Node primal, BooleanProperty sweeping) {
        this.workspace = workspace;
        this.document = workspace.document;
        this.toolbox = toolbox;
        this.primal = primal;
        this.sweeping = sweeping;
        document.changes().addListener((property, was, is) -> {
            if (!document.isLent()) {
                ended();
            } else if (!switching
                    && DUAL_SWITCHES.stream().anyMatch(part -> part.isOn(is.view()) != part.isOn(was.view()))) {
                workspace.dualHidden.set(false);
            }
            tell();
        });
        List.of(workspace.dualKind, workspace.dualHidden)
                .forEach(cause -> cause.addListener((property, was, is) -> tell()));
    }

    /** The tab on show. */
    public Step.Tab tab() {
        return workspace.dualHidden.get() ? Step.Tab.NONE : Step.Tab.of(workspace.dualKind.get());
    }

    private void tell() {
        if (borrower != null && !switching) {
            borrower.changed(document.state().viewed(), tab());
        }
    }

    /** A field commits its text when it loses the keyboard, so this comes before the scene is replaced. */
    public void putDownTools() {
        primal.requestFocus();
        toolbox.tool().cancel();
        toolbox.kind.set(ToolKind.SELECT);
        document.commit();
        workspace.focus.set(Focus.NONE);
    }

    public void show(Borrower next, ViewedScene viewed, Step.Tab tab, Set<Lock> locks) {
        if (own == null) {
            own = new SetAside(workspace.dualKind.get(), sweeping.get());
            sweeping.set(false);
        }
        pass(next);
        switching = true;
        try {
            document.lend(Workspace.framed(viewed), locks);
            workspace.dualKind.set(tab.kind());
            workspace.dualHidden.set(tab == Step.Tab.NONE);
        } finally {
            switching = false;
        }
    }

    /** Brings back the user's own work. */
    public void end() {
        putDownTools();
        document.takeBack();
    }

    private void pass(@Nullable Borrower next) {
        Borrower last = borrower;
        borrower = next;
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
        workspace.dualHidden.set(false);
        workspace.dualKind.set(back.tab);
        sweeping.set(back.sweeping);
    }
}
