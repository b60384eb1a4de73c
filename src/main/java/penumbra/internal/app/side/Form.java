package penumbra.internal.app.side;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;

/** Rows of fields that show values of the scene and edit them, each edit one undo step. */
final class Form extends VBox {
    private final Document document;
    private final List<Consumer<Scene>> viewers = new ArrayList<>();
    private final Label complaint = Controls.paragraph("", "complaint");
    private boolean retired;

    Form(Document document) {
        this.document = document;
        getStyleClass().add("form");
        complaint.setId("complaint");
        Controls.show(complaint, false);
        getChildren().add(complaint);
    }

    void row(Node... nodes) {
        getChildren().add(getChildren().size() - 1, Controls.row(nodes));
    }

    /** A caption over a control, which shares the row's width evenly with the others. */
    static Node captioned(String caption, Node control) {
        VBox box = new VBox(Controls.label(caption, "caption"), control);
        box.setPrefWidth(1);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }

    Node number(String id, String caption, ToDoubleFunction<Scene> get, BiFunction<Scene, Double, Scene> set) {
        Field field = Field.number(
                id, caption, value -> edit("Set " + caption, scene -> set.apply(scene, value)), this::complain);
        viewers.add(scene -> field.show(get.applyAsDouble(scene)));
        return captioned(caption, field);
    }

    Node text(String id, String caption, Function<Scene, String> get, BiFunction<Scene, String, Scene> set) {
        Field field = new Field(
                id, value -> edit("Set " + caption, scene -> set.apply(scene, value.strip())), this::complain);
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
        }
    }

    private void complain(BadInputException refusal) {
        complaint.setText(Workspace.sentence(refusal) + ".");
        Controls.show(complaint, true);
    }

    void show(Scene scene) {
        if (!retired) {
            viewers.forEach(viewer -> viewer.accept(scene));
        }
    }

    /** What it was about is no longer selected, and may be gone; a field that loses focus now changes nothing. */
    void retire() {
        retired = true;
    }
}
