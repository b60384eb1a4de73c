package penumbra.internal.app.dialogs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Length;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.tracks.Recording;
import penumbra.internal.io.imports.tracks.TrackImport;
import penumbra.internal.io.imports.tracks.TrackOptions;
import penumbra.internal.io.imports.tracks.TrackOptions.DateOrder;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Lane;

/** Imports tracks, with a preview of the scene that will result and a report of what was assumed or skipped. */
public final class TrackDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonData.OK_DONE);
    private static final ButtonType SHAPES = new ButtonType("Import as shapes…", ButtonData.LEFT);
    private static final Box PAGE = new Box(0, 0, 520, 440);
    private static final double SIDE = 380;

    /** The most individuals that the lists offer. */
    private static final int LISTED = 500;

    private final Editor editor;
    private final Recording recording;
    private final Preview preview = new Preview(PAGE.width(), PAGE.height());
    private final Label report = Controls.paragraph("", "muted");
    private final Lane lane = UiThread.lane("tracks", this::refuse);
    private final GridPane rows = new GridPane();
    private final ChoiceBox<Choice<Boolean>> fresh;
    private final ChoiceBox<Choice<String>> p;
    private final ChoiceBox<Choice<String>> q;
    private final ChoiceBox<Choice<DateOrder>> dates = Controls.chooser(
            "track-dates",
            List.of(
                    new Choice<>(DateOrder.AUTO, "Choose…"),
                    new Choice<>(DateOrder.DMY, "Day first"),
                    new Choice<>(DateOrder.MDY, "Month first")),
            DateOrder.AUTO);
    private final ChoiceBox<Choice<Coordinates>> coordinates = Controls.chooser(
            "track-coordinates",
            List.of(
                    new Choice<>(Coordinates.AUTO, "Detect"),
                    new Choice<>(Coordinates.LONLAT, "Longitude, latitude"),
                    new Choice<>(Coordinates.PROJECTED, "Plane, as they are")),
            Coordinates.AUTO);
    private final TextField zone = text("track-zone", "UTC, Europe/Paris, +02:00");
    private final TextField sigma = text("track-sigma", "as for an HDOP of 1");
    private final TextField perHdop = text("track-per-hdop", "10");
    private final TextField gap = text("track-gap", "any; or such as 30 min");
    private final Dialog<ButtonType> dialog;
    private @Nullable Scene result;

    /**
     * Opens the dialog.
     *
     * @param replace opens a new scene
     * @param asShapes offers the same file as shapes
     */
    public TrackDialog(
            Window owner,
            Editor editor,
            Path file,
            Recording recording,
            Consumer<ViewedScene> replace,
            Runnable asShapes) {
        this.editor = editor;
        this.recording = recording;
        Scene open = editor.document.scene();
        Document.State state = editor.document.state();
        boolean joins = TrackImport.startsOn(open.site(), recording)
                && open.obstacleVertexCount() > 0
                && (state.origin().file() != null || state.isUnsaved());
        fresh = Controls.chooser(
                "track-into",
                List.of(new Choice<>(true, "A new scene"), new Choice<>(false, "The open scene")),
                !joins);
        List<String> names = recording.individuals().stream()
                .filter(each -> each.size() > 1)
                .map(Recording.Individual::name)
                .limit(LISTED)
                .toList();
        boolean second = joins && names.size() == 1 && open.tracks().p() != null;
        p = individuals("track-p", second ? List.of() : names);
        q = individuals("track-q", names.subList(second ? 0 : Math.min(1, names.size()), names.size()));
        ButtonType[] buttons = recording.mayHoldShapes()
                ? new ButtonType[] {SHAPES, IMPORT, ButtonType.CANCEL}
                : new ButtonType[] {IMPORT, ButtonType.CANCEL};
        dialog = Prompts.dialog(owner, "Import " + file.getFileName(), new HBox(20, preview, side()), buttons);
        dialog.getDialogPane().lookupButton(IMPORT).setId("track-import");
        Stream.of(fresh, p, q, dates, coordinates)
                .forEach(box -> box.valueProperty().addListener((property, was, is) -> update()));
        dialog.setOnHidden(e -> {
            lane.cancel();
            Scene scene = result;
            if (dialog.getResult() == SHAPES) {
                UiThread.later(asShapes);
            } else if (dialog.getResult() == IMPORT && scene != null) {
                UiThread.later(() -> editor.notices.attempt(() -> finish(scene, replace)));
            }
        });
        if (joins && recording.hasLocalTimes() && open.tracks().zone() != 0) {
            zone.setText(Clock.zoneName(open.tracks().zone()));
        }
        update();
        dialog.show();
        // Enter must not fall to the button for shapes while there is nothing to import.
        UiThread.later((recording.hasAmbiguousDates() ? dates : p)::requestFocus);
    }

    private void finish(Scene scene, Consumer<ViewedScene> replace) {
        if (fresh.getValue().value()) {
            replace.accept(Document.framed(new ViewedScene(scene, Imported.VIEW)));
        } else {
            editor.document.edit("Import tracks", scene, Selection.NONE);
            editor.primal.fit();
        }
    }

    /** @param wanted the first of these is chosen */
    private ChoiceBox<Choice<String>> individuals(String id, List<String> wanted) {
        List<Choice<String>> choices = new ArrayList<>();
        recording.individuals().stream()
                .limit(LISTED)
                .forEach(each -> choices.add(new Choice<>(
                        each.name(),
                        Element.brief(each.name()) + " (" + ImportReport.count(each.size(), "fix", "fixes") + ")")));
        choices.add(new Choice<>(TrackOptions.NOBODY, "None of these"));
        return Controls.chooser(id, choices, wanted.isEmpty() ? TrackOptions.NOBODY : wanted.get(0));
    }

    private TextField text(String id, String prompt) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        field.textProperty().addListener((property, was, is) -> update());
        return field;
    }

    private Node side() {
        rows.getStyleClass().add("options");
        row("Into", fresh, true);
        row("p", p, true);
        row("q", q, true);
        row("Dates", dates, recording.hasAmbiguousDates());
        row("The file’s time zone", zone, recording.hasLocalTimes());
        row("Positions", coordinates, recording.hasPlainCoordinates());
        row("σ if none is given", sigma, recording.hasUnstatedErrors());
        row("Metres for HDOP 1", perHdop, recording.hasDops());
        row("Longest gap", gap, true);
        report.setId("track-report");
        ScrollPane scroll = new ScrollPane(report);
        scroll.setFitToWidth(true);
        scroll.setPrefHeight(120);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        VBox side = new VBox(12, rows, scroll);
        side.setPrefWidth(SIDE);
        return side;
    }

    private void row(String caption, Region control, boolean applies) {
        if (applies) {
            Label label = Controls.label(caption, "muted");
            label.setMinWidth(Region.USE_PREF_SIZE);
            control.setMaxWidth(Double.MAX_VALUE);
            GridPane.setHgrow(control, Priority.ALWAYS);
            rows.addRow(rows.getRowCount(), label, control);
        }
    }

    private TrackOptions options() {
        if (rows.getChildren().contains(dates) && dates.getValue().value() == DateOrder.AUTO) {
            throw new BadInputException("a date such as " + recording.ambiguousDate()
                    + " can be read either way. Choose whether the day or the month comes first");
        }
        return new TrackOptions(
                p.getValue().value(),
                q.getValue().value(),
                sigma.getText().isBlank() ? null : Numbers.parse(sigma.getText(), "σ"),
                perHdop.getText().isBlank()
                        ? TrackOptions.USUAL_PER_HDOP
                        : Numbers.parse(perHdop.getText(), "the error for an HDOP of 1"),
                zone.getText().isBlank() ? null : TrackOptions.zone(zone.getText()),
                dates.getValue().value(),
                coordinates.getValue().value(),
                null,
                gap.getText().isBlank() ? Track.ANY_GAP : Clock.parseLength(gap.getText()));
    }

    private void update() {
        ready(null);
        lane.cancel();
        preview.await();
        try {
            TrackOptions options = options();
            Scene into = fresh.getValue().value() ? null : editor.document.scene();
            Look look = Look.screen(editor.display.theme(), 12).withLegendRows(2);
            lane.compute(
                    work -> {
                        TrackImport made = TrackImport.of(recording, options, into);
                        work.check();
                        return Map.entry(made, picture(made.scene(), look));
                    },
                    done -> {
                        preview.show(done.getValue());
                        report.setText(done.getKey().remarks().stream()
                                .map(Remark::text)
                                .collect(Collectors.joining("\n")));
                        ready(done.getKey().scene());
                    });
        } catch (BadInputException refusal) {
            refuse(refusal);
        }
    }

    private Image picture(Scene scene, Look look) {
        View view = Show.only(View.DEFAULT, EnumSet.of(Show.DENSITY, Show.RINGS));
        List<Item> items = new ArrayList<>(List.of(new Item.Shape(
                List.of(Polyline.of(PAGE.corners(), true)),
                Style.filled(look.theme().paper()))));
        items.addAll(PrimalView.draw(
                        new AnalysisCache().quick(new ViewedScene(scene, view)).withoutCulprits(), PAGE, look)
                .items());
        Figure figure = new Figure(PAGE.width(), PAGE.height(), items);
        return Controls.image(Exporter.image(figure, new Output(Length.INCH * preview.scaleFor(figure), false, false)));
    }

    private void refuse(Throwable problem) {
        preview.refuse(problem);
        report.setText("");
    }

    private void ready(@Nullable Scene scene) {
        result = scene;
        dialog.getDialogPane().lookupButton(IMPORT).setDisable(scene == null);
    }
}
