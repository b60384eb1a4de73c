package penumbra.internal.app.side;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.edit.Aspect;
import penumbra.internal.edit.Doorway;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Extent;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.Names;
import penumbra.internal.edit.PositionKind;
import penumbra.internal.edit.TrackEdits;
import penumbra.internal.edit.Variable;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Track;
import penumbra.internal.views.page.Renamings;
import penumbra.internal.work.Delay;

/** The selection's exact values, to read and to type. With nothing selected, the scene's own. */
public final class Inspector extends VBox {
    private final Editor editor;
    private final Document document;
    private final Label title = Controls.label("", "heading");
    private final ToggleButton covariance =
            Controls.tipped(new ToggleButton("Σ"), "Give the Gaussian by its covariance matrix");
    private final Button addPart;
    private final ToggleButton walks = Controls.tipped(
            new ToggleButton("Track"), "Draw a track for this point to follow over time, or take its track away");
    private final ScrollPane scroll = new ScrollPane();
    private Form form;

    /** In a drag the fields follow no faster than they can be read, as text is slow to lay out. */
    private final Delay catchUp;
    /** The colour picker reports a colour that it is given as if the user had chosen it. */
    private boolean syncing;

    private List<?> builtFor = List.of();

    Inspector(Editor editor) {
        this.editor = editor;
        this.document = editor.document;
        getStyleClass().addAll("section", "inspector");
        title.setId("selection");
        form = new Form(document);
        catchUp = new Delay(UiThread.INSTANCE, 100, () -> form.show(document.scene()));
        covariance.setId("covariance");
        covariance.getStyleClass().add("flat");
        covariance.setMinWidth(USE_PREF_SIZE);
        covariance.selectedProperty().addListener((property, was, is) -> refresh());
        addPart = Controls.button(
                "Add part",
                "Add another place where this point may be, which makes it a mixture",
                "add-part",
                () -> editor.notices.perform(() ->
                        document.selection().position().ifPresent(part -> ObjectEdits.addComponent(document, part))));
        walks.setId("walks");
        walks.getStyleClass().add("flat");
        walks.setMinWidth(USE_PREF_SIZE);
        walks.setOnAction(e -> editor.notices.perform(this::toggleTrack));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // The skin caches its content as a bitmap, which every change of a field would have to paint anew.
        scroll.skinProperty()
                .addListener((property, was, is) -> scroll.lookup(".viewport").setCache(false));
        VBox.setVgrow(scroll, Priority.ALWAYS);
        HBox head = Controls.row(title, Controls.spacer(), covariance, walks, addPart);
        head.getStyleClass().add("section-head");
        getChildren().addAll(head, scroll);
        document.onState((was, is) -> refresh());
        editor.shares.colors.onChange((was, is) -> form.show(document.scene()));
        refresh();
    }

    private void toggleTrack() {
        Scene scene = document.scene();
        walks.setSelected(!walks.isSelected());
        document.selection().position().map(PositionPart::point).ifPresent(point -> {
            if (walks.isSelected()) {
                document.edit("Remove the track of " + point.name(scene), TrackEdits.without(scene, point));
                editor.notices.tell("This removed the track of " + point.name(scene) + ". Undo brings it back.");
            } else {
                editor.toolbox.kind.set(ToolKind.TRACK);
            }
        });
    }

