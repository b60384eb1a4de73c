package penumbra.internal.analysis;

import java.util.List;
import penumbra.internal.probability.PenumbraMap;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * A penumbra map as outlines.
 *
 * @param nodes along the longer side of the map's grid
 * @param levels at index i, the rings around the places whose probability is at least (i + 1) / {@link #STEPS}
 * @param beams more such rings, which overlap those, for beams too thin for the grid; empty in a rough map
 */
public record MapBands(int nodes, List<List<List<Vec>>> levels, List<List<List<Vec>>> beams) {
    public static final int STEPS = 20;

    /** In cells, how far a ring may stray when it is simplified. */
    private static final double STRAY = 0.04;

    private static final int HALVINGS = 8;

    /**
     * @param sharp whether to look between the nodes where the map is steep, which takes up to as long again
     * @param finest whether to divide the cells where it bends, which does too
     */
    static MapBands of(Scene scene, PenumbraMap map, boolean sharp, boolean finest, Work work) {
        PenumbraMap fine = finest ? FinerMap.of(map, filled(map), work) : map;
        int parts = (fine.columns() - 1) / (map.columns() - 1);
        return new MapBands(
                Math.max(map.columns(), map.rows()),
                rings(
                        fine,
                        1.0 / STEPS,
                        STEPS - 1,
                        STRAY * parts,
                        sharp
                                ? new SharpCrossings(fine, parts * 1.0 / STEPS, HALVINGS - parts / 2, work)
                                : Contours.Crossings.LINEAR),
                sharp ? ThinBeams.of(scene, map, work) : List.of());
    }

    /** The rings of one level that are worth a line. A ridge that tapers out leaves specks smaller than a cell. */
    public List<List<Vec>> contour(int level, Box box) {
        return levels.get(level).stream()
                .filter(ring -> Box.holding(ring).size() > box.size() / nodes)
                .toList();
    }

    /** The rings around the places with at least one probability. Each crosses the grid where the true border does. */
    static List<List<Vec>> level(PenumbraMap map, double level, Work work) {
        return rings(map, level, 1, STRAY / 20, new SharpCrossings(map, 0, HALVINGS, work))
                .get(0);
    }

    private static List<List<List<Vec>>> rings(
            PenumbraMap map, double step, int levels, double stray, Contours.Crossings crossings) {
        return Contours.of(filled(map), map.columns(), map.rows(), step, step, levels, stray, crossings).stream()
                .map(rings -> rings.stream()
                        .map(ring -> ring.stream()
                                .map(at -> map.node(at.x(), at.y()))
                                .toList())
                        .toList())
                .toList();
    }

    private static float[] filled(PenumbraMap map) {
        float[] values = new float[map.columns() * map.rows()];
        for (int i = 0; i < values.length; i++) {
            double value = map.values()[i];
            values[i] =
                    (float) (Double.isNaN(value) ? neighbourhood(map, i % map.columns(), i / map.columns()) : value);
        }
        return values;
    }

    /** Solids are filled in from their free neighbours, so that no false shadow hugs them. */
    private static double neighbourhood(PenumbraMap map, int column, int row) {
        double sum = 0;
        int count = 0;
        for (int r = Math.max(0, row - 1); r <= Math.min(map.rows() - 1, row + 1); r++) {
            for (int c = Math.max(0, column - 1); c <= Math.min(map.columns() - 1, column + 1); c++) {
                sum += Double.isNaN(map.value(c, r)) ? 0 : map.value(c, r);
                count += Double.isNaN(map.value(c, r)) ? 0 : 1;
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
