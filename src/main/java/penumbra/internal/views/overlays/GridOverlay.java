package penumbra.internal.views.overlays;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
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
        BigDecimal step = Plot.gridStep(pen.viewport(), pen.look());
        draw(pen, step, step);
    }

    /** Without the light, the dual is a plane like the other. */
    @Override
    public void dual(Analysis analysis, Pen pen) {
        Viewport viewport = pen.viewport();
        if (!analysis.scene().hasPair() && !analysis.chart().polar()) {
            Vec cell = viewport.stepInWorld(new Vec(1, -1).times(pen.look().size(30)));
            draw(pen, Ticks.roundStep(cell.x()), Ticks.roundStep(cell.y()));
        }
    }

    private static void draw(Pen pen, BigDecimal across, BigDecimal up) {
        Viewport viewport = pen.viewport();
        Box area = viewport.area();
        Box world = viewport.world();

        List<Polyline> lines = new ArrayList<>();
        for (BigDecimal value :
                Ticks.between(world.minX(), world.maxX(), across).values()) {
            double x = viewport.x(value.doubleValue());
            lines.add(Polyline.open(x, area.minY(), x, area.maxY()));
        }
        for (BigDecimal value : Ticks.between(world.minY(), world.maxY(), up).values()) {
            double y = viewport.y(value.doubleValue());
            lines.add(Polyline.open(area.minX(), y, area.maxX(), y));
        }
        pen.group("grid");
        pen.paths(lines, pen.look().line(pen.theme().ink().faded(0.09), 0.7));
    }
}
