package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.lessons.Tween;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Focus;

class MarksTest extends EditorFixture {
    private static final Scene EMPTY = new Scene(ExactPoint.ABSENT, ExactPoint.ABSENT, List.of());
    private static final MarkPart A = new MarkPart(0);
    private static final MarkPart B = new MarkPart(1);
    private static final MarkPart C = new MarkPart(2);

    @BeforeEach
    void loadEmpty() {
        load(new ViewedScene(
                EMPTY, View.DEFAULT.withPrimal(new Box(-4, -4, 4, 4)).withDual(new Box(-3, -4, 3, 4))));
        editor.toolbox.snapsTo(Snapper.Target.GRID).set(true);
    }

    private void point(double x, double y) {
        command("Point");
        click(at(x, y));
    }

    private MarkShape place(MarkPart mark) {
        return mark.place(scene()).orElseThrow();
    }

    @Test
    void withoutPAndQThereIsNoNumberUntilBothAreBack() {
        threads.rest();
        assertThat(editor.number.applies.get()).isFalse();
        assertThat(editor.number.reading.get()).isEmpty();
        command("With p");
        assertOneStep("Add q", () -> command("With q"));
        assertThat(number()).isEqualTo("1.000000");
        assertOneStep("Leave out q", () -> command("With q"));
        assertThat(Part.all(scene())).containsExactly(PointPart.P);
        assertThat(editor.number.applies.get()).isFalse();
    }

    @Test
    void threePointsAreDraggedUntilTheirDualsMeetAlsoInAPresentedLesson() {
        point(-1, 0);
        point(1, 1);
        point(2, -1);
        assertThat(MarkPart.all(scene()))
                .extracting(mark -> mark.in(scene()).appearance().color())
                .doesNotHaveDuplicates();
        editor.document.lend(state().viewed());
        editor.display.presenting.set(true);
        threads.frames();
        assertOneStep("Move c", () -> drag(at(2, -1), at(2, -2)));
        assertThat(place(C).from()).isEqualTo(new Vec(2, -2));
        assertOneStep("Move c", () -> drag(atDual(-2, -2), atDual(-0.5, -2.53)));
        assertThat(place(C).from().distance(new Vec(2, 1.5))).isLessThan(1e-12);
    }

    @Test
    void aClickBesideACrossingOfDualsPinsTheLineThroughBothPoints() {
        point(-1, 0);
        point(1, 1);
        command("Select");
        click(atDual(0.5, -0.5).add(0, -7));
        assertThat(state().view().probe().side(place(A).from())).isCloseTo(0, within(1e-12));
        assertThat(state().view().probe().side(place(B).from())).isCloseTo(0, within(1e-12));
    }

    @Test
    void aLineThroughTwoPointsFollowsThemAndMovesThemFromTheDual() {
        point(-1, 0);
        point(1, 1);
        command("Free line");
        drag(at(-1, 0), at(1, 1));
        drag(at(1, 1), at(1, 2));
        assertThat(place(C).to()).isEqualTo(new Vec(1, 2));
        assertOneStep("Move ℓ1", () -> drag(atDual(1, -1), atDual(-1, 2)));
        for (MarkPart point : List.of(A, B)) {
            assertThat(place(point).from().y()).isCloseTo(-place(point).from().x() - 2, within(0.06));
        }
        MarkShape line = place(C);
        perform(() -> editor.document.select(Selection.of(A)));
        assertOneStep("Delete a", () -> command("Delete"));
        assertThat(place(B)).isEqualTo(line);
    }

