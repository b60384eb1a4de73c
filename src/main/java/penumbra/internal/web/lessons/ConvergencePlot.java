package penumbra.internal.web.lessons;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.frames.RestLane;
import penumbra.internal.lessons.Convergence;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Look;
import penumbra.internal.web.panes.CanvasPainter;
import penumbra.internal.web.panes.PaneCanvas;
import penumbra.internal.web.platform.Dom;

/** A step's plot of convergence, which follows the scene and fades while it is behind. */
final class ConvergencePlot {
    private final HTMLElement canvas = Dom.byId("lesson-plot");
    private final CanvasPainter painter = new CanvasPainter(canvas);
    private final Convergence plot = new Convergence();
    private final Editor editor;
    private final RestLane lane;
    private @Nullable Step step;
    private List<?> asked = List.of();

    ConvergencePlot(Editor editor) {
        this.editor = editor;
        lane = editor.clock.restLane("lesson-plot");
        canvas.setAttribute("aria-label", Convergence.DESCRIPTION);
        editor.document.onChange(this::refresh);
        PaneCanvas.onResize(canvas, () -> {
            asked = List.of();
            refresh();
        });
    }

    void start(@Nullable Step next) {
        lane.cancel();
        step = next == null || next.convergence().isEmpty() ? null : next;
        asked = List.of();
        Dom.show(canvas, step != null);
        refresh();
    }

    private void refresh() {
        Step now = step;
        ViewedScene viewed = editor.document.shown();
        List<?> inputs = List.of(viewed.scene(), viewed.view().picks());
        if (now == null || inputs.equals(asked) || canvas.getClientWidth() == 0) {
            return;
        }
        Dom.mark(canvas, "stale", asked.isEmpty() || !asked.get(0).equals(viewed.scene()));
        asked = inputs;
        double zoom = PaneCanvas.zoom(canvas);
        Box page = new Box(0, 0, canvas.getClientWidth() / zoom, canvas.getClientHeight() / zoom);
        Look look = Look.screen(editor.display.theme(), 12);
        lane.compute(work -> plot.figure(now, viewed, page, look, work), figure -> {
            painter.prepare(
                            figure,
                            look.theme().paper(),
                            zoom * Window.current().getDevicePixelRatio())
                    .run();
            Dom.mark(canvas, "stale", false);
        });
    }
}
