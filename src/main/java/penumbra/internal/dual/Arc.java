package penumbra.internal.dual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import penumbra.internal.scene.Vec;

/** The lines that turn about a world point over a range of a {@link Chart}'s θ. */
public record Arc(Vec pivot, double from, double to) {
    /** All lines through the point: its dual curve. */
    public static Arc whole(Vec pivot) {
        return new Arc(pivot, -Chart.QUARTER, Chart.QUARTER);
    }

    /** The same lines in as few arcs as possible. */
    public static List<Arc> merged(List<Arc> arcs) {
        List<Arc> sorted = new ArrayList<>(arcs);
        sorted.sort(Comparator.comparingDouble((Arc a) -> a.pivot.x())
                .thenComparingDouble(a -> a.pivot.y())
                .thenComparingDouble(Arc::from));
        List<Arc> merged = new ArrayList<>();
        for (Arc arc : sorted) {
            Arc last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.pivot.equals(arc.pivot) && arc.from <= last.to + 1e-12) {
                merged.set(merged.size() - 1, new Arc(arc.pivot, last.from, Math.max(last.to, arc.to)));
            } else {
                merged.add(arc);
            }
        }
        return merged;
    }

    /**
     * Appends the part between two values of the first coordinate. A curve gets its inner points at multiples of the
     * step, so that neighbours that share it fit without a gap.
     */
    public void trace(Chart chart, double least, double most, double step, List<Vec> points) {
        double start = Math.max(least, chart.abscissa(from));
        double end = Math.min(most, chart.abscissa(to));
        if (start >= end) {
            return;
        }
        add(chart, start, points);
        for (long i = (long) Math.floor(start / step) + 1; chart.polar() && i * step < end; i++) {
            add(chart, i * step, points);
        }
        add(chart, end, points);
    }

    private void add(Chart chart, double abscissa, List<Vec> points) {
        Vec point = new Vec(abscissa, chart.ordinate(pivot, abscissa));
        if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
            points.add(point);
        }
    }
}
