package penumbra.internal.editor.panes;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.editor.frames.LiveView;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.Cursor;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Tool;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;

/**
 * A picture that takes the pointer. The primary button goes to a tool, and the other buttons and the wheel pan and zoom.
 * Of all moves between two frames only the newest counts, and any other event comes after the moves before it.
 */
public abstract sealed class Pane permits PrimalPane, DualPane, FigurePane, TimePane {
    private static final double ZOOM_PER_PIXEL = 0.004;

    /** A press that moves less than this, in points, is a click. */
    static final double SLACK = 3;

    private static final double FINGER_REACH = 14;

    public final LiveView view;
    public final Value<Cursor> cursor = new Value<>(Cursor.DEFAULT);

    final PaneParts parts;
    final Document document;
    private @Nullable PointerEvent newestMove;
    private Consumer<Pointer> contextMenu = pointer -> {};
    private boolean toolHasPress;
    private boolean primaryPans;
    private @Nullable Viewport grabbed;
    private Vec grabbedAt = Vec.ZERO;
    private boolean panned;
    private @Nullable Vec resting;

    Pane(PaneParts parts, String name) {
        this.parts = parts;
        this.document = parts.document();
        view = new LiveView(parts.clock(), name, this::job);
        document.onChange(view::repaint);
        parts.display().onLookChange(view::repaint);
        List.of(
                        parts.hover().focus,
                        parts.display().dualKind,
                        parts.shares().colors,
                        parts.toolbox().annotator().picked)
                .forEach(cause -> cause.onChange(view::repaint));
    }

    abstract LiveView.Job job();

    abstract Tool tool();

    /** Null while there is nothing to pan or zoom. */
    abstract @Nullable Viewport navigable();

    abstract void show(Box world);

    /** Null before the first frame, if a position has no meaning until then. */
    abstract @Nullable Pointer pointerAt(Vec page, boolean shift, boolean free, int clicks);

    /** Tells the status bar where the pointer is, or with null that it has left. */
    abstract void showPosition(@Nullable Pointer pointer);

    /** The picture that the user looks at while the pointer is in this pane. */
    LiveView watched() {
        return view;
    }

    /** Shows everything that matters. */
    public abstract void fit();

    public void setContextMenu(Consumer<Pointer> handler) {
        contextMenu = handler;
    }

    /** Asks for the context menu without a click: under the pointer if that is in the pane, and else in the middle. */
    public void requestContextMenu() {
        Optional.ofNullable(pointerAt(resting == null ? view.page().center() : resting, false, false, 1))
                .ifPresent(contextMenu);
    }

    public void handle(PointerEvent event) {
        if (event.kind() != PointerEvent.Kind.MOVE) {
            takeNewestMove();
            apply(event);
            return;
        }
        if (newestMove == null) {
            parts.clock().atNextFrame(this::takeNewestMove);
        }
        newestMove = event;
    }

    private void takeNewestMove() {
        PointerEvent move = newestMove;
        newestMove = null;
        if (move != null) {
            apply(move);
        }
    }

    private void apply(PointerEvent event) {
        boolean inside = event.kind() != PointerEvent.Kind.EXIT && view.page().contains(event.at());
        resting = inside ? event.at() : null;
        watched().setLeading(inside || toolHasPress || grabbed != null);
        Pointer pointer = pointerAt(event.at(), event.shift(), event.free(), event.clicks());
        if (pointer == null) {
            return;
        }
        switch (event.kind()) {
            case MOVE -> move(pointer);
            case PRESS -> press(event.button(), pointer);
            case RELEASE -> release(event.button(), pointer);
            case EXIT -> {
                tool().left();
                showHint();
                showPosition(null);
            }
        }
    }

    private void move(Pointer pointer) {
        if (grabbed == null) {
            send(toolHasPress ? Tool::dragged : Tool::moved, pointer);
            return;
        }
        panned |= pointer.page().distance(grabbedAt) > SLACK;
        if (panned) {
            show(grabbed.panned(pointer.page().minus(grabbedAt)));
        }
    }

    private void press(PointerEvent.Button button, Pointer pointer) {
        panned = false;
        if (button == PointerEvent.Button.PRIMARY && !primaryPans) {
            toolHasPress = true;
            send(Tool::pressed, pointer);
        } else {
            grabbed = navigable();
            grabbedAt = pointer.page();
        }
    }

