package penumbra.internal.app.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioButton;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.controls.Control;
import penumbra.internal.editor.controls.ShowLists;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;

/** The drop-down with a pane's switches. It stays open while they are used, and is filled when first opened. */
final class ShowMenu extends MenuButton {
    private final VBox content = new VBox();
    private final List<Runnable> viewers = new ArrayList<>();

    private ShowMenu(Document document, Display display, String id, BiConsumer<ShowMenu, ShowLists> fill) {
        super("Show");
        setId(id);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("flat");
        CustomMenuItem item = new CustomMenuItem(content, false);
        item.getStyleClass().add("panel-item");
        getItems().add(item);
        setOnShowing(e -> {
            if (viewers.isEmpty()) {
                fill.accept(this, new ShowLists(document, display));
            }
            refresh();
        });
        document.onChange(this::refresh);
        display.dualKind.onChange((was, is) -> refresh());
    }

    static ShowMenu primal(Document document, Display display) {
        return new ShowMenu(document, display, "show-in-primal", (menu, lists) -> menu.add(lists.primal(), () -> true));
    }

    static ShowMenu dual(Document document, Display display) {
        return new ShowMenu(document, display, "show-in-dual", (menu, lists) -> {
            menu.add(lists.dual(), () -> !display.dualKind.get().showsSteps());
            menu.add(lists.steps(), () -> display.dualKind.get().showsSteps());
        });
    }

    private void refresh() {
        viewers.forEach(Runnable::run);
    }

    private void add(List<Control> lines, BooleanSupplier shown) {
        VBox box = new VBox();
        box.getStyleClass().add("switches");
        for (Control line : lines) {
            if (line instanceof Control.Heading heading) {
                box.getChildren().add(Controls.label(heading.text(), "heading", "spaced"));
            } else if (line instanceof Control.Switch model) {
                box.getChildren().add(button(model));
            } else if (line instanceof Control.Slider model) {
                SliderRow row = new SliderRow(model);
                viewers.add(row::refresh);
                box.getChildren().add(row);
            }
        }
        viewers.add(() -> Controls.show(box, shown.getAsBoolean()));
        content.getChildren().add(box);
    }

    private Node button(Control.Switch model) {
        RadioButton radio = new RadioButton(model.caption());
        CheckBox check = new CheckBox(model.caption());
        ButtonBase button = Controls.tipped(model.exclusive() ? radio : check, model.tip());
        BooleanProperty selected = model.exclusive() ? radio.selectedProperty() : check.selectedProperty();
        button.setId(model.id());
        button.setOnAction(e -> {
            model.flip().run();
            refresh();
        });
        viewers.add(() -> {
            selected.set(model.on().getAsBoolean());
            button.setDisable(!model.enabled().getAsBoolean());
        });
        return button;
    }
}
