package penumbra.internal.app.panes;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.tools.Pointer;
import penumbra.internal.app.tools.Tool;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.Snapper;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.primal.PrimalView;

/** The primal pane: it shows the scene, and hands the pointer to the current tool. */
public final class PrimalPane extends BorderPane {
    private final Workspace workspace;
    private final Document document;
    private final Toolbox toolbox;

    private final FigureCanvas canvas;
    private final PrimalKeys keys;
    private final VBox top = new VBox(Controls.header("Primal"), Controls.caption());
    private BiConsumer<Pointer, MouseEvent> contextMenu = (pointer, event) -> {};
    private boolean toolHasPress;
    private final SpotReadout spot;
    /** Where the mouse rests in the pane. */
    private @Nullable Vec resting;

    public PrimalPane(Workspace workspace, Toolbox toolbox) {
        this.workspace = workspace;
        this.document = workspace.document;
        this.toolbox = toolbox;

        canvas = new FigureCanvas(workspace, "primal", this::job);
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("The primal pane: p, q and the obstacles");
        spot = new SpotReadout(workspace);
        keys = new PrimalKeys(workspace, toolbox, this);
        setTop(top);
        setCenter(canvas);
        listen();
        workspace.onChange(canvas::repaint);
        document.changes().addListener((property, was, is) -> pointAgain(was, is));
        workspace.focus.addListener((property, was, is) -> canvas.repaint());
        workspace.pathShown.addListener((property, was, is) -> canvas.repaint());
        canvas.hoverProperty().addListener((property, was, is) -> canvas.repaint());
        workspace.playing.addListener((property, was, is) -> canvas.repaint());
        workspace.dualKind.addListener((property, was, is) -> canvas.repaint());
        toolbox.kind.addListener((property, was, is) -> {
            keys.hideCrosshair();
            workspace.primalHidden.set(workspace.primalHidden.get() && is == ToolKind.SELECT);
            canvas.requestFocus();
            showHint();
        });
        showHint();
    }

    /** Adds the header's controls, which can wait for the first frame. */
    public void furnish() {
        Label title = Controls.label("", "muted");
        title.textProperty().bind(document.changes().map(state -> state.scene().title()));
        top.getChildren()
                .setAll(
                        Controls.header(
                                "Primal",
                                Controls.spacer(),
                                ShowMenu.primal(workspace),
                                Controls.button("Fit", "Show the whole scene (F)", "fit-primal", this::fit)),
                        Controls.caption(title));
    }

    private void listen() {
        Navigation navigation = new Navigation(canvas, this::viewport, this::show, keys::holdsSpace, false);
        canvas.setOnMouseMoved(e -> {
            keys.hideCrosshair();
            resting = Navigation.position(e);
            send(Tool::moved, pointer(e));
        });
        canvas.setOnMousePressed(e -> {
            canvas.requestFocus();
            toolHasPress = true;
            send(Tool::pressed, pointer(e));
        });
        canvas.setOnMouseDragged(e -> send(toolHasPress ? Tool::dragged : Tool::moved, pointer(e)));
        canvas.setOnMouseReleased(e -> {
            if (e.getButton() == MouseButton.PRIMARY && toolHasPress) {
                toolHasPress = false;
                resting = canvas.contains(e.getX(), e.getY()) ? Navigation.position(e) : null;
                send(Tool::released, pointer(e));
            } else if (e.getButton() == MouseButton.SECONDARY && !navigation.panned() && !toolHasPress) {
                contextMenu.accept(pointer(e), e);
            }
        });
        canvas.setOnMouseExited(e -> {
            toolbox.tool().left();
            resting = null;
            spot.clear();
            showHint();
        });
    }

