package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import penumbra.internal.app.dialogs.SystemPicker;
import penumbra.internal.app.files.Recovery;
import penumbra.internal.app.files.Settings;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.io.Example;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;
import penumbra.testing.Scenes;

/** Opening, saving and recovering in the window: nothing is lost. */
class FilesTest extends WindowFixture {
    private Scene edit() {
        drag(driver.at(0, -1), driver.at(1, -2));
        return scene();
    }

    private void open(Path file) {
        driver.answers.add(file);
        shortcut(KeyCode.O);
    }

    @Test
    void aSavedSceneOpensAgainExactlyWithItsView() {
        Scene edited = edit();
        click("#show-in-primal");
        click("#show-disks");
        keys(KeyCode.ESCAPE);
        Path file = home.resolve("sïght.json");
        driver.answers.add(file);
        shortcut(KeyCode.S);
        var saved = driver.state().viewed();
        assertThat(Driver.get(driver.window.stage()::getTitle)).isEqualTo("sïght.json – Penumbra");
        shortcut(KeyCode.N);
        assertThat(scene()).isNotEqualTo(edited);
        open(file);
        assertThat(driver.state().viewed()).isEqualTo(saved);
        assertThat(new Settings(home).recentFiles()).containsExactly(file);
    }

    @Test
    void aBadSceneLeavesTheOpenOneAsItWas() throws IOException {
        Scene edited = edit();
        open(Files.writeString(
                home.resolve("bad.json"), Example.named("first-look").text().replace("\"sigma\": 1", "\"sigma\": -1")));
        assertThat(text("#notice")).contains("bad.json", "line 5", "p.sigma", "negative");
        assertThat(scene()).isEqualTo(edited);
    }

    @Test
    void unsavedWorkIsAskedAboutAndAFailedSaveGoesNoFurther() {
        Scene edited = edit();
        open(Scenes.file("cases/gauss-ellipses"));
        click("Cancel");
        assertThat(scene()).isEqualTo(edited);
        Driver.run(driver.window::requestClose);
        driver.settle();
        driver.answers.add(home.resolve("no-such-folder/scene.json"));
        click("Save");
        assertThat(text("#notice")).contains("cannot be written");
        assertThat(driver.state().isUnsaved()).isTrue();
        assertThat(driver.window.stage().isShowing()).isTrue();
        Driver.run(() -> driver.window.files().open(Scenes.file("cases/gauss-ellipses")));
        driver.settle();
        driver.answers.add(home.resolve("kept.json"));
        click("Save");
        assertThat(SceneReader.read(home.resolve("kept.json"), warning -> {}).scene())
                .isEqualTo(edited);
        assertThat(scene()).isEqualTo(Scenes.load("cases/gauss-ellipses"));
    }

    @Test
    void aRunningWindowsCopyIsItsOwnAndAKilledOnesIsOffered() throws IOException {
        Scene edited = edit();
        Path copy = awaitCopy();
        assertThat(Recovery.abandoned(home)).isEmpty();
        String text = Files.readString(copy);
        driver.close();
        assertThat(copy).doesNotExist();
        Files.writeString(copy, text);
        driver = new Driver(home);
        click("Restore");
        assertThat(scene()).isEqualTo(edited);
        assertThat(driver.state().isUnsaved()).isTrue();
        assertThat(copy).doesNotExist();
        assertThat(SceneReader.read(awaitCopy(), warning -> {}).scene()).isEqualTo(edited);
    }

    private Path awaitCopy() {
        for (int tries = 0; tries < 2000; tries++) {
            var found = home.resolve("recovery").toFile().listFiles((folder, name) -> name.endsWith(".json"));
            if (found != null && found.length == 1) {
                return found[0].toPath();
            }
            LockSupport.parkNanos(10_000_000);
        }
        throw new AssertionError("no recovery copy was written");
    }

    @Test
    void anImportIsPreviewedReportedAndUndone() throws IOException {
        Scene before = edit();
        importInto(Files.writeString(home.resolve("shapes.WKT"), "POLYGON ((1 1, 2 1, 2 2, 1 1))\nPOINT (3 3)"));
        assertThat(text("#import-report")).contains("1 solid", "point");
        assertThat(scene()).isEqualTo(before);
        assertOneStep("Import shapes.WKT", () -> click("Add to the open scene"));
        assertThat(scene().obstacles()).hasSize(4);
    }

