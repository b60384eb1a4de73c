package penumbra.internal.app.figures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.export.FilmFormat;
import penumbra.internal.export.Format;
import penumbra.internal.figure.Length;
import penumbra.internal.scene.FigureFiles;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.ViewKind;

/** The settings that most figures need: the panels, the style, the size and the formats. */
final class PageForm extends FigureRows {

    /** @param filmed sets a still figure in motion */
    PageForm(
            OpenFigure figure, Notices notices, Document document, PanelMenus menus, UnaryOperator<FigurePlan> filmed) {
        super(figure, notices);
        FlowPane chips = new FlowPane(4, 4);
        chips.setPrefWrapLength(170);
        List<ViewKind> shown = new ArrayList<>();
        watch(plan -> {
            List<ViewKind> kinds = plan.kinds();
            if (!kinds.equals(shown)) {
                shown.clear();
                shown.addAll(kinds);
                chips.getChildren().setAll(menus.chips(kinds));
            }
        });
        row("Panels", chips);
        addArrangement();
        row(
                "Style",
                choice(
                        "style",
                        List.of(
                                new Choice<>(FigurePlan.Manner.STANDARD, "Full: axes and legend"),
                                new Choice<>(FigurePlan.Manner.PAPER, "Paper: bare"),
                                new Choice<>(FigurePlan.Manner.SLIDES, "Slides: large")),
                        FigurePlan::style,
                        style -> figure.edit(
                                "Set figure style", plan -> plan.styled(style, plan.font(), plan.without()))));
        addSize();
        row("Formats", formats(filmed));
        addMoment(document);
    }

    /** Only a scene with a track has moments, and a film over time shows them all. */
    private void addMoment(Document document) {
        Consumer<@Nullable Double> set = time -> figure.edit("Set figure’s moment", plan -> plan.at(time));
        Field moment = text(
                "time",
                "the moment",
                plan -> Optional.ofNullable(plan.time())
                        .map(document.scene().tracks()::text)
                        .orElse(""),
                typed -> set.accept(
                        typed.isEmpty()
                                ? null
                                : figure.plan
                                        .get()
                                        .orElseThrow()
                                        .timed(document.shown())
                                        .scene()
                                        .tracks()
                                        .parse(typed)));
        moment.setPromptText("follows the time bar");

        Button take = Controls.button(
                "Take the time bar’s",
                "Show the moment that the panes show",
                "export-take-time",
                () -> notices.perform(() -> set.accept(document.scene().tracks().time())));
        VBox both = new VBox(4, moment, take);
        Node caption = row("Moment", both);
        watch(plan -> {
            Tracks tracks = document.scene().tracks();
            FilmPlan film = plan.film();
            boolean one =
                    !tracks.isEmpty() && (film == null || !film.span().vary().equals(PlotPlan.TIME));
            List.of(caption, both).forEach(node -> Controls.show(node, one));
            Controls.show(take, !Objects.equals(plan.time(), tracks.time()));
        });
    }

    private void addArrangement() {
        Node columns = choice(
                "columns",
                List.of(
                        new Choice<>(0, "As fits"),
                        new Choice<>(FigurePlan.MOST_PANELS, "In a row"),
                        new Choice<>(1, "In a column"),
                        new Choice<>(2, "Two to a row"),
                        new Choice<>(3, "Three to a row"),
                        new Choice<>(4, "Four to a row")),
                plan -> plan.columns() > 4 || plan.columns() >= plan.panels().size()
                        ? FigurePlan.MOST_PANELS
                        : plan.columns(),
                count -> figure.rearrange("Arrange panels", plan -> plan.arranged(count, plan.letters())));
        watch(plan -> columns.setDisable(plan.panels().size() < 2));
        row("Layout", columns);
    }

    private void addSize() {
        MenuButton presets = new MenuButton("Preset");
        presets.setId("export-presets");
        presets.getStyleClass().add("flat");
        presets.setMinWidth(USE_PREF_SIZE);
        for (Length.Preset preset : Length.Preset.values()) {
            presets.getItems()
                    .add(Controls.item(
                            preset.caption() + " (" + Length.centimetres(preset.points()) + " cm)",
                            () -> notices.attempt(() -> figure.resize(preset.points()))));
        }
        row(
                "Width",
                text("width", "the width", plan -> Length.exactly(plan.width()), typed -> figure.resize(length(typed))),
                presets);
        Field height = text(
                "height",
                "the height",
                plan -> plan.height() == 0 ? "" : Length.exactly(plan.height()),
                typed -> figure.edit(
                        "Set figure height",
                        plan -> plan.sized(
                                plan.width(), typed.isEmpty() ? 0 : Length.requireHeight(length(typed)), plan.crop())));
        height.setPromptText("auto");
        row(
                "Height",
                height,
                flag(
                        "crop",
                        "Crop",
                        plan -> plan.panels().stream().anyMatch(panel -> panel.kind() == ViewKind.PRIMAL),
                        FigurePlan::crop,
                        (plan, on) -> plan.sized(plan.width(), plan.height(), on)));
    }

    /** In centimetres, unless it has a unit. */
    private static double length(String typed) {
        return Length.parse(typed.matches("[\\d.,]+") ? typed + "cm" : typed);
    }

    /** A film's boxes say what it becomes in each format. Ticking GIF sets a figure in motion. */
    private Node formats(UnaryOperator<FigurePlan> filmed) {
        FlowPane boxes = new FlowPane(10, 7);
        boxes.setPrefWrapLength(170);
        for (String extension : FigureFiles.FORMATS) {
            Path file = Path.of("a." + extension);
            boolean gif = extension.equals(FigureFiles.GIF);
            String still = gif ? "GIF" : Format.of(file).displayName();
            CheckBox box = flag(
                    "as-" + extension,
                    still,
                    plan -> true,
                    plan -> plan.files().formats().contains(extension),
                    (plan, on) -> gif && plan.film() == null ? filmed.apply(plan) : ticked(plan, extension, on));
            watch(plan -> box.setText(
                    plan.film() == null ? still : FilmFormat.of(file).displayName()));
            boxes.getChildren().add(box);
        }
        return boxes;
    }

    /** A film that loses its only format stands still again. */
    private static FigurePlan ticked(FigurePlan plan, String extension, boolean on) {
        List<String> formats = FigureFiles.FORMATS.stream()
                .filter(each ->
                        each.equals(extension) ? on : plan.files().formats().contains(each))
                .toList();
        return formats.isEmpty() && plan.film() != null
                ? plan.withFilm(null)
                : plan.withFiles(plan.files().in(formats));
    }
}
