package penumbra.internal.app.side;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Extent;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.io.imports.crs.LocalMetres;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/** Rows of fields that show values of the scene and edit them, each edit one undo step. */
final class Form extends VBox {
    private static final int LONGEST_UNIT = 4;

    /** A ten-millionth of a degree is about a centimetre. */
    private static final double PARTS_OF_A_DEGREE = 1e7;

    private final Document document;
    private final List<Consumer<Scene>> viewers = new ArrayList<>();
    private final Label complaint = Controls.paragraph("", "complaint");
    private final List<Field> fields = new ArrayList<>();
    private @Nullable Scene shown;
    private boolean retired;

    Form(Document document) {
        this.document = document;
        getStyleClass().add("form");
        complaint.setId("complaint");
        Controls.show(complaint, false);
        getChildren().add(complaint);
    }

    Node row(Node... nodes) {
        Node row = Controls.row(nodes);
        getChildren().add(getChildren().size() - 1, row);
        return row;
    }

    /** A caption over a control, which shares the row's width evenly with the others. */
    static Node captioned(String caption, Node control) {
        VBox box = new VBox(Controls.label(caption, "caption"), control);
        box.setPrefWidth(1);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }

    /** For a number that the scene holds as it is; NaN while it has none. */
    Node number(String id, String caption, ToDoubleFunction<Scene> get, BiFunction<Scene, Double, Scene> set) {
        String[] words = caption.split(", | (?=°)", 2);
        Field field = own(new Field(
                id,
                typed -> {
                    double value =
                            Numbers.parse(words.length > 1 ? withoutUnit(typed.strip(), words[1]) : typed, words[0]);
                    edit("Set " + caption.split(", ")[0], scene -> set.apply(scene, value));
                },
                this::complain));
        field.setAccessibleText(caption);
        viewers.add(scene -> {
            double value = get.applyAsDouble(scene);
            field.show(value);
            field.setDisable(Double.isNaN(value));
        });
        return captioned(caption, field);
    }

    private static String withoutUnit(String typed, String unit) {
        return typed.endsWith(unit) ? typed.substring(0, typed.length() - unit.length()) : typed;
    }

    /** For a number that carries the rounding of others, which are as large as {@code scale}. */
    Node number(
            String id,
            String caption,
            ToDoubleFunction<Scene> get,
            ToDoubleFunction<Scene> scale,
            BiFunction<Scene, Double, Scene> set) {
        return number(id, caption, scene -> Numbers.quiet(get.applyAsDouble(scene), scale.applyAsDouble(scene)), set);
    }

    /** For a coordinate or a length of the selection. */
    Node length(String id, String caption, ToDoubleFunction<Scene> get, BiFunction<Scene, Double, Scene> set) {
        return number(id, inUnits(caption), get, this::reach, set);
    }

    /** The scene's unit of length, if it has one that is short enough for a caption. */
    String unit() {
        String unit = document.scene().site().unit();
        return unit.length() > LONGEST_UNIT ? "" : unit;
    }

    String inUnits(String caption) {
        return unit().isEmpty() ? caption : caption + ", " + unit();
    }

    String inSquareUnits(String caption) {
        return unit().isEmpty() ? caption : inUnits(caption) + "²";
    }

    /** How far from the origin the numbers are that gestures have added to the selection's. */
    double reach(Scene scene) {
        Box own = Edits.bounds(scene, document.selection().parts());
        Box box = own.grown(
                own.size() == 0 ? scene.p().center().distance(scene.q().center()) : 10 * own.size());
        return Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
    }

