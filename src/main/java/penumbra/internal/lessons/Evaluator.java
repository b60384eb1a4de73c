package penumbra.internal.lessons;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.probability.CellShares;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Estimate;
import penumbra.internal.probability.Method;
import penumbra.internal.probability.Sampling;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/** Computes the numbers of a step for one scene and view, as text. */
public final class Evaluator {
    /** For a number that has no meaning in this scene, or is past a limit of the engine. */
    public static final String UNDEFINED = "–";

    private static final double TOLERANCE = 1e-8;

    private final Sketch sketch;
    private final ViewedScene viewed;
    private final Scene scene;
    private final AnalysisCache cache;
    private final Work work;
    private final Map<Method, Estimate> estimates = new HashMap<>();

    public Evaluator(Step step, ViewedScene viewed, AnalysisCache cache, Work work) {
        this.sketch = step.sketch();
        this.viewed = viewed;
        this.scene = viewed.scene();
        this.cache = cache;
        this.work = work;
    }

    public String text(Quantity quantity) {
        try {
            return compute(quantity).replace('-', '−');
        } catch (BadInputException undefined) {
            return UNDEFINED;
        }
    }

    private String compute(Quantity quantity) {
        double epsilon = quantity.kind().input == Quantity.Input.EPSILON
                ? quantity.epsilon(viewed.view())
                : viewed.view().picks().epsilon();
        PolygonStack stack = PolygonStack.forError(epsilon);
        return switch (quantity.kind()) {
            case PROBABILITY -> digits(direct());
            case BOTH_FREE -> fixed(Direct.bothFree(scene, work), 4);
            case PEAK ->
                scene.p() instanceof Gaussian g
                        ? significant(1 / (2 * Math.PI * Math.sqrt(g.determinant())), 2)
                        : UNDEFINED;
            case HOURGLASS_RULE -> fixed(analysis().hourglassRule().require(), 4);
            case CLEAR_LINES -> clear(analysis().sightLines().require());
            case CLEAR_PAIRS -> clear(points(quantity).sightLines(scene, work));
            case PAIRS -> count(points(quantity).pairs());
            case EPSILON -> significant(epsilon, 3);
            case DISKS -> count(stack.disks().k());
            case DISK_ERROR -> fixed(stack.disks().measuredError(), 4);
            case POLYGONS -> count(stack.size());
            case POLYGON_ERROR -> fixed(stack.measuredError(), 4);
            case VERTICES -> count(stack.totalCorners());
            case PAPER -> fixed(paper(epsilon), 4);
            case PAPER_GAP -> fixed(Math.abs(paper(epsilon) - direct().value()), 4);
            case PICKED_PROBABILITY -> digits(new Method.Exact(TOLERANCE).estimate(picked(), work));
            case CELLS -> count(analysis().partition().require().cells().size());
            case CELL_SHARE -> cellShare();
            case ALPHA -> fixed(analysis().chart().asPolar(false).point(probe()).x(), 2);
            case BETA -> fixed(analysis().chart().asPolar(false).point(probe()).y(), 2);
            case SEGMENTS -> count(Sketch.segments(scene, probe()).size());
        };
    }

    private Estimate direct() {
        return estimates.computeIfAbsent(new Method.Exact(TOLERANCE), method -> method.estimate(scene, work));
    }

    /** With the stacks of this error: the method halves its ε between the two Gaussians. */
    private double paper(double epsilon) {
        return estimates
                .computeIfAbsent(new Method.Paper(2 * epsilon), method -> method.estimate(scene, work))
                .value();
    }

    private PointSets points(Quantity quantity) {
        return sketch.points().get((int) quantity.argument() - 1);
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

    private String cellShare() {
        Analysis analysis = analysis();
        StabbingPartition.Cell cell = analysis.partition().require().cellOf(probe());
        Map<Long, CellShares.Share> shares = analysis.cellShares().require();
        CellShares.Share share = cell == null ? null : shares.get(cell.signature());
        return fixed(share == null ? 0 : 100 * share.mass(), 2) + "%";
    }

    private static String clear(List<Sampling.SightLine> lines) {
        return count(lines.stream().filter(Sampling.SightLine::clear).count());
    }

    private static String digits(Estimate estimate) {
        return estimate.digits(1e-4).value();
    }

    private static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }

    private static String significant(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
