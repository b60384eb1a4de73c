package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import penumbra.internal.app.panes.FigureCanvas;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Length;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.DragTarget;
import penumbra.testing.Drawn;

class AnnotatingTest extends WindowFixture {
    @BeforeEach
    void load() {
        driver.load(Drawn.scene("\"title\": \"\""));
    }

    private void choose(String menu, String item) {
        MenuButton button = find(menu);
        Driver.run(() -> button.getItems().stream()
                .filter(each -> each.getText() != null && each.getText().startsWith(item))
                .findFirst()
                .orElseThrow()
                .fire());
        driver.settle();
    }

    private Annotation last() {
        List<Annotation> all = scene().artwork().annotations();
        return all.get(all.size() - 1);
    }

    private Point2D label(String markup) {
        return label(driver.window.primal().canvas(), markup);
    }

    private Point2D label(FigureCanvas canvas, String markup) {
        DragTarget grip =
                Driver.get(() -> (canvas.getId().equals("dual") ? driver.editor().dual : driver.editor().primal)
                        .view.panel().dragTargets().stream()
                                .filter(each -> each.markup().equals(markup))
                                .findFirst()
                                .orElseThrow());
        return Driver.onScreen(canvas, grip.box().center());
    }

    @Test
    void eachToolTiesItsAnnotationInOneStep() {
        Anchor triangle = Anchor.on(new ObstaclePart(1));
        choose("#annotate", "Mark");
        assertOneStep("Add mark", () -> click(driver.at(0, 1.5)));
        assertThat(last())
                .isEqualTo(Annotation.of(Annotation.Type.MARK, ViewKind.BOTH, "$a$", List.of(triangle.vertex(2))));
        choose("#annotate", "Arrow");
        assertOneStep("Add arrow", () -> drag(driver.at(3, 3), driver.at(1, 0)));
        assertThat(last().anchors().get(1)).isEqualTo(triangle.vertex(1));
        choose("#annotate", "Cell");
        click(driver.atDual(0, 0.8));
        assertThat(last().anchors().get(0).kind()).isEqualTo(Anchor.Kind.CELL);
        choose("#annotate", "Point sets");
        click(driver.at(4, 0.5));
        click(driver.at(-4, 0.5));
        assertThat(last().pairs(scene())).hasSize(1);
        choose("#annotate", "Label");
        click(driver.at(-4, 1));
        String unworded = last().wording().text();
        enter("#annotation-text", "$x^a^b$");
        assertThat(last().wording().text()).as("pdflatex could not set it").isEqualTo(unworded);
        enter("#annotation-text", "top $e_1$");
        assertThat(last())
                .isEqualTo(
                        Annotation.of(Annotation.Type.LABEL, ViewKind.PRIMAL, "top $e_1$", List.of(Anchor.P.edge(2))));
        keys(KeyCode.ESCAPE);
        click(label("top $e_1$"));
        keys(KeyCode.DELETE);
        assertThat(scene().artwork().annotations()).hasSize(4);
        assertThat(driver.state().view().probe()).isNotNull();
        assertNumberIsTheEngines();
    }

    @Test
    void theSelectToolDragsALabelInTheOpenAndAClickOnOneStillPinsALine() {
        Scene before = scene();
        Point2D target = label("A").add(-40, 20);
        assertOneStep("Move label", () -> drag(label("A"), target));
        assertThat(scene().bare()).isEqualTo(before);
        assertThat(label("A").distance(target)).isLessThan(2);

        FigureCanvas dual = driver.window.dual().canvas();
        String name = LabelMarkup.of(Text.markup("$ℓ^*$"));
        Line pinned = driver.state().view().probe();
        Point2D aside = label(dual, name).add(30, 30);
        drag(label(dual, name), aside);
        assertThat(label(dual, name).distance(aside)).isLessThan(2);
        assertThat(driver.state().view().probe()).isEqualTo(pinned);
        click(aside);
        assertThat(driver.state().view().probe()).isNotNull().isNotEqualTo(pinned);
    }

    @Test
    void escapeGivesUpALabelThatHasNoTextYet() {
        choose("#annotate", "Label");
        click(driver.at(3, 3));
        assertThat(scene().artwork().annotations()).hasSize(1);
        keys(KeyCode.ESCAPE);
        assertThat(scene().artwork().annotations()).isEmpty();
    }

    @Test
    void theSweepsOwnButtonCanFilmIt() {
        Box seen = Driver.get(() -> driver.editor().primal.viewport().world());
        shortcut(KeyCode.L);
        assertThat(Driver.get(() -> driver.editor().primal.viewport().world())
                        .grown(1e-9)
                        .contains(seen))
                .isTrue();
        enter("#sweep-steps", "3");
        click("#sweep-figure");
        ChoiceBox<?> figure = find("#export-view");
        assertThat(figure.getValue()).hasToString("Sweep");
        click("#export-page-motion");
        ChoiceBox<?> motion = find("#export-motion");
        Driver.run(() -> motion.getSelectionModel().select(1));
        assertThat(figure.getValue()).hasToString("What is on screen");
        assertThat(motion.getValue()).hasToString("The open sweep");
    }

    @Test
    void theProfileTabOffersItsOtherPictures() {
        click("#tab-profile");
        click("#show-in-dual");
        click("#steps-relief");
        assertThat(Driver.get(driver.editor().display.dualKind::get)).isEqualTo(ViewKind.RELIEF);
        assertThat(this.<ToggleButton>find("#tab-profile").isSelected()).isTrue();
    }

    @Test
    void aLabelOnAnObjectIsDraggedOnlyWhileArranging() {
        Scene before = scene();
        drag(label("B"), label("B").add(0, -60));
        assertThat(scene().sameObstacles(before)).isFalse();
        shortcut(KeyCode.Z);
        choose("#annotate", "Arrange");
        Point2D target = label("B").add(50, -60);
        drag(label("B"), target);
        assertThat(scene().bare()).isEqualTo(before);
        assertThat(label("B").distance(target)).isLessThan(2);
        click("#annotation-delete");
        assertThat(scene().artwork().labels().values()).singleElement().matches(Wording::hidden);
        click(driver.at(4.6, -1));
        choose("#annotation-colour", "green");
        enter("#annotation-width", "3");
        assertThat(scene().artwork().styleOf(PointPart.Q))
                .isEqualTo(Appearance.USUAL.withColor("#117733").withWidth(3));
    }

    @Test
    void theDialogKeepsAFigureInTheSceneAndWritesAFilm() {
        click("#export");
        choose("#export-add-panel", "Profile");
        choose("#export-presets", "ACM, one");
        fill("#export-name", "three");
        click("#export-keep");
        FigurePlan plan = scene().artwork().figures().get(0);
        assertThat(plan.panels())
                .extracting(FigurePlan.PanelPlan::kind)
                .containsExactly(ViewKind.PRIMAL, ViewKind.DUAL, ViewKind.PROFILE);
        assertThat(plan.width()).isEqualTo(Length.Preset.ACM_COLUMN.points());
        click("#export-page-motion");
        ChoiceBox<?> motion = find("#export-motion");
        Driver.run(() -> motion.getSelectionModel().select(1));
        fill("#export-frames", "2");
        driver.answers.add(home.resolve("turn.svg"));
        click("#export-save");
        assertThat(home.resolve("turn-002.svg")).content(StandardCharsets.UTF_8).contains("ℓ at 20°", "(c)");
    }
}
