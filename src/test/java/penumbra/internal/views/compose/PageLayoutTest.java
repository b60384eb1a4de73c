package penumbra.internal.views.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static penumbra.testing.Drawn.draw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Length;
import penumbra.internal.io.Example;
import penumbra.internal.io.SceneReader;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.Drawn;

class PageLayoutTest {
    private static void assertLegible(Figure figure, String name) {
        List<Item.Label> labels = Drawn.labels(figure.items());
        Box page = new Box(0, 0, figure.width(), figure.height()).grown(0.01);
        for (int i = 0; i < labels.size(); i++) {
            Item.Label label = labels.get(i);
            assertThat(label.size() * label.text().enlargement())
                    .as("%s: %s", name, label.text())
                    .isGreaterThanOrEqualTo(6.5);
            assertThat(page.contains(Drawn.ink(label)))
                    .as("%s: %s is on the page", name, label.text())
                    .isTrue();
            assertThat(labels.subList(0, i).stream()
                            .filter(other -> Drawn.ink(other).grown(-0.1).intersects(Drawn.ink(label)))
                            .map(other -> other.text().toString()))
                    .as("%s: under %s", name, label.text())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(ViewKind.class)
    void atAnyWidthTextIsLegibleAndNothingOverprints(ViewKind kind) {
        for (String name : kind.showsLayers() ? List.of("two-holes", "first-look") : List.of("street-canyon")) {
            AnalysisCache cache = new AnalysisCache();
            for (double centimetres : new double[] {2, 3.7, 5.5, 8.4, 12}) {
                FigurePlan plan = FigurePlan.of(kind, centimetres * Length.CM);
                assertLegible(
                        Figures.of(plan, Example.named(name).viewed(), cache, Work.UNWATCHED),
                        name + " at " + centimetres);
            }
        }
    }

    /** The map and the curve over time take too long to compute here. */
    @Test
    void theGalleryIsLegibleAndHasNoBadLabel() throws IOException {
        int figures = 0;
        try (Stream<Path> files = Files.list(Path.of("docs", "gallery"))) {
            for (Path file : files.filter(file -> !file.toString().matches(".*(campus|walkers).*"))
                    .filter(each -> each.toString().endsWith(".json"))
                    .toList()) {
                ViewedScene viewed =
                        SceneReader.read(file, warning -> assertThat(warning).isNull());
                for (FigurePlan plan : viewed.scene().artwork().figures()) {
                    Figure figure = draw(plan, viewed);
                    assertLegible(figure, plan.name());
                    assertThat(figure.complaints()).isEmpty();
                    figures++;
                }
            }
        }
        assertThat(figures).isEqualTo(11);
    }

    private static List<Vec> letters(Figure figure) {
        return Drawn.labels(figure.items()).stream()
                .filter(label -> label.text().toString().matches("\\([a-l]\\)"))
                .map(label -> new Vec(label.x(), label.y()))
                .toList();
    }

    @Test
    void panelsStandInARowUntilThatIsTooNarrow() {
        ViewedScene viewed = Drawn.scene("\"title\": \"\"");
        List<Vec> wide =
                letters(draw(FigurePlan.of(ViewKind.BOTH, 16 * Length.CM).arranged(0, true), viewed));
        assertThat(wide.get(0).y()).isEqualTo(wide.get(1).y());
        List<Vec> narrow =
                letters(draw(FigurePlan.of(ViewKind.BOTH, 8.4 * Length.CM).arranged(0, true), viewed));
        assertThat(narrow.get(0).x()).isEqualTo(narrow.get(1).x());
        assertThat(narrow.get(0).y()).isLessThan(narrow.get(1).y());
    }

    @Test
    void aHeightIsKeptOrRefusedAndCroppingSavesSome() {
        ViewedScene viewed = Drawn.scene("\"title\": \"\"");
        FigurePlan plan = FigurePlan.of(ViewKind.PRIMAL, 300);
        for (double height : new double[] {60, 100, 400}) {
            Figure figure = draw(plan.sized(300, height, false), viewed);
            assertThat(figure.height()).isEqualTo(height);
            assertLegible(figure, "at height " + height);
        }
        assertThatThrownBy(() -> draw(plan.sized(300, 30, false), viewed)).hasMessageContaining("too low");
        assertThat(draw(plan.sized(300, 0, true), viewed).height())
                .isLessThan(0.9 * draw(plan, viewed).height());
    }

    @Test
    void aFilmKeepsItsFrameWhileQWalks() {
        ViewedScene viewed = new ViewedScene(Drawn.scene("\"title\": \"\"").scene());
        Film film = new Film(Sweep.along(viewed.scene(), List.of(new Vec(4, 0), new Vec(9, 6)), 3), 3);
        Frames frames =
                Figures.of(FigurePlan.of(ViewKind.BOTH, 450), viewed, film, new AnalysisCache(), Work.UNWATCHED);
        Figure first = frames.frame().apply(0);
        Figure last = frames.frame().apply(2);
        Function<Figure, List<Item.Label>> axes = figure -> Drawn.labels(figure.items().stream()
                .filter(item -> ((Item.Group) item).name().equals("axes"))
                .toList());
        assertThat(last.height()).isEqualTo(first.height());
        assertThat(axes.apply(last)).isNotEmpty().isEqualTo(axes.apply(first));
        assertThat(last.landmarks().points().get("p"))
                .isEqualTo(first.landmarks().points().get("p"));
        assertThat(last.landmarks().points().get("q").x())
                .isBetween(first.landmarks().points().get("q").x() + 10, 225.0);
    }

    @Test
    void aLabelKeepsItsSideWhileALineTurnsThroughIt() {
        ViewedScene viewed = Drawn.scene("\"annotations\": [{\"type\": \"mark\", \"at\": [2, 0.5], \"text\": \"m1\"}]");
        Frames frames = Figures.of(
                FigurePlan.of(ViewKind.PRIMAL, 300),
                viewed,
                new Film(Motion.turning(viewed.view(), 15, 45), 9),
                new AnalysisCache(),
                Work.UNWATCHED);
        assertThat(IntStream.range(0, 9)
                        .mapToObj(frames.frame())
                        .flatMap(frame -> Drawn.labels(frame.items()).stream())
                        .filter(label -> label.text().toString().equals("m1"))
                        .map(label -> new Vec(label.x(), label.y())))
                .hasSize(9)
                .satisfies(places -> assertThat(places.stream().distinct()).hasSize(1));
    }
}
