package penumbra.internal.views.dual;

import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.views.annotations.AnnotationPainter;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Viewport;

/** Finishes a picture of the dual plane with axes whose titles say what its coordinates mean. */
public final class DualAxes {
    private DualAxes() {}

    /** Adds the annotations, the axes and the legend, and a note if the axes squeeze the picture. */
    public static Panel finish(Analysis analysis, Pen pen, Box page) {
        Chart chart = analysis.chart();
        if (analysis.view().frame() == View.Frame.WORLD
                && analysis.scene().hasPair()
                && isSqueezed(analysis.scene(), chart, pen.viewport())) {
            pen.note(
                    Text.markup(
                            "The scene’s origin is far from $p$ and $q$, which squeezes their lines into a thin band. Axes that follow $p$ and $q$ spread them out."));
        }
        String meaning = meaning(analysis, pen.look());
        boolean fits = Text.markup(meaning).width(pen.look().font())
                < pen.viewport().area().width() - pen.look().size(30);
        Plot.Axis x = new Plot.Axis(Text.markup(chart.polar() ? "$θ$" : "$α$"), chart.polar());
        AnnotationPainter.drawAll(analysis, pen);
        return Plot.finish(pen, page, x, Plot.Axis.of(fits ? meaning : meaning.substring(0, 3)));
    }

    /** The slope and the intercept are not those in the primal's x and y, unless the chart's axes are the same. */
    private static String meaning(Analysis analysis, Look look) {
        Chart chart = analysis.chart();
        if (chart.polar()) {
            return "$ρ$   (distance of the line from the origin)";
        }
        String axes = Show.FRAME.isDrawn(analysis.scene(), analysis.view())
                ? " in the dashed axes"
                : " in axes about $p$ and $q$";
        // In a film the axes may pass through those of the world, and the title must not change for one frame.
        boolean same = look.uses().contains(Look.Use.FILM)
                ? analysis.view().frame() == View.Frame.WORLD
                        || !analysis.scene().hasPair()
                : chart.origin().length() == 0 && chart.axis().x() == 1;
        return "$β$   (the line is $y = αx − β$" + (same ? "" : axes) + ")";
    }

    /** Whether the lines of one direction through p and q take less than a twentieth of the picture's height. */
    private static boolean isSqueezed(Scene scene, Chart chart, Viewport viewport) {
        Box both = scene.p().bounds(3).union(scene.q().bounds(3));
        double middle = viewport.world().center().x();
        Vec across = chart.direction(chart.thetaAt(middle)).left();
        double width = Stream.of(scene.p(), scene.q())
                .mapToDouble(d -> d.support(across, 3) + d.support(across.times(-1), 3))
                .max()
                .orElse(0);
        double height = width * (chart.polar() ? 1 : Math.sqrt(1 + middle * middle));
        return both.center().length() > both.size()
                && height > 0
                && height < viewport.world().height() / 20;
    }
}
