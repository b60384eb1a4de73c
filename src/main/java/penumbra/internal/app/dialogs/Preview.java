package penumbra.internal.app.dialogs;

import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.figure.Figure;

/** A fixed frame that holds a picture, or says why there is none. */
final class Preview extends StackPane {
    private final ImageView view = new ImageView();
    private final Label message = Controls.paragraph("", "muted");
    private final double width;
    private final double height;
    private final double pixels = Screen.getScreens().stream()
            .mapToDouble(Screen::getOutputScaleX)
            .max()
            .orElse(1);

    Preview(double width, double height) {
        this.width = width;
        this.height = height;
        setId("preview");
        getStyleClass().add("preview");
        setMinSize(width + 24, height + 24);
        setMaxSize(width + 24, height + 24);
        message.setId("preview-message");
        getChildren().addAll(view, message);
    }

    /** The pixels per point at which a figure fills the frame. Any thread may ask. */
    double scaleFor(Figure figure) {
        return pixels * Math.min(width / figure.width(), height / figure.height());
    }

    void show(Image image) {
        view.setImage(image);
        view.setFitWidth(image.getWidth() / pixels);
        view.setFitHeight(image.getHeight() / pixels);
        view.setOpacity(1);
        message.setText("");
    }

    void await() {
        view.setOpacity(0.5);
        message.setText(view.getImage() == null ? "Working…" : "");
    }

    void showProgress(int percent) {
        message.setText("Working, " + percent + "%");
    }

    void refuse(Throwable problem) {
        view.setImage(null);
        message.setText(Notices.sentence(problem));
    }
}