    @Test
    void aPointOnACrossingStaysThereAndAllOfItIsSaved() {
        command("Free line");
        drag(at(-2, -2), at(2, 2));
        command("Point");
        click(atDual(-1, -2));
        point(1, 1);
        assertThat(C.in(scene()).anchors().get(0).kind()).isEqualTo(Anchor.Kind.CROSSING);
        drag(at(-2, -2), at(-2, -1));
        assertThat(place(C).from().distance(new Vec(0.5, 1.5))).isLessThan(0.05);
        command("Segment");
        click(at(place(C).from()));
        click(at(3, -3));
        assertOneStep("Move an end of s1", () -> drag(at(3, -3), at(3, -2)));
        command("Lock");
        String text = SceneWriter.text(state().viewed());
        assertThat(text).contains("\"version\": 3").doesNotContain("\"p\"");
        assertThat(SceneReader.parse(text, warning -> fail(warning)).scene()).isEqualTo(scene());
        Scene locked = scene();
        drag(at(3, -2), at(3, 0));
        assertThat(scene()).isEqualTo(locked);
    }

    @Test
    void aSelectedPointsDualTurnsAboutItsOtherHandle() {
        point(0, 1);
        assertOneStep("Move a", () -> drag(atDual(1.8, -1), atDual(1.8, 2.6)));
        assertThat(place(A).from().x()).isCloseTo(1, within(0.03));
        assertThat(-1.8 * place(A).from().x() - place(A).from().y()).isCloseTo(-1, within(0.07));
    }

    @Test
    void toolsSnapToMarksAndFitIncludesThem() {
        editor.toolbox.snapsTo(Snapper.Target.GRID).set(false);
        point(0.37, 1.21);
        command("Wall");
        drag(at(place(A).from()).add(3, 3), at(3, -2));
        assertThat(Vec.of(scene().obstacles().get(0).outline().getCoordinate())).isEqualTo(place(A).from());
        perform(() -> editor.document.edit(
                "Add",
                MarkEdits.plus(
                        scene(),
                        MarkShape.Form.LINE,
                        List.of(Anchor.line(Line.through(new Vec(90, 0), new Vec(91, 5)))))));
        perform(editor.primal::fit);
        perform(editor.dual::fit);
        threads.rest();
        assertThat(editor.primal.viewport().world().contains(new Vec(90, 0))).isTrue();
        assertThat(editor.dual.view.panel().viewport().world().contains(new Vec(5, 450)))
                .isTrue();
    }

    @Test
    void aClickOnACrossingPinsItsLineAndADragFromThereMovesAPoint() {
        point(-1, 0);
        point(1, 1);
        command("Select");
        drag(atDual(0.5, -0.5), atDual(0.5, -1.5));
        assertThat(state().view().probe()).isNull();
        command("Undo");
        click(atDual(0.5, -0.5));
        assertThat(state().view().probe().side(new Vec(-1, 0))).isCloseTo(0, within(1e-12));
        assertThat(state().view().probe().side(new Vec(1, 1))).isCloseTo(0, within(1e-12));
    }

    @Test
    void aPointThatTheListLitIsNoLongerLitOnceDeleted() {
        point(-1, 0);
        command("Select");
        click(at(-1, 0));
        send(PointerEvent.Kind.EXIT, at(-1, 0), PointerEvent.Button.PRIMARY, 0);
        editor.hover.focus.set(new Focus.OnMark(place(A)));
        command("Delete");
        assertThat(editor.hover.focus.get()).isEqualTo(Focus.NONE);
    }

    @Test
    void whenAChangePlaysPointsGlideToTheirNamesakes() {
        point(-1, 0);
        point(1, 1);
        point(2, -1);
        ViewedScene start = state().viewed();
        command("Select");
        drag(at(2, -1), at(2, 3));
        click(at(-1, 0));
        command("Delete");
        Tween way = new Tween(state().viewed());
        assertThat(places(way.at(start, 0.25))).containsExactly(new Vec(-1, 0), new Vec(1, 1), new Vec(2, 0));
        assertThat(places(way.at(start, 0.75))).containsExactly(new Vec(1, 1), new Vec(2, 2));
    }

    private static List<Vec> places(ViewedScene viewed) {
        return MarkPart.all(viewed.scene()).stream()
                .map(mark -> mark.place(viewed.scene()).orElseThrow().from())
                .toList();
    }
}
