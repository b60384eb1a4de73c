package penumbra.internal.app.panes;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

/** The dual pane's tabs and its Show menu, over one sentence that says what the tab shows. */
public final class DualHeader extends VBox {
    /** In the order of the keys 1 to 5. */
    public static final List<Choice<ViewKind>> TABS = List.of(
            new Choice<>(ViewKind.DUAL, "Lines", "The light, the stabbing partition and the hourglasses (1)"),
            new Choice<>(ViewKind.LAYERS, "Layers", "The layers of maximal segments, and their seams (2)"),
            new Choice<>(ViewKind.STACK, "Stack", "The layers pulled apart (3)"),
            new Choice<>(ViewKind.GRAPH, "Graph", "How the layers connect (4)"),
            new Choice<>(ViewKind.PROFILE, "Profile", "A Gaussian and its step function (5)"));

    private final Document document;
    private final Display display;
    private final Runnable fit;
    private final Label sentence = Controls.label("", "muted");
    private final Hyperlink lesson = Controls.tipped(new Hyperlink("Lesson"), "A short lesson on this picture");
    private final Node epsilon;

    DualHeader(Document document, Display display, Runnable fit, Runnable openLesson) {
        this.document = document;
        this.display = display;
        this.fit = fit;
        sentence.setId("dual-sentence");
        lesson.setId("dual-lesson");
        lesson.setMinWidth(USE_PREF_SIZE);
        lesson.setOnAction(e -> openLesson.run());
        epsilon = new StackSliders(document, display).epsilon("profile-epsilon");
        ObjectProperty<ViewKind> tab = new SimpleObjectProperty<>();
        display.dualKind.watch(kind -> tab.set(kind.tab()));
        getChildren()
                .addAll(
                        Controls.header(
                                "Dual",
                                Controls.segments("tab", TABS, tab, display.dualKind::set),
                                Controls.spacer(),
                                ShowMenu.dual(document, display),
                                Controls.button("Fit", "Fit the view, and keep it fitted (Shift+F)", "fit-dual", fit)),
                        Controls.caption(sentence, lesson, epsilon));
        document.onChange(this::refresh);
        display.dualKind.onChange((was, is) -> refresh());
        refresh();
    }

    private void refresh() {
        ViewKind kind = display.dualKind.get();
        ViewedScene viewed = document.shown();
        sentence.setText(
                switch (kind) {
                    case DUAL, PRIMAL, BOTH ->
                        Show.LIGHT.isDrawn(viewed.scene(), viewed.view())
                                ? "Each point is a line on the left: gold if p sees q, pale if unlikely."
                                : "Each point is a line on the left.";
                    case LAYERS -> "Obstacles cut lines into segments; those with the same ends form a layer.";
                    case STACK -> "The layers, pulled apart: a line has one segment in each that it pierces.";
                    case GRAPH -> "Each box is a layer, linked to those that it meets along a seam.";
                    case PROFILE -> "A Gaussian, and the disks that stand in for it.";
                    case RELIEF -> "A density, and its stack of polygons.";
                    case BOUNDS -> "Steps within a distance, or within a factor.";
                });
        Controls.show(epsilon, kind.showsSteps());
        Controls.show(lesson, !kind.showsSteps() && !document.isLent());
    }

    ContextMenu contextMenu() {
        MenuItem unpin = Controls.item("Unpin the line", () -> document.look(view -> view.withProbe(null)));
        unpin.setDisable(document.view().probe() == null);
        return new ContextMenu(Controls.item("Fit", fit), unpin);
    }
}
