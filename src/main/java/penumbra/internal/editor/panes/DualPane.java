package penumbra.internal.editor.panes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Chart;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.frames.LiveView;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.DualTool;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Tool;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;

/** The dual pane: the lines with their light, the layers, their stack and graph, or the Gaussian's profile. */
public final class DualPane extends Pane {
    private final Value<ViewKind> kind;
    private final DualFit fit = new DualFit();
    private final DualTool own;

    /** The view on the screen, with its chart and box resolved. */
    private View shown = View.DEFAULT;

    private int glides;
    private boolean chartWasAutomatic;

    public DualPane(PaneParts parts) {
        super(parts, "dual");
        kind = parts.display().dualKind;
        own = new DualTool(
                document,
                parts.hover(),
                kind::get,
                view::panel,
                this::chart,
                () -> Optional.ofNullable(navigable()).ifPresent(now -> show(now.world())));
        kind.onChange(() -> parts.hover().focus.set(Focus.NONE));
        parts.toolbox().useInDual(own);
        parts.toolbox().onToolChange(view::repaint);
    }

    @Override
    Tool tool() {
        return parts.toolbox().dualTool();
    }

    private Chart chart() {
        return Chart.of(document.shown().scene(), shown.frame(), shown.chart() == View.ChartChoice.POLAR);
    }

    /** Lets the view fit itself again. */
    @Override
    public void fit() {
        document.look(
                view -> view.withCoordinates(view.frame(), chartWasAutomatic ? View.ChartChoice.AUTO : view.chart())
                        .withCamera(kind.get() == ViewKind.STACK ? View.DEFAULT.camera() : view.camera()));
        chartWasAutomatic = false;
    }

    @Override
    @Nullable
    Viewport navigable() {
        Panel panel = view.panel();
        if (panel == null || !own.isFlat()) {
            return null;
        }
        Box chosen = document.view().dual();
        return chosen == null
                ? panel.viewport()
                : new Viewport(chosen, panel.viewport().area());
    }

    /** A box has a meaning in one chart only, so choosing one also settles the chart. */
    @Override
    void show(Box box) {
        chartWasAutomatic |= document.view().chart() == View.ChartChoice.AUTO;
        document.look(view -> view.withCoordinates(
                        view.frame(), view.chart() == View.ChartChoice.AUTO ? shown.chart() : view.chart())
                .withDual(box));
    }

    @Override
    public void wheel(Vec about, double pixels, boolean shift, boolean control) {
        if (kind.get() == ViewKind.STACK) {
            own.pullApart(pixels);
        } else {
            zoom(about, control ? 1 : wheelFactor(pixels), shift ? 1 : wheelFactor(pixels));
        }
    }

    @Override
    public void pan(Vec by) {
        if (kind.get() == ViewKind.STACK) {
            own.pullApart(by.y());
        } else {
            super.pan(by);
        }
    }

    @Override
    @Nullable
    Pointer pointerAt(Vec page, boolean shift, boolean free, int clicks) {
        Panel panel = view.panel();
        return panel == null
                ? null
                : new Pointer(
                        kind.get(),
                        page,
                        panel.viewport(),
                        panel.dragTargets(),
                        new Snapper(
                                free ? Set.of() : parts.toolbox().activeTargets(),
                                panel.viewport().perPoint(),
                                BigDecimal.ONE),
                        shift,
                        clicks);
    }

    @Override
    void showPosition(@Nullable Pointer pointer) {
        if (pointer == null) {
            parts.hover().hint.set(parts.toolbox().tool().hint());
        }
        if (pointer == null || !own.isFlat()) {
            parts.hover().position.set("");
            return;
        }
        Viewport viewport = pointer.viewport();
        String x = Hover.coordinate(pointer.world().x(), viewport.perPoint());
        String y = Hover.coordinate(
                pointer.world().y(), viewport.world().height() / viewport.area().height());
        parts.hover()
                .position
                .set(shown.chart() == View.ChartChoice.POLAR ? "θ " + x + "°   ρ " + y : "α " + x + "   β " + y);
    }

    @Override
    LiveView.Job job() {
        ViewedScene viewed =
                new ViewedScene(document.shown().scene(), document.view().withPrimal(null));
        ViewKind tab = kind.get();
        Look look = parts.display().look();
        Box page = view.page();
        Consumer<Pen> tool = tool().overlay();
        BiConsumer<Panel, Pen> marks =
                hasPointer() || document.allows(StepTool.DUAL_PREVIEW) ? highlights() : (panel, pen) -> {};
        return new LiveView.Job(
                List.of(viewed, tab, glides, parts.shares().colors.get()),
                look,
                () -> {
                    fit.advance(parts.cache(), viewed, look.moving());
                    return draw(
                            new ViewedScene(viewed.scene(), fit.view()),
                            analysis -> Figures.panel(tab, analysis, page, look));
                },
                marks.andThen((panel, pen) -> tool.accept(pen)),
                () -> {
                    shown = fit.view();
                    if (fit.isGliding()) {
                        glides++;
                        view.repaint();
                    }
                });
    }
}
