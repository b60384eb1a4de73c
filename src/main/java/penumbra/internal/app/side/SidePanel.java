package penumbra.internal.app.side;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.Editor;
import penumbra.internal.scene.Box;

/** The column on the right. Its three sections keep their places, whatever is selected. */
public final class SidePanel extends VBox {
    private final Editor editor;
    private final Consumer<Box> picked;
    private List<Node> usual = List.of();

    /** @param picked is told where the part lies that the user picked in the list */
    public SidePanel(Editor editor, Node readout, Consumer<Box> picked) {
        this.editor = editor;
        this.picked = picked;
        getStyleClass().add("side");
        setMinHeight(0);
        getChildren().add(readout);
    }

    /**
     * Adds the sections under the number, which can wait for the first frame.
     *
     * @param annotation takes the inspector's place while it is visible
     */
    public void furnish(Node annotation) {
        ObjectList objects = new ObjectList(editor, picked, this::rename);
        VBox.setVgrow(objects, Priority.ALWAYS);
        Inspector inspector = new Inspector(editor);
        annotation.visibleProperty().addListener((property, was, is) -> Controls.show(inspector, !is));
        getChildren().addAll(objects, inspector, annotation);
        usual = List.copyOf(getChildren());
    }

    /** Shows a figure's settings in the place of all but the annotation's, or with null the usual sections again. */
    public void showFigure(@Nullable Node settings) {
        if (settings != null) {
            VBox.setVgrow(settings, Priority.ALWAYS);
        }
        getChildren().setAll(settings == null ? usual : List.of(settings, usual.get(usual.size() - 1)));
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
        editor.figure.close();
        editor.display.presenting.set(false);
        editor.display.sideHidden.set(false);
        applyCss();
        if (lookup(id) instanceof TextField field) {
            field.requestFocus();
            field.selectAll();
        }
    }
}
