package penumbra.internal.probability.light;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import penumbra.internal.dual.Chart;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.Slabs;
import penumbra.internal.probability.lines.CommonLines;
import penumbra.internal.probability.lines.LineShares;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/** Adds one pairing's lines to a {@link Light}. */
final class LightAccumulator {
    /** A column is one direction, unless it spans more than this of the parameter in which the pairs are evenly spread. */
    private static final double WIDEST_TURN = 0.05;

    /** Within a slab, lines are evaluated at most this many rows apart, and this many deviations of the beam. */
    private static final double STEP_ROWS = 8;

    private static final double STEP_DEVIATIONS = 0.2;

    /** A draft takes steps that are so many times as long. */
    private static final double DRAFT_STEPS = 2.5;

    /** It also cuts Gaussians off sooner, where the light has a fiftieth of its opacity. */
    private static final double DRAFT_DEVIATIONS = 4;

    /** Slabs thinner than this share of a row or of a step are taken together with the next. */
    private static final double THINNEST = 0.4;

    /** Where the lines form a curve, this many of them are evaluated in each column, and in each row. */
    private static final int ALONG_CURVE = 3;

    private final Light light;
    private final Chart chart;
    private final Scene scene;
    private final Pairing pairing;
    private final Light.Channels channels;
    private final Box box;
    private final boolean draft;
    private final double deviations;
    private final double rowHeight;
    private final List<Vec> edges;

    LightAccumulator(Light light, Chart chart, Scene scene, Pairing pairing, Light.Channels channels, boolean draft) {
        this.draft = draft;
        deviations = draft ? DRAFT_DEVIATIONS : Light.DEVIATIONS;
        this.light = light;
        this.chart = chart;
        this.scene = scene;
        this.pairing = pairing;
        this.channels = channels;
        edges = pairing.sight().edges();
        box = light.box();
        rowHeight = box.height() / light.rows();
    }

    void add(Work work) {
        if (pairing.count(Kind.EXACT) == 2) {
            Vec p = pairing.p().center();
            Vec q = pairing.q().center();
            addAt(chart.point(Line.through(p, q)), channels.between(scene, pairing, work), pairing.weight());
            return;
        }
        Outlines outlines = Light.outlines(scene, pairing, deviations);
        int[] channelOf = new int[outlines.ownerCount()];
        Arrays.setAll(channelOf, owner -> channels.of(outlines.blocker(owner), scene));
        if (pairing.count(Kind.EXACT) == 1) {
            new Curve(outlines, channelOf, work).add();
        } else {
            // The other cores have frames of their own to draw.
            Parallel.forEach(
                    light.columns(),
                    draft ? light.columns() : 4,
                    work,
                    () -> new Columns(outlines, channelOf, work)::add);
        }
    }

    private void addAt(Vec dual, int channel, double mass) {
        if (box.contains(dual)) {
            int column = Math.min(light.columns() - 1, (int) ((dual.x() - box.minX()) / box.width() * light.columns()));
            int row = Math.min(light.rows() - 1, (int) ((dual.y() - box.minY()) / rowHeight));
            light.masses()[channel][column * light.rows() + row] += (float) mass;
        }
    }

    /** The densities by channel on a line of the present slab. */
    private void split(LineShares shares, double parameter, int[] channelOf, double[] densities) {
        shares.line.arrange(parameter);
        double[] amounts = shares.split();
        Arrays.fill(densities, 0);
        for (int account = 0; account < shares.accounts(); account++) {
            if (amounts[account] > 0 && account != LineShares.BURIED) {
                int channel = switch (account) {
                    case LineShares.SIGHT -> Light.IN_SIGHT;
                    case LineShares.OUT_OF_RANGE -> channels.range();
                    case LineShares.OUT_OF_VIEW -> channels.view();
                    default -> channelOf[shares.owner(account)];
                };
                densities[channel] += amounts[account];
            }
        }
    }

    /** The lines through an exact point. */
    private final class Curve {
        private final Pencil.Spokes spokes = pairing.directions();
        private final double[] densities = new double[channels.count()];
        private final int[] channelOf;
        private final Slabs slabs;
        private final LineShares shares;

