package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.MapAnalysis;
import penumbra.internal.analysis.MapBands;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.editor.state.ViewerChoice;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.figure.Item;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Panel;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

class VisibilityViewsTest extends EditorFixture {
    private static final Segment UPPER = new Segment(new Vec(-3, 1), new Vec(3, 2));

    private void loadWalls(Show show) {
        Scene scene = Scenes.of(
                new ExactPoint(new Vec(0, -3)),
                ExactPoint.ABSENT,
                "LINESTRING (-3 1, -3.5 -1)",
                "LINESTRING (3 2, 2.5 -1.5)");
        load(new ViewedScene(
                scene,
                Show.only(View.DEFAULT, List.of(show))
                        .withPrimal(new Box(-5, -5, 5, 5))
                        .withDual(new Box(-1, -3, 1, 3))));
        threads.rest();
    }

    @Test
    void theRayStepsFromEventToEventAndItsHandleSnapsToThem() {
        loadWalls(Show.SWEEP);
        command("Next event of the sweep");
        assertThat(state().view().ray()).isCloseTo(Math.atan2(1.5, 2.5), within(1e-12));
        drag(handle(Handles.Role.RAY), at(-1.52, -1));
        assertThat(state().view().ray()).isCloseTo(Math.atan2(4, -3), within(1e-12));
        command("Previous event");
        assertThat(state().view().ray()).isCloseTo(Math.atan2(5, 3), within(1e-12));
        assertThat(state().history().undo()).isNull();
        String text = SceneWriter.text(state().viewed());
        assertThat(SceneReader.parse(text, warning -> {}).view()).isEqualTo(state().view());
    }

    @Test
    void theSelectionSaysWhosePolygonOrSweepShows() {
        loadWalls(Show.GRID);
        command("Point");
        click(at(-1, 3));
        click(at(1, 4));
        drag(at(1, 4), at(2, 4));
        assertThat(MarkPart.all(scene()))
                .as("the tool stays in hand, and drags a point")
                .hasSize(2);
        command("Select");
        perform(() -> editor.document.look(view -> Show.VISIBILITY_POLYGON.set(view, true)));
        assertThat(viewers()).containsExactly("b");
        click(at(-1, 3));
        click(at(-4, -4));
        assertThat(viewers()).containsExactly("a");
        assertThat(SceneReader.parse(SceneWriter.text(state().viewed()), warning -> {})
                        .view())
                .isEqualTo(state().view());

        perform(new ViewerChoice(editor.document)::flip);
        click(at(2, 4));
        assertThat(viewers()).containsExactly("p");
        perform(() -> editor.document.look(view -> Show.SWEEP.set(view, true)));
        click(at(-1, 3));
        command("Next event of the sweep");
        assertThat(state().view().ray()).isCloseTo(1.25 * Math.PI, within(0.02));
    }

    @Test
    void aStoredSceneKeepsItsViewers() {
        load(SceneReader.read(Scenes.RESOURCES.resolve("stored/3/viewers.json"), warning -> fail(warning)));
        assertThat(viewers()).containsExactly("b");
    }

    @Test
    void withARangeTheMapSaysThatItHasNoExactBorders() {
        Scene scene = Scenes.of(
                new Uniform(Shapes.polygon(new Box(0, 0, 1, 1).corners())), ExactPoint.ABSENT, "LINESTRING (2 0, 2 1)");
        load(new ViewedScene(scene.withSight(scene.sight().withRange(5)), Show.MAP.set(View.DEFAULT, true)));
        assertThat(notes()).anyMatch(label -> label.text().toString().contains("exact borders are left out"));
    }

    private Stream<Item.Label> notes() {
        return editor.primal.view.panel().items().stream()
                .flatMap(
                        item -> item instanceof Item.Group group && group.name().equals("notes")
                                ? group.items().stream()
                                : Stream.empty())
                .filter(Item.Label.class::isInstance)
                .map(Item.Label.class::cast);
    }

    private List<String> viewers() {
        return Visibility.viewers(scene(), state().view()).stream()
                .map(viewer -> viewer.part().name(scene()))
                .toList();
    }

    @Test
    void theSweepsCaptionStandsUnderThePicture() {
        loadWalls(Show.SWEEP);
        assertThat(notes())
                .singleElement()
                .matches(label -> label.y() > editor.primal.viewport().area().maxY());
    }

    @Test
    void aBitangentIsPointedAtInThePrimalTheDualAndTheStack() {
        loadWalls(Show.BITANGENTS);
        Focus upper = new Focus.OnBitangent(UPPER);
        move(at(UPPER.middle()));
        assertThat(editor.hover.focus.get()).isEqualTo(upper);
        move(at(0, 4));
        assertThat(editor.hover.focus.get()).isEqualTo(Focus.NONE);
        click(atDual(1 / 6.0, -1.5).add(3, 3));
        assertThat(state().view().probe().side(UPPER.to())).isCloseTo(0, within(1e-12));

        perform(() -> editor.display.dualKind.set(ViewKind.STACK));
        threads.rest();
        Panel stack = editor.dual.view.panel();
        Set<Focus> found = new HashSet<>();
        for (int x = 0; x < 490; x += 9) {
            for (int y = 0; y < 620; y += 9) {
                found.add(stack.pointer().apply(new Vec(x, y)));
            }
        }
        assertThat(found)
                .contains(upper)
                .filteredOn(Focus.OnBitangent.class::isInstance)
                .hasSize(4);
    }

    @Test
    void aBeamThinnerThanTheMapsGridIsUnbroken() {
        Scene scene = Scenes.of(
                Scenes.gaussian(-5, 0, 0.01),
                ExactPoint.ABSENT,
                "LINESTRING (0 -4, 0 0.69)",
                "LINESTRING (0 0.71, 0 4)");
        MapBands bands = new MapAnalysis(new AnalysisCache().thorough(new ViewedScene(scene), Work.UNWATCHED))
                .map(new Box(-6, -2, 10, 3))
                .require();
        List<Polygon> half = bands.beams().get(9).stream().map(Shapes::polygon).toList();
        for (double x = 0.1; x < 3; x += 0.01) {
            Point onAxis = Shapes.FACTORY.createPoint(new Vec(x, 0.14 * (x + 5)).coordinate());
            Point beside = Shapes.FACTORY.createPoint(new Vec(x, 0.1435 * (x + 5)).coordinate());
            assertThat(half).anyMatch(onAxis::within).noneMatch(beside::within);
        }
    }

    @Test
    void pastItsLimitTheGraphSaysWhatItLeavesOut() {
        List<Obstacle> posts = IntStream.range(0, 1700)
                .mapToObj(i -> new Obstacle(Shapes.polyline(List.of(new Vec(i, 0), new Vec(i, 1)))))
                .toList();
        Scene scene = new Scene(ExactPoint.ABSENT, ExactPoint.ABSENT, posts);
        Analysis quick = new AnalysisCache().quick(new ViewedScene(scene));
        assertThat(new Visibility(quick).graph(true).isPending()).isTrue();
        assertThat(new Visibility(new AnalysisCache().thorough(new ViewedScene(scene), Work.UNWATCHED))
                        .graph(true)
                        .remark())
                .contains("1,500 vertices in the middle", "shortest are drawn");
    }
}
