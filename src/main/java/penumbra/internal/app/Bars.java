package penumbra.internal.app;

import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.Spinner;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import org.controlsfx.control.StatusBar;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.LiveProbability;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.io.Json;

/** The toolbar and the status bar. */
final class Bars {
    private Bars() {}

    static ToolBar tools(MainWindow window) {
        Toolbox toolbox = window.toolbox();
        Document document = window.workspace().document;
        ToolBar bar = new ToolBar();
        for (ToolKind kind : ToolKind.values()) {
            if (!kind.key().isEmpty()) {
                bar.getItems().add(tool(toolbox, kind));
            }
        }
        Button undo = history("undo", "Undo", document::undo, document, true);
        Button redo = history("redo", "Redo", document::redo, document, false);
        ToggleButton snap = Controls.tipped(
                new ToggleButton("Snap", Icons.of("snap")),
                "Snap to what Edit ▸ Snap to lists. Hold Ctrl (⌘ on a Mac) to suspend it.");
        snap.setId("snap");
        snap.getStyleClass().add("flat");
        snap.selectedProperty().bindBidirectional(toolbox.snapping);
        Spinner<Integer> sides = new Spinner<>(3, 64, toolbox.sides.get());
        sides.setId("sides");
        sides.setPrefWidth(72);
        toolbox.sides.bind(sides.valueProperty());
        Node options = Controls.row(Controls.label("Sides", "muted"), sides);
        options.visibleProperty().bind(toolbox.kind.isEqualTo(ToolKind.REGULAR));
        options.managedProperty().bind(options.visibleProperty());
        Button export =
                Controls.button("Export…", "Export a figure as SVG, PDF, PNG, TikZ or Ipe", "export", window::export);
        export.getStyleClass().remove("flat");
        bar.getItems()
                .addAll(
                        new Separator(Orientation.VERTICAL),
                        undo,
                        redo,
                        new Separator(Orientation.VERTICAL),
                        snap,
                        options,
                        Controls.spacer(),
                        Controls.button(
                                "Examples",
                                "Open one of the built-in scenes",
                                "examples",
                                window.files()::showExamples),
                        export);
        return bar;
    }

    private static ToggleButton tool(Toolbox toolbox, ToolKind kind) {
        ToggleButton button = Controls.tipped(
                new ToggleButton(kind.title(), Icons.of(Json.word(kind))), kind.purpose() + " (" + kind.key() + ")");
        button.setId("tool-" + Json.word(kind));
        button.getStyleClass().add("flat");
        button.setFocusTraversable(false);
        button.setSelected(toolbox.kind.get() == kind);
        button.setOnAction(e -> {
            toolbox.kind.set(kind);
            button.setSelected(true);
        });
        toolbox.kind.addListener((property, was, is) -> button.setSelected(is == kind));
        return button;
    }

    private static Button history(String id, String verb, Runnable action, Document document, boolean back) {
        Button button = Controls.button("", verb, id, action);
        button.setGraphic(Icons.of(id));
        button.setAccessibleText(verb);
        button.setFocusTraversable(false);
        button.getTooltip()
                .textProperty()
                .bind(document.changes()
                        .map(s -> EditActions.stepText(
                                verb, back ? s.history().undo() : s.history().redo())));
        button.disableProperty()
                .bind(document.changes()
                        .map(s -> (back ? s.history().undo() : s.history().redo()) == null));
        return button;
    }

    static StatusBar status(Workspace workspace, LiveProbability live) {
        StatusBar bar = new StatusBar();
        bar.setId("status");
        bar.textProperty().bind(workspace.hint);
        Label pointer = Controls.label("", "muted");
        pointer.textProperty().bind(workspace.pointer);
        Label cost = Controls.tipped(
                Controls.label("", "muted", "cost"),
                "Cells of the space of maximal segments, and the time for the number");
        cost.textProperty()
                .bind(live.reading()
                        .map(reading -> reading.map(r -> (r.cells() > 0
                                                ? String.format(Locale.ROOT, "%,d cells · ", r.cells())
                                                : "")
                                        + String.format(
                                                Locale.ROOT, r.millis() < 10 ? "%.1f ms" : "%.0f ms", r.millis()))
                                .orElse("")));
        bar.getRightItems().add(Controls.row(pointer, cost));
        return bar;
    }
}
