package penumbra.internal.views.overlays;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Box;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Ticks;
import penumbra.internal.views.page.Viewport;

/** The grid that the tools snap to. */
final class GridOverlay extends Overlay {
    GridOverlay() {
        super(Group.PRIMAL, "Grid", "A grid of round coordinates");
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        Viewport viewport = pen.viewport();
        Box area = viewport.area();
        Box world = viewport.world();
        BigDecimal step = Plot.gridStep(viewport, pen.look());
        List<Polyline> lines = new ArrayList<>();
        for (BigDecimal value : Ticks.between(world.minX(), world.maxX(), step).values()) {
            double x = viewport.x(value.doubleValue());
            lines.add(Polyline.open(x, area.minY(), x, area.maxY()));
        }
        for (BigDecimal value : Ticks.between(world.minY(), world.maxY(), step).values()) {
            double y = viewport.y(value.doubleValue());
            lines.add(Polyline.open(area.minX(), y, area.maxX(), y));
        }
        pen.group("grid");
        pen.paths(lines, pen.look().line(pen.theme().ink().faded(0.09), 0.7));
    }
}
