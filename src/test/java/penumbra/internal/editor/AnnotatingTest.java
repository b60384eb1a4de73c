package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import penumbra.internal.edit.Annotated;
import penumbra.internal.edit.Edits;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.tools.AnnotationTool;
import penumbra.internal.editor.tools.Picked;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;
import penumbra.testing.Drawn;

/** The annotation tools, and dragging labels. */
class AnnotatingTest extends EditorFixture {
    @BeforeEach
    void loadScene() {
        load(Drawn.scene("\"title\": \"\""));
    }

    private Annotation last() {
        List<Annotation> all = scene().artwork().annotations();
        return all.get(all.size() - 1);
    }

    private Spot label(String markup) {
        return label(editor.primal, markup);
    }

    private Spot label(Pane pane, String markup) {
        return pane.view.panel().dragTargets().stream()
                .filter(each -> each.markup().equals(markup))
                .map(each -> new Spot(pane, each.box().center()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eachToolTiesItsAnnotationInOneStep() {
        Anchor triangle = Anchor.on(new ObstaclePart(1));
        editor.toolbox.annotate(AnnotationTool.MARK);
        assertOneStep("Add mark", () -> click(at(0, 1.5)));
        assertThat(last())
                .isEqualTo(Annotation.of(Annotation.Type.MARK, ViewKind.BOTH, "$a$", List.of(triangle.vertex(2))));
        editor.toolbox.annotate(AnnotationTool.ARROW);
        assertOneStep("Add arrow", () -> drag(at(3, 3), at(1, 0)));
        assertThat(last().anchors().get(1)).isEqualTo(triangle.vertex(1));
        editor.toolbox.annotate(AnnotationTool.CELL);
        click(atDual(0, 0.8));
        assertThat(last().anchors().get(0).kind()).isEqualTo(Anchor.Kind.CELL);
        editor.toolbox.annotate(AnnotationTool.POINTS);
        click(at(4, 0.5));
        click(at(-4, 0.5));
        assertThat(last().pairs(scene())).hasSize(1);
        editor.toolbox.annotate(AnnotationTool.LABEL);
        click(at(-4, 1));
        editor.document.edit(
                "Word",
                scene().withArtwork(new Annotated.Own(ViewKind.PRIMAL, 4)
                        .changed(
                                scene().artwork(),
                                own -> own.withWording(
                                        ViewKind.PRIMAL, own.wording().withText("top $e_1$")))));
        assertThat(last())
                .isEqualTo(
                        Annotation.of(Annotation.Type.LABEL, ViewKind.PRIMAL, "top $e_1$", List.of(Anchor.P.edge(2))));
        key(Keys.Key.ESCAPE);
        click(label("top $e_1$"));
        key(Keys.Key.DELETE);
        assertThat(scene().artwork().annotations()).hasSize(4);
        assertThat(state().view().probe()).isNotNull();
        assertNumberIsTheEngines();
    }

    @Test
    void theSelectToolDragsALabelInTheOpenAndAClickOnOneStillPinsALine() {
        Scene before = scene();
        Spot target = label("A").add(-40, 20);
        assertOneStep("Move label", () -> drag(label("A"), target));
        assertThat(scene().bare()).isEqualTo(before);
        assertThat(label("A").distance(target)).isLessThan(2);

        String name = LabelMarkup.of(Text.markup("$ℓ^*$"));
        Line pinned = state().view().probe();
        Spot aside = label(editor.dual, name).add(30, 30);
        drag(label(editor.dual, name), aside);
        assertThat(label(editor.dual, name).distance(aside)).isLessThan(2);
        assertThat(state().view().probe()).isEqualTo(pinned);
        click(aside);
        assertThat(state().view().probe()).isNotNull().isNotEqualTo(pinned);
    }

    @Test
    void aLabelOnAnObjectIsDraggedOnlyWhileArranging() {
        Scene before = scene();
        drag(label("B"), label("B").add(0, -60));
        assertThat(scene().sameObstacles(before)).isFalse();
        command("Undo");
        editor.toolbox.annotate(AnnotationTool.ARRANGE);
        Spot target = label("B").add(50, -60);
        drag(label("B"), target);
        assertThat(scene().bare()).isEqualTo(before);
        assertThat(label("B").distance(target)).isLessThan(2);
        key(Keys.Key.DELETE);
        assertThat(scene().artwork().labels().values()).singleElement().matches(Wording::hidden);
    }

    @Test
    void whatIsPickedStaysPickedWhileOtherObstaclesGo() {
        editor.document.select(Selection.of(new ObstaclePart(1)));
        command("Style");
        editor.document.edit("Delete", Edits.without(scene(), Set.of(new ObstaclePart(0))));
        assertThat(editor.annotator.picked.get().map(Picked::object)).contains(new ObstaclePart(0));
        editor.document.edit(
                "Replace",
                Edits.without(scene(), Set.of(new ObstaclePart(0))).plus(new Obstacle(new Disk(Vec.ZERO, 1))));
        assertThat(editor.annotator.picked.get()).isEmpty();
    }
}
