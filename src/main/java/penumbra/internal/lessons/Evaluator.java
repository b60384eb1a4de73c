package penumbra.internal.lessons;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.dual.LineCut;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.CellShares;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Method;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/** Computes the numbers of a step for one scene and view. */
public final class Evaluator {
    /** For a number that has no meaning in this scene, or is past a limit of the engine. */
    public static final String UNDEFINED = "–";

    private static final double TOLERANCE = 1e-8;

    /** Shares are given to three decimals. */
    private static final double SHARE_TOLERANCE = 2e-5;

    private final Step step;
    private final ViewedScene viewed;
    private final Scene scene;
    private final AnalysisCache cache;
    private final Work work;
    private final Map<List<?>, Estimate> estimates = new HashMap<>();
    private @Nullable Blame blame;

    /** A number, and the same with the digits that a lesson shows. */
    public record Value(double exact, String text) {
        public Value {
            text = text.replace('-', '−');
        }

        double shown() {
            return Double.parseDouble(text.replace('−', '-').replaceAll("[,%°]", ""));
        }
    }

    public Evaluator(Step step, ViewedScene viewed, AnalysisCache cache, Work work) {
        this.step = step;
        this.viewed = viewed;
        this.scene = viewed.scene();
        this.cache = cache;
        this.work = work;
    }

    public String text(Quantity quantity) {
        try {
            return value(quantity).text;
        } catch (BadInputException undefined) {
            return UNDEFINED;
        }
    }

    /** @throws BadInputException if the number has no meaning in this scene, or is past a limit of the engine */
    public Value value(Quantity quantity) {
        double epsilon = quantity.epsilon(viewed.view());
        PolygonStack stack = PolygonStack.forError(epsilon);
        return switch (quantity.kind()) {
            case PROBABILITY -> digits(direct(scene));
            case BOTH_FREE -> fixed(Direct.bothFree(scene, work), 4);
            case SHARE -> fixed(blame().obstacles()[obstacle(quantity)], 3);
            case WITHOUT -> digits(direct(scene.without(obstacle(quantity))));
            case GAIN ->
                fixed(
                        direct(scene.without(obstacle(quantity))).value()
                                - direct(scene).value(),
                        3);
            case MOVED -> count(moved());
            case AREA_SHARE -> fixed(areaShare(), 3);
            case PEAK -> significant(peak(), 2);
            case HOURGLASS_RULE -> fixed(analysis().hourglassRule().require(), 4);
            case CLEAR_LINES -> clear(analysis().sightLines().require());
            case CLEAR_PAIRS ->
                count(pairs(quantity).stream()
                        .filter(pair -> PointPair.blocker(scene, pair.from(), pair.to(), work) == Outlines.NONE)
                        .count());
            case PAIRS -> count(pairs(quantity).size());
            case EPSILON -> significant(epsilon, 3);
            case DISKS -> count(stack.disks().k());
            case DISK_ERROR -> fixed(stack.disks().measuredError(), 4);
            case POLYGONS -> count(stack.size());
            case POLYGON_ERROR -> fixed(stack.measuredError(), 4);
            case VERTICES -> count(stack.totalCorners());
            case PAPER -> fixed(paper(epsilon), 4);
            case PAPER_GAP -> fixed(Math.abs(paper(epsilon) - direct(scene).value()), 4);
            case PICKED_PROBABILITY -> digits(direct(picked()));
            case CELLS -> count(analysis().partition().require().cells().size());
            case LAYERS -> count(analysis().layers().require().layers().all().size());
            case CELL_SHARE -> unit(fixed(100 * cellShare(), 2), "%");
            case ALPHA -> fixed(dualPoint(false).x(), 2);
            case BETA -> fixed(dualPoint(false).y(), 2);
            case THETA -> unit(fixed(dualPoint(true).x(), 0), "°");
            case RHO -> fixed(dualPoint(true).y(), 2);
            case SEGMENTS -> count(LineCut.maximal(scene, probe()).size());
            case HEIGHT ->
                fixed(probe().side(quantity.point()) * (probe().direction().x() < 0 ? -1 : 1), 2);
        };
    }