    @Test
    void theThemeAndTheDigitsAreRemembered() {
        int[] light = Driver.pixels(driver.window.primal().canvas());
        Driver.run(() -> driver.editor().display.dark.set(true));
        Driver.run(() -> driver.editor().display.tolerance.set(1e-9));
        driver.close();
        driver = new Driver(home);
        assertThat(Driver.pixels(driver.window.primal().canvas())[0]).isNotEqualTo(light[0]);
        assertThat(text("#probability")).hasSize(11);
    }

    @Test
    void anUnexpectedFailureGivesANotice() {
        Driver.run(() ->
                driver.editor().notices.lane("test").enqueue(() -> List.of().get(0)));
        driver.settle();
        assertThat(text("#notice")).startsWith("Internal error");
        driver.notices.clear();
        edit();
        assertNumberIsTheEngines();
    }

    @Test
    void enterAcceptsAnImport() throws IOException {
        edit();
        importInto(Files.writeString(home.resolve("shapes.wkt"), "POLYGON ((1 1, 2 1, 2 2, 1 1))"));
        assertOneStep("Import shapes.wkt", () -> keys(KeyCode.ENTER));
    }

    @Test
    void openingAForeignFileStartsANewScene() throws IOException {
        edit();
        open(Files.writeString(home.resolve("other.wkt"), "POLYGON ((1 1, 2 1, 2 2, 1 1))"));
        ChoiceBox<?> into = find("#import-into");
        assertThat(into.getValue()).hasToString("A new scene");
        keys(KeyCode.ESCAPE);
    }

    private void importInto(Path file) {
        driver.answers.add(file);
        shortcut(KeyCode.I);
    }

    private static Scene read(Path file) {
        return SceneReader.read(file, warning -> {}).scene();
    }

    @Test
    void savingTakesTheValueBeingTypedAndStopsAtABadOne() {
        Path file = home.resolve("typed.json");
        driver.answers.add(file);
        keys(KeyCode.P);
        fill("#sigma", "-2");
        shortcut(KeyCode.S);
        assertThat(file).doesNotExist();
        fill("#sigma", "2");
        shortcut(KeyCode.S);
        assertThat(PointPart.P.gaussian(read(file)).orElseThrow().major()).isEqualTo(2);
        assertThat(driver.state().isUnsaved()).isFalse();
    }

    @Test
    void aFileThatChangedElsewhereIsAskedAbout() {
        Path file = home.resolve("shared.json");
        SceneWriter.write(file, driver.state().viewed());
        open(file);
        Scene theirs = scene().withTitle("theirs");
        SceneWriter.write(file, new ViewedScene(theirs));
        Scene mine = edit();
        Driver.run(driver.window.files()::noticeChange);
        driver.settle();
        click("Reload");
        assertThat(scene()).isEqualTo(theirs);
        Driver.run(driver.editor().document::undo);
        assertThat(scene()).isEqualTo(mine);

        SceneWriter.write(file, new ViewedScene(theirs.swapped()));
        Driver.run(() -> driver.window.files().save(false, () -> {}));
        driver.settle();
        assertThat(text("#question")).contains("changed elsewhere");
        assertThat(read(file)).isEqualTo(theirs.swapped());
        click("Overwrite");
        Driver.run(() -> driver.window.files().save(false, () -> {}));
        driver.settle();
        assertThat(shows("#question")).isFalse();
        assertThat(read(file)).isEqualTo(mine);
    }

    @Test
    void aChooserOpensOnceAndOverTheDialogInFrontWhichStaysOnTheScreen() throws IOException {
        Files.writeString(home.resolve("figure.svg"), "old");
        Driver.run(() -> driver.window.stage().setX(-900));
        keys(KeyCode.F1);
        List<Window> owners = new CopyOnWriteArrayList<>();
        FilePicker picker = new SystemPicker(driver.window.stage(), (chooser, owner) -> {
            owners.add(owner);
            return home.resolve("figure").toFile();
        });
        CompletableFuture<Optional<Path>> chosen = new CompletableFuture<>();
        Platform.runLater(() -> chosen.complete(picker.save("Export", "figure", "svg")));
        driver.settle();
        click("Replace");
        assertThat(chosen.join()).contains(home.resolve("figure.svg"));
        assertThat(owners).singleElement().isNotSameAs(driver.window.stage());
        assertThat(owners.get(0).getX()).isNotNegative();
    }
}
