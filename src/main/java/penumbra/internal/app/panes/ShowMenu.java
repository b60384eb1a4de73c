package penumbra.internal.app.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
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

/** The drop-down with a pane's switches. It stays open while they are used, and is filled whenever it opens. */
public final class ShowMenu extends MenuButton {
    private final VBox content = new VBox();
    private final List<Runnable> viewers = new ArrayList<>();
    private final Supplier<List<Control>> lines;

    private ShowMenu(Document document, Display display, String id, Supplier<List<Control>> lines) {
        super("Show");
        this.lines = lines;
        setId(id);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("flat");
        content.getStyleClass().add("switches");
        CustomMenuItem item = new CustomMenuItem(content, false);
        item.getStyleClass().add("panel-item");
        getItems().add(item);
        setOnShowing(e -> fill());
        setOnHidden(e -> viewers.clear());
        document.onChange(this::refresh);
        Runnable offer = () -> {
            Controls.show(this, !lines.get().isEmpty());
            if (isShowing()) {
                fill();
            }
        };
        document.watchLimits(offer);

        display.dualKind.onChange((was, is) -> {
            if (was.showsSteps() != is.showsSteps()) {
                offer.run();
            }
            refresh();
        });
    }

    public static ShowMenu primal(Document document, Display display) {
        return new ShowMenu(document, display, "show-in-primal", new ShowLists(document, display)::primal);
    }

    public static ShowMenu dual(Document document, Display display) {
        return new ShowMenu(document, display, "show-in-dual", new ShowLists(document, display)::ofTab);
    }

    private void refresh() {
        viewers.forEach(Runnable::run);
    }

    private void fill() {
        viewers.clear();
        content.getChildren().clear();
        for (Control line : lines.get()) {
            if (line instanceof Control.Heading heading) {
                content.getChildren().add(Controls.label(heading.text(), "heading", "spaced"));
            } else if (line instanceof Control.Switch model) {
                content.getChildren().add(button(model));
            } else if (line instanceof Control.Slider model) {
                SliderRow row = new SliderRow(model);
                viewers.add(row::refresh);
                content.getChildren().add(row);
            }
        }
        refresh();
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
