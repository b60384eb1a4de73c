package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.editor.frames.LiveProbability;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.state.Document;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Weighted;
import penumbra.internal.views.page.Focus;
import penumbra.testing.Scenes;

/** The pinned line, the dual's tabs, zooming, and what is told of a scene. */
class ExploringTest extends EditorFixture {
    @BeforeEach
    void loadScene() {
        loadFirstExample();
    }

    @Test
    void aPinnedLineShowsItsCellAndIsDraggedInEitherPane() {
        click(atDual(0, 0));
        threads.rest();
        assertThat(editor.shares.remark.get().text())
                .matches(".*ℓ’s cell has \\d+\\.\\d{2}% clear and \\d+\\.\\d{2}% blocked\\.");
        drag(atDual(0, 0), atDual(0, 1));
        assertThat(state().view().probe().side(scene().p().center())).isCloseTo(1, within(0.05));
        Vec on = state().view().probe().at(-1.2);
        drag(at(on), at(1, 4));
        assertThat(state().view().probe().side(new Vec(1, 4))).isCloseTo(0, within(0.05));
        key(Keys.Key.ESCAPE);
        assertThat(state().view().probe()).isNull();
        assertThat(state().isUnsaved()).isFalse();
    }

    @Test
    void theStackTurnsAndItsLayersShowTheirSegments() {
        load(Example.named("two-holes").viewed());
        perform(() -> editor.display.dualKind.set(ViewKind.STACK));
        Figure before = dual.figure;
        Spot middle = new Spot(editor.dual, editor.dual.view.page().center());
        drag(middle, middle.add(60, 10));
        assertThat(state().view().camera()).isNotEqualTo(View.DEFAULT.camera());
        assertThat(dual.figure).isNotEqualTo(before);
        perform(() -> editor.display.dualKind.set(ViewKind.LAYERS));
        Figure plain = primal.figure;
        move(atDual(0.8, 0));
        assertThat(((Focus.OnLayers) editor.hover.focus.get()).layers()).hasSize(3);
        assertThat(primal.figure).isNotEqualTo(plain);
    }

    @Test
    void zoomKeepsThePointUnderThePointerAndFitComesBack() {
        Box fitted = state().view().primal();
        var pointer = at(6, 3);
        editor.primal.wheel(pointer.page(), -120, false, false);
        assertThat(state().view().primal().width()).isNotCloseTo(fitted.width(), within(1.0));
        assertThat(at(6, 3).distance(pointer)).isLessThan(1.5);
        drag(pointer, pointer.add(-50, 30), PointerEvent.Button.MIDDLE);
        assertThat(at(6, 3).distance(pointer.add(-50, 30))).isLessThan(2);
        editor.primal.fit();
        assertThat(state().view().primal()).isEqualTo(fitted);
    }

    @Test
    void aHeavySceneGetsAnHonestRoughValueFirst() {
        var readings = new ArrayList<LiveProbability.Reading>();

        var town = Scenes.load("bench/town-10000");
        editor.number.reading.onChange((was, is) -> readings.add(is.orElseThrow()));
        editor.document.open(
                Document.framed(
                        new ViewedScene(town.withP(Scenes.gaussian(22, 24, 2)).withQ(Scenes.gaussian(26, 25, 2)))),
                null,
                true);
        threads.rest();
        var last = readings.get(readings.size() - 1);
        assertThat(last.stage()).isEqualTo(LiveProbability.Stage.DONE);
        assertThat(readings)
                .allSatisfy(reading -> assertThat(reading.estimate().value())
                        .isCloseTo(
                                last.estimate().value(),
                                within(reading.estimate().error() + 1e-6)));
    }

    @Test
    void layersTooSlowForAFrameFollowOnceItIsDrawn() {
        Obstacle tower = new Obstacle(Shapes.polygon(IntStream.range(0, 400)
                .mapToObj(i -> Vec.polar(i * Math.PI / 200).times(0.5))
                .toList()));
        ViewedScene viewed = new ViewedScene(
                new Scene(Gaussian.round(new Vec(-4, 0), 1), Gaussian.round(new Vec(4, 0), 1), List.of(tower)));
        assertThat(new AnalysisCache().quick(viewed).layers().isPending()).isTrue();
        load(viewed);
        threads.rest();
        assertThat(editor.dual.view.panel().items())
                .anyMatch(
                        item -> item instanceof Item.Group group && group.name().equals("layers"));
    }

    @Test
    void theCoordinatesFollowADraggedLine() {
        // Beside the label of the light, which a drag would move instead.
        drag(atDual(0, 0.5), atDual(0.3, 1));
        assertThat(editor.hover.position.get()).matches("α 0\\.(29|30).* β (0\\.99|1\\.0).*");
    }

    @Test
    void sharesAreSummedByLayer() {
        List<Obstacle> obstacles = List.of(post("tree 1", 1), post("tree 2", 2), post("Hall (building)", 3));
        Mixture q = new Mixture(Stream.of(0, 2, 4, 6)
                .map(y -> new Weighted(0.25, new ExactPoint(new Vec(10, y))))
                .toList());
        load(new ViewedScene(new Scene(new ExactPoint(Vec.ZERO), q, obstacles)));
        threads.rest();
        assertThat(editor.shares.remark.get().text()).isEqualTo("By layer: tree 50%, building 25%.");
    }

    private static Obstacle post(String name, double y) {
        return new Obstacle(new Disk(new Vec(5, y), 0.2)).withName(name);
    }

    @Test
    void aBuriedPointIsExplained() {
        load(new ViewedScene(scene().withP(new ExactPoint(new Vec(3, 1.4)))));
        threads.rest();
        assertThat(editor.shares.remark.get().text()).isEqualTo("p lies inside A, so it sees nothing.");
    }
}