    /** Keys, menus and the wheel change what lies under a resting pointer, so its highlight and hint are found anew. */
    private void pointAgain(Document.State was, Document.State is) {
        if (toolHasPress || was.scene() == is.scene() && was.view() == is.view() && was.mode() == is.mode()) {
            return;
        }
        Vec at = resting;
        if (at != null && toolbox.kind.get() == ToolKind.SELECT) {
            send(Tool::moved, pointer(at, false, false, 0));
        } else {
            if (was.scene().obstacles().size() != is.scene().obstacles().size()) {
                workspace.focus.set(Focus.NONE);
            }
            if (was.mode() != is.mode()) {
                showHint();
            }
        }
    }

    /** Brings a box into view if it is out of it, and takes the keyboard. */
    public void reveal(Box box) {
        canvas.requestFocus();

        Box seen = viewport().world();
        if (!seen.intersects(box)) {
            show(Box.around(box.center(), seen.width() / 2, seen.height() / 2).union(box.grown(0.2 * box.size())));
        }
    }

    public FigureCanvas canvas() {
        return canvas;
    }

    public void setContextMenu(BiConsumer<Pointer, MouseEvent> handler) {
        contextMenu = handler;
    }

    public Viewport viewport() {
        return PrimalView.viewport(document.scene(), document.view(), canvas.page(), workspace.look());
    }

    public void fit() {
        show(PrimalView.fit(document.scene()));
    }

    public void zoom(double factor) {
        show(viewport().zoomed(viewport().area().center(), factor, factor));
    }

    void show(Box world) {
        document.look(view -> view.withPrimal(world));
    }

    private Pointer pointer(MouseEvent e) {
        return pointer(Navigation.position(e), e.isShiftDown(), e.isAltDown() || e.isShortcutDown(), e.getClickCount());
    }

    Pointer pointer(Vec page, boolean shift, boolean free, int clicks) {
        Viewport viewport = viewport();
        Snapper snapper = new Snapper(
                free ? Set.of() : toolbox.activeTargets(),
                viewport.perPoint(),
                Plot.gridStep(viewport, workspace.look()));
        return new Pointer(page, viewport, snapper, shift, clicks);
    }

    void send(BiConsumer<Tool, Pointer> event, Pointer pointer) {
        workspace.attempt(() -> event.accept(toolbox.tool(), pointer));
        String unit = document.scene().site().unit();
        double perPoint = pointer.viewport().perPoint();
        String position = "x " + text(pointer.world().x(), perPoint) + "   y "
                + text(pointer.world().y(), perPoint) + (unit.isEmpty() ? "" : " " + unit);
        showHint();
        spot.show(pointer.world(), position);
    }

    /** With the decimals that the screen can tell apart. */
    static String text(double value, double perPoint) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).setScale((int) -Math.floor(Math.log10(perPoint)), RoundingMode.HALF_EVEN);
        return (Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString()).replace('-', '−');
    }

    public void showHint() {
        workspace.hint.set(toolbox.tool().hint());
        canvas.setCursor(toolbox.tool().cursor());
        canvas.repaint();
    }

    /** A lesson's picture shows no handles until the user reaches for them. */
    private boolean isAtRestInLesson() {
        return document.isLent()
                && !canvas.isHover()
                && toolbox.kind.get() == ToolKind.SELECT
                && document.selection().parts().isEmpty();
    }

    private FigureCanvas.Job job() {
        ViewedScene viewed = workspace.shown();
        Look look = workspace.look();
        Box page = canvas.page();
        ViewKind beside = workspace.dualHidden.get() ? ViewKind.DUAL : workspace.dualKind.get();
        List<Vec> path = workspace.pathShown.get() ? document.scene().artwork().path() : List.of();
        Consumer<Pen> tool = workspace.preview.get().isPresent() || isAtRestInLesson()
                ? pen -> {}
                : toolbox.tool().overlay().andThen(keys.overlay());
        return new FigureCanvas.Job(
                List.of(viewed, beside),
                canvas.analysing(() -> viewed, analysis -> PrimalView.draw(analysis, page, look, beside)),
                pen -> {
                    pen.polyline(path, look.line(look.theme().q(), 1.6).dashed(look.size(5)));

                    tool.accept(pen);
                },
                () -> {});
    }
}