        Curve(Outlines outlines, int[] channelOf, Work work) {
            this.channelOf = channelOf;
            slabs = new Slabs(outlines, spokes, work);
            shares = new LineShares(slabs.line(), new CommonLines(pairing, deviations), false);
        }

        void add() {
            double[] cuts = edges.stream().mapToDouble(spokes::along).sorted().toArray();
            slabs.sweep(-Math.PI / 2, Math.PI / 2, (from, to) -> {
                double start = from;
                for (double cut : cuts) {
                    if (cut > start && cut < to) {
                        add(start, dual(start), cut, dual(cut), 0);
                        start = cut;
                    }
                }
                add(start, dual(start), to, dual(to), 0);
            });
        }

        /** A piece that lies across two columns is shared between them, or they would show as stripes. */
        private double shareInFirstColumn(Vec start, Vec end) {
            double first = (start.x() - box.minX()) / box.width() * light.columns();
            double last = (end.x() - box.minX()) / box.width() * light.columns();
            return Math.floor(last) == Math.floor(first) + 1 ? (Math.floor(last) - first) / (last - first) : 1;
        }

        private Vec dual(double u) {
            spokes.moveTo(u);
            double abscissa = chart.abscissa(chart.theta(new Vec(spokes.ux(), spokes.uy())));
            return new Vec(abscissa, chart.ordinate(pairing.origin(), abscissa));
        }

        /** Halves a piece of the curve until it is short, or clear of the box. The curve jumps where the chart is cut. */
        private void add(double from, Vec start, double to, Vec end, int depth) {
            double middle = (from + to) / 2;
            Vec at = dual(middle);
            Box around = Box.holding(List.of(start, at, end));
            double cells = Math.max(around.width() / box.width() * light.columns(), around.height() / rowHeight);
            boolean visible = around.intersects(box);
            if (to - from > WIDEST_TURN / ALONG_CURVE || visible && cells * ALONG_CURVE > 1 && depth < 40) {
                add(from, start, middle, at, depth + 1);
                add(middle, at, to, end, depth + 1);
            } else if (visible) {
                split(shares, middle, channelOf, densities);
                double share = shareInFirstColumn(start, end);
                for (int channel = 0; channel < densities.length; channel++) {
                    double mass = densities[channel] * pairing.weight() * spokes.speed() * (to - from);
                    addAt(share < 1 ? start : at, channel, share * mass);
                    addAt(end, channel, (1 - share) * mass);
                }
            }
        }
    }

    /** One thread's columns. Across a direction's lines, the unit is the row. */
    private final class Columns {
        private final Pencil.Spokes directions = pairing.directions();
        private final Pencil.Parallels parallels = new Pencil.Parallels();
        private final CommonLines beam = new CommonLines(pairing, deviations);
        private final int[] channelOf;
        private final Slabs slabs;
        private final LineShares shares;
        private double[] lower = new double[channels.count()];
        private double[] upper = new double[channels.count()];
        private int firstCell;
        private double offsetOfBottom;
        private double offsetPerRow;
        private double scale;
        private double step;
        private double done;

        Columns(Outlines outlines, int[] channelOf, Work work) {
            this.channelOf = channelOf;
            slabs = new Slabs(outlines, parallels, work);
            shares = new LineShares(slabs.line(), beam, false);
        }

        void add(int column) {
            firstCell = column * light.rows();
            double width = box.width() / light.columns();
            double left = chart.thetaAt(box.minX() + column * width);
            double right = chart.thetaAt(box.minX() + (column + 1) * width);
            if (!(right > left)) {
                return;
            }
            double from = directions.along(chart.direction(left));
            double turn = directions.along(chart.direction(right)) - from;
            turn += turn < -1e-9 || turn < 1e-9 && right - left > 1 ? Math.PI : 0;
            if (turn <= WIDEST_TURN && !holdsEdgeOfView(left, right)) {
                addDirection(chart.thetaAt(box.minX() + (column + 0.5) * width), right - left);
                return;
            }
            double start = 0;
            for (double cut : cutsOf(from, turn)) {
                int count = (int) Math.ceil((cut - start) / WIDEST_TURN);
                for (int i = 0; i < count; i++) {
                    directions.moveTo(from + start + (i + 0.5) * (cut - start) / count);
                    addDirection(
                            chart.theta(new Vec(directions.ux(), directions.uy())),
                            directions.speed() * (cut - start) / count);
                }
                start = cut;
            }
        }

