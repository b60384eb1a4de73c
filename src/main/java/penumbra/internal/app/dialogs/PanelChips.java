package penumbra.internal.app.dialogs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.io.Json;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;

/** The panels of a figure as a row of buttons, each with a menu for its view, its switches and its place. */
final class PanelChips extends FlowPane {
    private final List<FigurePlan.PanelPlan> panels = new ArrayList<>();
    private final ViewedScene viewed;
    private final BooleanSupplier hasAxes;
    private final Runnable changed;

    /** @param viewed as the window shows it */
    PanelChips(ViewedScene viewed, BooleanSupplier hasAxes, Runnable changed) {
        super(4, 4);
        this.viewed = viewed;
        this.hasAxes = hasAxes;
        this.changed = changed;
        setPrefWrapLength(230);
    }

    static String caption(ViewKind kind) {
        return switch (kind) {
            case BOTH -> "Primal and dual";
            case RELIEF -> "Density in 3-D";
            case BOUNDS -> "Error bounds";
            default ->
                Json.word(kind).substring(0, 1).toUpperCase(Locale.ROOT)
                        + Json.word(kind).substring(1);
        };
    }

    /** Each with a view of its own, so that a saved figure stays as it is when the window's view changes. */
    List<FigurePlan.PanelPlan> panels() {
        return panels.stream()
                .map(panel -> new FigurePlan.PanelPlan(panel.kind(), view(panel)))
                .toList();
    }

    private View view(FigurePlan.PanelPlan panel) {
        return Objects.requireNonNullElse(panel.view(), viewed.view());
    }

    void show(List<FigurePlan.PanelPlan> others) {
        edit(() -> {
            panels.clear();
            panels.addAll(others);
        });
    }

    private void edit(Runnable change) {
        change.run();
        MenuButton add = new MenuButton("Add");
        add.setId("export-add-panel");
        add.getStyleClass().add("flat");
        add.setDisable(panels.size() >= FigurePlan.MOST_PANELS);
        Stream.of(ViewKind.values())
                .filter(kind -> kind != ViewKind.BOTH && kind != ViewKind.PLOT)
                .forEach(kind -> add.getItems()
                        .add(item(caption(kind), true, () -> panels.add(new FigurePlan.PanelPlan(kind, null)))));
        getChildren()
                .setAll(IntStream.range(0, panels.size()).mapToObj(this::chip).toList());
        getChildren().add(add);
        changed.run();
    }

    private MenuItem item(String text, boolean enabled, Runnable change) {
        MenuItem item = Controls.item(text, () -> edit(change));
        item.setDisable(!enabled);
        return item;
    }

    private Node chip(int index) {
        ViewKind kind = panels.get(index).kind();
        View view = view(panels.get(index));
        MenuButton chip = new MenuButton(caption(kind));
        chip.setId("export-panel-" + (index + 1));
        Menu switches = new Menu("Show");
        for (Show show : Show.values()) {
            boolean dual = show.overlay().group() == Overlay.Group.DUAL;
            boolean here = switch (kind) {
                case PRIMAL -> !dual;
                case DUAL -> dual || show == Show.SIGHT_LINES;
                case PROFILE -> show == Show.ANNULI || show == Show.PICKED;
                default -> false;
            };
            if (here && show.overlay().applies(viewed.scene(), view)) {
                CheckMenuItem item = new CheckMenuItem(show.overlay().caption());
                item.setSelected(show.isOn(view));
                item.setOnAction(e -> edit(() ->
                        panels.set(index, new FigurePlan.PanelPlan(kind, show.set(view, item.isSelected())))));
                switches.getItems().add(item);
                if (show == Show.FRAME) {
                    chip.setOnShowing(e -> item.setVisible(hasAxes.getAsBoolean()));
                }
            }
        }
        switches.setVisible(!switches.getItems().isEmpty());
        chip.getItems()
                .addAll(
                        switches,
                        item(
                                "Take the window’s view",
                                !view.equals(viewed.view()),
                                () -> panels.set(index, new FigurePlan.PanelPlan(kind, null))),
                        item("Move forward", index > 0, () -> Collections.swap(panels, index, index - 1)),
                        item("Remove", panels.size() > 1, () -> panels.remove(index)));
        return chip;
    }
}
