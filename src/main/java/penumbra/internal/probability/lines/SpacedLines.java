package penumbra.internal.probability.lines;

import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.Slabs;
import penumbra.internal.work.Work;

/**
 * Stands in for a {@link SlabIntegral} where a frame has no time for every slab: it takes a few evenly spread lines of each
 * direction. They are shifted by another amount in each, so their errors have no bias, and {@link DirectionRule} sees them
 * as noise. Scratch state for one thread.
 */
final class SpacedLines {
    /** A logistic distribution with this scale is nowhere much thinner than the standard normal one. */
    private static final double LOGISTIC = 0.6;

    /** A set of lines that holds ten lines' mass is missed once in 20,000 times, and a line has up to twice the mean. */
    private static final double UNSEEN_LINES = 20;

    private final Slabs slabs;
    private final CommonLines beam;
    private final LineShares shares;
    private final int count;
    private final int steps;
    private int next;

    /** @param count the lines in each of so many {@code steps} */
    SpacedLines(Outlines outlines, Pencil.Parallels pencil, CommonLines beam, int count, int steps, Work work) {
        slabs = new Slabs(outlines, pencil, work);
        this.beam = beam;
        shares = new LineShares(slabs.line(), beam, false);
        this.count = count;
        this.steps = steps;
    }

    /** @param parameter that of the direction, from which the shift is made */
    void addTo(Tally tally, double factor, double parameter) {
        if (!(beam.high > beam.low)) {
            return;
        }
        double shift = scrambled(parameter);
        double[] offsets = new double[count];
        double[] widths = new double[count];
        for (int i = 0; i < count; i++) {
            double x = (i + shift) / count;
            boolean bell = beam.p.normal && beam.q.normal;
            double scale = bell ? LOGISTIC * beam.spread : beam.high - beam.low;
            offsets[i] = bell ? beam.center + scale * Math.log(x / (1 - x)) : beam.low + scale * x;
            widths[i] = (bell ? scale / (x * (1 - x)) : scale) / count;
        }
        next = 0;
        slabs.sweep(beam.low, beam.high, (from, to) -> {
            for (; next < count && offsets[next] < to; next++) {
                if (offsets[next] >= from) {
                    addLine(tally, offsets[next], factor * widths[next]);
                }
            }
        });
    }

    private void addLine(Tally tally, double offset, double weight) {
        double before = tally.total;
        shares.line.arrange(offset);
        double[] amounts = shares.split();
        tally.see(weight * amounts[LineShares.SIGHT]);
        tally.leaveOut(
                weight * amounts[LineShares.OUT_OF_RANGE],
                weight * amounts[LineShares.OUT_OF_VIEW],
                weight * amounts[LineShares.BURIED]);
        for (int account = LineShares.FIRST_OWNED; account < shares.accounts(); account++) {
            if (amounts[account] != 0) {
                tally.blame(shares.owner(account), weight * amounts[account]);
            }
        }
        tally.error = Math.max(tally.error, UNSEEN_LINES * (tally.total - before) / steps);
    }

    /** A number strictly between 0 and 1 that looks random. */
    private static double scrambled(double parameter) {
        long bits = Double.doubleToLongBits(parameter) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L;
        return ((bits >>> 40) + 0.5) / (1 << 24);
    }
}
