package penumbra.internal.editor.panes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Result;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.frames.LiveView;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.Annotator;
import penumbra.internal.editor.tools.DualTool;
import penumbra.internal.editor.tools.PanelScope;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Tool;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.export.Exporter;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Magnifier;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.LiveSheets;
import penumbra.internal.views.compose.PanelBorder;
import penumbra.internal.views.compose.Sheet;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Delay;

/**
 * Shows the open figure as it will be printed, magnified to fill the pane. Each of its panels takes the pointer as a
 * pane does, and what is changed there is kept in the figure.
 */
public final class FigurePane extends Pane {
    /** Turns of the wheel with no longer pause than this, in milliseconds, are one undo step. */
    private static final int PAUSE = 500;

    /** The figure on the screen, or the reason why there is none. */
    public final Value<Result<Figure>> drawn = new Value<>(new Result.Pending<>());

    /** Which frame of a film is on show. */
    public final Value<Integer> frame = new Value<>(0);

    private final OpenFigure figure;
    private final Annotator annotator;
    private final FigureTool own;
    private final Tool tool;
    private final Delay settle;
    private LiveSheets sheets;
    private @Nullable ShownSheet shown;

    /** The panel under the pointer, and the one that what is picked lies in. */
    private int pointed;

    private int active;

    /** Written by the lane. */
    private volatile Result<ShownSheet> latest = new Result.Pending<>();

    public FigurePane(PaneParts parts, OpenFigure figure) {
        super(parts, "figure");
        this.figure = figure;
        annotator = parts.toolbox().annotator();
        own = new FigureTool(this, document, figure);
        tool = parts.toolbox().figureTool(own);
        sheets = new LiveSheets(parts.cache());
        settle = new Delay(parts.notices().threads(), PAUSE, this::endGesture);
        frame.onChange(view::repaint);
        figure.plan.onChange((was, is) -> {
            if (was.isPresent() != is.isPresent()) {
                start();
            }
            view.repaint();
        });
        // The hidden panes give their hints after an edit, too.
        document.onState((was, is) -> {
            if (figure.isOpen()) {
                showHint();
            }
        });
        parts.toolbox().onToolChange(() -> {
            ToolKind kind = parts.toolbox().kind.get();
            if (figure.isOpen() && kind != ToolKind.SELECT && kind != ToolKind.ANNOTATE) {
                figure.close();
            } else if (figure.isOpen()) {
                showHint();
            }
        });
    }

    private void start() {
        settle.stop();
        sheets = new LiveSheets(parts.cache());
        shown = null;
        drawn.set(new Result.Pending<>());

        annotator.picked.set(Optional.empty());
        annotator.workIn(null);
        parts.hover().focus.set(Focus.NONE);
        parts.hover().hint.set((figure.isOpen() ? tool : parts.toolbox().tool()).hint());
    }

    private void endGesture() {
        if (!isHeld()) {
            document.commit();
        }
    }

    @Override
    Tool tool() {
        return tool;
    }

    /** Empty until the screen has caught up with the number of panels. */
    Optional<ShownSheet> shown() {
        return Optional.ofNullable(shown)
                .filter(sheet -> figure.plan
                        .get()
                        .filter(plan -> plan.panels().size() == sheet.cells().size())
                        .isPresent());
    }

    /** The panels, in the pane's points; none before the first frame. */
    public List<Sheet.Cell> cells() {
        return shown().map(ShownSheet::cells).orElse(List.of());
    }

    /** The place of the panel that the pointer was last in. */
    public int pointed() {
        return Math.max(0, Math.min(pointed, cells().size() - 1));
    }

    private Optional<Sheet.Cell> cell() {
        return shown().map(sheet -> sheet.cells().get(pointed()));
    }

    private void point(Vec at) {
        shown().filter(any -> !isHeld()).ifPresent(sheet -> pointed = sheet.cellAt(at));
    }

    @Override
    public void handle(PointerEvent event) {
        if (event.kind() == PointerEvent.Kind.PRESS) {
            settle.stop();
            point(event.at());
            activate();
        }
        super.handle(event);
        if (event.kind() == PointerEvent.Kind.RELEASE && figure.isOpen()) {
            endGesture();
            view.repaint();
        }
    }

