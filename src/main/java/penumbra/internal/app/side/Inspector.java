package penumbra.internal.app.side;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Selection;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Names;
import penumbra.internal.edit.ObstaclePart;
import penumbra.internal.edit.Part;
import penumbra.internal.edit.PointPart;
import penumbra.internal.edit.PositionKind;
import penumbra.internal.edit.PositionPart;
import penumbra.internal.edit.RoomPart;
import penumbra.internal.edit.Vertex;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;

/** The selection's exact values, to read and to type. With nothing selected, the scene's own. */
public final class Inspector extends VBox {
    private static final List<Choice<PositionKind>> KINDS = List.of(
            new Choice<>(PositionKind.GAUSSIAN, "Gaussian", "A normal distribution, round or elliptical"),
            new Choice<>(PositionKind.REGION, "Region", "Uniform on a polygon"),
            new Choice<>(PositionKind.POINT, "Point", "Known exactly"));

    private final Workspace workspace;
    private final Document document;
    private final Label title = Controls.label("", "heading");
    private Form form;
    private List<?> builtFor = List.of();

    public Inspector(Workspace workspace) {
        this.workspace = workspace;
        this.document = workspace.document;
        getStyleClass().add("section");
        form = new Form(document);
        List<Choice<Selection>> points = List.of(
                new Choice<>(Selection.of(PointPart.P), "p", "Select p (P)"),
                new Choice<>(Selection.of(PointPart.Q), "q", "Select q (Q)"));
        getChildren()
                .addAll(
                        Controls.row(
                                title,
                                Controls.spacer(),
                                Controls.segments(
                                        "select",
                                        points,
                                        document.changes().map(Document.State::selection),
                                        document::select)),
                        form);
        document.changes().addListener((property, was, is) -> refresh());
        refresh();
    }

    private void refresh() {
        Scene scene = document.scene();
        Selection selection = document.selection();
        Part only = selection.only();
        List<?> shape = Arrays.asList(
                only,
                selection.vertex(),
                Math.min(2, selection.parts().size()),
                selection.position().map(part -> PositionKind.of(part.distribution(scene))));
        if (!shape.equals(builtFor)) {
            builtFor = shape;
            form.retire();
            form = new Form(document);
            build(selection);
            getChildren().set(1, form);
        }
        title.setText(title(selection, scene));
        Form shown = form;
        if (document.inGesture()) {
            workspace.presenter.present(() -> shown.show(document.scene()));
        } else {
            shown.show(scene);
        }
    }

    private static String title(Selection selection, Scene scene) {
        Part only = selection.only();
        if (only == null) {
            return selection.parts().isEmpty() ? "Scene" : selection.name(scene);
        }
        String kind = only.match(
                position -> "Point ", room -> "", obstacle -> obstacle.in(scene).isSolid() ? "Solid " : "Wall ");
        return selection.vertex() != null
                ? "Vertex of " + only.name(scene)
                : only.equals(RoomPart.ROOM) ? "Room" : kind + only.name(scene);
    }

    private void build(Selection selection) {
        Part only = selection.only();
        Vertex vertex = selection.vertex();
        if (selection.parts().isEmpty()) {
            form.row(
                    form.text("title", "title", Scene::title, Scene::withTitle),
                    form.text(
                            "unit",
                            "unit of length",
                            s -> s.site().unit(),
                            (s, unit) -> s.withSite(new Site(unit, s.site().origin()))));
        } else if (vertex != null) {
            position("", vertex::position, vertex::moved);
        } else if (selection.position().isPresent()) {
            point(selection.position().get());
        } else {
            Function<Scene, Vec> center =
                    s -> Edits.bounds(s, document.selection().parts()).center();
            position(
                    "centre ",
                    center,
                    (s, to) -> Edits.moved(s, document.selection().parts(), to.minus(center.apply(s))));
        }
        selection.obstacle().ifPresent(this::obstacle);
    }

