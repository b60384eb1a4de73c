package penumbra.internal.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.HourglassRule;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.gaussian.DiskStack;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.io.JsonText;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Method;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.visibility.FreeShapes;
import penumbra.internal.visibility.VisibilityGraph;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Steps through the built-in lessons, and checks every number that they state. */
class LessonCourseTest {
    private static final List<Lesson> COURSE =
            BuiltInLesson.all().stream().map(each -> each.read(Work.UNWATCHED)).toList();

    private static final Pattern NUMBER_IN_WORDS = Pattern.compile(
            "(?i)\\d[\\d.,]*%?|\\b(three|four|five|six|seven|eight|nine|ten|eleven|twelve|dozen|hundred)\\b(?!-dim)");

    /** Single digits in a formula are indices, powers and factors. */
    private static final Pattern NUMBER_IN_FORMULA = Pattern.compile("\\d[\\d.]*\\d|\\d\\\\%|\\\\approx\\s*\\d");

    private static final int SAMPLES = 40_000;
    private static final Map<List<?>, Double> PAPER_VALUES = new HashMap<>();

    static Stream<Named<Step>> steps() {
        return COURSE.stream().flatMap(lesson -> lesson.steps().stream()).map(step -> Named.of(step.title(), step));
    }

    static double parse(String shown) {
        return Double.parseDouble(shown.replace('−', '-').replaceAll("[,%]", ""));
    }

    private static String wording(Step step) {
        return step.title() + ". "
                + step.spans().stream()
                        .map(span -> span instanceof Prose.Words words
                                ? words.text()
                                : span instanceof Formula formula ? formula.latex() : " ")
                        .collect(Collectors.joining());
    }

