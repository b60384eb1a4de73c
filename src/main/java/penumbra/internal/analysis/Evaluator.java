package penumbra.internal.analysis;

import static penumbra.internal.analysis.Reading.count;
import static penumbra.internal.analysis.Reading.fixed;
import static penumbra.internal.analysis.Reading.significant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.dual.LineCut;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.CellShares;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Method;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.visibility.VisibilityGraph;
import penumbra.internal.work.Work;

/** Computes the {@link Quantity quantities} of one scene and view, for a lesson's step or for a label. */
public final class Evaluator {
    /** For a number that has no meaning in this scene, or is past a limit of the engine. */
    public static final String UNDEFINED = "–";

    private static final double TOLERANCE = 1e-8;

    /** Shares are given to three decimals. */
    private static final double SHARE_TOLERANCE = 2e-5;

    private final Analysis analysis;
    private final Scene scene;
    private final Scene start;
    private final @Nullable Annotation owner;
    private final Work work;
    private final Map<List<?>, Estimate> estimates = new HashMap<>();
    private @Nullable Blame blame;
    private boolean pending;

    /**
     * @param start the scene against which obstacles count as moved
     * @param owner the annotation whose label asks; null for a lesson's text or an automatic label
     */
    public Evaluator(Analysis analysis, Scene start, @Nullable Annotation owner, Work work) {
        this.analysis = analysis;
        this.scene = analysis.scene();
        this.start = start;
        this.owner = owner;
        this.work = work;
    }

    public String text(Quantity quantity) {
        return told(() -> value(quantity).text());
    }

    /** In a label, a digit after the name sets the decimals, as in {@code length 1}. An unknown name is refused. */
    public String inLabel(String name) {
        String[] parts = name.strip().split("\\s+", -1);
        Quantity quantity = new Quantity(Quantity.Kind.named(parts[0], Quantity.Kind.IN_LABELS), "");
        IntUnaryOperator decimals = usual -> parts.length > 1 ? Integer.parseInt(parts[1]) : usual;
        return told(() -> switch (quantity.kind()) {
            case PROBABILITY ->
                fixed(
                                known(analysis.probability(Math.pow(10, -decimals.applyAsInt(3) - 2)))
                                        .value(),
                                decimals.applyAsInt(3))
                        .text();
            case SHARE -> share(anchor(), decimals.applyAsInt(2));
            case CELLS, PAIRS, CLEAR_PAIRS -> fixed(value(quantity).exact(), 0).text();
            case THETA -> fixed(value(quantity).exact(), decimals.applyAsInt(0)).text() + "°";
            case LENGTH -> (parts.length > 1 ? fixed(length(), decimals.applyAsInt(0)) : value(quantity)).text();
            default -> fixed(value(quantity).exact(), decimals.applyAsInt(2)).text();
        });
    }

    /** The part of all pairs that a blocker takes, or that lie on the lines of a cell. */
    private String share(Anchor anchor, int decimals) {
        Locator locator = new Locator(analysis);
        return present(anchor.blocker()
                .filter(any -> scene.hasPair())
                .map(blocker -> Shares.percent(known(analysis.shares()).of(blocker)))
                .or(() -> locator.find(anchor)
                        .filter(Located.AtCell.class::isInstance)
                        .flatMap(cell -> locator.line(anchor.owner()))
                        .map(line -> cellShare(line, decimals).text())));
    }

    private String told(Supplier<String> text) {
        pending = false;
        try {
            return text.get();
        } catch (BadInputException undefined) {
            return pending ? "…" : UNDEFINED;
        }
    }

    private <T> T known(Result<T> result) {
        pending = result.isPending();
        return result.require();
    }

    private static <T> T present(Optional<T> found) {
        return found.orElseThrow(() -> new BadInputException("the label is tied to no such thing"));
    }

