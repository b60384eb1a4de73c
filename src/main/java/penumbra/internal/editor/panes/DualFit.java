package penumbra.internal.editor.panes;

import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.dual.Chart;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.dual.DualView;

/**
 * Keeps the dual pane fitted without jumps. During a gesture the chart stays the same, and the box only grows as far as
 * it must; afterwards it glides to the new fit. The pane's lane advances it.
 */
final class DualFit {
    private static final double GLIDE = 0.45;

    private volatile View last = View.DEFAULT;
    private volatile boolean gliding;

    /** The view to draw: with its chart decided and its box fixed. */
    View view() {
        return last;
    }

    void advance(AnalysisCache cache, ViewedScene viewed, boolean inGesture) {
        View wanted = viewed.view();
        View before = last.frame() == wanted.frame() ? last : null;
        View.ChartChoice held = inGesture && before != null && wanted.chart() == View.ChartChoice.AUTO
                ? before.chart()
                : wanted.chart();
        Analysis analysis = cache.live(new ViewedScene(
                viewed.scene(), wanted.withCoordinates(wanted.frame(), held).withDual(wanted.dual())));
        Chart chart = analysis.chart();
        View.ChartChoice kind = chart.polar() ? View.ChartChoice.POLAR : View.ChartChoice.SLOPE;
        Box box = DualView.box(analysis);
        Box old = before != null && before.chart() == kind && wanted.dual() == null ? before.dual() : null;
        boolean close = old != null
                && old.intersects(box)
                && old.union(box).width() < 20 * box.width()
                && old.union(box).height() < 20 * box.height();
        gliding = !inGesture && close && old != null && distance(old, box) > 0.01;
        if (old != null && close && inGesture) {
            box = old.union(Box.around(box.center(), 0.4 * box.width(), 0.4 * box.height()));
        } else if (old != null && gliding) {
            box = between(old, box);
        }
        last = wanted.withCoordinates(wanted.frame(), kind).withDual(box);
    }

    /** Whether another frame is needed to arrive. */
    boolean isGliding() {
        return gliding;
    }

    private static double distance(Box a, Box b) {
        return (Math.abs(a.minX() - b.minX()) + Math.abs(a.maxX() - b.maxX())) / b.width()
                + (Math.abs(a.minY() - b.minY()) + Math.abs(a.maxY() - b.maxY())) / b.height();
    }

    private static Box between(Box a, Box b) {
        Vec low = new Vec(a.minX(), a.minY()).towards(new Vec(b.minX(), b.minY()), GLIDE);
        Vec high = new Vec(a.maxX(), a.maxY()).towards(new Vec(b.maxX(), b.maxY()), GLIDE);
        return new Box(low.x(), low.y(), high.x(), high.y());
    }
}
