package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import penumbra.internal.probability.light.Light;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/**
 * The light on a grid over a chart box, split into channels.
 *
 * @param mass for each channel, the share of the pairs in each cell, column by column and from the bottom
 */
public record LightField(Box box, int columns, int rows, float[][] mass) {
    public static final int IN_SIGHT = Light.IN_SIGHT;

    /** The channel of every blocker that has none of its own. */
    public static final int OTHERS = 1;

    /** In chart coordinates. A density times this is a mass. */
    public double cellArea() {
        return box.width() / columns * box.height() / rows;
    }

    public float total(int cell) {
        float sum = 0;
        for (float[] channel : mass) {
            sum += channel[cell];
        }
        return sum;
    }

    /** The mass of a cell at a chart point, interpolated between the four around it. */
    public double near(Vec point) {
        double x = Math.max(0, Math.min(columns - 1.001, (point.x() - box.minX()) / box.width() * columns - 0.5));
        double y = Math.max(0, Math.min(rows - 1.001, (point.y() - box.minY()) / box.height() * rows - 0.5));
        int cell = (int) x * rows + (int) y;
        double across = x - (int) x;
        double up = y - (int) y;
        return (1 - across) * ((1 - up) * total(cell) + up * total(cell + 1))
                + across * ((1 - up) * total(cell + rows) + up * total(cell + rows + 1));
    }

    /** On a coarser grid, whose numbers of columns and rows divide this one's. */
    public LightField summed(int fewColumns, int fewRows) {
        float[][] sums = new float[mass.length][fewColumns * fewRows];
        int tall = rows / fewRows;
        for (int channel = 0; channel < mass.length; channel++) {
            float[] from = mass[channel];
            for (int column = 0, cell = 0; column < columns; column++) {
                int first = column / (columns / fewColumns) * fewRows;
                for (int row = 0; row < fewRows; row++) {
                    float sum = 0;
                    for (int end = cell + tall; cell < end; cell++) {
                        sum += from[cell];
                    }
                    sums[channel][first + row] += sum;
                }
            }
        }
        return new LightField(box, fewColumns, fewRows, sums);
    }

    /** The chart point in the middle of a cell, or between cells. */
    public Vec at(double column, double row) {
        return new Vec(
                box.minX() + (column + 0.5) * box.width() / columns, box.minY() + (row + 0.5) * box.height() / rows);
    }

    /**
     * The density that is shown at full strength: the greatest, but at most twice the pairs' median. For two Gaussians
     * those agree; the median keeps one sharp part of a mixture from outshining the rest.
     */
    public double peak() {
        float[] sorted = new float[columns * rows];
        double sum = 0;
        for (int cell = 0; cell < sorted.length; cell++) {
            sorted[cell] = total(cell);
            sum += sorted[cell];
        }
        Arrays.sort(sorted);
        int median = 0;
        for (double below = sorted[0]; below < sum / 2 && median + 1 < sorted.length; below += sorted[median]) {
            median++;
        }
        return Math.min(sorted[sorted.length - 1], 2 * sorted[median]) / cellArea();
    }

    /**
     * Places for a channel's name, the best first: where a patch of a label's shape has most of that channel, and least
     * of the others.
     *
     * @param veil a channel that lies over the others, and so only dims them; −1 if there is none
     */
    public List<Vec> hearts(int channel, int veil, double peak) {
        double[] score = new double[columns * rows];
        for (int cell = 0; cell < score.length; cell++) {
            double total = total(cell) - (veil < 0 || veil == channel ? 0 : mass[veil][cell]);
            double brightness = total / cellArea() / peak;
            double share = brightness > 0.03 ? mass[channel][cell] / total : 0;
            score[cell] = share < (channel == veil ? 0.6 : 0.15) || channel == veil && brightness < 0.1
                    ? 0
                    : share * share * Math.sqrt(Math.sqrt(Math.min(1, brightness)));
        }
        int wide = Math.max(1, columns / 18);
        int tall = Math.min((rows - 1) / 2, Math.max(1, rows / 20));
        record Patch(double sum, double column, double row) {}
        List<Patch> patches = new ArrayList<>();
        for (int column = wide; column < columns - wide; column++) {
            for (int row = tall; row < rows - tall; row++) {
                double sum = 0;
                double dx = 0;
                double dy = 0;
                for (int c = -wide; c <= wide && score[column * rows + row] > 0; c++) {
                    for (int r = -tall; r <= tall; r++) {
                        double weight = score[(column + c) * rows + row + r];
                        sum += weight;
                        dx += c * weight;
                        dy += r * weight;
                    }
                }
                if (sum > 0) {
                    patches.add(new Patch(sum, column + dx / sum, row + dy / sum));
                }
            }
        }
        double most = patches.stream().mapToDouble(Patch::sum).max().orElse(0);
        return patches.stream()
                .filter(patch -> patch.sum > 0.4 * most)
                .sorted(Comparator.comparingDouble(patch -> -patch.sum))
                .map(patch -> at(patch.column, patch.row))
                .toList();
    }
}