    private void release(PointerEvent.Button button, Pointer pointer) {
        grabbed = null;
        if (button == PointerEvent.Button.PRIMARY && toolHasPress) {
            toolHasPress = false;
            send(Tool::released, pointer);
        } else if (button == PointerEvent.Button.SECONDARY && !panned && !toolHasPress) {
            contextMenu.accept(pointer);
        }
    }

    void send(BiConsumer<Tool, Pointer> event, Pointer pointer) {
        parts.notices().attempt(() -> event.accept(tool(), pointer));
        showHint();
        showPosition(pointer);
    }

    void showHint() {
        parts.hover().hint.set(tool().hint());
        cursor.set(tool().cursor());
        view.repaint();
    }

    /** How firmly a finger has hold of something. */
    public enum Hold {
        NONE,
        /** An area, on which a finger may also land by chance. */
        LOOSE,
        /** A point, a handle or a drawing tool. */
        FIRM
    }

    /** What a finger has come down on, and where a mouse would have pressed for that. */
    public record Grasp(Vec at, Hold hold) {}

    /** Looks under a finger, and then around it, as that is less exact than a mouse. */
    public Grasp grasp(Vec finger) {
        for (int i = 0; i <= 16; i++) {
            Vec at = finger.plus(Vec.polar(i * Math.PI / 4).times(FINGER_REACH / 2 * ((i + 7) / 8)));
            Pointer pointer = pointerAt(at, false, false, 1);
            if (pointer != null) {
                tool().moved(pointer);
                Cursor shape = tool().cursor();
                boolean fine = shape != Cursor.MOVE || parts.hover().focus.get() instanceof Focus.OnPoint;
                if (shape != Cursor.DEFAULT) {
                    boolean drawing = parts.toolbox().kind.get() != ToolKind.SELECT;
                    return new Grasp(at, drawing || fine && this instanceof PrimalPane ? Hold.FIRM : Hold.LOOSE);
                }
            }
        }
        return new Grasp(finger, Hold.NONE);
    }

    /** Ends a press without its release, and takes back what it did to the scene. */
    public void abandon() {
        newestMove = null;
        toolHasPress = false;
        grabbed = null;
        tool().cancel();
        showHint();
    }

    /** Lets the primary button pan too, for the moment. */
    void setPrimaryPans(boolean pans) {
        primaryPans = pans;
    }

    /** Whether a button is down. */
    boolean isHeld() {
        return toolHasPress || grabbed != null;
    }

    public boolean hasPointer() {
        return resting != null;
    }

    /** Where the pointer is in the pane, if it is. */
    @Nullable
    Vec resting() {
        return resting;
    }

    /** Moves the picture by so many points, as two fingers do. */
    public void pan(Vec by) {
        Optional.ofNullable(navigable()).ifPresent(now -> show(now.panned(by)));
    }

    /**
     * Zooms about a point, for so many pixels of a wheel.
     *
     * @param shift whether only the first axis is stretched, where a pane can do that
     * @param control the same for the second axis
     */
    public void wheel(Vec about, double pixels, boolean shift, boolean control) {
        double factor = wheelFactor(pixels);
        zoom(about, factor, factor);
    }

    static double wheelFactor(double pixels) {
        return Math.exp(ZOOM_PER_PIXEL * Math.max(-200, Math.min(200, pixels)));
    }

    public void zoom(Vec about, double factorX, double factorY) {
        Viewport now = navigable();
        if (now != null && factorX > 0 && factorX * factorY != 1 && Double.isFinite(factorX * factorY)) {
            show(now.zoomed(about, factorX, factorY));
        }
    }

    /** A picture of a scene from what is known of it. */
    LiveView.Drawing draw(ViewedScene viewed, Function<Analysis, Panel> view) {
        Analysis analysis = parts.cache().live(viewed);
        return new LiveView.Drawing(view.apply(analysis), analysis::putOff);
    }

    /** What is pointed at and what is picked, which every pane marks. */
    BiConsumer<Panel, Pen> highlights() {
        Focus focus = parts.hover().focus.get();
        BiConsumer<Panel, Pen> picked = parts.toolbox().annotator().frame();
        return (panel, pen) -> {
            panel.marker().accept(pen, focus);
            picked.accept(panel, pen);
        };
    }

    List<DragTarget> dragTargets() {
        Panel panel = view.panel();
        return panel == null ? List.of() : panel.dragTargets();
    }
}
