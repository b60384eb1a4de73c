package penumbra.internal.app.dialogs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory.IntegerSpinnerValueFactory;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.io.Json;
import penumbra.internal.io.imports.meaning.GroupListing;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.ImportSpot;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.meaning.Role;
import penumbra.internal.io.imports.meaning.ShapeChoices;
import penumbra.internal.io.imports.plan.FaceChoices;
import penumbra.internal.io.imports.plan.PlanFace;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** Imports a file, with a preview of the scene that will result and a report of what was assumed, skipped or repaired. */
public final class ImportDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonData.OK_DONE);
    private static final double SIDE = 330;

    private final Document document;
    private final Display display;
    private final Path file;
    private final ImportTrials trials;
    private final ImportPicture picture;
    private final ImportGroups groups;
    private final Lane lane = UiThread.lane("import", this::refuse);
    private final ContextMenu shapeMenu = new ContextMenu();
    private final ChoiceBox<Choice<Boolean>> fresh;
    private final ChoiceBox<Choice<Target>> target = Controls.chooser(
            "import-as",
            List.of(
                    new Choice<>(Target.OBSTACLES, "Obstacles"),
                    new Choice<>(Target.PLAN, "A floor plan"),
                    new Choice<>(Target.ROOM, "The room")),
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
                    new Choice<>(Coordinates.PROJECTED, "Plane, as they are"),
                    new Choice<>(Coordinates.METRES, "Convert to metres")),
            Coordinates.AUTO);
    private final IntegerSpinnerValueFactory pages = new IntegerSpinnerValueFactory(1, 1);
    private final Spinner<Integer> page = new Spinner<>(pages);
    private final CheckBox all = new CheckBox("Leave nothing out");
    private final Label report = Controls.paragraph("", "muted");
    private final Map<Integer, Role> picked = new HashMap<>();
    private final Map<Vec, PlanFace.Kind> pickedFaces = new LinkedHashMap<>();
    private final Dialog<ButtonType> dialog;
    private ImportTrials.@Nullable Trial trial;

    /** Whether the kind of import is still the dialog's own suggestion, and whether it is just being set to one. */
    private boolean suggesting = true;

    /** Whether the scene to import into is still the dialog's own suggestion. */
    private boolean suggestingScene = true;

    private boolean adjusting;

    private ImportDialog(
            Window owner,
            Document document,
            Display display,
            Path file,
            boolean adding,
            Consumer<ViewedScene> replace) {
        this.document = document;
        this.display = display;
        this.file = file;
        trials = new ImportTrials(file);
        picture = new ImportPicture(display, this::offerChoices);
        groups = new ImportGroups(this::pick, picture::mark);
        Document.State state = document.state();
        fresh = Controls.chooser(
                "import-into",
                List.of(new Choice<>(true, "A new scene"), new Choice<>(false, "The open scene")),
                !adding || state.origin().file() == null && !state.isUnsaved());
        dialog = Prompts.dialog(
                owner, "Import " + file.getFileName(), new HBox(20, picture, side()), IMPORT, ButtonType.CANCEL);
        target.valueProperty().addListener((property, was, is) -> suggesting &= adjusting);
        fresh.valueProperty().addListener((property, was, is) -> {
            suggestingScene = false;
            nameButton();
        });
        nameButton();
        page.valueProperty().addListener((property, was, is) -> picked.clear());
        // A face is known by a point in it, which these move.
        List.of(page.valueProperty(), coordinates.valueProperty(), fresh.valueProperty())
                .forEach(option -> option.addListener((property, was, is) -> pickedFaces.clear()));
        List.of(
                        fresh.valueProperty(),
                        target.valueProperty(),
                        closed.valueProperty(),
                        coordinates.valueProperty(),
                        page.valueProperty(),
                        all.selectedProperty())
                .forEach(option -> option.addListener((property, was, is) -> read()));
        dialog.setOnHidden(e -> {
            lane.cancel();
            picture.close();
            shapeMenu.hide();
            ImportTrials.Trial chosen = trial;
            Scene scene = chosen == null ? null : chosen.scene();
            if (dialog.getResult() == IMPORT && chosen != null && scene != null) {
                UiThread.later(() -> apply(scene, chosen.box(), replace));
            }
        });
        read();
        dialog.show();
    }

    /**
     * @param adding whether to suggest adding the shapes to the open scene, if that has work in it
     * @param replace opens a new scene in place of the document
     */
    public static void show(
            Window owner,
            Document document,
            Display display,
            Path file,
            boolean adding,
            Consumer<ViewedScene> replace) {
        new ImportDialog(owner, document, display, file, adding, replace);
    }

    private void nameButton() {
        ((Button) dialog.getDialogPane().lookupButton(IMPORT))
                .setText(fresh.getValue().value() ? IMPORT.getText() : "Add to the open scene");
    }

    /** An option that cannot affect this file is not shown. */
    private Node side() {
        page.setId("import-page");
        all.setId("import-all");
        report.setId("import-report");
        VBox form = new VBox(
                8,
                row("Into", fresh),
                row("As", target),
                row("Closed paths", closed),
                row("Coordinates", coordinates),
                row("Page", page),
                row("", all));
        List.of(coordinates, page, all).forEach(option -> option.setVisible(false));
        ScrollPane scroll = new ScrollPane(report);
        scroll.setFitToWidth(true);
        scroll.setPrefHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        VBox side = new VBox(14, form, groups, scroll);
        side.setPrefWidth(SIDE);
        return side;
    }

    private static Node row(String name, Control option) {
        Label label = Controls.label(name, "muted");
        label.setLabelFor(option);
        label.setMinWidth(100);
        option.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(option, Priority.ALWAYS);
        HBox row = Controls.row(label, option);
        row.visibleProperty().bind(option.visibleProperty());
        row.managedProperty().bind(option.visibleProperty());
        return row;
    }

    private void offerChoices(ImportSpot spot, Vec screen) {
        PlanFace face = spot.face();
        shapeMenu
                .getItems()
                .setAll(
                        face == null
                                ? groups.menu(List.of(spot.shape()))
                                : ImportGroups.menu(
                                        List.of(PlanFace.Kind.values()),
                                        Json::word,
                                        kind -> pickFace(face, spot.at(), kind)));
        shapeMenu.show(picture.getScene().getWindow(), screen.x(), screen.y());
        picture.hold(shapeMenu.showingProperty());
    }

    private void pick(List<Integer> shapes, @Nullable Role role) {
        shapes.forEach(shape -> picked.compute(shape, (index, was) -> role));
        suggesting = false;
        read();
    }

    private void pickFace(PlanFace face, Vec at, PlanFace.@Nullable Kind kind) {
        pickedFaces.keySet().removeIf(face::holds);
        pickedFaces.compute(at, (point, was) -> kind);
        suggesting = false;
        read();
    }

    private void apply(Scene scene, Box box, Consumer<ViewedScene> replace) {
        if (fresh.getValue().value()) {
            replace.accept(new ViewedScene(scene, Imported.VIEW.withPrimal(box)));
        } else {
            document.edit("Import " + file.getFileName(), scene, Selection.NONE);
            document.look(view -> view.withPrimal(box).withDual(null));
        }
    }

    private void read() {
        if (adjusting) {
            return;
        }
        trial = null;
        dialog.getDialogPane().lookupButton(IMPORT).setDisable(true);
        picture.close();
        picture.preview.await();
        ShapeChoices choices = new ShapeChoices(
                all.isSelected(), List.of(), Map.of(), picked, new FaceChoices(List.of(), pickedFaces));
        Closed closing = closed.getValue().value();
        Coordinates numbers = coordinates.getValue().value();
        int number = page.getValue();
        Function<Target, ImportOptions> options = as -> new ImportOptions(as, closing, numbers, number, choices);
        Scene base = fresh.getValue().value() ? null : document.scene();
        boolean suggest = suggesting && closing == Closed.SOLID;
        Target first = suggest ? Target.OBSTACLES : target.getValue().value();
        lane.compute(
                work -> {
                    Work watched = lane.watched(work, picture.preview::showProgress);
                    Imported imported = trials.interpret(options.apply(first), base, watched);
                    // One polygon that joins a scene is more likely an obstacle in it than its room.
                    boolean follow = suggest
                            && imported.suggested() != first
                            && (base == null || imported.suggested() == Target.PLAN);
                    Target as = follow ? imported.suggested() : first;
                    Imported chosen = follow ? trials.interpret(options.apply(as), base, watched) : imported;
                    return new Outcome(as, trials.complete(chosen, base), GroupListing.of(chosen));
                },
                this::describe);
    }

    private record Outcome(Target as, ImportTrials.Trial trial, List<GroupListing> groups) {}

    private void describe(Outcome outcome) {
        Imported imported = outcome.trial.imported();
        if (suggestingScene && advises(imported, ImportReport.APART)) {
            Controls.choose(fresh, true);
            return;
        }
        trial = outcome.trial;
        adjusting = true;
        Controls.choose(target, outcome.as);
        adjusting = false;
        closed.setVisible(outcome.as == Target.OBSTACLES);
        pages.setMax(imported.provenance().pages());
        page.setVisible(imported.provenance().pages() > 1);
        coordinates.setVisible(imported.provenance().coordinatesApply());
        all.setVisible(all.isSelected() || advises(imported, ImportReport.KEEP));
        report.setText(imported.remarks().stream().map(Remark::text).collect(Collectors.joining("\n")));
        groups.show(outcome.groups);
        picture.show(outcome.trial);
        dialog.getDialogPane().lookupButton(IMPORT).setDisable(outcome.trial.scene() == null);
    }

    private static boolean advises(Imported imported, String advice) {
        return imported.remarks().stream().anyMatch(remark -> remark.advice().equals(advice));
    }

    /** The choices stay, since another one may open the file. */
    private void refuse(Throwable problem) {
        picture.show(null);
        picture.preview.refuse(problem);
        report.setText("");
        groups.show(List.of());
        coordinates.setVisible(coordinates.isVisible() || trials.hasCoordinates());
    }
}