    /** A row for a point, and on a map another for its longitude and latitude. */
    void position(String prefix, Function<Scene, Vec> get, BiFunction<Scene, Vec, Scene> set) {
        row(
                length(
                        "x",
                        prefix + "x",
                        s -> get.apply(s).x(),
                        (s, x) -> set.apply(s, new Vec(x, get.apply(s).y()))),
                length(
                        "y",
                        prefix + "y",
                        s -> get.apply(s).y(),
                        (s, y) -> set.apply(s, new Vec(get.apply(s).x(), y))));
        Vec origin = document.scene().site().origin();
        if (origin != null) {
            LocalMetres map = new LocalMetres(origin);
            Function<Scene, Vec> at =
                    s -> LocalMetres.degrees(s.site(), get.apply(s)).orElse(new Vec(Double.NaN, Double.NaN));
            DoubleUnaryOperator shown = degrees -> Math.rint(degrees * PARTS_OF_A_DEGREE) / PARTS_OF_A_DEGREE;
            row(
                    number(
                            "longitude",
                            "longitude °E",
                            s -> shown.applyAsDouble(at.apply(s).x()),
                            (s, v) -> set.apply(s, onMap(map, v, at.apply(s).y()))),
                    number(
                            "latitude",
                            "latitude °N",
                            s -> shown.applyAsDouble(at.apply(s).y()),
                            (s, v) -> set.apply(s, onMap(map, at.apply(s).x(), v))));
        }
    }

    private static Vec onMap(LocalMetres map, double longitude, double latitude) {
        if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90 && !map.covers(new Vec(longitude, latitude))) {
            throw new BadInputException("that is more than " + LocalMetres.FARTHEST / 1000
                    + " km from this map; west and south take a minus");
        }
        return map.project(longitude, latitude);
    }

    Node radius(Part part) {
        Function<Scene, Disk> disk = s -> Objects.requireNonNull(part.disk(s));
        return number(
                "radius",
                inUnits("radius"),
                s -> disk.apply(s).radius(),
                (s, r) -> part.with(s, new Disk(disk.apply(s).center(), r)));
    }

    /** A row for the size of the selection, and for its angle if it has one. */
    void extent() {
        Function<Scene, Extent> now = s -> Extent.of(s, document.selection().parts());
        BiFunction<Scene, AffineTransformation, Scene> map =
                (s, by) -> Edits.transformed(s, document.selection().parts(), by);
        Extent first = now.apply(document.scene());
        List<Node> nodes = new ArrayList<>();
        nodes.add(length(
                "width",
                first.isLength() ? "length" : "width",
                s -> now.apply(s).width(),
                (s, v) -> map.apply(s, now.apply(s).toWidth(v))));
        if (!first.isLength()) {
            nodes.add(length(
                    "height",
                    "height",
                    s -> now.apply(s).height(),
                    (s, v) -> map.apply(s, now.apply(s).toHeight(v))));
        }
        if (first.turns()) {
            nodes.add(number(
                    "angle",
                    "angle °",
                    s -> now.apply(s).angle(),
                    s -> 180 * reach(s) / now.apply(s).width(),
                    (s, v) -> map.apply(s, now.apply(s).turn(v - now.apply(s).angle()))));
        }
        row(nodes.toArray(Node[]::new));
    }

    private Field own(Field field) {
        fields.add(field);
        field.setOnRestored(() -> Controls.show(complaint, false));
        return field;
    }

    Node text(String id, String caption, Function<Scene, String> get, BiFunction<Scene, String, Scene> set) {
        Field field = own(new Field(
                id, value -> edit("Set " + caption, scene -> set.apply(scene, value.strip())), this::complain));
        field.setAccessibleText(caption);
        viewers.add(scene -> field.show(get.apply(scene)));
        return captioned(caption, field);
    }

    void watch(Consumer<Scene> viewer) {
        viewers.add(viewer);
    }

    void edit(String name, Function<Scene, Scene> change) {
        if (!retired) {
            document.edit(name, change.apply(document.scene()));
            Controls.show(complaint, false);
            show(document.scene());
        }
    }

    /** For a control that is no field. */
    void attempt(Runnable action) {
        try {
            if (!retired) {
                action.run();
            }
        } catch (BadInputException refusal) {
            complain(refusal);
        }
    }

    private void complain(BadInputException refusal) {
        complaint.setText(Notices.sentence(refusal) + ".");
        Controls.show(complaint, true);
    }

    /** A refused value is given up once the scene changes in another way. */
    void show(Scene scene) {
        if (!retired) {
            if (scene != shown && complaint.isVisible()) {
                fields.stream().filter(Field::isEdited).forEach(Field::restore);
                Controls.show(complaint, false);
            }
            shown = scene;
            viewers.forEach(viewer -> viewer.accept(scene));
        }
    }

    /** What it was about is no longer selected, and may be gone; a field that loses focus now changes nothing. */
    void retire() {
        retired = true;
    }
}