    /** The numbers that neither the engine fills in nor a claim covers. */
    private static List<String> unchecked(Step step) {
        String words = step.title() + ". "
                + step.spans().stream()
                        .map(span -> span instanceof Prose.Words some
                                ? some.text()
                                : span instanceof Formula formula
                                        ? formula.latex().replaceAll("\\d", "")
                                        : " ")
                        .collect(Collectors.joining());
        for (Goal.Condition condition :
                step.goal() == null ? List.<Goal.Condition>of() : step.goal().conditions()) {
            words = words.replaceAll(" " + Pattern.quote(JsonText.number(condition.bound())) + "(?![.]?\\d)", "");
        }
        for (LessonClaims.Claim claim : LessonClaims.ALL) {
            words = words.replace(claim.phrase(), "");
        }
        Stream<MatchResult> inFormulas = step.spans().stream()
                .flatMap(span -> span instanceof Formula f
                        ? NUMBER_IN_FORMULA.matcher(f.latex()).results()
                        : Stream.empty());
        return Stream.concat(NUMBER_IN_WORDS.matcher(words).results(), inFormulas)
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void everyLessonInvitesSomethingInEachStepAndEndsWithTwoExercises() {
        assertThat(COURSE).hasSize(13).allSatisfy(lesson -> {
            List<Step> steps = lesson.steps();
            assertThat(steps.subList(0, steps.size() - 2))
                    .hasSizeBetween(4, 6)
                    .noneMatch(step -> step.task().isBlank());
            assertThat(steps.subList(steps.size() - 2, steps.size())).allMatch(step -> step.goal() != null);
        });
        assertThat(COURSE.stream().map(Lesson::title))
                .containsExactlyElementsOf(
                        BuiltInLesson.all().stream().map(BuiltInLesson::title).toList());
    }

    @Test
    void everyClaimIsMadeBySomeStep() {
        assertThat(LessonClaims.ALL)
                .allMatch(claim ->
                        steps().anyMatch(step -> wording(step.getPayload()).contains(claim.phrase())));
    }

    @Test
    void aNumberThatNothingChecksIsNoticed() {
        Step step =
                LessonReaderTest.step("\"text\": \"P is 0.31, or $P = 0.32$, in seven of 40 pairs: {{probability}}\"");
        assertThat(unchecked(step)).containsExactly("0.31,", "seven", "0.32");
    }

    @ParameterizedTest
    @MethodSource("steps")
    void everyNumberIsTheEngines(Step step) {
        assertThat(unchecked(step)).isEmpty();
        LessonClaims.ALL.stream()
                .filter(claim -> wording(step).contains(claim.phrase()))
                .forEach(claim -> claim.check().accept(step));
        Evaluator evaluator = LessonClaims.evaluator(step);
        for (Quantity quantity : step.quantities()) {
            if (quantity.needsLine() && step.viewed().view().probe() == null) {
                assertThat(step.goal()).as("only feedback can wait for a line").isNotNull();
                continue;
            }
            String shown = evaluator.text(quantity);
            int decimals = shown.replaceAll("^[^.]*\\.?|%", "").length();
            assertThat(parse(shown))
                    .as(quantity.toString())
                    .isCloseTo(expected(step, quantity), within(0.5001 * Math.pow(10, -decimals) + noise(quantity)));
        }
        if (step.motion() != null) {
            assertThat(step.motion().at(step.viewed().view(), 0))
                    .isEqualTo(step.viewed().view());
        }
    }

    /** Four standard deviations, where the expected value is sampled. */
    private static double noise(Quantity quantity) {
        double share = 4 * 0.5 / Math.sqrt(SAMPLES);
        return quantity.kind() == Quantity.Kind.CELL_SHARE
                ? 100 * share
                : quantity.kind() == Quantity.Kind.HOURGLASS_RULE || quantity.kind() == Quantity.Kind.SHARE ? share : 0;
    }

    /** By another road than the lesson's, where there is one. */
    private static double expected(Step step, Quantity quantity) {
        Scene scene = step.viewed().scene();
        Line probe = step.viewed().view().probe();
        Analysis analysis = new AnalysisCache().thorough(step.viewed(), Work.UNWATCHED);
        double epsilon = quantity.epsilon(step.viewed().view());
        double disks = Math.ceil(1 / Math.expm1(epsilon));
        return switch (quantity.kind()) {
            case PROBABILITY -> Scenes.direct(scene, 1e-9).value();
            case BOTH_FREE -> Direct.bothFree(scene, Work.UNWATCHED);
            case PEAK -> DiskStack.density(0) / ((Gaussian) scene.p()).xx();
            case HOURGLASS_RULE -> share(scene, line -> misses(scene, line));
            case CLEAR_LINES ->
                Sampling.of(scene, Work.UNWATCHED).sightLines(40, 1).stream()
                        .filter(line -> isClear(scene, line.segment()))
                        .count();
            case CLEAR_PAIRS ->
                pairs(step, quantity).filter(pair -> isClear(scene, pair)).count();
            case PAIRS -> pairs(step, quantity).count();
            case EPSILON -> epsilon;
            case DISKS -> disks;
            case DISK_ERROR -> Math.log(1 + 1 / disks);
            case POLYGONS -> 2 * disks;
            case POLYGON_ERROR -> PolygonStack.forError(epsilon).measuredError();
            case VERTICES -> PolygonStack.forError(epsilon).totalCorners();
            case PAPER ->
                PAPER_VALUES.computeIfAbsent(
                        List.of(scene, epsilon),
                        key -> new Method.Paper(2 * epsilon)
                                .estimate(scene, Work.UNWATCHED)
                                .value());
            case PAPER_GAP ->
                Math.abs(expected(step, new Quantity(Quantity.Kind.PAPER, quantity.detail()))
                        - Scenes.direct(scene, 1e-9).value());
            case PICKED_PROBABILITY ->
                Scenes.direct(
                                new Scene(
                                        analysis.regions().first(),
                                        analysis.regions().second(),
                                        scene.obstacles()),
                                1e-9)
                        .value();
            case CELLS -> analysis.partition().require().cells().size();
            case CELL_SHARE -> {
                long cell = analysis.partition().require().cellOf(probe).signature();
                yield 100
                        * share(
                                scene,
                                line -> analysis.partition()
                                                .require()
                                                .cellOf(line)
                                                .signature()
                                        == cell);
            }
            case ALPHA -> Math.tan(probe.angle());
            case BETA ->
                Math.tan(probe.angle()) * probe.point().x() - probe.point().y();
            case THETA -> Math.toDegrees(Math.atan(Math.tan(probe.angle())));
            case RHO -> -new Line(probe.point(), Math.atan(Math.tan(probe.angle()))).side(Vec.ZERO);
            case LAYERS ->
                1
                        + 2 * scene.holes().size()
                        + scene.holes().size() * (scene.holes().size() - 1) / 2.0;
            case AREA_SHARE ->
                scene.room().getArea() / scene.room().convexHull().getArea();
            case WITHOUT ->
                Scenes.direct(scene.without(quantity.detail().charAt(0) - 'A'), 1e-9)
                        .value();
            case GAIN ->
                expected(step, new Quantity(Quantity.Kind.WITHOUT, quantity.detail()))
                        - Scenes.direct(scene, 1e-9).value();
            case SHARE -> blamedOn(scene, quantity.detail());
            case SEEN_SHARE, VIEWERS, EVENTS, CROSSED_EDGES, WINDOWS, GRAPH_EDGES, BITANGENTS, DISTANCE ->
                aboutExactPoints(step, quantity);
            case MOVED, HEIGHT, SEEN_AREA, LENGTH, X, Y -> throw new AssertionError("no text states " + quantity);
            case SEGMENTS -> piecesInRoom(scene, probe);
        };
    }

    private static int piecesInRoom(Scene scene, Line line) {
        return scene.room()
                .intersection(Shapes.polyline(List.of(line.at(-100), line.at(100))))
                .getNumGeometries();
    }

    private static double aboutExactPoints(Step step, Quantity quantity) {
        Scene scene = step.viewed().scene();
        return switch (quantity.kind()) {
            case SEEN_SHARE -> seenShare(scene);
            case VIEWERS -> MarkPart.all(scene).size();
            case EVENTS -> scene.obstacleVertexCount();
            case CROSSED_EDGES -> {
                Vec eye = scene.p().center();
                var ray = Shapes.polyline(
                        List.of(eye, new Line(eye, step.viewed().view().ray() + 1e-6).at(100)));
                yield VisibilityGraph.sides(scene).stream()
                        .filter(side -> ray.intersects(Shapes.polyline(List.of(side.from(), side.to()))))
                        .count();
            }
            case WINDOWS, GRAPH_EDGES, BITANGENTS -> LessonClaims.countedByJts(scene, quantity.kind());
            case DISTANCE -> {
                List<MarkShape> both = Stream.of(quantity.detail().split(" "))
                        .map(name -> MarkPart.named(name, scene)
                                .orElseThrow()
                                .place(scene)
                                .orElseThrow())
                        .toList();
                yield Math.abs(both.get(1).line().orElseThrow().side(both.get(0).from()));
            }
            default -> throw new AssertionError(quantity);
        };
    }

    /** The chance that p sees a q that is anywhere in the room's free space. */
    private static double seenShare(Scene scene) {
        return Scenes.direct(scene.withQ(new Uniform(FreeShapes.freePart(scene, scene.room()))), 1e-9)
                .value();
    }

    private static double blamedOn(Scene scene, String name) {
        return Sampling.of(scene, Work.UNWATCHED).sightLines(SAMPLES, 7).stream()
                        .filter(pair -> firstMet(scene, pair.segment()).equals(name))
                        .count()
                / (double) SAMPLES;
    }

    private static String firstMet(Scene scene, Segment pair) {
        String first = "";
        double nearest = 1;
        for (int i = 0; i < scene.obstacles().size(); i++) {
            for (Segment edge : Shapes.edges(scene.obstacles().get(i).outline())) {
                double turn = pair.vector().cross(edge.vector());
                double along = edge.from().minus(pair.from()).cross(edge.vector()) / turn;
                double on = edge.from().minus(pair.from()).cross(pair.vector()) / turn;
                if (on >= 0 && on <= 1 && along >= 0 && along < nearest) {
                    nearest = along;
                    first = scene.nameOf(i);
                }
            }
        }
        return first;
    }

    private static boolean misses(Scene scene, Line line) {
        return scene.obstacles().stream()
                .allMatch(obstacle -> Stream.of(obstacle.outline().getCoordinates())
                                .map(vertex -> line.side(Vec.of(vertex)) > 0)
                                .distinct()
                                .count()
                        == 1);
    }

    private static double share(Scene scene, Predicate<Line> test) {
        return Sampling.of(scene, Work.UNWATCHED).sightLines(SAMPLES, 7).stream()
                        .filter(pair -> test.test(Line.through(
                                pair.segment().from(), pair.segment().to())))
                        .count()
                / (double) SAMPLES;
    }

    private static Stream<Segment> pairs(Step step, Quantity quantity) {
        return step.pointSets().get(quantity.pointSet()).pairs(step.viewed().scene()).stream();
    }

    private static boolean isClear(Scene scene, Segment pair) {
        var segment = Shapes.polyline(List.of(pair.from(), pair.to()));
        return scene.obstacles().stream()
                        .noneMatch(obstacle -> obstacle.outline().intersects(segment))
                && (scene.room() == null || scene.room().covers(segment));
    }

    @Test
    void withoutObstaclesTheHourglassRuleCountsEveryPair() {
        for (String name : List.of("uniform-apart", "uniform-regions-overlap", "convexity-comb")) {
            Scene scene = Scenes.load("cases/" + name).withObstacles(List.of());
            assertThat(HourglassRule.probability(scene, Work.UNWATCHED).require())
                    .isCloseTo(1, within(1e-7));
        }
    }
}
