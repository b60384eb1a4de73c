package penumbra.internal.app.panes;

import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.SlowParts;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Raster;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;

/**
 * Shows a view. The view is computed and painted on a lane, and the UI thread only copies the finished pixels. Handles
 * and hover marks are painted over a copy of the last picture, which is kept while its inputs stay equal.
 */
public final class FigureCanvas extends Region {
    private final Workspace workspace;
    private final Supplier<Job> jobs;
    private final Lane lane;
    private final ImageView image = new ImageView();
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private @Nullable Panel panel;
    private final SlowParts slow;
    private Supplier<BiConsumer<Panel, Pen>> decoration = () -> (drawn, pen) -> {};
    private int revision;
    private boolean scheduled;
    private long frames;
    private double pixelScale = 1;

    /** A frame that has been copied to the screen, for the lane to paint the next one into. */
    private final AtomicReference<@Nullable BufferedImage> shownFrame = new AtomicReference<>();

    // For the lane's thread only.
    private @Nullable Picture picture;

    /**
     * One frame's work, holding only immutable values.
     *
     * @param inputs whatever the view depends on, besides the size and the look
     * @param shown runs on the UI thread when the frame is on screen
     */
    public record Job(List<?> inputs, Supplier<Panel> view, Consumer<Pen> overlay, Runnable shown) {}

    private record Picture(List<?> inputs, Panel panel, BufferedImage pixels) {}

    /** @param jobs asked on the UI thread, once for any number of calls to {@link #repaint} */
    public FigureCanvas(Workspace workspace, String id, Supplier<Job> jobs) {
        this.workspace = workspace;
        this.jobs = jobs;
        setId(id);
        lane = new Lane(id, problem -> {
            image.setOpacity(0.25);
            workspace.report(problem);
        });
        slow = new SlowParts(workspace, id, () -> {
            revision++;
            repaint();
        });
        image.setManaged(false);
        image.setSmooth(false);
        getChildren().add(image);
        getStyleClass().add("figure");
        setMinSize(120, 90);
        setPrefSize(500, 400);
        layoutBoundsProperty().addListener((property, was, is) -> {
            crop();
            repaint();
        });
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::outputScaleXProperty)
                .addListener((property, was, is) -> repaint());
        workspace.onLookChange(this::repaint);
    }

    /**
     * A job's view that draws a scene quickly, and again when the parts that it put off are ready.
     *
     * @param viewed asked on the pane's lane
     */
    Supplier<Panel> analysing(Supplier<ViewedScene> viewed, Function<Analysis, Panel> draw) {
        boolean playing = workspace.playing.get();
        return () -> {
            // The last frame's slow parts would take the cores from this one.
            stop();
            Analysis analysis = workspace.cache.quick(viewed.get());
            Panel drawn = draw.apply(analysis);
            slow.finish(playing ? List.of() : analysis.putOff());
            return drawn;
        };
    }

    /** Sets what is drawn over every frame. It is asked on the UI thread, and draws on the lane. */
    public void setDecoration(Supplier<BiConsumer<Panel, Pen>> painter) {
        decoration = painter;
    }

    /** Ends the work in the background. */
    public void stop() {
        slow.finish(List.of());
    }

    public Box page() {
        return new Box(0, 0, Math.max(1, Math.floor(getWidth())), Math.max(1, Math.floor(getHeight())));
    }

    /** The view on screen; null before the first frame. */
    public @Nullable Panel panel() {
        return panel;
    }

    /** How many frames have been shown. */
    public long frames() {
        return frames;
    }

    public void repaint() {
        if (!scheduled) {
            scheduled = true;
            Runnable done = workspace.presenter.expect();
            Lane.post(() -> {
                try {
                    submit();
                } finally {
                    done.run();
                }
            });
        }
    }

    private void submit() {
        scheduled = false;
        if (getWidth() < 2
                || getHeight() < 2
                || getScene() == null
                || getScene().getWindow() == null) {
            return;
        }
        Job job = jobs.get();
        Box page = page();
        Look look = workspace.look();
        double scale = getScene().getWindow().getOutputScaleX();
        List<?> inputs = List.of(job.inputs, page, look, scale, revision);
        Focus focus = workspace.focus.get();
        BiConsumer<Panel, Pen> decorator = decoration.get();
        BiConsumer<Panel, Pen> marks = (drawn, pen) -> {
            drawn.marker().accept(pen, focus);
            decorator.accept(drawn, pen);
        };
        lane.submit(work -> paint(job, inputs, marks, page, look, scale), workspace.presenter.expect());
    }

    private void paint(Job job, List<?> inputs, BiConsumer<Panel, Pen> marks, Box page, Look look, double scale) {
        Picture base = picture;
        if (base == null || !base.inputs.equals(inputs)) {
            Panel drawn = job.view.get();
            picture = null;
            base = new Picture(
                    inputs,
                    drawn,
                    Raster.paint(
                            new Figure(page.width(), page.height(), drawn.items()),
                            scale,
                            look.theme().paper(),
                            base == null ? null : base.pixels));
            picture = base;
        }
        Pen pen = new Pen(base.panel.viewport(), look);
        marks.accept(base.panel, pen);
        job.overlay.accept(pen);
        BufferedImage frame = Raster.withItems(base.pixels, pen.finish(), scale, shownFrame.getAndSet(null));
        Panel drawn = base.panel;
        workspace.presenter.present(() -> {
            show(frame, scale);
            shownFrame.set(frame);
            panel = drawn;
            job.shown.run();
        });
    }

    private void show(BufferedImage frame, double scale) {
        int[] pixels = Raster.pixels(frame);
        PixelBuffer<IntBuffer> target = buffer;
        if (target == null || target.getWidth() != frame.getWidth() || target.getHeight() != frame.getHeight()) {
            target = new PixelBuffer<>(
                    frame.getWidth(),
                    frame.getHeight(),
                    IntBuffer.allocate(pixels.length),
                    PixelFormat.getIntArgbPreInstance());
            buffer = target;
            image.setImage(new WritableImage(target));
        }
        target.updateBuffer(b -> {
            System.arraycopy(pixels, 0, b.getBuffer().array(), 0, pixels.length);
            return null;
        });
        pixelScale = scale;
        crop();
        image.setOpacity(1);
        frames++;
    }

    /** While a pane shrinks, the old picture must not spill out of it. A clip would do, but renders slowly. */
    private void crop() {
        if (buffer != null) {
            double width = Math.min(buffer.getWidth(), Math.ceil(getWidth() * pixelScale));
            double height = Math.min(buffer.getHeight(), Math.ceil(getHeight() * pixelScale));
            image.setViewport(new Rectangle2D(0, 0, width, height));
            image.setFitWidth(width / pixelScale);
            image.setFitHeight(height / pixelScale);
        }
    }
}
