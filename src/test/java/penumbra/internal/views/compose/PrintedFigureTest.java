package penumbra.internal.views.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Drawn.draw;
import static penumbra.testing.Drawn.items;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.edit.Names;
import penumbra.internal.edit.Ties;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Length;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Text;
import penumbra.internal.io.SceneReader;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Work;

/** What a figure has for print: names, fonts, the map's key, and plots in films. */
class PrintedFigureTest {
    private static final String LONG = "The old faculty of mathematics";

    private static ViewedScene scene(String more) {
        return SceneReader.parse("""
                {"format": "penumbra-scene", "version": 2, "unit": "m", "origin": [0, 45],
                 "p": {"type": "uniform", "region": "POLYGON ((-5 -1, -4 -1, -4 1, -5 1, -5 -1))"},
                 "q": {"type": "point", "center": [4, 0]},
                 "obstacles": [{"shape": "POLYGON ((-1 0, 1 0, 1 2, -1 2, -1 0))", "name": "%s"}], %s}
                """.formatted(LONG, more), warning -> {});
    }

    private static FigurePlan plan(FigurePlan.Manner style, ViewKind... kinds) {
        return FigurePlan.of(ViewKind.PRIMAL, Length.parse("17cm"))
                .withPanels(Stream.of(kinds)
                        .map(kind -> new FigurePlan.PanelPlan(kind, null))
                        .toList())
                .styled(style, 0, Set.of());
    }

    private static List<String> texts(Figure figure, String group) {
        return items(figure, group, Item.Label.class).stream()
                .map(label -> label.text().toString())
                .toList();
    }

    @Test
    void aNameIsWholeWhereThereIsRoomAndARewordedOneHoldsEverywhere() {
        FigurePlan dual = plan(FigurePlan.Manner.STANDARD, ViewKind.DUAL);
        assertThat(texts(draw(dual, scene("\"title\": \"\"")), "legend")).contains("blocked by " + LONG);
        ViewedScene renamed = scene("\"labels\": [{\"name\": \"" + LONG + "\", \"text\": \"hall\"}]");
        assertThat(texts(draw(dual, renamed), "legend")).contains("blocked by hall");
        assertThat(texts(draw(plan(FigurePlan.Manner.STANDARD, ViewKind.STACK), renamed), "labels"))
                .contains("hall → ∞");
    }

