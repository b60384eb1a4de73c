package penumbra.internal.editor.tools;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Chart;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;

/** The pointer in the dual pane. It points at lines and layers, drags marks, pins a line, and turns the stack. */
public final class DualTool implements Tool {
    private static final double TURN_PER_POINT = 0.008;
    private static final double PIXELS_TO_PULL_APART = 400;

    private final Document document;
    private final Hover hover;
    private final Supplier<ViewKind> tab;
    private final Supplier<@Nullable Panel> panel;
    private final Supplier<Chart> chart;
    private final Runnable holdBox;

    private Vec last = Vec.ZERO;

    /** The vertex of the partition, or the crossing of two marks, that the press snapped to, until the pointer is dragged away. */
    private @Nullable Line corner;

    /** The mark under the pointer. */
    private DualMarks.@Nullable Grip grip;

    /** The marks as they were when one was pressed. */
    private @Nullable DualMarks held;

    /**
     * @param panel the picture on the screen, whose coordinates are those of the chart
     * @param holdBox stops the picture from fitting itself, which would move it under a dragged mark
     */
    public DualTool(
            Document document,
            Hover hover,
            Supplier<ViewKind> tab,
            Supplier<@Nullable Panel> panel,
            Supplier<Chart> chart,
            Runnable holdBox) {
        this.holdBox = holdBox;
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

    private boolean pins() {
        return isFlat() && document.allows(StepTool.DUAL_CLICK);
    }

    @Override
    public String hint() {
        if (grip != null && grip.found().mark().existsIn(document.scene())) {
            MarkPart mark = grip.found().mark();
            if (!document.state().offers(mark) || !MarkEdits.isMovable(document.scene(), mark)) {
                return document.state().offers(mark) ? "This follows what it is made from." : "This is kept fixed.";
            }
            return !grip.isCurve()
                    ? "Drag to move it in both panes."
                    : "Drag to shift it. A selected point’s line has handles that turn it.";
        }
        if (isFlat() && !pins()) {
            return "Scroll to zoom; right-drag to pan.";
        }
        return switch (tab.get()) {
            case LAYERS -> "Point at the layers to see their segments in the primal. Click pins a line.";
            case STACK -> "Drag to turn the layers; scroll to pull them apart. Point at one to see its segments.";
            case GRAPH -> "Point at a layer to see its segments in the primal.";
            case PROFILE, RELIEF, BOUNDS ->
                "Move the ε slider to change the number of steps. Show has two more pictures of them.";
            case DUAL, PRIMAL, BOTH, PLOT ->
                "Click to pin this line" + (document.scene().hasPair() ? " and see its cell" : "")
                        + ". Scroll to zoom; right-drag to pan. Drag a label to move it.";
        };
    }

    @Override
    public Cursor cursor() {
        if (isFlat()) {
            return grip == null ? Cursor.CROSSHAIR : Cursor.MOVE;
        }
        return tab.get() == ViewKind.STACK ? Cursor.OPEN_HAND : Cursor.DEFAULT;
    }

    @Override
    public void moved(Pointer pointer) {
        Panel shown = panel.get();
        grip = isFlat() ? marks(pointer.viewport()).at(pointer.page()).orElse(null) : null;
        if (grip != null) {
            hover.focus.set(grip.focus());
        } else {
            hover.focus.set(shown == null ? Focus.NONE : shown.pointer().apply(pointer.page()));
        }
    }

    private DualMarks marks(Viewport viewport) {
        return new DualMarks(document.state(), chart.get(), viewport);
    }

    @Override
    public void pressed(Pointer pointer) {
        last = pointer.page();
        document.commit();
        moved(pointer);
        DualMarks.Grip taken = grip;
        if (taken != null
                && document.state().offers(taken.found().mark())
                && (!document.isLent()
                        || MarkEdits.isMovable(document.scene(), taken.found().mark()))) {
            MarkPart mark = taken.found().mark();
            held = marks(pointer.viewport());
            corner = taken.isCurve() && pins() && !pointer.shift()
                    ? crossingAt(pointer).orElse(null)
                    : null;
            document.select(pointer.shift() ? document.selection().toggled(mark) : Selection.of(mark));
        } else {
            document.select(
                    MarkEdits.marks(document.selection().parts()).isEmpty() ? document.selection() : Selection.NONE);
            grip = null;
            corner = pins()
                    ? PartitionCorners.near(document.scene(), chart.get(), pointer)
                            .or(() -> crossingAt(pointer))
                            .orElse(null)
                    : null;
            dragged(pointer);
        }
    }

    private Optional<Line> crossingAt(Pointer pointer) {
        return marks(pointer.viewport())
                .vertexAt(pointer.page())
                .filter(any -> pointer.snapper().targets().contains(Snapper.Target.VERTEX));
    }

    @Override
    public void dragged(Pointer pointer) {
        if (held != null) {
            if (grip != null) {
                dragMark(held, grip, pointer);
            }
            return;
        }
        Vec by = pointer.page().minus(last);
        Line snapped = corner;
        if (snapped != null && by.length() <= AnnotationDrags.SLACK) {
            document.look(view -> view.withProbe(snapped));
            hover.focus.set(Focus.NONE);
            return;
        }
        corner = null;
        last = pointer.page();
        if (tab.get() == ViewKind.STACK) {
            document.look(view -> turned(view, by));
        } else if (pins() && pointer.viewport().area().contains(pointer.page())) {
            Panel shown = panel.get();
            Line line = shown != null && shown.pointer().apply(pointer.page()) instanceof Focus.OnBitangent on
                    ? new Line(on.bitangent().middle(), on.bitangent().vector().angle())
                    : chart.get().line(pointer.world());
            document.look(view -> view.withProbe(line));
            hover.focus.set(Focus.NONE);
        }
    }

    private void dragMark(DualMarks marks, DualMarks.Grip taken, Pointer pointer) {
        if (!document.inGesture() && pointer.page().distance(last) <= AnnotationDrags.SLACK) {
            return;
        }
        if (!document.inGesture()) {
            corner = null;
            holdBox.run();
            hover.focus.set(Focus.NONE);
        }
        Vec to = marks.viewport().area().nearest(pointer.page());
        document.update(
                "Move " + taken.found().mark().name(marks.state().scene()),
                marks.dragged(taken, to, !pointer.snapper().targets().isEmpty()));
    }

    @Override
    public void released(Pointer pointer) {
        if (held != null) {
            held = null;
            document.commit();
            Line clicked = corner;
            if (clicked != null && grip != null) {
                document.select(Selection.NONE);
                document.look(view -> view.withProbe(clicked));
            }
        }
    }

    @Override
    public Consumer<Pen> overlay() {
        Document.State state = document.state();
        Chart shown = chart.get();
        boolean any = isFlat() && !MarkEdits.marks(state.selection().parts()).isEmpty();
        return pen -> Optional.of(new DualMarks(state, shown, pen.viewport()))
                .filter(marks -> any)
                .ifPresent(marks -> marks.draw(pen));
    }

    @Override
    public void left() {
        grip = held == null ? null : grip;
        hover.focus.set(Focus.NONE);
    }

    @Override
    public boolean cancel() {
        boolean any = held != null && grip != null;
        if (any) {
            grip = null;
            document.cancel();
        }
        return any;
    }

    /** Spreads the stack's layers, for so many pixels of a wheel. */
    public void pullApart(double pixels) {
        document.look(view -> pulledApart(view, pixels));
    }

    public static View pulledApart(View view, double pixels) {
        View.Camera was = view.camera();
        double spread = Math.max(0, Math.min(1, was.spread() + pixels / PIXELS_TO_PULL_APART));
        return view.withCamera(new View.Camera(was.turn(), was.tilt(), spread));
    }

    /** With the stack turned by a drag of so many points. */
    public static View turned(View view, Vec by) {
        View.Camera was = view.camera();
        double tilt = Math.max(0.08, Math.min(Math.PI / 2, was.tilt() + TURN_PER_POINT * by.y()));
        return view.withCamera(new View.Camera(was.turn() - TURN_PER_POINT * by.x(), tilt, was.spread()));
    }
}
