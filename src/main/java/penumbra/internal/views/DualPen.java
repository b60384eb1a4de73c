package penumbra.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Band;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** Turns sets of lines into paths on the page. */
record DualPen(Chart chart, Viewport viewport) {
    /** The length on the page of a step along a sinusoid. */
    private static final double STEP = 9;

    private double least() {
        return viewport.world().minX() - 0.01 * viewport.world().width();
    }

    private double most() {
        return viewport.world().maxX() + 0.01 * viewport.world().width();
    }

    private double step() {
        return Math.min(4, STEP * viewport.perPoint());
    }

    List<Polyline> bands(List<Band> bands) {
        List<Polyline> paths = new ArrayList<>();
        double from = chart.thetaAt(least());
        double to = chart.thetaAt(most());
        for (Band band : bands) {
            List<Vec> outline =
                    band.to() < from || band.from() > to ? List.of() : band.outline(chart, least(), most(), step());
            if (outline.size() > 2) {
                paths.add(viewport.path(outline, true));
            }
        }
        return paths;
    }

    /** One for each connected part, stroked along its two rims only. */
    void drawHourglasses(Pen pen, Geometry shape, Style style) {
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i < Math.min(200, shape.getNumGeometries()); i++) {
            if (!shape.getGeometryN(i).isEmpty()) {
                bands.add(Band.hourglass(shape.getGeometryN(i), chart));
            }
        }
        if (style.fill() != null) {
            pen.paths(bands(bands), style.withStroke(null, 0));
        }
        List<Polyline> rims = new ArrayList<>();
        for (Band band : bands) {
            rims.add(viewport.path(band.side(chart, Trapezoid::lower, least(), most(), step()), false));
            rims.add(viewport.path(band.side(chart, Trapezoid::upper, least(), most(), step()), false));
        }
        if (style.stroke() != null) {
            pen.paths(rims, style.outline());
        }
    }

    List<Polyline> layer(Layers.Layer layer) {
        return bands(layer.patches().stream()
                .map(patch -> new Band(List.of(patch.lines())))
                .toList());
    }

    List<Polyline> arcs(List<Arc> arcs) {
        List<Polyline> paths = new ArrayList<>();
        for (Arc arc : arcs) {
            List<Vec> points = new ArrayList<>();
            arc.trace(chart, least(), most(), step(), points);
            if (points.size() > 1) {
                paths.add(viewport.path(points, false));
            }
        }
        return paths;
    }

    /** Adds the axes, which say what the coordinates mean; pointing then means a line. */
    Panel finish(Pen pen, Box page) {
        String meaning =
                chart.polar() ? "$ρ$   (distance of the line from the origin)" : "$β$   (the line is $y = αx − β$)";
        boolean fits = Text.markup(meaning).width(pen.look().font())
                < viewport.area().width() - pen.look().size(30);
        Plot.Axis x = new Plot.Axis(Text.markup(chart.polar() ? "$θ$" : "$α$"), chart.polar());
        return Plot.finish(pen, page, x, Plot.Axis.of(fits ? meaning : meaning.substring(0, 3)))
                .pointing(at ->
                        viewport.area().contains(at) ? new Focus.OnLine(chart.line(viewport.toWorld(at))) : Focus.NONE);
    }
}