    @Test
    void aMapForAPaperHasItsKeyAndOneFont() throws IOException {
        Figure map = draw(
                plan(FigurePlan.Manner.PAPER, ViewKind.PRIMAL), scene("\"view\": {\"show\": [\"map\", \"contours\"]}"));
        assertThat(texts(map, "colour-bar"))
                .containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1", "chance that p sees this spot");
        assertThat(texts(map, "labels")).contains("0.1", "0.5", "0.9");
        assertThat(texts(map, "scale-bar")).hasSize(2).contains("N");
        assertThat(items(Exporter.inGrey(map), "colour-bar", Item.Shape.class).stream()
                        .flatMap(shape -> Stream.ofNullable(shape.style().fill()))
                        .map(Paint::red))
                .startsWith(255)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        try (PDDocument pdf = Loader.loadPDF(Exporter.bytes(map, Format.PDF, Output.DEFAULT))) {
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).hasSize(1);
            assertThat(resources
                            .getFont(resources.getFontNames().iterator().next())
                            .getName())
                    .endsWith("cmr10");
            assertThat(new PDFTextStripper().getText(pdf)).contains("sees this spot");
        }
    }

    @Test
    void aFilmOfAWalkHasItsPathItsMarkerAndALegendThatStands() {
        ViewedScene viewed = scene("\"title\": \"\"");
        Film film = new Film(Sweep.along(viewed.scene(), List.of(new Vec(4, -4), new Vec(4, 2)), 3), 3);
        Frames frames = Figures.of(
                plan(FigurePlan.Manner.STANDARD, ViewKind.PRIMAL, ViewKind.DUAL, ViewKind.PLOT),
                viewed,
                film,
                new AnalysisCache(),
                Work.UNWATCHED);
        List<Figure> all = IntStream.range(0, 3).mapToObj(frames.frame()).toList();
        double[] marks = all.stream()
                .mapToDouble(frame ->
                        items(frame, "marker", Item.Oval.class).get(0).ellipse().x())
                .toArray();
        assertThat(marks[1]).isGreaterThan(marks[0]).isCloseTo((marks[0] + marks[2]) / 2, within(1e-6));
        assertThat(items(all.get(0), "path", Item.Shape.class)).hasSize(1);
        assertThat(texts(all.get(1), "probability").get(0)).endsWith("walked 3.0 m");
        Function<Figure, List<Vec>> places = frame -> items(frame, "legend", Item.Label.class).stream()
                .map(label -> new Vec(label.x(), label.y()))
                .toList();
        assertThat(places.apply(all.get(0))).isEqualTo(places.apply(all.get(2)));
        assertThat(texts(all.get(0), "legend")).contains("blocked by " + LONG);
    }

    @Test
    void aFigureKeepsItsMotionWhoseHeadingStandsAndWhosePathIsDrawn() {
        ViewedScene viewed = SceneReader.read(Path.of("src/test/resources/stored/3/filmed-figure.json"), warning -> {});
        FigurePlan plan = viewed.scene().artwork().figures().get(0);
        Frames frames =
                Figures.of(plan, viewed, Film.of(plan, viewed).orElseThrow(), new AnalysisCache(), Work.UNWATCHED);
        Figure first = frames.frame().apply(0);
        Figure last = frames.frame().apply(2);

        assertThat(texts(first, "probability").get(0)).endsWith("−12.0 m");
        assertThat(texts(last, "probability").get(0)).endsWith("= 2.0 m");
        assertThat(items(last, "probability", Item.Label.class).get(0))
                .returns(0.0, Item.Label::anchor)
                .returns(items(first, "probability", Item.Label.class).get(0).x(), Item.Label::x);
        assertThat(items(first, "path", Item.Shape.class)).hasSize(1);
        assertThat(plan.withFilm(null).files().formats()).containsExactly("tex");
    }

    @Test
    void punctuationInAPapersWordsTakesNoSpaceOfItsOwn() {
        ToDoubleFunction<String> width =
                words -> LabelMarkup.roman(Text.plain(words)).width(10);
        for (String sign : List.of(":", ".", ",", "=", "-")) {
            assertThat(width.applyAsDouble("10" + sign + "10"))
                    .isCloseTo(2 * width.applyAsDouble("10") + width.applyAsDouble(sign), within(0.05));
        }
    }

    @Test
    void aNewPanelLosesThePanesEmptyMarginsButNotItsZoom() {
        Box wide = PrimalView.trimmed(scene("\"view\": {\"primal\": [-40, -30, 40, 30]}"))
                .primal();
        Box close = PrimalView.trimmed(scene("\"view\": {\"primal\": [-2, -1, 2, 1]}"))
                .primal();

        Box tall = PrimalView.trimmed(scene("\"view\": {\"primal\": [-2, -30, 2, 30]}"))
                .primal();
        assertThat(wide).as("it fits itself").isNull();
        assertThat(tall)
                .isNotNull()
                .matches(box -> box.width() == 4 && box.contains(new Box(-2, -1, 2, 2)) && box.height() < 4);
        assertThat(close).isEqualTo(new Box(-2, -1, 2, 1));
    }

    @Test
    void aPlotFollowsItsObstacleThroughANewName() {
        Scene scene = SceneReader.read(Path.of("src/test/resources/stored/3/composed-figure.json"), warning -> {})
                .scene();
        Scene renamed = Ties.kept(scene, Names.renamed(scene, new ObstaclePart(0), "spire"));
        assertThat(renamed.artwork().figures().get(0).panels().get(1).plot())
                .isEqualTo(new PlotPlan("spire.y", -2, 2, 9));
    }
}
