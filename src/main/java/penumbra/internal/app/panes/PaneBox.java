package penumbra.internal.app.panes;

import java.util.Locale;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.controls.Control;
import penumbra.internal.editor.controls.ShowLists;
import penumbra.internal.editor.panes.DualPane;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PrimalPane;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.tools.Pointer;

/** A pane's picture under its header. The header's controls can wait for the first frame. */
public final class PaneBox extends BorderPane {
    private final FigureCanvas canvas;
    private final VBox top;

    private PaneBox(String title, Pane pane, String description) {
        canvas = FigureCanvas.of(title.toLowerCase(Locale.ROOT), pane);
        canvas.setAccessibleText(description);
        top = new VBox(Controls.header(title), Controls.caption());
        setTop(top);
        setCenter(canvas);
    }

    public static PaneBox primal(PrimalPane pane) {
        PaneBox box = new PaneBox("Primal", pane, "The primal pane: p, q and the obstacles");
        box.canvas.setFocusTraversable(true);
        return box;
    }

    public static PaneBox dual(DualPane pane) {
        return new PaneBox("Dual", pane, "The dual pane, in which each point is a line");
    }

    public void furnishPrimal(Document document, Display display, PrimalPane pane) {
        Label title = Controls.label("", "muted");
        Control.Slider model = new ShowLists(document, display).ray();
        SliderRow ray = new SliderRow(model);
        document.watch(state -> {
            title.setText(state.scene().title());
            Controls.show(ray, model.enabled().getAsBoolean());
            if (ray.isVisible()) {
                ray.refresh();
            }
        });
        top.getChildren()
                .setAll(
                        Controls.header(
                                "Primal",
                                Controls.spacer(),
                                ShowMenu.primal(document, display),
                                Controls.button("Fit", "Show the whole scene (F)", "fit-primal", pane::fit)),
                        Controls.caption(title, Controls.spacer(), ray));
    }

    public void furnishDual(Document document, Display display, DualPane pane, Runnable openLesson) {
        DualHeader header = new DualHeader(document, display, pane::fit, openLesson);
        top.getChildren().setAll(header);
        pane.setContextMenu(pointer -> show(header.contextMenu(), pointer));
    }

    /** Opens a menu at the pointer. */
    public void show(ContextMenu menu, Pointer pointer) {
        Point2D at = canvas.localToScreen(pointer.page().x(), pointer.page().y());
        if (at != null) {
            menu.show(canvas.getScene().getWindow(), at.getX(), at.getY());
        }
    }

    public FigureCanvas canvas() {
        return canvas;
    }
}
