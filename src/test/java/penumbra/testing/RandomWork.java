package penumbra.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.figure.Length;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.DraftStep;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigureFiles;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Underlay;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;

/** Seeded work of the kinds that a user makes in the window. Each part is often left as it starts. */
public final class RandomWork {
    private static final List<String> WORDS = List.of(
            "a", " ", "\"", "\\", "\n", "\t", "$x_1$", "{{probability}}", "Свет", "光", "🌒", "\u2028", "</p>", "p");

    private final SplittableRandom random;
    private final Path folder;

    /** @param folder where the images to trace are said to be */
    public RandomWork(long seed, Path folder) {
        random = new SplittableRandom(seed);
        this.folder = folder;
    }

    public ViewedScene scene() {
        Scene scene = random.nextBoolean()
                ? RandomScenes.hostile(random.nextLong())
                : RandomScenes.tame(random.nextInt(1000));
        if (random.nextInt(3) > 0) {
            scene = scene.withTitle(text())
                    .withSite(new Site(text(), maybe(this::point)))
                    .withUnderlay(maybe(
                            () -> new Underlay(folder.resolve("plans/ground floor.png"), box(), random.nextDouble())))
                    .withObstacles(scene.obstacles().stream()
                            .map(each -> new Obstacle(
                                    each.body(), text(), color(), Set.copyOf(some(Obstacle.Flag.values()))))
                            .toList())
                    .withArtwork(artwork());
        }
        return new ViewedScene(scene, view());
    }

    public Draft draft() {
        return new Draft(text(), several(1, 3, this::step));
    }

    private DraftStep step() {
        DraftStep step = DraftStep.of(untitled(), one(Step.Tab.values()), text())
                .with("text", several(1, 3, this::text))
                .with("try", maybe(this::text))
                .with("play", maybe(() -> Map.of("angle", List.of(number(), number()))));
        return switch (random.nextInt(4)) {
            case 0 ->
                step.with("goal", Map.of("ask", text(), "require", several(1, 2, this::text)))
                        .with("lock", List.of("p"))
                        .withSolution(maybe(this::untitled));
            case 1 ->
                step.with("goal", Map.of("ask", text(), "predict", "probability", "within", number()))
                        .withSolution(maybe(this::untitled));
            default -> step;
        };
    }

    private ViewedScene untitled() {
        ViewedScene viewed = scene();
        return new ViewedScene(viewed.scene().withTitle(""), viewed.view());
    }

    private View view() {
        if (random.nextInt(3) == 0) {
            return View.DEFAULT;
        }
        View view = View.DEFAULT
                .withCoordinates(one(View.Frame.values()), one(View.ChartChoice.values()))
                .withPrimal(maybe(this::box))
                .withDual(maybe(this::box))
                .withProbe(maybe(this::line))
                .withPicks(new View.Picks(random.nextDouble(0.01, 1), random.nextDouble(), random.nextDouble()))
                .withCamera(new View.Camera(number(), number(), random.nextDouble()));
        return random.nextBoolean() ? view : Show.only(view, some(Show.values()));
    }

    private Artwork artwork() {
        Artwork artwork = Artwork.NONE
                .plus(several(0, 4, this::annotation))
                .withPath(random.nextBoolean() ? List.of() : several(2, 5, this::point));
        for (int i = random.nextInt(3); i > 0; i--) {
            artwork = artwork.withLabel(new Artwork.LabelKey(one(ViewKind.values()), text()), wording())
                    .withStyle(
                            object().part().orElseThrow(),
                            appearance().withSymbol(Appearance.Symbol.DOT).withSize(1))
                    .withFigure(figure());
        }
        return artwork;
    }

