package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import penumbra.internal.edit.Annotated;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.Picked;
import penumbra.internal.figure.Length;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.testing.Drawn;

/** The panel of annotations, and the figures that the scene keeps. */
class FigureControlsTest extends WindowFixture {
    @Override
    ViewedScene firstScene() {
        return Drawn.scene("\"title\": \"\"");
    }

    private void choose(String menu, String item) {
        MenuButton button = find(menu);
        Driver.run(button::show);
        Driver.run(button::hide);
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

    @Test
    void aLabelTakesOnlyTextThatLatexCanSet() {
        choose("#annotate", "Label");
        click(driver.at(-4, 1));
        String unworded = last().wording().text();
        enter("#annotation-text", "$x^a^b$");
        assertThat(last().wording().text()).as("pdflatex could not set it").isEqualTo(unworded);
        enter("#annotation-text", "top $e_1$");
        assertThat(last().wording().text()).isEqualTo("top $e_1$");
        click("#annotation-delete");
        assertThat(scene().artwork().annotations()).isEmpty();
    }

    @Test
    void aRefusedFormulaIsThereToMendAfterClickingAway() {
        choose("#annotate", "Label");
        click(driver.at(-4, 1));
        enter("#annotation-text", "$x$");
        enter("#annotation-text", "$x^a^b$");
        Value<Optional<Picked>> picked = driver.window.editor().annotator.picked;
        Optional<Picked> first = Driver.get(picked::get);
        click(driver.at(4.6, -1));
        assertThat(text("#annotation-text")).isEqualTo("label");
        Driver.run(() -> picked.set(first));
        assertThat(text("#annotation-text")).isEqualTo("$x^a^b$");
        assertThat(scene().artwork().annotations().get(0).wording().text()).isEqualTo("$x$");
    }

    @Test
    void anObjectIsRestyled() {
        choose("#annotate", "Arrange");
        click(driver.at(4.6, -1));
        choose("#annotation-colour", "green");
        enter("#annotation-width", "3");
        assertThat(scene().artwork().styleOf(PointPart.Q))
                .isEqualTo(Appearance.USUAL.withColor("#117733").withWidth(3));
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
        assertThat(text("#export-panel-2")).isEqualTo("Plot");
        click("#export-page-motion");
        ChoiceBox<?> motion = find("#export-motion");
        Driver.run(() -> motion.getSelectionModel().select(1));
        assertThat(motion.getValue()).hasToString("The sweep of q.y");
    }

    @Test
    void theProfileTabOffersItsOtherPictures() {
        showDual();
        click("#tab-profile");
        click("#show-in-dual");
        click("#steps-relief");
        assertThat(Driver.get(driver.editor().display.dualKind::get)).isEqualTo(ViewKind.RELIEF);
        assertThat(this.<ToggleButton>find("#tab-profile").isSelected()).isTrue();
    }

    @Test
    void theSceneKeepsAFigureWhichIsExportedAgainAndFilmed() throws IOException {
        showDual();
        click("#export");
        choose("#export-add-panel", "Profile");
        choose("#export-presets", "ACM, one");
        enter("#export-name", "three");
        FigurePlan plan = scene().artwork().figures().get(0);
        assertThat(plan.panels())
                .extracting(FigurePlan.PanelPlan::kind)
                .containsExactly(ViewKind.PRIMAL, ViewKind.DUAL, ViewKind.PROFILE);
        assertThat(plan.width()).isEqualTo(Length.Preset.ACM_COLUMN.points());

        click("#export-as-tex");
        driver.answers.add(home.resolve("three.pdf"));
        click("#export-save");
        assertThat(home.resolve("three.pdf")).exists();
        Files.delete(home.resolve("three.tex"));
        keys(shortcutKey(), KeyCode.SHIFT, KeyCode.E);
        assertThat(home.resolve("three.tex")).exists();

        click("#export-page-motion");
        ChoiceBox<?> motion = find("#export-motion");
        Driver.run(() -> motion.getSelectionModel().select(1));
        enter("#export-frames", "2");
        driver.answers.add(home.resolve("turn.svg"));
        click("#export-save");
        assertThat(home.resolve("turn-002.svg")).content(StandardCharsets.UTF_8).contains("ℓ at 20°", "(c)");
    }

    @Test
    void anObstaclesLabelOffersItsNameAndRenamesItInTheList() {
        String name = scene().nameOf(0);
        Annotated label = new Annotated.Automatic(new Artwork.LabelKey(ViewKind.PRIMAL, name));
        Driver.run(() -> driver.editor().annotator.picked.set(Optional.of(new Picked(label, null, name))));
        driver.settle();
        assertThat(text("#annotation-text")).isEqualTo(name);
        enter("#annotation-text", "$O_2$");
        assertThat(label.wording(scene().artwork()).text()).isEqualTo("$O_2$");
        Node list = find("#objects");
        assertThat(Driver.get(() -> list.lookupAll(".name").stream()
                        .map(node -> ((Labeled) node).getText())
                        .toList()))
                .contains("O₂")
                .doesNotContain(name);
    }
}
