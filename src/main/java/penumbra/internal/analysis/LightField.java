package penumbra.internal.analysis;

import java.util.Arrays;
import java.util.Optional;
import penumbra.internal.probability.Light;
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

    /** The middle of the patch where a channel is strongest and least mixed; empty if it has no such patch. */
    public Optional<Vec> heart(int channel, double peak) {
        double[] score = new double[columns * rows];
        for (int cell = 0; cell < score.length; cell++) {
            double brightness = total(cell) / cellArea() / peak;
            double share = brightness > 0.01 ? mass[channel][cell] / total(cell) : 0;
            score[cell] = share < 0.15 ? 0 : share * share * Math.pow(Math.min(1, brightness), 0.4);
        }
        int reach = Math.max(1, columns / 24);
        Optional<Vec> best = Optional.empty();
        double most = 0;
        for (int row = reach; row < rows - reach; row++) {
            for (int column = reach; column < columns - reach; column++) {
                double sum = 0;
                double dx = 0;
                double dy = 0;
                for (int r = -reach; r <= reach && score[column * rows + row] > 0; r++) {
                    for (int c = -reach; c <= reach; c++) {
                        double weight = score[(column + c) * rows + row + r];
                        sum += weight;
                        dx += c * weight;
                        dy += r * weight;
                    }
                }
                if (sum > most) {
                    most = sum;
                    best = Optional.of(at(column + dx / sum, row + dy / sum));
                }
            }
        }
        return best;
    }
}