    private FigurePlan figure() {
        return new FigurePlan(
                        one("cell", "Cell", "Свет 2"),
                        several(
                                1,
                                3,
                                () -> new FigurePlan.PanelPlan(
                                        one(ViewKind.PRIMAL, ViewKind.DUAL, ViewKind.STACK), maybe(this::view))),
                        random.nextInt(4),
                        length(),
                        random.nextBoolean() ? 0 : length(),
                        one(FigurePlan.Manner.values()),
                        one(0.0, random.nextDouble(3, 100)),
                        some(Look.Extra.values()).stream().map(Enum::name).collect(Collectors.toSet()),
                        random.nextBoolean(),
                        random.nextBoolean(),
                        one(FigureFiles.USUAL, new FigureFiles(List.of("tex", "png"), 150, true, true, List.of())),
                        null,
                        one(true, false) ? null : 12.5,
                        one(true, false) ? null : Boolean.TRUE)
                .withFilm(
                        one(true, false)
                                ? null
                                : FilmPlan.of(one("q.y", "turn", "time"), -2.5, 7)
                                        .paced(5, 2.5));
    }

    private double length() {
        return Length.parse(one(
                "lncs",
                random.nextInt(60, 999) + "pt",
                random.nextInt(2, 20) + ".37in",
                random.nextDouble(2, 30) + "cm"));
    }

    private Annotation annotation() {
        Annotation.Type type = one(Annotation.Type.values());
        List<Anchor> anchors = switch (type) {
            case LABEL, MARK ->
                List.of(one(place(), object(), lineAnchor(), lineAnchor().cell()));
            case LINE, COORDINATES -> List.of(lineAnchor());
            case ARROW, SEGMENT, MEASURE -> List.of(place(), place());
            case POINTS ->
                Annotation.points(several(0, 3, this::point), several(0, 3, this::point))
                        .anchors();
            case HULL -> List.of();
        };
        ViewKind pane = type.hasDual() ? one(ViewKind.PRIMAL, ViewKind.DUAL, ViewKind.BOTH) : ViewKind.PRIMAL;
        return type == Annotation.Type.LABEL && random.nextBoolean()
                ? Annotation.of(type, one(ViewKind.DUAL, ViewKind.PROFILE), text(), List.of(Anchor.spot(point())))
                : new Annotation(
                        type, pane, anchors, wording(), wording(), appearance(), false, one(false, false, false, true));
    }

    private Anchor object() {
        return one(Anchor.P, Anchor.Q, Anchor.ROOM, Anchor.on(new ObstaclePart(0)));
    }

    private Anchor place() {
        return one(
                Anchor.point(point()),
                Anchor.ORIGIN,
                object().vertex(1),
                object().beside(point()),
                Anchor.crossing(Anchor.PROBE, object().edge(0)),
                Anchor.chord(Anchor.PROBE, object(), 0, random.nextDouble()));
    }

    private Anchor lineAnchor() {
        return one(Anchor.PROBE, Anchor.line(line()), Anchor.through(place(), place()));
    }

    private Wording wording() {
        Wording placed = Wording.of(text()).placed(maybe(random::nextDouble), point());
        return one(
                Wording.USUAL,
                placed,
                placed.shifted(point()),
                Wording.of(text()).withHidden(true));
    }

    private Appearance appearance() {
        return new Appearance(
                color(),
                one(0.0, random.nextDouble(20)),
                one(Appearance.Dash.values()),
                one("", "none", "#10203080"),
                one(Appearance.Symbol.values()),
                one(1.0, random.nextDouble(0.3, 5)));
    }

    private String color() {
        return one("", "#1f77b4", "#ABCDEF");
    }

    private String text() {
        return String.join("", several(0, 4, () -> WORDS.get(random.nextInt(WORDS.size()))));
    }

    private double number() {
        return one(0.0, 3.0, random.nextDouble(-9, 9), random.nextDouble(1e-9));
    }

    private Vec point() {
        return new Vec(number(), number());
    }

    private Line line() {
        return new Line(point(), number());
    }

    private Box box() {
        return Box.around(point(), random.nextDouble(0.1, 9), random.nextDouble(0.1, 9));
    }

    private <T> T maybe(Supplier<T> maker) {
        return random.nextBoolean() ? maker.get() : null;
    }

    @SafeVarargs
    private <T> T one(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> List<T> some(T[] choices) {
        return Stream.of(choices).filter(each -> random.nextBoolean()).toList();
    }

    private <T> List<T> several(int least, int most, Supplier<T> maker) {
        return Stream.generate(maker).limit(random.nextInt(least, most + 1)).toList();
    }
}