    private void refresh() {
        Scene scene = document.scene();
        Selection selection = document.selection();
        Optional<PositionKind> kind = selection.position().map(part -> PositionKind.of(part.distribution(scene)));
        Optional<Part> only = Optional.ofNullable(selection.only());
        List<?> rows = Arrays.asList(
                only,
                selection.vertex(),
                Math.min(2, selection.parts().size()),
                kind,
                covariance.isSelected(),
                scene.site(),
                scene.p().isPresent() || scene.q().isPresent(),
                track(selection, scene)
                        .map(track -> track.fixes()
                                .get(track.fixes().nearest(scene.tracks().time()))
                                .isExact()),
                selection
                        .mark()
                        .map(mark -> List.of(
                                mark.form(scene), MarkEdits.ends(mark.in(scene)).size())),
                selection.component().map(part -> part.point().components(scene).size()),
                only.map(part -> part.disk(scene) == null),
                only.map(part -> Extent.of(scene, selection.parts())).map(e -> List.of(e.turns(), e.isLength())));
        if (!rows.equals(builtFor)) {
            builtFor = rows;
            form.retire();
            form = new Form(document);
            build(selection);
            form.show(scene);
            scroll.setContent(form);
            // A complaint lengthens the form, and stands at its end.
            form.heightProperty()
                    .addListener((property, was, is) ->
                            scroll.setVvalue(is.doubleValue() > was.doubleValue() && was.doubleValue() > 0 ? 1 : 0));
            Controls.show(covariance, selection.vertex() == null && kind.equals(Optional.of(PositionKind.GAUSSIAN)));
            walks.setSelected(track(selection, scene).isPresent());
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("tall"),
                    walks.isSelected() || kind.isPresent() && scene.site().origin() != null);
            Controls.show(
                    walks,
                    selection.vertex() == null && only.flatMap(Part::asPoint).isPresent());
            Controls.show(
                    addPart,
                    selection.vertex() == null
                            && kind.isPresent()
                            && track(selection, scene).isEmpty());
        }
        title.setText(title(selection, scene));
        if (document.inGesture()) {
            catchUp.start();
        } else {
            form.show(scene);
        }
    }

    private static Optional<Track> track(Selection selection, Scene scene) {
        return selection.position().flatMap(Part::asPoint).flatMap(scene.tracks()::of);
    }

    private static String title(Selection selection, Scene scene) {
        Part only = selection.only();
        Vertex vertex = selection.vertex();
        if (only == null) {
            return selection.parts().isEmpty() ? "Scene" : selection.name(scene);
        }
        if (vertex != null) {
            return "Vertex " + vertex.number(scene) + " of " + only.name(scene);
        }
        return only.match(
                position -> position.asComponent()
                        .map(part -> "Part " + (part.index() + 1) + " of "
                                + part.point().name(scene))
                        .orElse("Point " + position.name(scene)
                                + track(selection, scene)
                                        .map(Track::name)
                                        .filter(name -> !name.isEmpty())
                                        .map(name -> ": " + name)
                                        .orElse("")),
                room -> "Room",
                obstacle -> obstacle.body(scene).match(solid -> "Solid ", wall -> "Wall ", disk -> "Circle ")
                        + Renamings.listed(obstacle.name(scene), scene),
                mark -> switch (mark.form(scene)) {
                            case POINT -> "Point ";
                            case LINE -> "Line ";
                            case SEGMENT -> "Segment ";
                        }
                        + mark.name(scene).replaceFirst("^" + mark.form(scene).word() + " ", ""));
    }

    private void build(Selection selection) {
        Part only = selection.only();
        Vertex vertex = selection.vertex();
        if (selection.parts().isEmpty()) {
            form.row(form.text("title", "title", Scene::title, Scene::withTitle));
            Node zone = form.text(
                    "zone",
                    "time zone",
                    s -> Clock.zoneName(s.tracks().zone()),
                    (s, text) -> s.withTracks(s.tracks().withZone(Clock.parseZone(text))));
            form.watch(s -> Controls.show(zone, Clock.isDate(s.tracks().time())));
            form.row(
                    form.text(
                            "unit",
                            "unit of length",
                            s -> s.site().unit(),
                            (s, unit) -> s.withSite(new Site(unit, s.site().origin()))),
                    zone);
            if (document.scene().pointBounds(0).isPresent()) {
                new SightFields(editor.commands, form).ofScene();
            }
        } else if (vertex != null) {
            form.position("", vertex::position, vertex::moved);
            if (vertex.isEnd(document.scene())
                    || Doorway.at(document.scene(), vertex).isPresent()) {
                door(vertex, "door width: the gap straight ahead");
            }
        } else if (selection.mark().isPresent()) {
            new MarkFields(editor, form, selection.mark().get()).build();
        } else if (selection.position().isPresent()) {
            PositionPart part = selection.position().get();
            if (track(selection, document.scene()).isPresent()) {
                new TrackFields(editor, form, part.point()).build(covariance.isSelected());
            } else {
                new PositionFields(document, form, part).build(covariance.isSelected());
            }
            selection.position().flatMap(Part::asPoint).ifPresent(new SightFields(editor.commands, form)::ofPoint);
        } else {
            form.position(
                    "centre ",
                    s -> Edits.center(s, document.selection().parts()),
                    (s, to) -> Edits.centered(s, document.selection().parts(), to));
            if (only != null && only.disk(document.scene()) != null) {
                form.row(form.radius(only));
            } else {
                form.extent();
            }
            List<Vertex> doors = only == null ? List.of() : Doorway.in(document.scene(), only);
            if (doors.size() == 1) {
                door(doors.get(0), "door width");
            }
        }
        selection
                .obstacle()
                .ifPresent(part -> form.row(
                        form.text("name", "name", part::name, (s, name) -> Names.renamed(s, part, name)),
                        color(form, part)));
    }

    private void door(Vertex vertex, String caption) {
        Variable gap = new Variable(vertex.part(), vertex, Aspect.GAP);
        form.row(form.length("gap", caption, s -> gap.existsIn(s) ? gap.valueIn(s) : Double.NaN, gap::set));
    }

    /** The picker shows the user's own colour, or else the automatic one. */
    private Node color(Form own, ObstaclePart part) {
        Consumer<String> choose = hex ->
                own.attempt(() -> own.edit("Set colour", s -> Edits.changed(s, Set.of(part), o -> o.withColor(hex))));
        Function<Scene, Color> color = s -> part.in(s).color().isEmpty()
                ? Color.web(editor.display.theme().of(editor.shares.color(part)).hex())
                : Color.web(part.in(s).color());
        ColorPicker picker = new ColorPicker();
        picker.setId("color");
        picker.getCustomColors().setAll(Palette.COLORS.stream().map(Color::web).toList());
        picker.setOnAction(e -> {
            if (!syncing) {
                choose.accept("#" + picker.getValue().toString().substring(2, 8));
            }
        });
        Label automatic = Controls.tipped(
                Controls.label("automatic", "muted"), "It has a colour while it blocks much, and is grey otherwise");
        Button reset =
                Controls.button("Reset", "Back to the automatic colour", "automatic-color", () -> choose.accept(""));
        own.watch(s -> {
            syncing = true;
            picker.setValue(color.apply(s));
            syncing = false;
            Controls.show(automatic, part.in(s).color().isEmpty());
            Controls.show(reset, !part.in(s).color().isEmpty());
        });
        return Form.captioned("colour", Controls.row(picker, automatic, reset));
    }
}