    private void position(String prefix, Function<Scene, Vec> get, BiFunction<Scene, Vec, Scene> set) {
        form.row(
                form.number(
                        "x",
                        prefix + "x",
                        s -> get.apply(s).x(),
                        (s, x) -> set.apply(s, new Vec(x, get.apply(s).y()))),
                form.number(
                        "y",
                        prefix + "y",
                        s -> get.apply(s).y(),
                        (s, y) -> set.apply(s, new Vec(get.apply(s).x(), y))));
    }

    private void point(PositionPart part) {
        ObjectProperty<PositionKind> kind =
                new SimpleObjectProperty<>(PositionKind.of(part.distribution(document.scene())));
        Box seen = document.view().primal();
        double size = seen == null ? 1 : seen.size() / 16;
        form.row(Controls.segments(
                "kind",
                KINDS,
                kind,
                wanted -> workspace.attempt(() -> form.edit(
                        "Change " + part.name(document.scene()),
                        s -> part.withDistribution(s, wanted.from(part.distribution(s), size))))));
        position("", s -> part.distribution(s).center(), (s, to) -> part.movedTo(s, to));
        if (kind.get() == PositionKind.GAUSSIAN) {
            form.row(
                    gaussian(
                            part,
                            "sigma",
                            "σ",
                            Gaussian::major,
                            (g, v) -> Gaussian.ellipse(g.center(), v, g.isRound() ? v : g.minor(), g.angle())),
                    gaussian(
                            part,
                            "across",
                            "σ across",
                            Gaussian::minor,
                            (g, v) -> Gaussian.ellipse(g.center(), g.major(), v, g.angle())),
                    gaussian(
                            part,
                            "angle",
                            "angle °",
                            g -> Math.toDegrees(g.angle()),
                            (g, v) -> Gaussian.ellipse(g.center(), g.major(), g.minor(), Math.toRadians(v))));
            form.row(
                    gaussian(part, "xx", "cov xx", Gaussian::xx, (g, v) -> new Gaussian(g.center(), v, g.xy(), g.yy())),
                    gaussian(part, "xy", "cov xy", Gaussian::xy, (g, v) -> new Gaussian(g.center(), g.xx(), v, g.yy())),
                    gaussian(
                            part, "yy", "cov yy", Gaussian::yy, (g, v) -> new Gaussian(g.center(), g.xx(), g.xy(), v)));
        }
    }

    private Node gaussian(
            PositionPart part,
            String id,
            String caption,
            ToDoubleFunction<Gaussian> get,
            BiFunction<Gaussian, Double, Gaussian> set) {
        Node field = form.number(
                id,
                caption,
                s -> get.applyAsDouble(part.gaussian(s).orElseThrow()),
                (s, v) -> part.withDistribution(s, set.apply(part.gaussian(s).orElseThrow(), v)));
        if (id.equals("angle")) {
            form.watch(s -> field.setDisable((part.gaussian(s).orElseThrow()).isRound()));
        }
        return field;
    }

    private void obstacle(ObstaclePart part) {
        ColorPicker picker = new ColorPicker();
        picker.setId("color");
        picker.setMaxWidth(Double.MAX_VALUE);
        Function<Scene, Color> color = s ->
                Color.web(workspace.look().theme().obstacle(s, part.index()).hex());
        form.watch(s -> picker.setValue(color.apply(s)));
        Form own = form;
        picker.setOnAction(e -> {
            if (part.existsIn(document.scene()) && !picker.getValue().equals(color.apply(document.scene()))) {
                String hex = "#" + picker.getValue().toString().substring(2, 8);
                own.edit("Set colour", s -> Edits.changed(s, Set.of(part), o -> o.withColor(hex)));
            }
        });
        form.row(
                form.text(
                        "name",
                        "name",
                        s -> s.obstacles().get(part.index()).name(),
                        (s, name) -> Names.renamed(s, part, name)),
                Form.captioned("colour", picker));
    }
}
