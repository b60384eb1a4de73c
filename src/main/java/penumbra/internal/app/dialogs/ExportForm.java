package penumbra.internal.app.dialogs;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Length;
import penumbra.internal.io.Json;
import penumbra.internal.scene.FigureFiles;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.page.Look;

/** The options of a figure's page: the few that most exports need, and the details. */
final class ExportForm {
    private static final Map<String, Double> UNITS = Map.of("cm", Length.CM, "in", Length.INCH, "pt", 1.0);

    final ExportOptions main;
    final ExportOptions details;
    private final ChoiceBox<Choice<FigurePlan.Manner>> style;
    private final ChoiceBox<Choice<Format>> format;
    private final TextField width;
    private final TextField height;
    private final ChoiceBox<Choice<String>> unit;
    private final ChoiceBox<Choice<Integer>> columns;
    private final CheckBox crop;
    private final CheckBox letters;
    private final TextField dpi;
    private final TextField font;
    private final ChoiceBox<Choice<Boolean>> transparent;
    private final ChoiceBox<Choice<Boolean>> greyscale;
    private final Map<Look.Extra, CheckBox> parts = new EnumMap<>(Look.Extra.class);

    ExportForm(Preferences settings, Runnable changed) {
        main = new ExportOptions(settings, changed);
        details = new ExportOptions(settings, changed);
        style = main.choice(
                "style",
                List.of(
                        new Choice<>(FigurePlan.Manner.STANDARD, "As in the window"),
                        new Choice<>(FigurePlan.Manner.PAPER, "Paper: no axes or legend"),
                        new Choice<>(FigurePlan.Manner.SLIDES, "Slides: large and strong")),
                FigurePlan.Manner.STANDARD);
        format = main.choice(
                "format",
                Stream.of(Format.values())
                        .map(f -> new Choice<>(f, f.displayName()))
                        .toList(),
                Format.PDF);
        width = main.text("width", "16");
        unit = main.choice(
                "unit", Stream.of("cm", "in", "pt").map(u -> new Choice<>(u, u)).toList(), "cm");
        height = details.text("height", "");
        columns = details.choice(
                "columns",
                List.of(
                        new Choice<>(0, "As fits"),
                        new Choice<>(FigurePlan.MOST_PANELS, "In a row"),
                        new Choice<>(1, "In a column"),
                        new Choice<>(2, "Two to a row"),
                        new Choice<>(3, "Three to a row"),
                        new Choice<>(4, "Four to a row")),
                0);
        crop = details.flag("crop", "Crop tightly", false);
        letters = details.flag("letters", "(a), (b)", true);
        dpi = details.text("dpi", "300");
        font = details.text("font", "");
        transparent = details.choice(
                "transparent", List.of(new Choice<>(false, "White"), new Choice<>(true, "Transparent")), false);
        greyscale = details.choice(
                "greyscale", List.of(new Choice<>(false, "Colour"), new Choice<>(true, "Grey, hatched")), false);
        unit.valueProperty()
                .addListener((property, was, is) ->
                        List.of(width, height).forEach(field -> convert(field, was.value(), is.value())));
        Label heightUnit = Controls.label("");
        heightUnit.textProperty().bind(unit.valueProperty().asString());
        details.row("Height", height, heightUnit, crop);
        details.row("Panels", columns, letters);
        details.row("Font size", font, Controls.label("pt"));
        details.row("Resolution", dpi, Controls.label("dpi, for pixels"));
        details.row("Background", transparent);
        details.row("Ink", greyscale);
        VBox include = new VBox(7);
        List<String> captions = List.of("Axes", "Legend", "Labels", "Probability", "Pinned line");
        for (Look.Extra part : Look.Extra.values()) {
            CheckBox box = details.flag(Json.word(part), captions.get(part.ordinal()), true);
            parts.put(part, box);
            include.getChildren().add(box);
        }
        details.row("Include", include);
    }