        private boolean holdsEdgeOfView(double left, double right) {
            return !edges.isEmpty()
                    && edges.stream().mapToDouble(chart::theta).anyMatch(theta -> theta > left && theta < right);
        }

        /** How far into a turn the edges of views are, in order, and then its end. */
        private double[] cutsOf(double from, double turn) {
            DoubleStream cuts = edges.stream()
                    .mapToDouble(edge -> (directions.along(edge) - from + Math.PI) % Math.PI)
                    .filter(cut -> cut < turn)
                    .sorted();
            return DoubleStream.concat(cuts, DoubleStream.of(turn)).toArray();
        }

        /** In the slope chart a line's second coordinate falls as its offset rises, so the direction is reversed. */
        private void addDirection(double theta, double angle) {
            Vec direction = chart.direction(theta).times(chart.polar() ? 1 : -1);
            double offsetPerUnit = chart.polar() ? 1 : Math.cos(theta);
            offsetPerRow = offsetPerUnit * rowHeight;
            offsetOfBottom = offsetPerUnit * box.minY()
                    - direction.cross(pairing.origin().minus(chart.origin()));
            scale = pairing.weight() * angle * offsetPerRow;
            parallels.aim(direction.x(), direction.y());
            beam.aim(direction.x(), direction.y());
            step = (draft ? DRAFT_STEPS : 1) * Math.min(STEP_ROWS * offsetPerRow, STEP_DEVIATIONS * beam.spread);
            done = Math.max(beam.low, offsetOfBottom);
            double end = Math.min(beam.high, offsetOfBottom + light.rows() * offsetPerRow);
            double thinnest = (draft ? DRAFT_STEPS : 1) * THINNEST * Math.min(offsetPerRow, step);
            if (end > done) {
                slabs.sweep(done, end, (from, to) -> {
                    if (to - done >= thinnest || to == end) {
                        addSlab(from, to);
                    }
                });
            }
        }

        private void addSlab(double from, double to) {
            double width = to - from;
            if (width < step / 3) {
                split(shares, from + width / 2, channelOf, lower);
                spread(to, lower, lower);
                return;
            }
            // The outer lines stay just inside the slab, where the order of the crossings is clear.
            double inset = width * 1e-6;
            split(shares, from + inset, channelOf, lower);
            // A chord rises steeply from a tangent, so with arcs the lines crowd towards the slab's ends.
            boolean crowded = slabs.crossesArc();
            int pieces = (int) Math.ceil(width / step * (crowded ? 1.5 : 1)) + (crowded ? 2 : 0);

            for (int i = 1; i <= pieces; i++) {
                double share = (double) i / pieces;
                double at = i == pieces ? to : from + width * (crowded ? share * share * (3 - 2 * share) : share);
                split(shares, i == pieces ? at - inset : at, channelOf, upper);
                spread(at, lower, upper);
                double[] used = lower;
                lower = upper;
                upper = used;
            }
        }

        /** Adds the lines up to an offset, whose densities run linearly from the first to the last. */
        private void spread(double to, double[] first, double[] last) {
            double start = Math.max(0, (done - offsetOfBottom) / offsetPerRow);
            double end = Math.min(light.rows(), (to - offsetOfBottom) / offsetPerRow);
            done = to;
            for (int channel = 0; end > start && channel < first.length; channel++) {
                if (first[channel] + last[channel] > 0) {
                    float[] masses = light.masses()[channel];
                    double base = scale * first[channel];
                    double slope = scale * (last[channel] - first[channel]) / (end - start);
                    double low = start;
                    for (int row = (int) start; row < end; row++) {
                        double high = row + 1 < end ? row + 1 : end;
                        masses[firstCell + row] += (float) ((high - low) * (base + slope * ((low + high) / 2 - start)));
                        low = high;
                    }
                }
            }
        }
    }
}