    /** @throws BadInputException if the number has no meaning in this scene, or is past a limit of the engine */
    public Reading value(Quantity quantity) {
        double epsilon = quantity.epsilon(analysis.view());
        ExactNumbers numbers = new ExactNumbers(scene.withArtwork(analysis.artwork()), work);
        Supplier<PolygonStack> stack = () -> PolygonStack.forError(epsilon);
        return switch (quantity.kind()) {
            case PROBABILITY -> digits(direct(scene));
            case BOTH_FREE -> fixed(Direct.bothFree(scene.requirePair(), work), 4);
            case SHARE -> fixed(shareOf(quantity), 3);
            case WITHOUT -> digits(direct(scene.without(obstacle(quantity))));
            case GAIN ->
                fixed(
                        direct(scene.without(obstacle(quantity))).value()
                                - direct(scene).value(),
                        3);
            case MOVED -> count(moved());
            case AREA_SHARE -> fixed(areaShare(), 3);
            case PEAK -> significant(peak(), 2);
            case HOURGLASS_RULE -> fixed(HourglassRule.probability(scene, work).require(), 4);
            case CLEAR_LINES ->
                count(known(analysis.sightLines()).stream()
                        .filter(Sampling.SightLine::clear)
                        .count());
            case CLEAR_PAIRS ->
                count(pairs(quantity).stream()
                        .filter(known(new Visibility(analysis).clearPairs())::contains)
                        .count());
            case PAIRS -> count(pairs(quantity).size());
            case EPSILON -> significant(epsilon, 3);
            case DISKS -> count(stack.get().disks().k());
            case DISK_ERROR -> fixed(stack.get().disks().measuredError(), 4);
            case POLYGONS -> count(stack.get().size());
            case POLYGON_ERROR -> fixed(stack.get().measuredError(), 4);
            case VERTICES -> count(stack.get().totalCorners());
            case PAPER -> fixed(paper(epsilon), 4);
            case PAPER_GAP -> fixed(Math.abs(paper(epsilon) - direct(scene).value()), 4);
            case PICKED_PROBABILITY -> digits(direct(picked()));
            case CELLS -> count(known(analysis.partition()).cells().size());
            case LAYERS -> count(analysis.layers().require().layers().all().size());
            case SEEN_AREA -> fixed(numbers.seenArea(), 2);
            case SEEN_SHARE -> fixed(numbers.seenShare(), 3);
            case VIEWERS ->
                count(Visibility.viewers(analysis.scene().withArtwork(analysis.artwork()), View.DEFAULT)
                        .size());
            case WINDOWS -> count(numbers.windows());
            case EVENTS ->
                count(new Visibility(analysis).sweep().require().events().size());
            case CROSSED_EDGES ->
                count(new Visibility(analysis)
                        .sweep()
                        .require()
                        .at(analysis.view().ray())
                        .status()
                        .size());
            case GRAPH_EDGES -> count(VisibilityGraph.of(scene, work).edges().size());
            case BITANGENTS ->
                count(VisibilityGraph.of(scene, work).bitangents().size());
            case DISTANCE -> fixed(numbers.distance(quantity.detail()), 2);
            case CELL_SHARE -> cellShare(probe(), 2);
            case ALPHA -> fixed(dualPoint(false).x(), 2);
            case BETA -> fixed(dualPoint(false).y(), 2);
            case THETA -> fixed(dualPoint(true).x(), 0).in("°");
            case RHO -> fixed(dualPoint(true).y(), 2);
            case SEGMENTS -> count(LineCut.maximal(scene, probe()).size());
            case HEIGHT ->
                fixed(probe().side(quantity.point()) * (probe().direction().x() < 0 ? -1 : 1), 2);
            case LENGTH -> fixed(length(), length() == 0 ? 0 : (int) Math.max(0, 2 - Math.floor(Math.log10(length()))));
            case X -> fixed(place(anchor()).x(), 2);
            case Y -> fixed(place(anchor()).y(), 2);
        };
    }

    private Estimate direct(Scene of) {
        return estimates.computeIfAbsent(List.of(of), key -> new Method.Exact(TOLERANCE).estimate(of, work));
    }

    /** With the stacks of this error: the method halves its ε between the two Gaussians. */
    private double paper(double epsilon) {
        return estimates
                .computeIfAbsent(
                        List.of(epsilon), key -> new Method.Paper(2 * epsilon).estimate(scene.requirePair(), work))
                .value();
    }

    private Blame blame() {
        blame = blame == null ? Blame.of(scene.requirePair(), SHARE_TOLERANCE, work) : blame;
        return blame;
    }

    /** The range and the view go by those names, unless an obstacle does. */
    private double shareOf(Quantity quantity) {
        return switch (scene.indexOf(quantity.detail()) < 0 ? quantity.detail() : "") {
            case "range" -> blame().range();
            case "view" -> blame().view();
            default -> blame().obstacles()[obstacle(quantity)];
        };
    }

    private int obstacle(Quantity quantity) {
        int index = scene.indexOf(quantity.detail());
        if (index < 0) {
            throw new BadInputException("no obstacle is called “" + quantity.detail() + "”");
        }
        return index;
    }

    /** An obstacle counts once, whether it was moved, reshaped, switched off, added or deleted. */
    private long moved() {

        List<Obstacle> left = new ArrayList<>(scene.obstacles());
        long missing = 0;
        for (Obstacle was : start.obstacles()) {
            Optional<Obstacle> same = left.stream().filter(was::blocksLike).findFirst();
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
        return (owner == null ? analysis.artwork().pointSets().stream() : Stream.of(owner))
                .skip(quantity.pointSet())
                .findFirst()
                .orElseThrow(() -> new BadInputException("the point sets are deleted"))
                .pairs(scene);
    }

    private Scene picked() {
        return scene.withP(analysis.regions().first()).withQ(analysis.regions().second());
    }

    private Line probe() {
        Line probe = analysis.view().probe();
        if (probe == null) {
            throw new BadInputException("no line is pinned");
        }
        return probe;
    }

    /** Of the line that the label is tied to, or else of the pinned one. */
    private Vec dualPoint(boolean polar) {
        return analysis.chart()
                .asPolar(polar)
                .point(anchors().stream()
                        .findFirst()
                        .flatMap(new Locator(analysis)::line)
                        .orElseGet(this::probe));
    }

    private Reading cellShare(Line line, int decimals) {
        StabbingPartition.Cell cell = known(analysis.partition()).cellOf(line);
        CellShares.Share share =
                cell == null ? null : known(analysis.cellShares()).get(cell.signature());
        return fixed(share == null ? 0 : 100 * share.mass(), decimals).in("%");
    }

    private List<Anchor> anchors() {
        return owner == null ? List.of() : owner.anchors();
    }

    private Anchor anchor() {
        return present(anchors().stream().findFirst());
    }

    private Vec place(Anchor anchor) {
        return anchor.isFree() ? anchor.at() : present(new Locator(analysis).middle(anchor));
    }

    private double length() {
        if (anchors().size() == 2) {
            return place(anchor()).distance(place(anchors().get(1)));
        }
        return present(new Locator(analysis)
                .find(anchor())
                .flatMap(found -> found.match(
                        at -> Optional.empty(),
                        edge -> Optional.of(edge.vector().length()),
                        body -> Optional.empty(),
                        line -> Optional.empty(),
                        cell -> Optional.empty())));
    }

    private static Reading digits(Estimate estimate) {
        return new Reading(estimate.value(), estimate.digits(1e-4).value());
    }
}
