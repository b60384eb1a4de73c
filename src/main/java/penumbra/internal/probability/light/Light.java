package penumbra.internal.probability.light;

import java.util.function.IntUnaryOperator;
import penumbra.internal.dual.Chart;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.Reach;
import penumbra.internal.geometry.Slabs;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.FreeChance;
import penumbra.internal.probability.lines.CommonLines;
import penumbra.internal.probability.lines.LineShares;
import penumbra.internal.probability.lines.Tally;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * The pairs' lines on a grid over a box of a chart, split into what is in sight and who is to {@link Blame}. It is made
 * for pictures, and is good to about a thousandth. Over a box that holds all lines, channel 0 sums to the probability
 * that p sees q, and all channels together to 1.
 *
 * @param masses for each channel, the probability that a pair's line lies in each cell and the pair in that channel. A
 *     cell's index is {@code column * rows + row}, with column 0 at the box's least x and row 0 at its least y. Read only
 */
public record Light(Box box, int columns, int rows, float[][] masses) {
    /** The channel of the pairs that see each other. */
    public static final int IN_SIGHT = 0;

    /** Where Gaussians are cut off. The density there is 1/40,000 of the peak, and its square root 1/200. */
    static final double DEVIATIONS = 4.6;

    /**
     * Which channel, from 1 to {@code count} − 1, takes each one's blame.
     *
     * @param obstacle by the obstacle's index
     * @param outside for the outside of the room
     * @param hole by the index in {@link Scene#holes}
     */
    public record Channels(
            int count, IntUnaryOperator obstacle, int outside, IntUnaryOperator hole, int range, int view) {
        /** All blame in channel 1. */
        public static final Channels PLAIN = new Channels(2, index -> 1, 1, index -> 1, 1, 1);

        /** Of two exact points' line. */
        int between(Scene scene, Pairing pairing, Work work) {
            int blocker = Blame.between(scene, pairing, work);
            return switch (Blame.blockerCount(scene) - blocker) {
                case Blame.RANGE -> range;
                case Blame.VIEW -> view;
                default -> blocker == Outlines.NONE ? IN_SIGHT : of(blocker, scene);
            };
        }

        /** See {@link Outlines#blocker}. */
        int of(int blocker, Scene scene) {
            int hole = blocker - scene.obstacles().size() - 1;
            return hole >= 0 ? this.hole.applyAsInt(hole) : hole == -1 ? outside : obstacle.applyAsInt(blocker);
        }
    }

    /**
     * The pairs on one line.
     *
     * @param density of all of them, per unit of distance and per radian
     * @param split their shares, which sum to 1, or are all 0 if there is no density
     */
    public record OnLine(double density, Blame split) {}

    /** The time is in proportion to the number of columns. */
    public static Light of(Scene scene, Chart chart, Box box, int columns, int rows, Channels channels, Work work) {
        return of(
                scene,
                chart,
                new Light(box, columns, rows, new float[channels.count][columns * rows]),
                channels,
                false,
                work);
    }

    /** The same for one frame of a drag: on the calling thread, and good to about a hundredth. */
    public static Light draft(Scene scene, Chart chart, Box box, int columns, int rows, Channels channels) {
        return of(
                scene,
                chart,
                new Light(box, columns, rows, new float[channels.count][columns * rows]),
                channels,
                true,
                Work.UNWATCHED);
    }

    private static Light of(Scene scene, Chart chart, Light light, Channels channels, boolean draft, Work work) {
        double gain = FreeChance.gain(scene, draft ? 0.01 : 1e-4, work);
        for (Pairing pairing : Pairing.counted(scene, work)) {
            new LightAccumulator(light, chart, scene, pairing.weighing(pairing.weight() * gain), channels, draft)
                    .add(work);
        }
        return light;
    }

    /**
     * A box that holds all the lines of regions and 99.5% of those of Gaussians, and varies continuously with the scene.
     * Slopes are cut off at 89°. For two exact points the box is a point.
     */
    public static Box extent(Scene scene, Chart chart) {
        return LightExtent.of(scene, chart);
    }

    /**
     * @param width the lines through an exact point have no density, so they are spread over this distance, such as a
     *     few pixels' worth
     */
    public static OnLine on(Scene scene, Line line, double width, Work work) {
        double[] shares = new double[Blame.blockerCount(scene)];
        Tally all = new Tally(0);
        for (Pairing pairing : Pairing.counted(scene, work)) {
            double offset = -line.side(pairing.origin());
            int exact = pairing.count(Kind.EXACT);
            if (exact == 0) {
                addLine(scene, pairing, line.direction(), offset, pairing.weight(), all, shares);
            } else if (exact == 1 && Math.abs(offset) <= width / 2) {
                addLine(scene, pairing, line.direction(), 0, pairing.weight() / width, all, shares);
            } else if (Math.max(Math.abs(offset), Math.abs(line.side(pairing.q().center()))) <= width / 2) {
                Vec p = pairing.p().center();
                Vec q = pairing.q().center();
                double density = pairing.weight() * Math.max(width, p.distance(q)) / (width * width);
                int blocker = Blame.between(scene, pairing, work);
                if (blocker == Outlines.NONE) {
                    all.see(density);
                } else {
                    all.total += density;
                    shares[blocker] += density;
                }
            }
        }
        double scale = all.total > 0 ? 1 / all.total : 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] *= scale;
        }
        return new OnLine(
                all.total * FreeChance.gain(scene, 0.01, work),
                Blame.from(scene, new Estimate(all.sight * scale, 1e-3), shares));
    }

    static Outlines outlines(Scene scene, Pairing pairing, double deviations) {
        return pairing.outlines(scene, Reach.between(pairing.p(), pairing.q(), deviations, 0));
    }

    private static void addLine(
            Scene scene, Pairing pairing, Vec direction, double offset, double weight, Tally all, double[] shares) {
        Outlines outlines = outlines(scene, pairing, DEVIATIONS);
        Pencil.Parallels parallels = new Pencil.Parallels();
        parallels.aim(direction.x(), direction.y());
        Slabs slabs = new Slabs(outlines, parallels, Work.UNWATCHED);
        LineShares onLine = new LineShares(slabs.lineAt(offset), new CommonLines(pairing, DEVIATIONS), false);
        double[] amounts = onLine.split();
        all.see(weight * Math.max(0, amounts[LineShares.SIGHT]));
        for (int account = 1; account < onLine.accounts(); account++) {
            if (amounts[account] > 0 && account != LineShares.BURIED) {
                int blocker = switch (account) {
                    case LineShares.OUT_OF_RANGE -> shares.length - Blame.RANGE;
                    case LineShares.OUT_OF_VIEW -> shares.length - Blame.VIEW;
                    default -> outlines.blocker(onLine.owner(account));
                };
                all.total += weight * amounts[account];
                shares[blocker] += weight * amounts[account];
            }
        }
    }

    public float mass(int channel, int column, int row) {
        return masses[channel][column * rows + row];
    }

    /** A channel's mass in the whole box. */
    public double sum(int channel) {
        double sum = 0;
        for (float mass : masses[channel]) {
            sum += mass;
        }
        return sum;
    }
}
