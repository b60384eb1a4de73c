package penumbra.internal.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.HourglassRule;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.dual.LineCut;
import penumbra.internal.figure.Item;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Theme;
import penumbra.internal.visibility.FreeShapes;
import penumbra.internal.visibility.VisibilityGraph;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** What the lessons assert in their own words and digits, each with its check against the engine. */
final class LessonClaims {

    /** It is checked in every step whose text has the phrase. */
    record Claim(String phrase, Consumer<Step> check) {}

    static final List<Claim> ALL = List.of(
            new Claim("innermost ring with probability 39%", s -> assertMassWithin(s, 1, 0.39)),
            new Claim("outermost with 99%", s -> assertMassWithin(s, 3, 0.99)),
            new Claim("40 pairs", LessonClaims::assertFortyAreDrawn),
            new Claim("40 random pairs", LessonClaims::assertFortyAreDrawn),
            new Claim("40 sampled pairs", LessonClaims::assertFortyAreDrawn),
            new Claim("about a half", s -> assertThat(value(s, "probability")).isCloseTo(0.5, within(0.001))),
            new Claim("Four points stand in for p, and four for q", s -> {
                assertThat(s.pointSets().get(0).offsets(Anchor.P)).hasSize(4);
                assertThat(s.pointSets().get(0).offsets(Anchor.Q)).hasSize(4);
            }),
            new Claim("see everything", s -> assertThat(value(s, "clear-pairs")).isEqualTo(16)),
            new Claim(
                    "points see nothing",
                    s -> assertThat(value(s, "clear-pairs")).isZero()),
            new Claim("swap their answers", s -> {
                Obstacle fence = scene(s).obstacles().get(0);
                Vec slat = new Vec(0, fence.outline().getGeometryN(0).getLength());
                Scene moved =
                        scene(s).withObstacles(List.of(fence.withShape(Shapes.translated(fence.outline(), slat))));
                ViewedScene after = new ViewedScene(moved, s.viewed().view());
                assertThat(List.of(value(s, "clear-pairs 1"), value(s, "clear-pairs 2")))
                        .containsExactly(16.0, 0.0);
                assertThat(List.of(value(s, after, "clear-pairs 1"), value(s, after, "clear-pairs 2")))
                        .containsExactly(0.0, 16.0);
            }),
            new Claim(
                    "the error can only fall",
                    s -> positions(s)
                            .forEach(viewed -> assertThat(value(s, viewed, "polygon-error"))
                                    .isLessThan(value(s, viewed, "disk-error")))),
            new Claim(
                    "No obstacle will block a bitangent",
                    s -> assertThat(countedByJts(s.goal().solution().scene(), Quantity.Kind.BITANGENTS))
                            .isEqualTo(24)),
            new Claim("crosses four edges. Group the lines that cross the same four", LessonClaims::assertFourEdges),
            new Claim("the same four edges", LessonClaims::assertFourEdges),
            new Claim(
                    "They agree",
                    s -> assertThat(HourglassRule.probability(scene(s), Work.UNWATCHED)
                                    .require())
                            .isCloseTo(Scenes.direct(scene(s), 1e-9).value(), within(1e-8))),
            new Claim("it blocks nobody", s -> {
                assertThat(value(s, "probability")).isEqualTo(1);
                assertThat(value(s, "hourglass-rule")).isLessThan(0.5);
            }),
            new Claim("inside the hull and touches neither polygon", s -> {
                Geometry regions = ((Uniform) scene(s).p()).region().union(((Uniform) scene(s).q()).region());
                assertThat(regions.convexHull()
                                .contains(scene(s).obstacles().get(0).outline()))
                        .isTrue();
                assertThat(regions.intersects(scene(s).obstacles().get(0).outline()))
                        .isFalse();
                assertThat(value(s, "hourglass-rule")).isLessThan(value(s, "probability") - 0.001);
            }),
            new Claim(
                    "and only then meets A", s -> assertThat(joins(s.viewed())).isTrue()),
            new Claim("ends by meeting A on its way", s -> {
                assertThat(joins(at(s, 1))).isFalse();
                assertThat(joins(new ViewedScene(scene(s).withObstacles(List.of()), at(s, 1).view())))
                        .isTrue();
            }),
            new Claim("splits in two", s -> assertThat(segmentCounts(s)).containsExactly(1, 2, 3, 2)),
            new Claim(
                    "the turning segment itself splits",
                    s -> assertThat(segmentCounts(s)).containsExactly(1, 2, 1)),
            new Claim("Three patches", s -> assertThat(value(s, "layers")).isEqualTo(3)),
            new Claim("three patches", LessonClaims::assertThreePatches),
            new Claim(
                    "everyone sees everyone",
                    s -> assertThat(value(s, "probability")).isEqualTo(1)),
            new Claim(
                    "fills 99% of its hull",
                    s -> assertThat(scene(s).room().getArea()
                                    / scene(s).room().convexHull().getArea())
                            .isCloseTo(0.99, within(0.005))),
            new Claim("half of the time", s -> {
                Geometry cut = scene(s).room().difference(Wkt.read("POLYGON ((5.8 -1, 6.2 -1, 6.2 6, 5.8 6, 5.8 -1))"));
                assertThat(Scenes.direct(Scene.convexity(cut), 1e-9).value()).isCloseTo(0.5, within(1e-8));
            }),
            new Claim("Two half walls", s -> assertThat(value(s, "probability")).isCloseTo(0.5, within(1e-4))),
            new Claim("add up to 3/8", s -> assertThat(value(s, "probability")).isEqualTo(0.375)),
            new Claim(
                    "open share of the fence: a quarter",
                    s -> assertThat(value(s, "probability")).isEqualTo(0.25)),
            new Claim(
                    "so the loss doubles",
                    s -> assertThat(1 - value(s, s.goal().solution(), "probability"))
                            .isCloseTo(2 * (1 - value(s, "probability")), within(2e-4))),
            new Claim(
                    "the cell that holds the most pairs",
                    s -> assertThat(analysis(s.viewed()).cellShares().require().values())
                            .filteredOn(share -> 100 * share.mass()
                                    > s.goal().conditions().get(0).bound())
                            .hasSize(1)),
            new Claim(
                    "changes neither the light",
                    s -> assertThat(value(s, new ViewedScene(scene(s).swapped()), "probability"))
                            .isEqualTo(value(s, "probability"))),
            new Claim("L^3/3", LessonClaims::assertSumOfCubes),
            new Claim("closes in on the direct value", s -> {
                double before = 1;
                for (int i = s.convergence().size() - 1; i >= 0; i--) {
                    double epsilon = s.convergence().get(i);
                    double now = value(s, "paper-gap " + epsilon);
                    assertThat(now).isLessThan(before).isLessThan(2 * epsilon / 10);
                    before = now;
                }
                assertThat(before).isLessThan(0.001);
            }));

