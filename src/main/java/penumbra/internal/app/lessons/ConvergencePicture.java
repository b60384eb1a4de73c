package penumbra.internal.app.lessons;

import java.util.List;
import javafx.scene.image.ImageView;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.figure.Raster;
import penumbra.internal.lessons.Convergence;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Look;
import penumbra.internal.work.Lane;

/** A step's plot of convergence, which follows the scene and fades while it is behind. */
final class ConvergencePicture extends ImageView {
    private static final double WIDTH_EMS = 27;
    private static final double HEIGHT_EMS = 13;

    private final Document document;
    private final Display display;
    private final Notices notices;
    private final Lane lane;
    private final Convergence plot = new Convergence();
    private @Nullable Step step;
    private List<?> asked = List.of();

    ConvergencePicture(Document document, Display display, Notices notices) {
        this.document = document;
        this.display = display;
        this.notices = notices;
        lane = notices.lane("lesson-plot");
        setId("lesson-plot");
        setAccessibleText(Convergence.DESCRIPTION);
        document.onChange(this::refresh);
        display.onLookChange(this::refresh);
    }

    void start(@Nullable Step next, double fontSize) {
        lane.cancel();
        step = next == null || next.convergence().isEmpty() ? null : next;
        asked = List.of();
        setImage(null);
        setFitWidth(Math.round(WIDTH_EMS * fontSize));
        setFitHeight(Math.round((display.presenting.get() ? 9 : HEIGHT_EMS) * fontSize));
        refresh();
    }

    private void refresh() {
        Step now = step;
        ViewedScene viewed = document.shown();
        Look look = Look.screen(display.look().theme(), 0.82 * getFitWidth() / WIDTH_EMS);
        List<?> inputs = List.of(viewed.scene(), viewed.view().picks(), look);
        if (now == null || inputs.equals(asked)) {
            return;
        }
        setOpacity(!asked.isEmpty() && asked.get(0).equals(viewed.scene()) ? 1 : 0.35);
        asked = inputs;
        Box page = new Box(0, 0, getFitWidth(), getFitHeight());
        double scale = Screen.getPrimary().getOutputScaleX();
        lane.compute(
                work -> Controls.image(Raster.paint(plot.figure(now, viewed, page, look, work), scale, null)),
                image -> {
                    setImage(image);
                    setOpacity(1);
                });
    }
}
