package penumbra.internal.probability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.linearref.LengthIndexedLine;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * A family of scenes in which one quantity runs from one value to another in equal steps.
 *
 * @param path where q walks, for {@link Quantity#PATH}; its value is the distance walked
 */
public record Sweep(Scene scene, Quantity quantity, double from, double to, int steps, List<Vec> path) {
    public static final int STEP_LIMIT = 100_000;

    public Sweep {
        Limits.requireNumber(from, "the first value");
        Limits.requireNumber(to, "the last value");
        if (steps < 1 || steps > STEP_LIMIT) {
            throw new BadInputException("the number of steps must be from 1 to the limit of 100,000, not " + steps);
        }
        if (quantity.isSigma() && !(quantity.of(scene) instanceof Gaussian)) {
            throw new BadInputException(quantity.word() + " needs a Gaussian, and "
                    + quantity.word().charAt(0) + " is not one");
        }
        if (quantity.isSigma() && Math.min(from, to) <= 0) {
            throw new BadInputException("sigma must be positive all along the sweep");
        }
        if (quantity == Quantity.PATH && path.size() < 2) {
            throw new BadInputException("a path needs at least two points");
        }
        path = List.copyOf(path);
    }

    /** What is varied. For an ellipse, σ is the long axis, and the short one keeps its proportion. */
    public enum Quantity {
        P_X("p.x"),
        P_Y("p.y"),
        P_SIGMA("p.sigma"),
        Q_X("q.x"),
        Q_Y("q.y"),
        Q_SIGMA("q.sigma"),
        PATH("path");

        private final String word;

        Quantity(String word) {
            this.word = word;
        }

        /** As on the command line. */
        public String word() {
            return word;
        }

        public boolean movesP() {
            return word.startsWith("p.");
        }

        public boolean isSigma() {
            return word.endsWith("sigma");
        }

        public Distribution of(Scene scene) {
            return movesP() ? scene.p() : scene.q();
        }

        /** The value that it has now; NaN if it has none. */
        public double valueIn(Scene scene) {
            return switch (this) {
                case P_X, Q_X -> of(scene).center().x();
                case P_Y, Q_Y -> of(scene).center().y();
                case P_SIGMA, Q_SIGMA -> of(scene) instanceof Gaussian g ? g.major() : Double.NaN;
                case PATH -> Double.NaN;
            };
        }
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
                scene,
                Quantity.PATH,
                0,
                path.size() < 2 ? 0 : Shapes.polyline(path).getLength(),
                steps,
                path);
    }

    /** In decimal arithmetic, so that round ends give round steps. */
    public double value(int step) {
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal way = BigDecimal.valueOf(to).subtract(first).multiply(BigDecimal.valueOf(step));
        return step == 0
                ? from
                : first.add(way.divide(BigDecimal.valueOf(steps - 1), MathContext.DECIMAL128))
                        .doubleValue();
    }

    public Scene sceneAt(double value) {
        Distribution old = quantity.of(scene);
        Distribution changed = switch (quantity) {
            case P_X, Q_X -> old.movedTo(new Vec(value, old.center().y()));
            case P_Y, Q_Y -> old.movedTo(new Vec(old.center().x(), value));
            case P_SIGMA, Q_SIGMA -> ((Gaussian) old).withMajor(value);
            case PATH -> old.movedTo(Vec.of(new LengthIndexedLine(Shapes.polyline(path)).extractPoint(value)));
        };
        return quantity.movesP() ? scene.withP(changed) : scene.withQ(changed);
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
