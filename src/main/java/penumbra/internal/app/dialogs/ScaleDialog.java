package penumbra.internal.app.dialogs;

import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;

/** Asks how far apart two points of the underlay are. */
public final class ScaleDialog {
    private static final ButtonType SET = new ButtonType("Set the scale", ButtonData.OK_DONE);

    /** @param withScene whether p, q and the shapes are scaled with the image */
    public record Answer(double distance, String unit, boolean withScene) {}

    private ScaleDialog() {}

    public static void show(Window owner, Scene scene, Consumer<Answer> then) {
        TextField distance = new TextField();
        distance.setId("scale-distance");
        distance.setAccessibleText("Distance");
        distance.setPrefColumnCount(7);
        TextField unit =
                new TextField(scene.site().unit().isEmpty() ? "m" : scene.site().unit());
        unit.setId("scale-unit");
        unit.setAccessibleText("Unit");
        unit.setPrefColumnCount(3);
        CheckBox withScene = new CheckBox("Scale p, q and the shapes with the image");
        withScene.setId("scale-scene");
        // Shapes that already have a unit are true to size, and the image is to match them.
        withScene.setSelected(scene.site().unit().isEmpty() || scene.obstacleVertexCount() == 0);
        Label complaint = Controls.label("", "complaint");
        complaint.setId("scale-complaint");
        VBox form = new VBox(
                12,
                Controls.row(Controls.label("The two points are"), distance, unit, Controls.label("apart.")),
                withScene,
                complaint);
        Dialog<ButtonType> dialog = Prompts.dialog(owner, "The underlay’s scale", form, SET, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(SET).addEventFilter(ActionEvent.ACTION, e -> {
            try {
                double length = Numbers.parse(distance.getText(), "the distance");
                if (length <= 0) {
                    throw new BadInputException("the distance must be positive");
                }
                then.accept(new Answer(length, unit.getText().strip(), withScene.isSelected()));
            } catch (BadInputException refusal) {
                complaint.setText(Notices.sentence(refusal));
                e.consume();
            }
        });
        dialog.show();
        UiThread.later(distance::requestFocus);
    }
}
