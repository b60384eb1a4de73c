package penumbra.internal.views.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Drawn.draw;
import static penumbra.testing.Drawn.items;

import java.awt.geom.Path2D;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.MapAnalysis;
import penumbra.internal.analysis.MapBands;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Length;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.io.Example;
import penumbra.internal.io.SceneReader;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.Renamings;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;
import penumbra.testing.Walks;

/** Figures of the example with two walkers, whose labels, colours and contours have little room. */
class TownFigureTest {
    private static final ViewedScene TOWN =
            SceneReader.read(Path.of("resources/examples/two-walkers.json"), warning -> {});

    private static FigurePlan paper(ViewKind... kinds) {
        return FigurePlan.of(ViewKind.PRIMAL, Length.parse("8.4cm"))
                .withPanels(Stream.of(kinds)
                        .map(kind -> new FigurePlan.PanelPlan(kind, null))
                        .toList())
                .arranged(0, true)
                .styled(FigurePlan.Manner.PAPER, 0, Set.of());
    }

    private static Item.Label label(Figure figure, String group, String text) {
        return items(figure, group, Item.Label.class).stream()
                .filter(label -> label.text().toString().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static Box box(Item.Label label) {
        return Box.around(
                new Vec(label.x(), label.y() - 0.25 * label.size()),
                label.text().width(label.size()) / 2,
                0.3 * label.size());
    }

    private static Geometry line(Polyline path) {
        return Shapes.polyline(IntStream.range(0, path.size() + (path.closed() ? 1 : 0))
                .mapToObj(i -> new Vec(path.x(i % path.size()), path.y(i % path.size())))
                .toList());
    }

    private static boolean crosses(Stream<Item.Shape> shapes, Item.Label label) {
        return shapes.flatMap(shape -> shape.paths().stream())
                .anyMatch(path -> line(path)
                        .intersects(Shapes.FACTORY.toGeometry(box(label).envelope())));
    }

    @Test
    void aNameThatFindsNoRoomBesideItsBuildingGetsALeader() {
        Figure figure = draw(paper(ViewKind.PRIMAL, ViewKind.DUAL), TOWN);
        assertThat(crosses(items(figure, "obstacles", Item.Shape.class).stream(), label(figure, "labels", "church")))
                .isFalse();
        assertThat(items(figure, "labels", Item.Shape.class))
                .filteredOn(shape -> shape.style().fill() == null)
                .hasSize(1);
    }

    @Test
    void theNameOfACentreKeepsOffItsPolygon() {
        Figure figure =
                draw(paper(ViewKind.PRIMAL, ViewKind.DUAL), Example.all().get(0).viewed());
        List<Item.Shape> polygons = items(figure, "regions", Item.Shape.class);
        assertThat(polygons).isNotEmpty();
        assertThat(crosses(polygons.stream(), label(figure, "labels", "p"))).isFalse();
    }

    @Test
    void hatchingLeavesANameClear() {
        Figure grey = Exporter.inGrey(draw(paper(ViewKind.PRIMAL), TOWN));
        List<Item.Shape> hatching = items(grey, "obstacles", Item.Shape.class).stream()
                .filter(shape -> shape.style().width() == 0.3)
                .toList();
        assertThat(hatching).isNotEmpty();
        assertThat(crosses(hatching.stream(), label(grey, "labels", "church"))).isFalse();
    }

    @Test
    void contoursReachTheirCornerAndLeaveNoIslands() {
        Box box = new Box(-160, -110, 160, 110);
        // The buildings to the north and the church, which take the quick closed form.
        Scene scene = TOWN.scene()
                .withSight(Sight.PLAIN)
                .withObstacles(IntStream.of(1, 2, 6)
                        .mapToObj(TOWN.scene().obstacles()::get)
                        .toList());
        MapBands bands = new MapAnalysis(new AnalysisCache().thorough(new ViewedScene(scene), Work.UNWATCHED))
                .map(box)
                .require();
        Box church = ObstaclePart.named("church", scene).get(0).in(scene).bounds();
        Vec corner = Stream.of(ObstaclePart.named("church", scene)
                        .get(0)
                        .in(scene)
                        .outline()
                        .getCoordinates())
                .map(Vec::of)
                .filter(at -> at.x() == church.minX())
                .min(Comparator.comparingDouble(Vec::y))
                .orElseThrow();
        for (int level : new int[] {5, 9, 13, 17}) {
            List<List<Vec>> rings = bands.contour(level, box);
            assertThat(rings.stream()
                            .flatMap(List::stream)
                            .mapToDouble(corner::distance)
                            .min()
                            .orElseThrow())
                    .isLessThan(1);
            assertThat(rings).noneMatch(ring -> new Box(0, 84, 30, 110).contains(Box.holding(ring)));
        }
    }

    @Test
    void aFilmHoldsItsColours() {
        Period time = TOWN.scene().tracks().shared();
        FigurePlan plan = paper(ViewKind.PRIMAL)
                .withFilm(FilmPlan.of("time", time.from(), time.to()).paced(6, 12));
        Frames frames = Figures.of(plan, TOWN, Film.of(plan, TOWN).orElseThrow(), new AnalysisCache(), Work.UNWATCHED);
        List<List<Item>> drawn = IntStream.range(0, 6)
                .mapToObj(i -> items(frames.frame().apply(i), "obstacles", Item.class))
                .toList();
        assertThat(drawn).containsOnly(drawn.get(0));
    }

    @Test
    void lettersAndTimesStandInLineAndTikzHasThePdfsSize() {
        Figure figure = draw(paper(ViewKind.PRIMAL, ViewKind.PLOT), TOWN);
        assertThat(label(figure, "letters", "(a)").x())
                .isEqualTo(label(figure, "letters", "(b)").x());
        double first = label(figure, "axes", "10:00").x();
        assertThat(label(figure, "axes", "10:06").x() - first)
                .isCloseTo(3 * (label(figure, "axes", "10:02").x() - first), within(1e-3));

        Item.Label letter = label(figure, "letters", "(a)");
        String tikz = new String(Exporter.bytes(figure, Format.TIKZ, Output.DEFAULT), StandardCharsets.UTF_8);
        double scale = Double.parseDouble(tikz.replaceFirst("(?s).*scale=([\\d.]+)[^\\n]*\\{\\(a\\)}.*", "$1"));
        // In cmr10, "(a)" is 12.78 pt wide.
        assertThat(letter.text().width(letter.size())).isCloseTo(12.78 * scale, within(0.2));
    }

    @Test
    void aStoredFigureHasItsNorthArrowItsAnnotationAndItsStillFormats() {
        ViewedScene stored = SceneReader.read(Path.of("src/test/resources/stored/3/timed-figure.json"), warning -> {});
        FigurePlan late = stored.scene().artwork().figures().get(0);
        Figure slide = draw(late.styled(FigurePlan.Manner.SLIDES, 0, Set.of()), stored);
        assertThat(items(slide, "scale-bar", Item.Label.class))
                .hasSize(2)
                .noneMatch(label -> label.text().hasFormula());
        assertThat(label(slide, "labels", "late")).isNotNull();
        assertThat(items(draw(late.withNorth(null), stored), "scale-bar", Item.Label.class))
                .hasSize(1);

        FigurePlan film = stored.scene().artwork().figures().get(1);
        assertThat(film.withFilm(null).files().formats()).containsExactly("pdf", "tex");
        assertThat(film.withFilm(null).withFilm(film.film())).isEqualTo(film);
    }

    @Test
    void aRewordedNameIsListedInPlainCharacters() {
        Scene scene = TOWN.scene()
                .withArtwork(Artwork.NONE.withLabel(
                        new Artwork.LabelKey(ViewKind.PRIMAL, "B"), Wording.of("$\\Omega_{12}$ hall")));
        assertThat(Renamings.listed("B", scene)).isEqualTo("Ω₁₂ hall");
        assertThat(Renamings.listed("A", scene)).isEqualTo("A");
    }

    /** As poppler paints, which rounds down after each shape. Under 40 nested veils, gold would lose 9 levels of red. */
    @Test
    void theLightKeepsItsHueInAViewerWithEightBits() {
        Figure figure = draw(paper(ViewKind.DUAL), TOWN);
        List<Item> shapes =
                items(figure, "light", Item.Shading.class).get(0).shader().outlines();
        for (double y = 5; y < figure.height() / 2; y += 4) {
            double exact = 255;
            double rounded = 255;
            for (Item item : shapes) {
                Item.Shape shape = (Item.Shape) item;
                Path2D area = new Path2D.Double();
                for (Polyline ring : shape.paths()) {
                    area.moveTo(ring.x(0), ring.y(0));
                    IntStream.range(1, ring.size()).forEach(i -> area.lineTo(ring.x(i), ring.y(i)));
                }
                Paint fill = Objects.requireNonNull(shape.style().fill());
                double opacity = area.contains(figure.width() / 2, y) ? fill.opacity() : 0;
                exact += opacity * (fill.red() - exact);
                rounded = Math.floor(rounded + opacity * (fill.red() - rounded));
            }
            assertThat(rounded).isCloseTo(exact, within(4.0));
        }
    }

    @Test
    void arrowheadsPointTheWayOfTravel() {
        Scene west = Walks.in(
                Scenes.of(Scenes.point(0, 0), Scenes.point(0, 9)), Walks.through(1, 0, 20, 0, 60, -20, 0), null);
        List<Polyline> heads =
                items(draw(paper(ViewKind.PRIMAL), new ViewedScene(west)), "tracks", Item.Shape.class).stream()
                        .flatMap(shape -> shape.paths().stream())
                        .filter(path -> path.closed() && path.size() == 3)
                        .toList();
        assertThat(heads).singleElement().satisfies(head -> {
            assertThat(head.x(0)).isLessThan(head.x(1));
            assertThat(head.x(1)).isEqualTo(head.x(2));
        });
    }
}
