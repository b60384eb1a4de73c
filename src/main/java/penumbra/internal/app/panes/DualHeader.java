package penumbra.internal.app.panes;

import java.util.List;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.io.Json;
import penumbra.internal.scene.View;
import penumbra.internal.views.ViewKind;

/** The dual pane's tabs, and the menu of its coordinates. */
public final class DualHeader extends StackPane {
    /** In the order of the keys 1 to 5. */
    public static final List<Choice<ViewKind>> TABS = List.of(
            new Choice<>(ViewKind.DUAL, "Partition", "The stabbing partition, hourglasses and layers (1)"),
            new Choice<>(ViewKind.LAYERS, "Layers", "All layers of maximal segments, and their seams (2)"),
            new Choice<>(ViewKind.STACK, "Stack", "The layers pulled apart (3)"),
            new Choice<>(ViewKind.GRAPH, "Graph", "How the layers connect (4)"),
            new Choice<>(ViewKind.PROFILE, "Profile", "A Gaussian and its step function (5)"));

    private final Document document;
    private final Runnable fit;
    private final MenuButton coordinates = new MenuButton();

    DualHeader(Workspace workspace, Runnable fit) {
        this.document = workspace.document;
        this.fit = fit;
        coordinates.setId("coordinates");
        coordinates.setTooltip(new Tooltip("The frame and the chart of the dual coordinates"));
        coordinates.getStyleClass().add("flat");
        coordinates.getItems().setAll(items());
        coordinates.setOnShowing(e -> coordinates.getItems().setAll(items()));
        getChildren()
                .add(Controls.header(
                        "Dual",
                        Controls.segments("tab", TABS, workspace.dualKind, workspace.dualKind::set),
                        Controls.spacer(),
                        coordinates,
                        Controls.button("Fit", "Fit the view, and keep it fitted (Shift+F)", "fit-dual", fit)));
    }

    void show(View resolved) {
        coordinates.setText(Json.word(resolved.frame()) + ", " + Json.word(resolved.chart()));
    }

    ContextMenu contextMenu() {
        MenuItem unpin = Controls.item("Unpin the line", () -> document.look(view -> view.withProbe(null)));
        unpin.setDisable(document.view().probe() == null);
        ContextMenu menu = new ContextMenu(Controls.item("Fit", fit), unpin, new SeparatorMenuItem());
        menu.getItems().addAll(items());
        return menu;
    }

    private List<MenuItem> items() {
        View now = document.view();
        return List.of(
                option(
                        "Follow: origin between p and q, x axis towards q",
                        View.Frame.FOLLOW,
                        now.chart(),
                        now.frame() == View.Frame.FOLLOW),
                option("World: the scene’s own axes", View.Frame.WORLD, now.chart(), now.frame() == View.Frame.WORLD),
                new SeparatorMenuItem(),
                option("Automatic chart", now.frame(), View.ChartChoice.AUTO, now.chart() == View.ChartChoice.AUTO),
                option(
                        "Slope chart (α, β)",
                        now.frame(),
                        View.ChartChoice.SLOPE,
                        now.chart() == View.ChartChoice.SLOPE),
                option(
                        "Polar chart (θ, ρ)",
                        now.frame(),
                        View.ChartChoice.POLAR,
                        now.chart() == View.ChartChoice.POLAR));
    }

    private MenuItem option(String text, View.Frame frame, View.ChartChoice chart, boolean selected) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setSelected(selected);
        item.setOnAction(e -> document.look(view -> view.withCoordinates(frame, chart)));
        return item;
    }
}
