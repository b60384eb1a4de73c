package penumbra.internal.app.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import penumbra.internal.analysis.Result;
import penumbra.internal.app.panes.FigureCanvas;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.panes.FigurePane;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Length;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewKind;

/** The open figure, under a header that names it and leads to the scene's other figures. */
final class FigureBox extends BorderPane {
    final FigureCanvas canvas;

    private final Editor editor;
    private final Label message = Controls.paragraph("", "muted");
    private final Label size = Controls.label("", "muted");
    private final Label remark = Controls.label("", "muted");

    FigureBox(Editor editor, FigurePane pane, NewFigures drafts, PanelMenus menus) {
        this.editor = editor;
        OpenFigure figure = editor.figure;
        canvas = FigureCanvas.of("figure", pane);
        canvas.setAccessibleText("The figure, as it will be printed");
        canvas.setFocusTraversable(true);
        pane.setContextMenu(pointer -> {
            Point2D at = canvas.localToScreen(pointer.page().x(), pointer.page().y());
            ContextMenu menu = new ContextMenu(
                    menus.item("Fit", pointer.pane().isPlane() || pointer.pane() == ViewKind.STACK, pane::fit));
            menu.getItems().addAll(0, menus.items(pane.pointed()));
            menu.show(getScene().getWindow(), at.getX(), at.getY());
        });
        Field name = new Field("export-name", figure::rename, editor.notices::report);
        name.setPromptText("not kept yet");
        name.setAccessibleText("the figure’s name");
        name.setPrefColumnCount(9);
        figure.plan.watch(plan -> name.show(plan.map(FigurePlan::name).orElse("")));
        // The buttons of the panels are made anew, and the keyboard would pass from the one in use to the name.
        figure.plan.onChange((was, is) -> {
            if (!was.map(FigurePlan::kinds).equals(is.map(FigurePlan::kinds))) {
                UiThread.later(canvas::requestFocus);
            }
        });
        MenuButton others = PanelMenus.menuButton("export-view", "Figures", () -> others(drafts, menus));
        others.getStyleClass().add("flat");
        size.setId("export-size");
        remark.setId("export-status");
        message.setId("figure-message");
        message.setMouseTransparent(true);
        pane.drawn.watch(this::show);
        setTop(new VBox(
                Controls.header(
                        "Figure",
                        name,
                        others,
                        Controls.spacer(),
                        size,
                        Controls.button(
                                "Done",
                                "Back to the panes (Escape)",
                                "export-done",
                                () -> editor.notices.perform(figure::close))),
                Controls.caption(remark)));
        setCenter(new StackPane(canvas, message));
    }

    private void show(Result<Figure> drawn) {
        message.setText(drawn.isPending() ? "Working…" : drawn.remark());
        size.setText(drawn.known()
                .map(figure -> String.format(
                        Locale.ROOT,
                        "%.1f × %.1f cm in print",
                        figure.width() / Length.CM,
                        figure.height() / Length.CM))
                .orElse(""));
        remark.setText(drawn.known()
                .flatMap(figure -> figure.complaints().stream().findFirst())
                .map(complaint -> Notices.sentence(new BadInputException(complaint)))
                .orElse("Drag the labels, the pictures and the borders. The scene keeps every change in this figure."));
    }

    private List<MenuItem> others(NewFigures drafts, PanelMenus menus) {
        OpenFigure figure = editor.figure;
        List<MenuItem> items = new ArrayList<>();
        for (FigurePlan kept : editor.document.scene().artwork().figures()) {
            items.add(menus.item(
                    "“" + kept.name() + "”", !figure.plan.get().equals(Optional.of(kept)), () -> figure.open(kept)));
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        Menu single = new Menu("New, of one view");
        single.getItems().setAll(menus.kinds(panel -> figure.open(drafts.of(List.of(panel)))));
        items.add(menus.item("New, of what the panes show", true, () -> figure.open(drafts.ofScreen())));
        items.add(single);
        items.add(menus.item("Duplicate this one", figure.isKept(), figure::duplicate));
        items.add(menus.item("Delete this one", figure.isKept(), figure::delete));
        return items;
    }
}
