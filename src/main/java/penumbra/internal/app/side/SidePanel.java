package penumbra.internal.app.side;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.scene.Box;

/** The column on the right. Its three sections keep their places, whatever is selected. */
public final class SidePanel extends VBox {
    private final Workspace workspace;

    /**
     * @param annotation takes the inspector's place while it is visible
     * @param picked is told where the part lies that the user picked in the list
     */
    public SidePanel(Workspace workspace, Node readout, Node annotation, Consumer<Box> picked) {
        this.workspace = workspace;
        ObjectList objects = new ObjectList(workspace, picked, this::rename);
        VBox.setVgrow(objects, Priority.ALWAYS);
        getStyleClass().add("side");
        setMinHeight(0);
        Inspector inspector = new Inspector(workspace);
        annotation.visibleProperty().addListener((property, was, is) -> Controls.show(inspector, !is));
        getChildren().addAll(readout, objects, inspector, annotation);
    }

    /** Puts the keyboard into the list's search field. */
    public void find() {
        focus("#find");
    }

    /** Puts the keyboard into the selected obstacle's name. */
    public void rename() {
        focus("#name");
    }

    private void focus(String id) {
        workspace.presenting.set(false);
        workspace.sideHidden.set(false);
        applyCss();
        if (lookup(id) instanceof TextField field) {
            field.requestFocus();
            field.selectAll();
        }
    }
}
