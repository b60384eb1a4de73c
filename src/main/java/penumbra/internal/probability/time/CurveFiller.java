package penumbra.internal.probability.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.FreeChance;
import penumbra.internal.probability.Sweep;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/** Computes a {@link TimeCurve}: first at the {@link Moments}, coarse to fine, and then wherever the line still bends. */
final class CurveFiller {
    /** Equal steps that every curve has, whatever its tracks do. */
    private static final int EQUAL_STEPS = 100;

    /** The steps beside a moment are halved while it lies further than this off the line between its neighbours. */
    private static final double STRAIGHT = 0.01;

    /** A jump never becomes straight, and is found to within this many halvings. */
    private static final int HALVINGS = 8;

    /** The moments computed between two reports. */
    private static final int BATCH = 8;

    /** The share of the progress that the first stage counts for. */
    private static final double FIRST_STAGE = 0.7;

    private static final double PENDING = -1;

    private final TimeSweep sweep;
    private final double tolerance;
    private final Work work;
    private final Work quiet;

    private double[] times = {};
    private double[] values = {};
    private double[] errors = {};
    private int computed;

    CurveFiller(TimeSweep sweep, double tolerance, Work work) {
        this.sweep = sweep;
        this.tolerance = Direct.requireTolerance(tolerance);
        this.work = work;
        quiet = new Work(work.cancelled(), share -> {});
    }

    TimeCurve at(double[] moments) {
        add(moments);
        compute(pending(), Integer.MAX_VALUE, work, curve -> {});
        return curve(false);
    }

    TimeCurve fill(int most, Consumer<Supplier<TimeCurve>> sofar) {
        Period period = sweep.period();
        List<Period> known = Period.common(sweep.scene().tracks().known(), List.of(period));
        add(IntStream.rangeClosed(0, EQUAL_STEPS)
                .mapToDouble(step -> Sweep.between(period.from(), period.to(), step, EQUAL_STEPS + 1))
                .toArray());
        add(IntStream.range(1, known.size())
                .mapToDouble(gap -> (known.get(gap - 1).to() + known.get(gap).from()) / 2)
                .toArray());
        double[] moments = Moments.in(sweep.scene(), known, work);
        add(moments);
        boolean whole = compute(pending(), most, work.part(0, FIRST_STAGE), sofar);
        double done = FIRST_STAGE;
        for (int round = 0; whole && round < HALVINGS; round++) {
            add(middles(curve(false)));
            whole = compute(pending(), most, work.part(done, (1 + done) / 2), sofar);
            done = (1 + done) / 2;
        }
        return curve(whole && !Moments.isCut(moments));
    }

    private static double[] middles(TimeCurve curve) {
        return IntStream.range(0, curve.size())
                .filter(i -> curve.joins(i) && Math.max(curve.bend(i), curve.bend(i + 1)) > STRAIGHT)
                .mapToDouble(i -> (curve.time(i) + curve.time(i + 1)) / 2)
                .toArray();
    }

    /** Merges moments in. Those that need no integral get their value at once. */
    private void add(double[] more) {
        double[] all = Arrays.copyOf(times, times.length + more.length);
        System.arraycopy(more, 0, all, times.length, more.length);
        Arrays.sort(all);
        double[] merged = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray();
        double[] newValues = new double[merged.length];
        double[] newErrors = new double[merged.length];
        int old = 0;
        for (int i = 0; i < merged.length; i++) {
            if (old < times.length && times[old] == merged[i]) {
                newValues[i] = values[old];
                newErrors[i] = errors[old++];
                continue;
            }
            if (i % 1024 == 0) {
                work.check();
            }
            Scene moment = sweep.scene().at(merged[i]);
            if (!moment.hasPair()) {
                newValues[i] = Double.NaN;
            } else if (isSurelyZero(moment)) {
                newErrors[i] = Moments.OUT_OF_RANGE;
            } else {
                newValues[i] = PENDING;
            }
        }
        times = merged;
        values = newValues;
        errors = newErrors;
    }

    /** A conditional number may be large however unlikely its condition is, so it is always computed. */
    private boolean isSurelyZero(Scene moment) {
        return moment.sight().hasRange()
                && !moment.sight().assumeFree()
                && tolerance >= Moments.OUT_OF_RANGE
                && Moments.outOfRange(moment);
    }

    /** Coarse to fine: the ends, the middle, the quarters, and so on. */
    private int[] pending() {
        int[] open = IntStream.range(0, times.length)
                .filter(i -> values[i] == PENDING)
                .toArray();
        if (open.length <= 2) {
            return open;
        }
        IntStream.Builder order = IntStream.builder().add(open[0]).add(open[open.length - 1]);
        for (int stride = Integer.highestOneBit(open.length); stride >= 1; stride /= 2) {
            for (int i = stride; i < open.length - 1; i += 2 * stride) {
                order.add(open[i]);
            }
        }
        return order.build().toArray();
    }

    /** False if the most moments were reached first. */
    private boolean compute(int[] order, int most, Work stage, Consumer<Supplier<TimeCurve>> sofar) {
        int count = Math.min(order.length, most - computed);
        for (int start = 0; start < count; start += BATCH) {
            stage.reached((double) start / count);
            int first = start;
            Parallel.forEach(Math.min(BATCH, count - start), 1, quiet, () -> i -> compute(order[first + i]));
            sofar.accept(() -> curve(false));
        }
        computed += count;
        return count == order.length;
    }

    private void compute(int index) {
        Scene moment = sweep.scene().at(times[index]);
        try {
            Estimate found = new Direct().probability(moment, tolerance, quiet);
            values[index] = found.value();
            errors[index] = found.error();
        } catch (BadInputException refusal) {
            // A point that is wholly inside a solid cannot be assumed to be in free space.
            if (FreeChance.gain(moment, 0.01, quiet) > 0) {
                throw refusal.at("at " + Clock.text(times[index]));
            }
            values[index] = Double.NaN;
        }
    }

    private TimeCurve curve(boolean resolved) {
        int[] done = IntStream.range(0, times.length)
                .filter(i -> values[i] != PENDING)
                .toArray();
        return new TimeCurve(sweep.period(), picked(times, done), picked(values, done), picked(errors, done), resolved);
    }

    private static double[] picked(double[] numbers, int[] indices) {
        return IntStream.of(indices).mapToDouble(i -> numbers[i]).toArray();
    }
}
