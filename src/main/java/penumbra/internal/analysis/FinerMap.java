package penumbra.internal.analysis;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import penumbra.internal.probability.PenumbraMap;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * A penumbra map on a finer grid. It is computed anew only in the cells where it bends, or changes beside a solid, and
 * is interpolated elsewhere. So thin ridges stay whole, and contours reach the corners that they start from.
 */
final class FinerMap {
    private static final int MOST_PARTS = 4;

    /** A second difference, or a rise beside a solid, that interpolation would show. */
    private static final double BEND = 0.03;

    private FinerMap() {}

    /**
     * As fine as it gets with as many new values as the map has.
     *
     * @param filled its values, with those in solids filled in
     */
    static PenumbraMap of(PenumbraMap map, float[] filled, Work work) {
        int width = map.columns();
        boolean[] bent = new boolean[filled.length];
        for (int node = 0; node < bent.length; node++) {
            if (bends(map, filled, node % width, node / width)) {
                bent[node] = true;
                bent[node - 1] = true;
                bent[node - width] = true;
                bent[node - width - 1] = true;
            }
        }
        long count = IntStream.range(0, bent.length).filter(cell -> bent[cell]).count();
        int parts = (int) Math.min(MOST_PARTS, Math.sqrt(1 + bent.length / (count + 1.0)));
        if (parts == 1 || count == 0) {
            return map;
        }
        PenumbraMap fine = map.divided(parts);
        Parallel.forEach(fine.rows(), 4, work, () -> {
            ToDoubleFunction<Vec> probe = map.probes().get();
            return row -> {
                for (int column = 0; column < fine.columns(); column++) {
                    int cell = Math.min(row / parts, map.rows() - 2) * width + Math.min(column / parts, width - 2);
                    double x = column / (double) parts - cell % width;
                    double y = row / (double) parts - Math.floorDiv(cell, width);
                    fine.values()[row * fine.columns() + column] = bent[cell]
                            ? probe.applyAsDouble(fine.node(column, row))
                            : (1 - y) * ((1 - x) * filled[cell] + x * filled[cell + 1])
                                    + y * ((1 - x) * filled[cell + width] + x * filled[cell + width + 1]);
                }
            };
        });
        return fine;
    }

    private static boolean bends(PenumbraMap map, float[] filled, int column, int row) {
        if (column == 0
                || row == 0
                || column == map.columns() - 1
                || row == map.rows() - 1
                || Double.isNaN(map.value(column, row))) {
            return false;
        }
        int node = row * map.columns() + column;
        return IntStream.of(1, map.columns())
                .anyMatch(step -> Math.abs(filled[node - step] + filled[node + step] - 2 * filled[node]) > BEND);
    }
}
