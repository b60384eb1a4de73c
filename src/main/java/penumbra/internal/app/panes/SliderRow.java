package penumbra.internal.app.panes;

import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.controls.Control;

/** A slider between its name and its value. */
final class SliderRow extends HBox {
    private final Control.Slider model;
    private final Slider slider = new Slider(0, 1, 0);
    private final Label value = Controls.label("", "slider-value");
    private boolean following;

    SliderRow(Control.Slider model) {
        this.model = model;
        getStyleClass().add("row");
        slider.setId(model.id());
        slider.setBlockIncrement(0.05);
        slider.setAccessibleText(model.tip());
        slider.valueProperty().addListener((property, was, is) -> {
            if (!following) {
                model.move().accept(is.doubleValue());
            }
        });
        getChildren().addAll(Controls.label(model.name(), "slider-name"), Controls.tipped(slider, model.tip()), value);
    }

    void refresh() {
        following = true;
        if (!slider.isValueChanging()) {
            slider.setValue(model.position().getAsDouble());
        }
        following = false;
        value.setText(model.text().get());
        setDisable(!model.enabled().getAsBoolean());
    }
}