    private Estimate direct(Scene of) {
        return estimates.computeIfAbsent(List.of(of), key -> new Method.Exact(TOLERANCE).estimate(of, work));
    }

    /** With the stacks of this error: the method halves its ε between the two Gaussians. */
    private double paper(double epsilon) {
        return estimates
                .computeIfAbsent(List.of(epsilon), key -> new Method.Paper(2 * epsilon).estimate(scene, work))
                .value();
    }

    private Blame blame() {
        blame = blame == null ? Blame.of(scene, SHARE_TOLERANCE, work) : blame;
        return blame;
    }

    private int obstacle(Quantity quantity) {
        int index = Locks.indexOf(quantity.detail(), scene);
        if (index < 0) {
            throw new BadInputException("no obstacle is called “" + quantity.detail() + "”");
        }
        return index;
    }

    /** An obstacle counts once, whether it was moved, reshaped, switched off, added or deleted. */
    private long moved() {
        List<Obstacle> start = step.viewed().scene().obstacles();
        List<Obstacle> left = new ArrayList<>(scene.obstacles());
        long missing = 0;
        for (Obstacle was : start) {
            Optional<Obstacle> same =
                    left.stream().filter(is -> Locks.isSame(was, is)).findFirst();
            same.ifPresent(left::remove);
            missing += same.isEmpty() ? 1 : 0;
        }
        return Math.max(missing, left.size());
    }

    private double areaShare() {
        Geometry room = scene.room();
        if (room == null) {
            throw new BadInputException("the scene has no room");
        }
        return Shapes.area(room) / Shapes.area(room.convexHull());
    }

    private double peak() {
        double determinant = scene.p()
                .matchWhole(
                        single -> single.match(Gaussian::determinant, uniform -> 0.0, round -> 0.0, point -> 0.0),
                        mixture -> 0.0);
        if (determinant == 0) {
            throw new BadInputException("p is no Gaussian");
        }
        return 1 / (2 * Math.PI * Math.sqrt(determinant));
    }

    private List<Segment> pairs(Quantity quantity) {
        return Step.pointSets(scene).stream()
                .skip(quantity.pointSet())
                .findFirst()
                .orElseThrow(() -> new BadInputException("the point sets are deleted"))
                .pairs(scene);
    }

    private Analysis analysis() {
        return cache.thorough(viewed, work);
    }

    private Scene picked() {
        return scene.withP(analysis().regions().first())
                .withQ(analysis().regions().second());
    }

    private Line probe() {
        Line probe = viewed.view().probe();
        if (probe == null) {
            throw new BadInputException("no line is pinned");
        }
        return probe;
    }

    private Vec dualPoint(boolean polar) {
        return analysis().chart().asPolar(polar).point(probe());
    }

    private double cellShare() {
        Analysis analysis = analysis();
        StabbingPartition.Cell cell = analysis.partition().require().cellOf(probe());
        CellShares.Share share =
                cell == null ? null : analysis.cellShares().require().get(cell.signature());
        return share == null ? 0 : share.mass();
    }

    private static Value clear(List<Sampling.SightLine> lines) {
        return count(lines.stream().filter(Sampling.SightLine::clear).count());
    }

    private static Value digits(Estimate estimate) {
        return new Value(estimate.value(), estimate.digits(1e-4).value());
    }

    private static Value count(long number) {
        return new Value((double) number, String.format(Locale.ROOT, "%,d", number));
    }

    private static Value fixed(double value, int decimals) {
        return new Value(
                value, String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", ""));
    }

    private static Value unit(Value value, String sign) {
        return new Value(value.exact, value.text + sign);
    }

    private static Value significant(double value, int digits) {
        return new Value(
                value,
                BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString());
    }
}