    /** @param filmFormat takes the place of the format while it is visible */
    void addMainRows(Node filmFormat) {
        MenuButton presets = new MenuButton("Preset");
        presets.setId("export-presets");
        presets.getStyleClass().add("flat");
        for (Length.Preset preset : Length.Preset.values()) {
            presets.getItems()
                    .add(Controls.item(
                            preset.caption() + " (" + Length.centimetres(preset.points()) + " cm)",
                            () -> show(width, preset.points())));
        }
        filmFormat.visibleProperty().addListener((property, was, is) -> Controls.show(format, !is));
        main.row("Style", style);
        main.row("Width", width, unit, presets);
        main.row("Format", format, filmFormat);
    }

    /** Another unit keeps the size. */
    private static void convert(TextField field, String from, String to) {
        if (field.getText().matches("\\s*\\d+([.,]\\d*)?\\s*")) {
            double size = Numbers.parse(field.getText(), "the length")
                    * UNITS.getOrDefault(from, 1.0)
                    / UNITS.getOrDefault(to, 1.0);
            field.setText(Numbers.format(Math.round(100 * size) / 100.0));
        }
    }

    private void show(TextField field, double points) {
        field.setText(
                points == 0
                        ? ""
                        : Numbers.format(Math.round(1e4
                                        * points
                                        / UNITS.getOrDefault(unit.getValue().value(), 1.0))
                                / 1e4));
    }

    /** Takes over the options of a saved figure. */
    void show(FigurePlan plan) {
        Controls.choose(style, plan.style());
        Controls.choose(columns, plan.columns() > 4 ? FigurePlan.MOST_PANELS : plan.columns());
        show(width, plan.width());
        show(height, plan.height());
        font.setText(plan.font() == 0 ? "" : Numbers.format(plan.font()));
        crop.setSelected(plan.crop());
        letters.setSelected(plan.letters());
        parts.forEach((part, box) -> box.setSelected(!plan.without().contains(part.name())));
    }

    /** Disables what has no effect on these panels in the chosen style. */
    void offer(List<ViewKind> kinds, boolean pinned, boolean moves) {
        Set<Look.Extra> styled = Figures.parts(style.getValue().value());
        boolean plot = kinds.contains(ViewKind.PROFILE) || kinds.contains(ViewKind.BOUNDS);
        boolean planar = kinds.contains(ViewKind.PRIMAL) || kinds.contains(ViewKind.DUAL);
        parts.forEach((part, box) -> box.setDisable(
                !switch (part) {
                    case AXES -> plot || styled.contains(part) && (planar || kinds.contains(ViewKind.LAYERS));
                    case PROBABILITY -> styled.contains(part) && (planar || moves);
                    case PROBE -> pinned && (planar || kinds.stream().anyMatch(ViewKind::showsLayers));
                    case LEGEND, LABELS -> styled.contains(part);
                }));
        crop.setDisable(!kinds.contains(ViewKind.PRIMAL));
        columns.setDisable(kinds.size() < 2);
        letters.setDisable(kinds.size() < 2);
    }

    Format format() {
        return format.getValue().value();
    }

    private double length(TextField field, String name) {
        Numbers.parse(field.getText(), name);
        return Length.parse(field.getText().strip() + unit.getValue().value());
    }

    /** This and the next refuse what was typed if it makes no sense. */
    FigurePlan plan(List<FigurePlan.PanelPlan> panels) {
        Set<String> without = new HashSet<>();
        parts.forEach((part, box) -> without.addAll(box.isSelected() ? Set.of() : Set.of(part.name())));
        return new FigurePlan(
                "",
                panels,
                columns.getValue().value(),
                Length.requireWidth(length(width, "the width")),
                height.getText().isBlank() ? 0 : Length.requireHeight(length(height, "the height")),
                style.getValue().value(),
                font.getText().isBlank() ? 0 : Numbers.parse(font.getText(), "the font size"),
                without,
                crop.isSelected(),
                letters.isSelected(),
                FigureFiles.USUAL);
    }

    Output output() {
        return new Output(
                Numbers.parse(dpi.getText(), "the resolution"),
                transparent.getValue().value(),
                greyscale.getValue().value());
    }
}
