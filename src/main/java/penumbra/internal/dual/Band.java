package penumbra.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Vec;

/** Trapezoids side by side, in order of direction: an hourglass, a double wedge or a cell. */
public record Band(List<Trapezoid> pieces) {
    /** The lines that meet a connected shape, which are those that meet its convex hull. */
    public static Band hourglass(Geometry connected, Chart chart) {
        Coordinate[] ring = new ConvexHull(connected).getConvexHull().getCoordinates();
        if (ring.length > 3 && !Orientation.isCCW(ring)) {
            ring = ring.clone();
            CoordinateArrays.reverse(ring);
        }
        Vec[] hull = Arrays.stream(ring)
                .limit(ring.length > 3 ? ring.length - 1 : 2)
                .map(Vec::of)
                .toArray(Vec[]::new);
        TreeSet<Double> turns = new TreeSet<>(List.of(Chart.QUARTER));
        for (int i = 0; i < hull.length; i++) {
            turns.add(chart.theta(hull[(i + 1) % hull.length].minus(hull[i])));
        }
        List<Trapezoid> pieces = new ArrayList<>();
        int lower = 0;
        int upper = 0;
        double from = -Chart.QUARTER;
        for (double to : turns) {
            Vec left = chart.direction((from + to) / 2).left();
            lower = extreme(hull, lower, left.times(-1), pieces.isEmpty());
            upper = extreme(hull, upper, left, pieces.isEmpty());
            pieces.add(new Trapezoid(from, to, hull[lower], hull[upper]));
            from = to;
        }
        return new Band(pieces);
    }

    /** The corner furthest in a direction. As that turns on, the corner only moves on around the hull. */
    private static int extreme(Vec[] hull, int start, Vec direction, boolean searchAll) {
        int best = start;
        for (int step = 1, misses = 0; step < hull.length && (searchAll || misses < 3); step++) {
            int i = (start + step) % hull.length;
            boolean better = direction.dot(hull[i].minus(hull[best])) > 0;
            best = better ? i : best;
            misses = better ? 0 : misses + 1;
        }
        return best;
    }

    public double from() {
        return pieces.get(0).from();
    }

    public double to() {
        return pieces.get(pieces.size() - 1).to();
    }

    public boolean contains(Chart chart, Line line) {
        double theta = chart.theta(line.direction());
        return theta >= from() && theta <= to() && pieces.stream().anyMatch(piece -> piece.contains(chart, line));
    }

    /**
     * The outline in chart coordinates, between two values of the first; empty if the band lies outside them.
     *
     * @param step the longest step in the first coordinate along a curved side
     */
    public List<Vec> outline(Chart chart, double least, double most, double step) {
        List<Vec> outline = side(chart, Trapezoid::lower, least, most, step);
        List<Vec> upper = side(chart, Trapezoid::upper, least, most, step);
        Collections.reverse(upper);
        outline.addAll(upper);
        return outline;
    }

    /** The lower or the upper part of the {@link #outline}, from left to right. */
    public List<Vec> side(Chart chart, Function<Trapezoid, Vec> pivot, double least, double most, double step) {
        List<Vec> points = new ArrayList<>();
        pieces.forEach(
                piece -> new Arc(pivot.apply(piece), piece.from(), piece.to()).trace(chart, least, most, step, points));
        return points;
    }
}
