package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import penumbra.internal.app.ui.Field;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Scene;
import penumbra.testing.Scenes;

/** The gallery, sweeps, the comparison, exporting and presenting. */
class DialogsTest extends WindowFixture {
    private void choose(String query, String caption) {
        ChoiceBox<?> box = find(query);
        Driver.run(() -> box.getSelectionModel()
                .select(box.getItems().stream().map(String::valueOf).toList().indexOf(caption)));
        driver.settle();
    }

    @Test
    void theGalleryOpensAnExample() {
        click("#examples");
        click("#example-forest");
        assertThat(scene()).isEqualTo(Example.named("forest").viewed().scene());
        assertNumberIsTheEngines();
    }

    @Test
    void aSweepPreviewsItsScenesAndSavesItsValues() throws IOException {
        Scene before = scene();
        shortcut(KeyCode.L);
        enter("#sweep-steps", "9");
        move(center("#sweep").add(200, -20));
        Scene previewed = Driver.get(() -> driver.editor().document.shown().scene());
        assertThat(previewed.q()).isNotEqualTo(before.q());
        assertThat(scene()).isEqualTo(before);
        assertThat(Double.parseDouble(text("#probability")))
                .isCloseTo(Scenes.direct(previewed, 1e-9).value(), within(1e-6));
        driver.answers.add(home.resolve("sweep.csv"));
        click("#sweep-csv");
        assertThat(Files.readAllLines(home.resolve("sweep.csv"))).hasSize(10).startsWith("value,probability,error");
        assertNumberIsTheEngines();
        assertOneStep("Take from the sweep", () -> click(center("#sweep").add(200, -20)));
    }

    @Test
    void aDrawnTrackBringsTheTimeBarAndItsValues() throws IOException {
        Driver.run(() -> driver.editor().toolbox.kind.set(ToolKind.TRACK));
        drag(driver.at(-5, -3), driver.at(-5, 3));
        click(center("#time-bar"));
        assertThat(scene().p().center().y()).isCloseTo(0, within(0.4));
        assertThat(text("#time-summary")).startsWith("Expected time in sight");
        assertNumberIsTheEngines();
        driver.answers.add(home.resolve("time.csv"));
        Driver.run(() -> ((MenuButton) driver.window.stage().getScene().lookup("#time-save"))
                .getItems()
                .get(1)
                .fire());
        shortcut(KeyCode.Z);
        assertThat(scene().tracks().isEmpty()).isTrue();
        assertThat(Files.readAllLines(home.resolve("time.csv")))
                .hasSizeGreaterThan(101)
                .startsWith("value,probability,error");
    }

    @Test
    void theComparisonFillsEveryRowAndRefusesABadOption() {
        double truth = Scenes.direct(scene(), 1e-9).value();
        shortcut(KeyCode.T);
        for (int row = 0; row < 5; row++) {
            assertThat(Double.parseDouble(text("#compare-value-" + row)))
                    .isCloseTo(truth, within(row < 4 ? 0.01 : 0.3));
        }
        fill("#compare-option-1", "0");
        click("#compare-run");
        assertThat(text("#compare-status")).contains("psilon must be a positive number");
    }

    @Test
    void anExportHasNoHandlesAndNoDarkTheme() throws IOException {
        String plain = export("plain.svg");
        Driver.run(() -> driver.editor().display.dark.set(true));
        click(driver.at(3, 1.4));
        assertThat(export("dark.svg")).isEqualTo(plain).contains("<svg");
    }

    private String export(String name) throws IOException {
        Path file = home.resolve(name);
        click("#export");
        driver.answers.add(file);
        click("#export-save");
        click("#export-done");
        return Files.readString(file);
    }

    @Test
    void aFigureIsCopiedAsTikzAndRefusesAnAbsurdWidth() {
        click("#export");
        MenuButton copy = find("#export-copy");
        Driver.run(() -> copy.getItems().get(1).fire());
        driver.settle();
        assertThat(Driver.get(() -> Clipboard.getSystemClipboard().getString())).contains("\\begin{tikzpicture}");
        enter("#export-width", "99999");
        assertThat(this.<Field>find("#export-width").isEdited()).isTrue();
        assertThat(scene().artwork().figures()).isEmpty();
    }

    @Test
    void aPresentationHasLargeTypeAndEndsWithEscape() {
        keys(KeyCode.F5);
        assertThat(Driver.get(() -> driver.editor().display.look().font())).isGreaterThan(16);
        assertThat(driver.window.stage().isFullScreen()).isTrue();
        assertNumberIsTheEngines();
        keys(KeyCode.ESCAPE);
        assertThat(driver.window.stage().isFullScreen()).isFalse();
    }

    @Test
    void theSwitchesOfTheLinesAreDisabledOnAnotherTab() {
        showDual();
        click("#tab-graph");
        click("#show-in-dual");
        assertThat(find("#show-hourglasses").isDisabled()).isTrue();
        assertThat(find("#chart-polar").isDisabled()).isFalse();
    }
}