    private void activate() {
        active = pointed();
        cell().ifPresent(cell -> annotator.workIn(new PanelScope(document, figure, active, cell.view(), cell.look())));
    }

    @Override
    @Nullable
    Pointer pointerAt(Vec page, boolean shift, boolean free, int clicks) {
        point(page);
        if (figure.isOpen() && annotator.picked.get().isEmpty()) {
            activate();
        }
        // A plate may reach to a border, and has the rest of itself to be taken by.
        boolean onBorder = shown().flatMap(sheet -> sheet.borderAt(page)).isPresent();
        return cell().map(cell -> new Pointer(
                        cell.kind(),
                        page,
                        cell.panel().viewport(),
                        cell.panel().dragTargets().stream()
                                .filter(target -> !onBorder || target.role() != DragTarget.Role.PLATE)
                                .toList(),
                        new Snapper(Set.of(), cell.panel().viewport().perPoint(), BigDecimal.ONE),
                        shift,
                        clicks))
                .orElse(null);
    }

    @Override
    void showPosition(@Nullable Pointer pointer) {
        parts.hover().position.set("");
    }

    /** The pointed panel's view as the plan has it now, which may be newer than the picture. */
    View pointedView() {
        FigurePlan.PanelPlan panel = editable().panels().get(pointed());
        return Objects.requireNonNullElse(panel.view(), document.view());
    }

    private FigurePlan editable() {
        return PanelBorder.uncropped(
                figure.plan.get().orElseThrow(), shown().orElseThrow().sheet());
    }

    void changeView(String step, UnaryOperator<View> change) {
        if (shown().isPresent()) {
            View next = change.apply(pointedView());
            parts.notices()
                    .attempt(() -> figure.update(step, editable().withPanel(pointed(), panel -> panel.withView(next))));
            settle.restart();
        }
    }

    @Override
    @Nullable
    Viewport navigable() {
        return cell().filter(cell -> cell.kind().isPlane())
                .map(cell -> {
                    Viewport now = cell.panel().viewport();
                    return cell.kind() == ViewKind.PRIMAL
                            ? Viewport.showing(primalBox(), now.area())
                            : new Viewport(
                                    Objects.requireNonNullElse(pointedView().dual(), now.world()), now.area());
                })
                .orElse(null);
    }

    private Scene scene() {
        return figure.plan.get().orElseThrow().timed(document.shown()).scene();
    }

    private Box primalBox() {
        return Objects.requireNonNullElseGet(
                        pointedView().primal(),
                        () -> cell().map(cell -> cell.view().primal()).orElseGet(() -> PrimalView.fit(scene())))
                .resolvable();
    }

    /** The primal's box keeps its shape, on which the layout depends. A box in the dual also settles the chart. */
    @Override
    void show(Box world) {
        Viewport now = navigable();
        if (now == null) {
            return;
        }
        if (cell().orElseThrow().kind() == ViewKind.PRIMAL) {
            double half = world.width() / now.world().width() / 2;
            Box box = Box.around(
                    world.center(),
                    half * primalBox().width(),
                    half * primalBox().height());
            changeView("Move panel’s view", view -> view.withPrimal(box));
        } else {
            boolean polar = parts.cache()
                    .live(new ViewedScene(scene(), pointedView()))
                    .chart()
                    .polar();
            View.ChartChoice chart = polar ? View.ChartChoice.POLAR : View.ChartChoice.SLOPE;
            changeView(
                    "Move panel’s view",
                    view -> view.withCoordinates(view.frame(), chart).withDual(world));
        }
    }

    @Override
    public void wheel(Vec about, double pixels, boolean shift, boolean control) {
        point(about);
        ViewKind kind = cell().map(Sheet.Cell::kind).orElse(ViewKind.PRIMAL);
        double factor = wheelFactor(pixels);
        if (kind == ViewKind.STACK) {
            changeView("Turn stack", view -> DualTool.pulledApart(view, pixels));
        } else if (kind == ViewKind.PRIMAL) {
            zoom(about, factor, factor);
        } else {
            zoom(about, control ? 1 : factor, shift ? 1 : factor);
        }
    }

