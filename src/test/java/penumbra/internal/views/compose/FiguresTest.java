package penumbra.internal.views.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.ExternalReaders;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Raster;
import penumbra.internal.figure.Text;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.painters.ObstaclePainter;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Work;
import penumbra.testing.RandomScenes;
import penumbra.testing.Scenes;

/** The views of real scenes: never blank, always on their page, and the same in every format. */
class FiguresTest {
    @Test
    void theSpecksOfACrowdDoNotVanish() {
        Scene crowd = Scenes.load("dense/dense-10000");
        Look look = Look.screen(Theme.LIGHT, 12);
        Box page = new Box(0, 0, 500, 500);
        Analysis analysis = new AnalysisCache().quick(new ViewedScene(crowd));
        Pen pen = Pen.of(analysis, ViewKind.PRIMAL, PrimalView.viewport(crowd, View.DEFAULT, page, look), look);
        new ObstaclePainter(analysis, pen).draw(true);
        int[] pixels = Raster.pixels(Raster.paint(new Figure(500, 500, pen.finish()), 1, Theme.LIGHT.paper()));
        assertThat(IntStream.of(pixels).filter(argb -> (argb & 255) < 200).count())
                .isGreaterThan(crowd.obstacles().size());
    }

    private static final Look LOOK = Look.print(8, EnumSet.allOf(Look.Extra.class));

    static Stream<String> cases() {
        return Scenes.table("cases/expected.tsv").stream().map(row -> row[0]);
    }

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    private static Figure figure(ViewKind kind, ViewedScene viewed) {
        return Figures.of(kind, viewed, 400, LOOK, new AnalysisCache(), Work.UNWATCHED);
    }

