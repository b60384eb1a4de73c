package penumbra.internal.views.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.LightField;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Raster;
import penumbra.internal.io.Example;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.dual.DualView;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Theme;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** What the pictures show of the light and the blame, and that none of them misleads. */
class LightPictureTest {
    private static final Look LOOK = Look.print(8, EnumSet.allOf(Look.Extra.class));
    private static final Box PAGE = new Box(0, 0, 300, 260);

    private static Panel panel(ViewKind kind, Scene scene, View view) {
        return Figures.panel(
                kind,
                new AnalysisCache().thorough(new ViewedScene(scene, view), Work.UNWATCHED),
                PAGE,
                LOOK.withLegendRows(5));
    }

    private static Stream<Item> leaves(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Item.Group group ? leaves(group.items()) : Stream.of(item));
    }

    private static List<String> words(Panel panel) {
        return leaves(panel.items())
                .filter(Item.Label.class::isInstance)
                .map(item -> ((Item.Label) item).text().toString())
                .toList();
    }

    private static int[] pixels(List<Item> items) {
        return Raster.pixels(Raster.paint(new Figure(PAGE.width(), PAGE.height(), items), 1, Theme.LIGHT.paper()));
    }

    private static Scene lRoom() {
        return new Scene(Scenes.gaussian(2, 8, 0.5), Scenes.gaussian(8, 2, 0.5), List.of())
                .withRoom(Wkt.read("POLYGON ((0 0, 10 0, 10 5, 5 5, 5 10, 0 10, 0 0))"));
    }

    /** A hall with a row of holes far from the sight lines, and a last one among them. */
    private static Scene holes(int count) {
        StringBuilder wkt = new StringBuilder("POLYGON ((-30 -12, 30 -12, 30 5, -30 5, -30 -12)");
        for (int i = 0; i < count - 1; i++) {
            wkt.append(", (%1$d -8, %1$d -7, %2$d -6, %1$d -8)".formatted(i - 25, i - 24));
        }
        return new Scene(Scenes.gaussian(-12, 0, 0.5), Scenes.gaussian(12, 0, 0.5), List.of())
                .withRoom(Wkt.read(wkt + ", (0 0, 1 0, 0 2, 0 0))"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cases/gauss-three-obstacles",
                "cases/uniform-obstacle-cuts-region",
                "round/disk-region-and-gaussian"
            })
    void theGoldOnShowIsThePartInSight(String name) {
        Scene scene = Scenes.load(name);
        for (View.ChartChoice chart : List.of(View.ChartChoice.SLOPE, View.ChartChoice.POLAR)) {
            Analysis analysis = new AnalysisCache()
                    .quick(new ViewedScene(scene, View.DEFAULT.withCoordinates(View.Frame.FOLLOW, chart)));
            LightField field = analysis.lighting().field(DualView.box(analysis), 120, 120, Map.of(), 2);
            float[] gold = field.mass()[LightField.IN_SIGHT];
            assertThat(IntStream.range(0, gold.length)
                            .mapToDouble(cell -> gold[cell])
                            .sum())
                    .isCloseTo(Scenes.direct(scene, 1e-6).value(), within(0.01));
        }
    }

    @Test
    void theOutlinesLookLikeThePixelsAndStaySmall() {
        Panel panel = panel(ViewKind.DUAL, Scenes.load("bench/plaza-100"), View.DEFAULT);
        Item.Shading light = (Item.Shading) leaves(panel.items())
                .filter(Item.Shading.class::isInstance)
                .findFirst()
                .orElseThrow();
        List<Item> outlines = light.shader().outlines();
        int[] painted = pixels(List.of(light));
        int[] traced = pixels(outlines);
        assertThat(IntStream.range(0, painted.length)
                        .map(i -> Math.abs((painted[i] & 255) - (traced[i] & 255)))
                        .average()
                        .orElseThrow())
                .isLessThan(3);
        assertThat(outlines.stream()
                        .flatMap(item -> ((Item.Shape) item).paths().stream())
                        .mapToInt(Polyline::size)
                        .sum())
                .isBetween(500, 30_000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRoomsCornerHidesHalfOfTheLines(boolean lit) {
        Panel panel = panel(ViewKind.DUAL, lRoom(), Show.only(View.DEFAULT, List.of(lit ? Show.LIGHT : Show.LAYERS)));
        int[] pixels = pixels(panel.items().stream()
                .filter(item -> !((Item.Group) item).name().equals("labels"))
                .toList());
        Function<Double, Paint> at = beta -> {
            Vec page = panel.viewport().toPage(new Vec(0, beta));
            return Paint.of(pixels[(int) page.y() * (int) PAGE.width() + (int) page.x()] & 0xffffff);
        };
        assertThat(at.apply(0.3).green() - at.apply(0.3).blue()).as("gold").isGreaterThan(30);
        assertThat(at.apply(-0.3).green() - at.apply(-0.3).blue())
                .as("not gold")
                .isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theHoleThatMattersIsDrawnAndNamedHoweverLateItComes(boolean lit) {
        List<String> words = words(panel(ViewKind.DUAL, holes(40), Show.LIGHT.set(View.DEFAULT, lit)));
        assertThat(words)
                .contains(lit ? "blocked by H40" : "hourglass of H40")
                .contains(lit ? "hourglasses (1 of 40)" : "(10 that block less are left out)");
        assertThat(words(panel(ViewKind.PRIMAL, holes(40), View.DEFAULT)))
                .contains("H40")
                .doesNotContain("H1");
    }

    @Test
    void aSqueezedWorldFrameSaysWhy() {
        View world = View.DEFAULT.withCoordinates(View.Frame.WORLD, View.ChartChoice.AUTO);
        assertThat(words(panel(ViewKind.DUAL, Scenes.load("cases/gauss-utm-coordinates"), world)))
                .anyMatch(text -> text.contains("origin is far"));
        assertThat(words(panel(ViewKind.DUAL, Scenes.load("cases/gauss-three-obstacles"), world)))
                .noneMatch(text -> text.contains("origin is far"));
    }

    @Test
    void namesOnTheMapStandOnTablets() {
        Scene scene = new Scene(
                new ExactPoint(Vec.ZERO),
                new ExactPoint(new Vec(9, 6)),
                List.of(new Obstacle(Wkt.read("LINESTRING (2 -6, 2 1)"), "fence", "")));
        List<Item> labels = leaves(panel(ViewKind.PRIMAL, scene, Show.MAP.set(View.DEFAULT, true))
                        .items())
                .toList();
        int name = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i) instanceof Item.Label label
                        && label.text().toString().equals("fence"))
                .findFirst()
                .orElseThrow();
        assertThat(((Item.Shape) labels.get(name - 1)).style().fill().rgb())
                .isEqualTo(Theme.LIGHT.paper().rgb());
    }

    @Test
    void layersStackAndGraphNameTheSameSixLayers() {
        ViewedScene viewed = Example.named("two-holes").viewed();
        for (ViewKind kind : List.of(ViewKind.LAYERS, ViewKind.STACK, ViewKind.GRAPH)) {
            List<String> words = words(Figures.panel(
                    kind, new AnalysisCache().quick(viewed), new Box(0, 0, 400, 400), LOOK.withLegendRows(5)));
            assertThat(words)
                    .as(kind.name())
                    .contains("room → room", "room → H1", "H1 → room", "room → H2", "H2 → room", "H1 → H2")
                    .anyMatch(text -> text.startsWith("6 layers"))
                    .anyMatch(text -> text.contains("cut at the vertical"));
        }
    }

    @Test
    void disksAreCirclesAndTheirHourglassesTouchThem() {
        Disk disk = new Disk(new Vec(1, 0.5), 0.8);
        Scene scene = new Scene(Scenes.gaussian(-4, 0, 1), Scenes.gaussian(4, 0, 1), List.of(new Obstacle(disk)));
        View bare = Show.only(View.DEFAULT, List.of(Show.HOURGLASSES));
        assertThat(leaves(panel(ViewKind.PRIMAL, scene, bare).items().stream()
                        .filter(item -> ((Item.Group) item).name().equals("obstacles"))
                        .toList()))
                .singleElement()
                .isInstanceOf(Item.Oval.class);
        for (boolean polar : new boolean[] {false, true}) {
            Panel dual = panel(
                    ViewKind.DUAL,
                    scene,
                    bare.withCoordinates(View.Frame.FOLLOW, polar ? View.ChartChoice.POLAR : View.ChartChoice.SLOPE));
            Chart chart = Chart.of(scene, View.Frame.FOLLOW, polar);
            List<Polyline> rims = leaves(dual.items().subList(0, 1))
                    .map(Item.Shape.class::cast)
                    .filter(shape -> shape.style().fill() == null)
                    .flatMap(shape -> shape.paths().stream())
                    .toList();
            assertThat(rims).hasSize(2).allSatisfy(rim -> {
                Line line = chart.line(dual.viewport().toWorld(new Vec(rim.x(rim.size() / 3), rim.y(rim.size() / 3))));
                assertThat(Math.abs(line.side(disk.center()))).isCloseTo(disk.radius(), within(1e-9));
            });
        }
    }

    @Test
    void aStoredListOfSwitchesKeepsTheLightOffAndASavedViewStaysVersion1() {
        String file = SceneWriter.text(new ViewedScene(lRoom()))
                .replaceFirst("\\n}\\s*$", ", \"view\": {\"show\": [\"partition\", \"layers\"]}}");
        View stored = SceneReader.parse(file, warning -> {}).view();
        assertThat(Show.in(stored)).containsExactlyInAnyOrder(Show.PARTITION, Show.LAYERS);
        View lit = Show.LIGHT.set(stored, true);
        String saved = SceneWriter.text(new ViewedScene(lRoom(), lit));
        assertThat(saved).contains("\"version\": 1", "\"also\": [\"light\"]");
        assertThat(SceneReader.parse(saved, warning -> {}).view()).isEqualTo(lit);
    }
}