    /** The pointed panel, about its middle. */
    public void zoom(double factor) {
        cell().ifPresent(cell -> zoom(cell.panel().viewport().area().center(), factor, factor));
    }

    /** Lets the pointed panel fit itself again. */
    @Override
    public void fit() {
        changeView("Fit panel", view -> view.withPrimal(null).withDual(null).withCamera(View.DEFAULT.camera()));
        document.commit();
    }

    /** Returns whether the key had a use. Escape gives up one thing at a time, and at last closes the figure. */
    boolean press(Keys.Key key) {
        switch (key) {
            case LEFT, RIGHT -> pan(new Vec(key == Keys.Key.LEFT ? 6 : -6, 0));
            case UP, DOWN -> pan(new Vec(0, key == Keys.Key.UP ? 6 : -6));
            case DELETE, BACK_SPACE -> annotator.remove();
            case ESCAPE -> escape();
            case SPACE, ENTER -> {
                return false;
            }
        }
        return true;
    }

    private void escape() {
        if (tool.cancel()) {
            return;
        }
        if (parts.toolbox().kind.get() == ToolKind.SELECT
                && annotator.picked.get().isEmpty()) {
            figure.close();
        }
        annotator.picked.set(Optional.empty());
        parts.toolbox().kind.set(ToolKind.SELECT);
    }

    @Override
    LiveView.Job job() {
        Optional<FigurePlan> plan = figure.plan.get();
        ViewedScene viewed = document.shown();

        int index = frame.get();
        Look look = Look.screen(parts.display().theme(), 12);
        Box screen = view.page();
        LiveSheets source = sheets;
        // While the lower edge or a legend is dragged, the paper must not move under the pointer.
        Optional<Magnifier> held = shown().filter(any -> isHeld()).map(ShownSheet::magnifier);
        return new LiveView.Job(
                List.of(plan, plan.isEmpty() ? "" : viewed, index, held),
                look,
                () -> draw(
                        plan.<Result<LiveSheets.Drawn>>map(
                                        open -> Result.attempt(() -> source.draw(open, viewed, index)))
                                .orElse(new Result.Pending<>()),
                        plan.filter(open -> open.files().greyscale()).isPresent(),
                        held,
                        screen,
                        look),
                marks(),
                () -> {
                    Result<ShownSheet> now = latest;
                    shown = now.known().orElse(null);
                    drawn.set(now.then(sheet -> new Result.Ready<>(sheet.sheet().figure())));
                });
    }

    private LiveView.Drawing draw(
            Result<LiveSheets.Drawn> made, boolean grey, Optional<Magnifier> held, Box screen, Look look) {
        Result<ShownSheet> result = made.then(each -> new Result.Ready<>(
                ShownSheet.of(each.sheet(), held.orElseGet(() -> ShownSheet.fitting(each.sheet(), screen)))));
        latest = result;
        Pen pen = new Pen(new Viewport(screen, screen), look);
        result.known()
                .ifPresent(sheet -> sheet.items(
                                grey
                                        ? Exporter.inGrey(sheet.sheet().figure())
                                        : sheet.sheet().figure(),
                                screen,
                                look.theme())
                        .forEach(pen::add));
        return new LiveView.Drawing(
                Plot.finish(pen, screen),
                () -> made.known().map(LiveSheets.Drawn::putOff).orElse(List.of()));
    }

    private BiConsumer<Panel, Pen> marks() {
        BiConsumer<Panel, Pen> highlights = highlights();
        Optional<PanelBorder> border = own.border();
        boolean gripped = hasPointer() || isHeld();
        int marked = active;
        return (whole, pen) -> latest.known().ifPresent(sheet -> {
            Sheet.Cell cell = sheet.cells().get(Math.min(marked, sheet.cells().size() - 1));
            Pen inCell = new Pen(cell.panel().viewport(), cell.look().withFont(12));
            highlights.accept(cell.panel(), inCell);
            inCell.finish().forEach(pen::add);
            if (gripped) {
                sheet.drawGrips(pen, border);
            }
        });
    }
}
