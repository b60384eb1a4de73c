package penumbra.internal.app.panes;

import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.dual.Chart;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Viewport;

/** The dual pane: the lines with their light, the layers, their stack and graph, or the Gaussian's profile. */
public final class DualPane extends BorderPane {
    private static final double TURN_PER_POINT = 0.008;

    private final Workspace workspace;
    private final Document document;

    private final FigureCanvas canvas;
    private final VBox top = new VBox(Controls.header("Dual"), Controls.caption());
    private @Nullable DualHeader header;
    private final DualFit fit = new DualFit();

    /** The view on screen, with its chart and box resolved. */
    private View shown = View.DEFAULT;

    private int glides;
    private boolean chartWasAutomatic;
    private Vec lastDrag = Vec.ZERO;

    public DualPane(Workspace workspace) {
        this.workspace = workspace;
        this.document = workspace.document;

        canvas = new FigureCanvas(workspace, "dual", this::job);
        canvas.setAccessibleText("The dual pane, in which each point is a line");
        setTop(top);
        setCenter(canvas);
        listen();
        workspace.onChange(canvas::repaint);
        workspace.focus.addListener((property, was, is) -> canvas.repaint());
        workspace.dualKind.addListener((property, was, is) -> {
            workspace.focus.set(Focus.NONE);
            canvas.repaint();
        });
        workspace.playing.addListener((property, was, is) -> canvas.repaint());
    }

    /** Adds the header's controls, which can wait for the first frame. */
    public void furnish(Runnable openLesson) {
        header = new DualHeader(workspace, this::fit, openLesson);
        top.getChildren().setAll(header);
    }

    public FigureCanvas canvas() {
        return canvas;
    }

    /** Lets the view fit itself again. */
    public void fit() {
        document.look(view -> view.withCoordinates(
                        view.frame(), chartWasAutomatic ? View.ChartChoice.AUTO : view.chart())
                .withCamera(workspace.dualKind.get() == ViewKind.STACK ? View.DEFAULT.camera() : view.camera()));
        chartWasAutomatic = false;
    }

    private boolean isFlat() {
        return workspace.dualKind.get() == ViewKind.DUAL || workspace.dualKind.get() == ViewKind.LAYERS;
    }

    private @Nullable Viewport viewport() {
        Panel panel = canvas.panel();
        Box chosen = document.view().dual();
        return panel == null || !isFlat()
                ? null
                : chosen == null
                        ? panel.viewport()
                        : new Viewport(chosen, panel.viewport().area());
    }

    /** A box has a meaning in one chart only, so choosing one also settles the chart. */
    private void show(Box box) {
        chartWasAutomatic |= document.view().chart() == View.ChartChoice.AUTO;
        document.look(view -> view.withCoordinates(
                        view.frame(), view.chart() == View.ChartChoice.AUTO ? shown.chart() : view.chart())
                .withDual(box));
    }

    private void listen() {
        Navigation navigation = new Navigation(canvas, this::viewport, this::show, () -> false, true);
        canvas.setOnMouseMoved(this::point);
        canvas.setOnMousePressed(e -> {
            lastDrag = Navigation.position(e);
            drag(e);
        });
        canvas.setOnMouseDragged(this::drag);
        canvas.setOnMouseReleased(e -> {
            if (e.getButton() == MouseButton.SECONDARY && !navigation.panned()) {
                Optional.ofNullable(header)
                        .ifPresent(own ->
                                own.contextMenu().show(canvas.getScene().getWindow(), e.getScreenX(), e.getScreenY()));
            }
        });
        canvas.setOnMouseExited(e -> {
            workspace.focus.set(Focus.NONE);
            workspace.pointer.set("");
        });
        canvas.setOnScroll(e -> {
            if (workspace.dualKind.get() == ViewKind.STACK) {
                turn(0, 0, e.getDeltaY() / 400);
            }
        });
    }

    private void point(MouseEvent e) {
        Panel panel = canvas.panel();
        Vec at = Navigation.position(e);
        workspace.focus.set(panel == null ? Focus.NONE : panel.pointer().apply(at));
        canvas.setCursor(
                isFlat()
                        ? Cursor.CROSSHAIR
                        : workspace.dualKind.get() == ViewKind.STACK ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        workspace.hint.set(
                switch (workspace.dualKind.get()) {
                    case LAYERS -> "Point at the layers to see their segments in the primal. Click pins a line.";
                    case STACK ->
                        "Drag to turn the stack; scroll to pull it apart. Point at a layer to see its segments.";
                    case GRAPH -> "Point at a layer to see its segments in the primal.";
                    case PROFILE, RELIEF, BOUNDS ->
                        "Move the ε slider to change the number of steps. Show has two more pictures of them.";
                    default ->
                        "Click to pin this line and see its cell. Scroll to zoom; right-drag to pan. Drag a label to move it.";
                });
        showCoordinates(panel, at);
    }

    private void showCoordinates(@Nullable Panel panel, Vec at) {
        if (panel != null && isFlat()) {
            Viewport viewport = panel.viewport();
            String x = PrimalPane.text(viewport.toWorld(at).x(), viewport.perPoint());
            String y = PrimalPane.text(
                    viewport.toWorld(at).y(),
                    viewport.world().height() / viewport.area().height());
            workspace.pointer.set(
                    shown.chart() == View.ChartChoice.POLAR ? "θ " + x + "°   ρ " + y : "α " + x + "   β " + y);
        }
    }

    private void drag(MouseEvent e) {
        Panel panel = canvas.panel();
        Vec at = Navigation.position(e);
        if (workspace.dualKind.get() == ViewKind.STACK && e.isPrimaryButtonDown()) {
            turn(-TURN_PER_POINT * (at.x() - lastDrag.x()), TURN_PER_POINT * (at.y() - lastDrag.y()), 0);
        } else if (panel != null
                && isFlat()
                && e.isPrimaryButtonDown()
                && panel.viewport().area().contains(at)) {
            Chart chart = Chart.of(workspace.shown().scene(), shown.frame(), shown.chart() == View.ChartChoice.POLAR);
            document.look(view -> view.withProbe(chart.line(panel.viewport().toWorld(at))));
            workspace.focus.set(Focus.NONE);
            showCoordinates(panel, at);
        }
        lastDrag = at;
    }

    private void turn(double around, double down, double apart) {
        View.Camera was = document.view().camera();
        double tilt = Math.max(0.08, Math.min(Math.PI / 2, was.tilt() + down));
        document.look(view -> view.withCamera(new View.Camera(
                was.turn() + around, tilt, Math.max(0, Math.min(1, was.spread() + apart)))));
    }

    private FigureCanvas.Job job() {
        ViewedScene viewed =
                new ViewedScene(workspace.shown().scene(), document.view().withPrimal(null));
        ViewKind kind = workspace.dualKind.get();
        Look look = workspace.look();
        Box page = canvas.page();
        return new FigureCanvas.Job(
                List.of(viewed, kind, glides),
                canvas.analysing(
                        () -> {
                            fit.advance(workspace.cache, viewed, look.moving());
                            return new ViewedScene(viewed.scene(), fit.view());
                        },
                        analysis ->
                                Figures.panel(kind, analysis, page, look.inMotion(look.moving() || fit.isGliding()))),
                pen -> {},
                () -> {
                    shown = fit.view();
                    if (fit.isGliding()) {
                        glides++;
                        canvas.repaint();
                    }
                });
    }
}
