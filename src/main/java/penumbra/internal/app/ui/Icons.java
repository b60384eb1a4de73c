package penumbra.internal.app.ui;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.SVGPath;
import penumbra.internal.editor.controls.IconPaths;

/** Line icons on a square of 16 points. */
public final class Icons {
    private Icons() {}

    public static Node of(String name) {
        SVGPath path = new SVGPath();
        path.setContent(IconPaths.of(name));
        path.getStyleClass().add("line-icon");
        Pane frame = new Pane(path);
        frame.setMinSize(16, 16);
        frame.setPrefSize(16, 16);
        frame.setMaxSize(16, 16);
        return frame;
    }
}
