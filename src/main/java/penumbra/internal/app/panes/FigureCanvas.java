package penumbra.internal.app.panes;

import java.nio.IntBuffer;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.editor.frames.LiveView;
import penumbra.internal.editor.frames.Surface;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.ScreenRaster;

/** Shows a {@link LiveView}. Its lane paints the pixels, and the UI thread only copies them. */
public final class FigureCanvas extends Region {
    private final LiveView view;
    private final ImageView image = new ImageView();
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private Pixels pixels = new Pixels(1);

    /** The surface for one density of pixels. */
    private final class Pixels implements Surface {
        private final double scale;
        private final ScreenRaster raster;

        Pixels(double scale) {
            this.scale = scale;
            raster = new ScreenRaster(scale);
        }

        @Override
        public Runnable prepare(Figure picture, Paint paper, boolean moving) {
            ScreenRaster.Frame frame = raster.paint(picture, paper, moving);
            return () -> show(frame);
        }
    }

    public FigureCanvas(String id, LiveView view) {
        this.view = view;
        setId(id);
        image.setManaged(false);
        image.setSmooth(false);
        getChildren().add(image);
        getStyleClass().add("figure");
        setMinSize(120, 90);
        setPrefSize(500, 400);
        layoutBoundsProperty().addListener((property, was, is) -> attach());
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::outputScaleXProperty)
                .addListener((property, was, is) -> attach());
    }

    /** The canvas of a pane, which hands it the mouse, the wheel and the touchpad. */
    public static FigureCanvas of(String id, Pane pane) {
        FigureCanvas canvas = new FigureCanvas(id, pane.view);
        PaneInput.connect(canvas, pane);
        return canvas;
    }

    private void attach() {
        Window window = getScene() == null ? null : getScene().getWindow();
        if (window != null && window.getOutputScaleX() != pixels.scale) {
            pixels = new Pixels(window.getOutputScaleX());
        }
        view.showOn(window == null ? null : pixels, getWidth(), getHeight());
        crop();
    }

    private void show(ScreenRaster.Frame frame) {
        PixelBuffer<IntBuffer> target = buffer;
        int width = frame.width();
        if (target == null || target.getWidth() != width || target.getHeight() != frame.height()) {
            buffer = new PixelBuffer<>(
                    width, frame.height(), IntBuffer.wrap(frame.argb().clone()), PixelFormat.getIntArgbPreInstance());
            image.setImage(new WritableImage(buffer));
            crop();
        } else {
            target.updateBuffer(b -> {
                System.arraycopy(frame.argb(), 0, b.getBuffer().array(), 0, frame.argb().length);
                return null;
            });
        }
    }

    /** While a pane shrinks, the old picture must not spill out of it. A clip would do, but renders slowly. */
    private void crop() {
        if (buffer != null) {
            double width = Math.min(buffer.getWidth(), Math.ceil(getWidth() * pixels.scale));
            double height = Math.min(buffer.getHeight(), Math.ceil(getHeight() * pixels.scale));
            image.setViewport(new Rectangle2D(0, 0, width, height));
            image.setFitWidth(width / pixels.scale);
            image.setFitHeight(height / pixels.scale);
        }
    }
}