    private static final Map<Step, Evaluator> EVALUATORS = new IdentityHashMap<>();

    private LessonClaims() {}

    static double value(Step step, String name) {
        return LessonCourseTest.parse(evaluator(step).text(Quantity.parse(name)));
    }

    /** One for each step, so that a slow number is computed once. */
    static Evaluator evaluator(Step step) {
        return EVALUATORS.computeIfAbsent(
                step, each -> each.evaluator(each.viewed(), new AnalysisCache(), Work.UNWATCHED));
    }

    private static double value(Step step, ViewedScene viewed, String name) {
        return LessonCourseTest.parse(
                step.evaluator(viewed, new AnalysisCache(), Work.UNWATCHED).text(Quantity.parse(name)));
    }

    private static Scene scene(Step step) {
        return step.viewed().scene();
    }

    private static Analysis analysis(ViewedScene viewed) {
        return new AnalysisCache().thorough(viewed, Work.UNWATCHED);
    }

    private static ViewedScene at(Step step, double position) {
        return new ViewedScene(scene(step), step.motion().at(step.viewed().view(), position));
    }

    private static List<ViewedScene> positions(Step step) {
        return IntStream.rangeClosed(0, 40).mapToObj(i -> at(step, i / 40.0)).toList();
    }

    /** Without repeats. */
    private static List<Integer> segmentCounts(Step step) {
        List<Integer> all = positions(step).stream()
                .map(viewed -> (int) value(step, viewed, "segments"))
                .toList();
        return IntStream.range(0, all.size())
                .filter(i -> i == 0 || !all.get(i).equals(all.get(i - 1)))
                .mapToObj(all::get)
                .toList();
    }

    /** Whether a maximal segment of the pinned line meets both regions. */
    private static boolean joins(ViewedScene viewed) {
        return LineCut.maximal(viewed.scene(), viewed.view().probe()).stream()
                .map(segment -> Shapes.polyline(List.of(segment.from(), segment.to())))
                .anyMatch(
                        segment -> segment.intersects(((Uniform) viewed.scene().p()).region())
                                && segment.intersects(((Uniform) viewed.scene().q()).region()));
    }