    private static Stream<Item> leaves(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Item.Group group ? leaves(group.items()) : Stream.of(item));
    }

    private static void assertOnPage(Figure figure) {
        assertThat(leaves(figure.items())
                        .filter(Item.Shape.class::isInstance)
                        .flatMap(item -> ((Item.Shape) item).paths().stream()))
                .isNotEmpty()
                .allMatch(path -> Arrays.stream(path.xy())
                        .allMatch(v -> v >= -1 && v <= Math.max(figure.width(), figure.height()) + 1));
    }

    private static List<String> groups(Figure figure) {
        return figure.items().stream().map(item -> ((Item.Group) item).name()).toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void noSceneLeavesTheDualBlankInAnyCoordinates(String name) {
        Scene scene = Scenes.load("cases/" + name);
        for (View.Frame frame : View.Frame.values()) {
            for (View.ChartChoice chart : List.of(View.ChartChoice.SLOPE, View.ChartChoice.POLAR)) {
                Figure figure =
                        figure(ViewKind.DUAL, new ViewedScene(scene, View.DEFAULT.withCoordinates(frame, chart)));
                assertOnPage(figure);
                Item.Group partition =
                        (Item.Group) figure.items().get(groups(figure).indexOf("partition"));
                assertThat(leaves(partition.items()))
                        .as(frame + " " + chart)
                        .anyMatch(item -> ((Item.Shape) item).style().stroke() != null);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void hostileScenesDrawInEveryView(long seed) {
        Scene scene = RandomScenes.hostile(seed);
        View view = Show.only(
                        View.DEFAULT,
                        EnumSet.complementOf(EnumSet.of(
                                Show.MAP,
                                seed % 3 == 0 ? Show.LIGHT : Show.SHARES,
                                seed % 6 == 0 ? Show.LAYERS : Show.SHARES)))
                .withCoordinates(View.Frame.values()[(int) seed % 2], View.ChartChoice.values()[(int) seed / 2 % 3])
                .withProbe(Line.through(scene.p().center(), scene.q().center()));
        for (ViewKind kind : List.of(ViewKind.BOTH, ViewKind.LAYERS, ViewKind.STACK, ViewKind.GRAPH)) {
            assertOnPage(figure(kind, new ViewedScene(scene, view)));
        }
    }

    @Test
    void aDeepZoomInFarCoordinatesStaysOnThePage() {
        View view = View.DEFAULT
                .withPrimal(Box.around(new Vec(512369, 5412353), 1e-3, 1e-3))
                .withCoordinates(View.Frame.WORLD, View.ChartChoice.SLOPE);
        assertOnPage(figure(ViewKind.BOTH, new ViewedScene(Scenes.load("cases/gauss-utm-coordinates"), view)));
    }

    @Test
    void labelsKeepClearOfEachOtherInEveryExample() {
        for (Example example : Example.all()) {
            List<Box> boxes = new ArrayList<>();
            leaves(figure(ViewKind.BOTH, new ViewedScene(example.viewed().scene()))
                            .items())
                    .filter(Item.Label.class::isInstance)
                    .map(Item.Label.class::cast)
                    .forEach(label -> {
                        double left = label.x() - label.anchor() * label.text().width(label.size());
                        Box box = new Box(
                                left,
                                label.y() - 0.72 * label.size(),
                                left + label.text().width(label.size()),
                                label.y());
                        assertThat(boxes)
                                .as(example.name() + ": " + label.text())
                                .noneMatch(box::intersects);
                        boxes.add(box);
                    });
        }
    }

    @Test
    void partsCanBeLeftOut() {
        ViewedScene viewed = new ViewedScene(
                Example.named("first-look").viewed().scene(), View.DEFAULT.withProbe(new Line(Vec.ZERO, 0.1)));
        List<String> optional = List.of("axes", "legend", "labels", "probability", "probe");
        assertThat(groups(figure(ViewKind.BOTH, viewed))).containsAll(optional);
        Look bare = Look.print(8, EnumSet.noneOf(Look.Extra.class));
        assertThat(groups(Figures.of(ViewKind.BOTH, viewed, 400, bare, new AnalysisCache(), Work.UNWATCHED)))
                .doesNotContainAnyElementsOf(optional);
    }

    @Test
    void aPlazaIsSmallAndTheSameEveryTime() {
        ViewedScene plaza = new ViewedScene(Scenes.load("bench/plaza-100"));
        for (ViewKind kind : ViewKind.values()) {
            Figure figure = figure(kind, plaza);
            for (Format format : List.of(Format.SVG, Format.TIKZ, Format.IPE)) {
                byte[] bytes = Exporter.bytes(figure, format, Output.DEFAULT);
                assertThat(bytes.length).isLessThan(2_000_000);
                assertThat(new String(bytes, StandardCharsets.UTF_8)).doesNotContain("NaN");
            }
            assertThat(Exporter.bytes(figure(kind, plaza), Format.SVG, Output.DEFAULT))
                    .isEqualTo(Exporter.bytes(figure, Format.SVG, Output.DEFAULT));
        }
    }

    @ParameterizedTest
    @EnumSource(ViewKind.class)
    void otherReadersDrawEveryViewAlike(ViewKind kind, @TempDir Path folder) throws Exception {
        ViewedScene viewed = Example.named(
                        kind == ViewKind.STACK || kind == ViewKind.GRAPH ? "two-holes" : "street-canyon")
                .viewed();
        Figure figure =
                figure(kind, new ViewedScene(viewed.scene(), viewed.view().withProbe(new Line(new Vec(5, 2), 0.1))));
        for (Format format : Format.values()) {
            new ExternalReaders(folder).assertAlike(figure, format, false);
        }
    }

    @Test
    void theSlatsOfAFenceAreNamedBesideItAndNotInItsGaps() {
        ViewedScene fence = Example.named("picket-fence").viewed();
        Panel panel = Figures.panel(ViewKind.PRIMAL, new AnalysisCache().quick(fence), new Box(0, 0, 400, 340), LOOK);
        double x = panel.viewport().toPage(Vec.ZERO).x();
        assertThat(panel.dragTargets().stream().filter(target -> target.markup().matches("[A-J]")))
                .isNotEmpty()
                .noneMatch(target -> target.box().minX() < x && x < target.box().maxX());
    }

    @Test
    void inGreyscaleTheLinesMeetingEachRegionLookDifferent() {
        Figure dual = figure(ViewKind.DUAL, Example.all().get(0).viewed());
        List<Item> partition = dual.items().stream()
                .filter(item -> ((Item.Group) item).name().equals("partition"))
                .toList();
        assertThat(leaves(partition)
                        .map(item -> ((Item.Shape) item).style().hatch())
                        .distinct())
                .containsExactly(0, 1);
    }

    @Test
    void theLabelsOfCloseCentresKeepTheirSides() {
        Scene scene = new Scene(Gaussian.round(new Vec(0, 0), 1), Gaussian.round(new Vec(0.05, 0), 1), List.of());
        assertThat(leaves(figure(ViewKind.PRIMAL, new ViewedScene(scene)).items())
                        .filter(item -> item instanceof Item.Label label && label.size() == LOOK.size(15))
                        .map(Item.Label.class::cast)
                        .sorted(Comparator.comparingDouble(Item.Label::x))
                        .map(Item.Label::text))
                .containsExactly(Text.markup("$p$"), Text.markup("$q$"));
    }
}
