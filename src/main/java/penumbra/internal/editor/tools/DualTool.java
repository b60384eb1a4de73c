package penumbra.internal.editor.tools;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Chart;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Panel;

/** The pointer in the dual pane. It points at lines and layers, pins a line, and turns the stack. */
public final class DualTool implements Tool {
    private static final double TURN_PER_POINT = 0.008;
    private static final double PIXELS_TO_PULL_APART = 400;

    private final Document document;
    private final Hover hover;
    private final Supplier<ViewKind> tab;
    private final Supplier<@Nullable Panel> panel;
    private final Supplier<Chart> chart;
    private Vec last = Vec.ZERO;

    /** @param panel the picture on the screen, whose coordinates are those of the chart */
    public DualTool(
            Document document,
            Hover hover,
            Supplier<ViewKind> tab,
            Supplier<@Nullable Panel> panel,
            Supplier<Chart> chart) {
        this.document = document;
        this.hover = hover;
        this.tab = tab;
        this.panel = panel;
        this.chart = chart;
    }

    /** Whether each point of the picture is a line. */
    public boolean isFlat() {
        return tab.get() == ViewKind.DUAL || tab.get() == ViewKind.LAYERS;
    }

    @Override
    public String hint() {
        return switch (tab.get()) {
            case LAYERS -> "Point at the layers to see their segments in the primal. Click pins a line.";
            case STACK -> "Drag to turn the stack; scroll to pull it apart. Point at a layer to see its segments.";
            case GRAPH -> "Point at a layer to see its segments in the primal.";
            case PROFILE, RELIEF, BOUNDS ->
                "Move the ε slider to change the number of steps. Show has two more pictures of them.";
            case DUAL, PRIMAL, BOTH ->
                "Click to pin this line and see its cell. Scroll to zoom; right-drag to pan. Drag a label to move it.";
        };
    }

    @Override
    public Cursor cursor() {
        if (isFlat()) {
            return Cursor.CROSSHAIR;
        }
        return tab.get() == ViewKind.STACK ? Cursor.OPEN_HAND : Cursor.DEFAULT;
    }

    @Override
    public void moved(Pointer pointer) {
        Panel shown = panel.get();
        hover.focus.set(shown == null ? Focus.NONE : shown.pointer().apply(pointer.page()));
    }

    @Override
    public void pressed(Pointer pointer) {
        last = pointer.page();
        dragged(pointer);
    }

    @Override
    public void dragged(Pointer pointer) {
        Vec by = pointer.page().minus(last);
        last = pointer.page();
        if (tab.get() == ViewKind.STACK) {
            turn(-TURN_PER_POINT * by.x(), TURN_PER_POINT * by.y(), 0);
        } else if (isFlat() && pointer.viewport().area().contains(pointer.page())) {
            document.look(view -> view.withProbe(chart.get().line(pointer.world())));
            hover.focus.set(Focus.NONE);
        }
    }

    @Override
    public void released(Pointer pointer) {}

    @Override
    public void left() {
        hover.focus.set(Focus.NONE);
    }

    @Override
    public boolean cancel() {
        return false;
    }

    /** Spreads the stack's layers, for so many pixels of a wheel. */
    public void pullApart(double pixels) {
        turn(0, 0, pixels / PIXELS_TO_PULL_APART);
    }

    private void turn(double around, double down, double apart) {
        View.Camera was = document.view().camera();
        double tilt = Math.max(0.08, Math.min(Math.PI / 2, was.tilt() + down));
        document.look(view -> view.withCamera(new View.Camera(
                was.turn() + around, tilt, Math.max(0, Math.min(1, was.spread() + apart)))));
    }
}
