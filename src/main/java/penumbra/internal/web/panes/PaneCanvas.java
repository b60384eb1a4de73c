package penumbra.internal.web.panes;

import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.TextRectangle;
import penumbra.internal.editor.frames.LiveView;
import penumbra.internal.scene.Vec;
import penumbra.internal.web.platform.Dom;
import penumbra.internal.web.platform.Input;

/** Shows a {@link LiveView} on a canvas, at the size of the box around that. A figure's points grow with the page's type. */
public final class PaneCanvas {
    final HTMLElement element;
    private final LiveView view;
    private final CanvasPainter painter;
    private double zoom = 1;

    public PaneCanvas(HTMLElement element, LiveView view) {
        this.element = element;
        this.view = view;
        painter = new CanvasPainter(element);
        onResize(element, this::attach);
    }

    private void attach() {
        zoom = zoom(element);
        double scale = zoom * Window.current().getDevicePixelRatio();
        view.showOn(
                (picture, paper, moving) -> painter.prepare(picture, paper, scale),
                element.getClientWidth() / zoom,
                element.getClientHeight() / zoom);
    }

    /** Where an event happened, in the figure's points. */
    Vec place(Input event) {
        TextRectangle box = element.getBoundingClientRect();
        return new Vec(event.getClientX() - box.getLeft(), event.getClientY() - box.getTop()).times(1 / zoom);
    }

    /** The figures are laid out for type of 16 pixels. */
    @JSBody(params = "element", script = "return parseFloat(getComputedStyle(element).fontSize) / 16;")
    public static native double zoom(HTMLElement element);

    @JSBody(
            params = {"element", "action"},
            script = "new ResizeObserver(function() { action(); }).observe(element);")
    public static native void onResize(HTMLElement element, Dom.Action action);
}
