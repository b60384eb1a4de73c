package penumbra.internal.app.dialogs;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import penumbra.internal.app.model.Settings;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Numbers;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Length;
import penumbra.internal.io.Json;
import penumbra.internal.views.Look;

/** The options of an export. They are remembered from one to the next. */
final class ExportForm extends GridPane {
    private final Settings settings;
    private final Runnable changed;
    private final ChoiceBox<Choice<Format>> format;
    private final TextField width;
    private final ChoiceBox<Choice<String>> unit;
    private final TextField dpi;
    private final TextField font;
    private final ChoiceBox<Choice<Boolean>> transparent;
    private final ChoiceBox<Choice<Boolean>> greyscale;
    private final Map<Look.Extra, CheckBox> parts = new EnumMap<>(Look.Extra.class);

    ExportForm(Settings settings, Node viewChooser, Runnable changed) {
        this.settings = settings;
        this.changed = changed;
        getStyleClass().add("options");
        format = choice(
                "format",
                Stream.of(Format.values())
                        .map(f -> new Choice<>(f, f.displayName()))
                        .toList(),
                Format.PDF);
        width = text("width", "16");
        unit = choice(
                "unit", Stream.of("cm", "in", "pt").map(u -> new Choice<>(u, u)).toList(), "cm");
        dpi = text("dpi", "300");
        font = text("font", "8");
        transparent =
                choice("transparent", List.of(new Choice<>(false, "White"), new Choice<>(true, "Transparent")), false);
        greyscale =
                choice("greyscale", List.of(new Choice<>(false, "Colour"), new Choice<>(true, "Grey, hatched")), false);
        List<String> captions = List.of("Axes", "Legend", "Labels", "Probability", "Pinned line");
        VBox include = new VBox(7);
        for (Look.Extra part : Look.Extra.values()) {
            CheckBox box = new CheckBox(captions.get(part.ordinal()));
            box.setId("export-" + Json.word(part));
            box.setSelected(settings.flag("export." + Json.word(part), true));
            box.selectedProperty().addListener((property, was, is) -> store(Json.word(part), is));
            parts.put(part, box);
            include.getChildren().add(box);
        }
        unit.valueProperty().addListener((property, was, is) -> convertWidth(was.value(), is.value()));
        row("View", viewChooser);
        row("Format", format);
        row("Width", Controls.row(width, unit));
        row("Font size", Controls.row(font, Controls.label("pt")));
        row("Resolution", Controls.row(dpi, Controls.label("dpi, for pixels")));
        row("Background", transparent);
        row("Ink", greyscale);
        row("Include", include);
    }

    private void row(String caption, Node control) {
        addRow(getRowCount(), Controls.label(caption, "muted"), control);
    }

    private void store(String key, Object value) {
        settings.set("export." + key, value);
        changed.run();
    }

    private TextField text(String key, String otherwise) {
        TextField field = new TextField(settings.text("export." + key, otherwise));
        field.setId("export-" + key);
        field.setPrefColumnCount(4);
        field.textProperty().addListener((property, was, is) -> store(key, is));
        return field;
    }

    private <T> ChoiceBox<Choice<T>> choice(String key, List<Choice<T>> choices, T otherwise) {
        String stored = settings.text("export." + key, "");
        T first = choices.stream()
                .map(Choice::value)
                .filter(value -> String.valueOf(value).equals(stored))
                .findFirst()
                .orElse(otherwise);
        ChoiceBox<Choice<T>> box = Controls.chooser("export-" + key, choices, first);
        box.valueProperty().addListener((property, was, is) -> store(key, String.valueOf(is.value())));
        return box;
    }

    /** Another unit keeps the size. */
    private void convertWidth(String from, String to) {
        Map<String, Double> points = Map.of("cm", Length.CM, "in", Length.INCH);
        if (width.getText().matches("\\s*\\d+([.,]\\d*)?\\s*")) {
            double size = Numbers.parse(width.getText(), "the width")
                    * points.getOrDefault(from, 1.0)
                    / points.getOrDefault(to, 1.0);
            width.setText(Numbers.format(Math.round(100 * size) / 100.0));
        }
    }

    /** Disables the parts that a view does not have. */
    void offer(Set<Look.Extra> available) {
        parts.forEach((part, box) -> box.setDisable(!available.contains(part)));
    }

    Format format() {
        return format.getValue().value();
    }

    /** In points. This and the next two refuse what was typed if it makes no sense. */
    double width() {
        Numbers.parse(width.getText(), "the width");
        return Length.requireWidth(
                Length.parse(width.getText().strip() + unit.getValue().value()));
    }

    Output output() {
        return new Output(
                Numbers.parse(dpi.getText(), "the resolution"),
                transparent.getValue().value(),
                greyscale.getValue().value());
    }

    Look look() {
        Set<Look.Extra> included = EnumSet.allOf(Look.Extra.class);
        parts.forEach((part, box) -> included.removeIf(each -> each == part && !box.isSelected()));
        return Look.print(Numbers.parse(font.getText(), "the font size"), included);
    }
}
