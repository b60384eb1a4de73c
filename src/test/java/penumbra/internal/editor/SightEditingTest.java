package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import penumbra.internal.edit.Aspect;
import penumbra.internal.edit.SightEdits;
import penumbra.internal.edit.Variable;
import penumbra.internal.editor.controls.Share;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.editor.tools.Handles.Role;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.SightPart;
import penumbra.internal.views.page.Focus;

/** The handles of the range and of a view, and what the window says of them. */
class SightEditingTest extends EditorFixture {
    @BeforeEach
    void limit() {
        loadBetweenGaussians("POLYGON ((-5 0.5, -4.2 0.5, -4.2 2, -5 2, -5 0.5))");
        edit(SightEdits.switchView(SightEdits.switchRange(scene(), true), PointPart.P, true));
    }

    private void edit(Scene scene) {
        perform(() -> editor.document.edit("Limit", scene));
    }

    @Test
    void eachHandleSetsItsNumberInOneStep() {
        assertThat(scene().sight().p()).isEqualTo(new FieldOfView(0, 60));
        assertOneStep("Set range", () -> drag(handle(Role.RANGE), at(4, 0)));
        assertThat(scene().sight().range()).isCloseTo(8, within(0.05));
        assertOneStep("Turn the view of p", () -> drag(handle(Role.HEADING), at(0, 4)));
        assertOneStep("Set the view of p", () -> drag(handle(Role.OPENING), at(2, 0)));
        assertThat(scene().sight().p()).isEqualTo(new FieldOfView(45, 90));
        assertNumberIsTheEngines();
    }

    @Test
    void bothHaveAShareThatTheirHandleLightsUp() {
        assertThat(Share.all(editor.shares, editor.display.theme()))
                .extracting(Share::name)
                .contains("out of range", "out of view");
        move(handle(Role.RANGE));
        assertThat(editor.shares.lit.get()).isEqualTo(new Focus.OnBlocker(SightPart.RANGE));
        edit(SightEdits.switchRange(scene(), false));
        assertThat(Share.all(editor.shares, editor.display.theme()))
                .extracting(Share::name)
                .doesNotContain("out of range");
    }

    @Test
    void eachHasACommandThatSwitchesIt() {
        List.of("Range", "Field of view of p", "Field of view of q", "Both in free space")
                .forEach(this::command);
        assertThat(scene().sight()).isEqualTo(new Sight(Sight.NO_RANGE, null, new FieldOfView(-180, 60), true));
    }

    @Test
    void aConditionalNumberSaysSo() {
        double plain = reading().estimate().value();
        edit(SightEdits.switchFreeSpace(scene(), true));
        assertThat(reading().title()).isEqualTo("P(p sees q | both free)");
        assertThat(reading().estimate().value()).isGreaterThan(plain + 0.01);
        assertNumberIsTheEngines();
    }

    @Test
    void aPointThatIsGoneHasNoHandles() {
        edit(scene().withP(ExactPoint.ABSENT));
        assertThat(new Handles(state(), editor.primal.viewport()).all())
                .extracting(Handles.Handle::role)
                .doesNotContain(Role.RANGE, Role.HEADING, Role.OPENING);
    }

    @Test
    void eachCanBeSwept() {
        assertThat(Variable.of(scene(), PointPart.P, null))
                .extracting(Variable::aspect)
                .contains(Aspect.RANGE, Aspect.HEADING, Aspect.VIEW);
        assertThat(new Variable(PointPart.P, null, Aspect.VIEW)
                        .set(scene(), 20)
                        .sight()
                        .p())
                .isEqualTo(new FieldOfView(0, 20));
    }
}
