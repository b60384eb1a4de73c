package penumbra.internal.app.dialogs;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory.IntegerSpinnerValueFactory;
import javafx.scene.image.Image;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Selection;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Raster;
import penumbra.internal.io.imports.ImportOptions;
import penumbra.internal.io.imports.ImportOptions.Closed;
import penumbra.internal.io.imports.ImportOptions.Coordinates;
import penumbra.internal.io.imports.ImportOptions.Target;
import penumbra.internal.io.imports.Imported;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.Look;
import penumbra.internal.views.PrimalView;
import penumbra.internal.views.overlays.Show;

/** Imports a file, with a preview of the scene that will result and a report of what was assumed, skipped or repaired. */
public final class ImportDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonData.OK_DONE);
    private static final Box PAGE = new Box(0, 0, 520, 420);

    private final Workspace workspace;
    private final Path file;
    private final Preview preview = new Preview(PAGE.width(), PAGE.height());
    private final Lane lane = new Lane("import", preview::refuse);
    private final ChoiceBox<Choice<Boolean>> fresh;
    private final ChoiceBox<Choice<Target>> target = Controls.chooser(
            "import-as",
            List.of(new Choice<>(Target.OBSTACLES, "Obstacles"), new Choice<>(Target.ROOM, "The room")),
            Target.OBSTACLES);
    private final ChoiceBox<Choice<Closed>> closed = Controls.chooser(
            "import-closed",
            List.of(new Choice<>(Closed.SOLID, "Solids"), new Choice<>(Closed.WALL, "Walls")),
            Closed.SOLID);
    private final ChoiceBox<Choice<Coordinates>> coordinates = Controls.chooser(
            "import-coordinates",
            List.of(
                    new Choice<>(Coordinates.AUTO, "Detect"),
                    new Choice<>(Coordinates.LONLAT, "Longitude, latitude"),
                    new Choice<>(Coordinates.PROJECTED, "Plane, as they are")),
            Coordinates.AUTO);
    private final IntegerSpinnerValueFactory pages = new IntegerSpinnerValueFactory(1, 1);
    private final Spinner<Integer> page = new Spinner<>(pages);
    private final Label report = Controls.paragraph("", "muted");
    private final Dialog<ButtonType> dialog;
    private @Nullable Outcome outcome;

    private record Outcome(Scene scene, Box box, Image picture) {}

    private ImportDialog(Window owner, Workspace workspace, Path file, Consumer<ViewedScene> replace) {
        this.workspace = workspace;
        this.file = file;
        Document.State state = workspace.document.state();
        fresh = Controls.chooser(
                "import-into",
                List.of(new Choice<>(true, "A new scene"), new Choice<>(false, "The open scene")),
                state.origin().file() == null && !state.isUnsaved());
        GridPane form = new GridPane();
        form.getStyleClass().add("options");
        form.addColumn(
                0,
                List.of("Into", "As", "Closed paths", "Coordinates", "Page").stream()
                        .map(text -> Controls.label(text, "muted"))
                        .toArray(Label[]::new));
        form.addColumn(1, fresh, target, closed, coordinates, page);
        page.setId("import-page");
        page.setPrefWidth(80);
        report.setId("import-report");
        report.setPrefWidth(280);
        List.of(
                        fresh.valueProperty(),
                        target.valueProperty(),
                        closed.valueProperty(),
                        coordinates.valueProperty(),
                        page.valueProperty())
                .forEach(option -> option.addListener((property, was, is) -> read()));
        dialog = Prompts.dialog(
                owner,
                "Import " + file.getFileName(),
                new HBox(20, preview, new VBox(18, form, report)),
                IMPORT,
                ButtonType.CANCEL);
        dialog.setOnHidden(e -> {
            lane.cancel();
            Outcome chosen = outcome;
            if (dialog.getResult() == IMPORT && chosen != null) {
                Lane.post(() -> apply(chosen, replace));
            }
        });
        read();
        dialog.show();
    }

    /** @param replace opens a new scene in place of the document */
    public static void show(Window owner, Workspace workspace, Path file, Consumer<ViewedScene> replace) {
        new ImportDialog(owner, workspace, file, replace);
    }

    private void apply(Outcome chosen, Consumer<ViewedScene> replace) {
        if (fresh.getValue().value()) {
            replace.accept(new ViewedScene(chosen.scene, View.DEFAULT.withPrimal(chosen.box)));
        } else {
            workspace.document.edit("Import " + file.getFileName(), chosen.scene, Selection.NONE);
            workspace.document.look(view -> view.withPrimal(chosen.box).withDual(null));
        }
    }

    private void read() {
        outcome = null;
        dialog.getDialogPane().lookupButton(IMPORT).setDisable(true);
        closed.setDisable(target.getValue().value() == Target.ROOM);
        preview.await();
        report.setText("");
        ImportOptions options = new ImportOptions(
                target.getValue().value(),
                closed.getValue().value(),
                coordinates.getValue().value(),
                page.getValue());
        Scene base = fresh.getValue().value() ? null : workspace.document.scene();
        Look look = new Look(workspace.look().theme(), 12, EnumSet.of(Look.Extra.AXES, Look.Extra.LABELS), 0);
        lane.compute(
                work -> {
                    Imported imported = Importer.read(
                            file,
                            options,
                            base == null ? Site.NONE : base.site(),
                            Lane.watched(work, preview::showProgress));
                    Lane.post(() -> describe(imported));
                    Scene scene = base == null
                            ? imported.scene()
                                    .withTitle(
                                            String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                            : imported.into(base);
                    Box shapes = scene.withObstacles(imported.obstacles()).bounds(2);
                    Box box = shapes.grown(0.03 * shapes.size()).resolvable();
                    View view = Show.only(View.DEFAULT.withPrimal(box), EnumSet.of(Show.DENSITY, Show.RINGS));
                    Figure figure = new Figure(
                            PAGE.width(),
                            PAGE.height(),
                            PrimalView.draw(new AnalysisCache().quick(new ViewedScene(scene, view)), PAGE, look)
                                    .items());
                    return new Outcome(
                            scene,
                            box,
                            Controls.image(Raster.paint(
                                    figure,
                                    preview.scaleFor(figure),
                                    look.theme().paper())));
                },
                result -> {
                    outcome = result;
                    preview.show(result.picture);
                    dialog.getDialogPane().lookupButton(IMPORT).setDisable(false);
                });
    }

    private void describe(Imported imported) {
        report.setText(String.join("\n\n", imported.report()));
        pages.setMax(imported.provenance().pages());
        page.setDisable(imported.provenance().pages() == 1);
        coordinates.setDisable(!imported.provenance().coordinatesApply());
    }
}