    /** A point at the centre sees p just when p is inside a fence along the ring. */
    private static void assertMassWithin(Step step, int deviations, double stated) {
        Gaussian p = (Gaussian) scene(step).p();
        Geometry ring = Shapes.FACTORY.createPoint(p.center().coordinate()).buffer(deviations * p.major(), 32);
        Scene fenced =
                new Scene(p, Scenes.point(p.center().x(), p.center().y()), List.of(new Obstacle(ring.getBoundary())));
        assertThat(Scenes.direct(fenced, 1e-6).value()).isCloseTo(stated, within(0.005));
    }

    /** By the legend of the picture, which also pins the text's count to the lines that are drawn. */
    private static void assertFortyAreDrawn(Step step) {
        int clear = (int) value(step, "clear-lines");
        List<String> labels = Figures.panel(
                        ViewKind.PRIMAL, analysis(step.viewed()), new Box(0, 0, 900, 400), Look.screen(Theme.LIGHT, 12))
                .items()
                .stream()
                .flatMap(LessonClaims::labels)
                .toList();
        assertThat(labels).contains(clear + " clear", (40 - clear) + " blocked");
    }

    private static Stream<String> labels(Item item) {
        return item instanceof Item.Group group
                ? group.items().stream().flatMap(LessonClaims::labels)
                : item instanceof Item.Label label ? Stream.of(label.text().toString()) : Stream.empty();
    }

    private static void assertFourEdges(Step step) {
        assertThat(analysis(step.viewed()).partition().require().cells())
                .isNotEmpty()
                .allMatch(cell -> cell.edges().size() == 4);
    }

    /** One segment passes just over the top of the first hole, and two lie just under it. */
    private static void assertThreePatches(Step step) {
        Vec top = Stream.of(scene(step).holes().get(0).getCoordinates())
                .map(Vec::of)
                .max(Comparator.comparingDouble(Vec::y))
                .orElseThrow();
        assertThat(LineCut.maximal(scene(step), new Line(top.plus(new Vec(0, 0.01)), 0.5)))
                .hasSize(1);
        assertThat(LineCut.maximal(scene(step), new Line(top.minus(new Vec(0, 0.01)), 0.5)))
                .hasSize(2);
    }

    /** The formula of the text, by the midpoint rule over all lines. */
    private static void assertSumOfCubes(Step step) {
        int count = 200;
        Box box = scene(step).bounds(0);
        double sum = 0;
        for (int i = 0; i < count * count; i++) {
            double theta = Math.PI * (i % count + 0.5) / count;
            double rho = box.size() * (2 * (Math.floorDiv(i, count) + 0.5) / count - 1);
            Line line = new Line(box.center().plus(Vec.polar(theta).left().times(rho)), theta);
            sum += LineCut.maximal(scene(step), line).stream()
                    .mapToDouble(segment -> Math.pow(segment.vector().length(), 3))
                    .sum();
        }
        double area = scene(step).room().getArea();
        double integral = sum * Math.PI * 2 * box.size() / (count * count);
        assertThat(integral / (3 * area * area)).isCloseTo(value(step, "probability"), within(0.002));
    }

    /** By brute force, among solids in general position. A window or a bitangent is a sight line that could go on. */
    static long countedByJts(Scene scene, Quantity.Kind kind) {
        Geometry free = FreeShapes.freePart(
                scene, Shapes.polygon(scene.bounds(0).grown(1).corners()));
        BiPredicate<Vec, Vec> clear = (a, b) -> free.covers(Shapes.polyline(List.of(a, b)));
        BiPredicate<Vec, Vec> goesOn = (a, b) -> clear.test(a, b) && clear.test(b, a.towards(b, 1.001));
        List<Segment> sides = VisibilityGraph.sides(scene);
        List<Vec> vertices = sides.stream().map(Segment::from).toList();
        if (kind == Quantity.Kind.WINDOWS) {
            return vertices.stream()
                    .filter(vertex -> goesOn.test(scene.p().center(), vertex))
                    .count();
        }
        BiPredicate<Vec, Vec> counts = kind == Quantity.Kind.GRAPH_EDGES
                ? clear
                : (a, b) -> goesOn.test(a, b)
                        && goesOn.test(b, a)
                        && !sides.contains(new Segment(a, b))
                        && !sides.contains(new Segment(b, a));
        return vertices.stream()
                        .mapToLong(a -> vertices.stream()
                                .filter(b -> !a.equals(b) && counts.test(a, b))
                                .count())
                        .sum()
                / 2;
    }
}
