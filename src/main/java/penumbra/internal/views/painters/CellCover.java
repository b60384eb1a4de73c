package penumbra.internal.views.painters;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Viewport;

/** Finds the part of the primal that the lines of a stabbing cell cover. */
public final class CellCover {
    private CellCover() {}

    /** Returns polygons on the page, which overlap. */
    public static List<Polyline> of(StabbingPartition.Cell cell, Chart chart, Viewport viewport) {
        List<Polyline> swept = new ArrayList<>();
        cell.band().pieces().forEach(piece -> addSwept(piece, chart, viewport, swept));
        return swept;
    }

    /** The lines of a trapezoid cover a bow tie, pinched at its two vertices. */
    private static void addSwept(Trapezoid piece, Chart chart, Viewport viewport, List<Polyline> paths) {
        if (piece.to() - piece.from() > 1) {
            double middle = (piece.from() + piece.to()) / 2;
            addSwept(new Trapezoid(piece.from(), middle, piece.lower(), piece.upper()), chart, viewport, paths);
            addSwept(new Trapezoid(middle, piece.to(), piece.lower(), piece.upper()), chart, viewport, paths);
            return;
        }
        Vec center = viewport.world().center();
        double far = 4 * (viewport.world().size() + center.distance(piece.lower()) + center.distance(piece.upper()));
        Vec first = chart.direction(piece.from()).times(far);
        Vec last = chart.direction(piece.to()).times(far);
        Vec low = piece.lower();
        Vec high = piece.upper();
        paths.add(viewport.path(
                List.of(low.minus(last), low, low.plus(first), high.plus(last), high, high.minus(first)), true));
    }
}
