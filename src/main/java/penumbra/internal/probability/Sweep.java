package penumbra.internal.probability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.linearref.LengthIndexedLine;
import penumbra.internal.edit.Variable;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/**
 * A family of scenes in which one quantity runs from one value to another in equal steps.
 *
 * @param variable null if q walks the path; the value is then the distance walked
 */
public record Sweep(Scene scene, @Nullable Variable variable, double from, double to, int steps, List<Vec> path)
        implements Timeline {
    public static final int STEP_LIMIT = 100_000;

    public Sweep {
        Limits.requireNumber(from, "the first value");
        Limits.requireNumber(to, "the last value");
        requireSteps(steps);
        if (variable != null) {
            // Either end may be refused, and then before any work is done.
            variable.set(scene, from);
            variable.set(scene, to);
        }
        if (variable == null && path.size() < 2) {
            throw new BadInputException("a path needs at least two points");
        }
        path = List.copyOf(path);
    }

    public static int requireSteps(int steps) {
        if (steps < 1 || steps > STEP_LIMIT) {
            throw new BadInputException("the number of steps must be from 1 to the limit of 100,000, not " + steps);
        }
        return steps;
    }

    /** One step's result. */
    public record Row(double value, Estimate estimate) {}

    /** All steps' results, in order. */
    public record Result(Sweep sweep, List<Row> rows) {
        public Row nearest(double value) {
            return rows.stream()
                    .min(Comparator.comparingDouble(row -> Math.abs(row.value - value)))
                    .orElseThrow();
        }
    }

    /** q walks the whole path. */
    public static Sweep along(Scene scene, List<Vec> path, int steps) {
        return new Sweep(
                scene, null, 0, path.size() < 2 ? 0 : Shapes.polyline(path).getLength(), steps, path);
    }

    public double value(int step) {
        return between(from, to, step, steps);
    }

    /** In decimal arithmetic, so that round ends give round steps. */
    public static double between(double from, double to, int step, int steps) {
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal way = BigDecimal.valueOf(to).subtract(first).multiply(BigDecimal.valueOf(step));
        return step == 0
                ? from
                : first.add(way.divide(BigDecimal.valueOf(steps - 1), MathContext.DECIMAL128))
                        .doubleValue();
    }

    /** The value in the scene as it stands; NaN for a path. */
    public double present() {
        return variable == null ? Double.NaN : variable.valueIn(scene);
    }

    public Scene sceneAt(double value) {
        return variable == null
                ? PointPart.Q.movedTo(scene, Vec.of(new LengthIndexedLine(Shapes.polyline(path)).extractPoint(value)))
                : variable.set(scene, value);
    }

    public Sweep withSteps(int other) {
        return new Sweep(scene, variable, from, to, other, path);
    }

    /** It changes its own scene, and takes only the view from the start. */
    @Override
    public ViewedScene at(ViewedScene start, double position) {
        return new ViewedScene(sceneAt(from + (to - from) * position), start.view());
    }

    /** With enough decimals to tell its steps apart. */
    @Override
    public String caption(ViewedScene start, double position) {
        double step = Math.abs(to - from) / Math.max(1, steps - 1);
        int decimals = step == 0 ? 2 : (int) Math.max(0, Math.min(12, 1 - Math.floor(Math.log10(step))));
        return (variable == null ? "walked" : variable.name(scene) + " =")
                + String.format(Locale.ROOT, " %." + decimals + "f", from + (to - from) * position)
                        .replace('-', '−')
                + (unit().isEmpty() || unit().equals("°") ? "" : " ")
                + unit();
    }

    /** That of its values; empty if they have none. */
    public String unit() {
        return variable == null
                ? scene.site().unit()
                : variable.aspect().unit(scene.site().unit());
    }

    public Result run(double tolerance, Work work) {
        Direct direct = new Direct();
        List<Row> rows = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            Work part = work.part((double) step / steps, (step + 1.0) / steps);
            rows.add(new Row(value(step), direct.probability(sceneAt(value(step)), tolerance, part)));
        }
        return new Result(this, rows);
    }
}
