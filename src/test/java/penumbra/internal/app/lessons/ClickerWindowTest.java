package penumbra.internal.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import penumbra.internal.app.Driver;
import penumbra.internal.app.WindowFixture;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.testing.Scenes;

/** A presented lesson, with a clicker's keys, a link and a multiple choice. */
class ClickerWindowTest extends WindowFixture {
    @Test
    void theKeysBlankTheScreenAndPlayAStepBeforeTheyLeaveIt() {
        List<String> followed = new CopyOnWriteArrayList<>();
        Driver.run(() -> {
            driver.window.stage().addEventHandler(LinkEvent.FOLLOW, e -> followed.add(e.address()));
            driver.window.files().open(Scenes.RESOURCES.resolve("stored/3/lesson.json"));
        });
        driver.settle();
        assertThat(List.of("#tool-box", "#annotate", "#export", "#presented-show"))
                .noneMatch(this::shows);
        click(".link");
        assertThat(followed).containsExactly("https://example.org/duality#lines");
        keys(KeyCode.F5);
        assertThat(shows("#presented-show")).isTrue();
        for (KeyCode key : List.of(KeyCode.B, KeyCode.PERIOD)) {
            keys(key);
            assertThat(shows("#blank")).isTrue();
            keys(KeyCode.PAGE_DOWN);
            assertThat(driver.editor().display.blanked.get()
                            || driver.editor().display.playing.get())
                    .isFalse();
        }
        assertThat(driver.notices).noneMatch(notice -> notice.text().contains(ToolKind.BOX.title()));
        keys(KeyCode.PAGE_DOWN);
        assertThat(text("#lesson-count")).isEqualTo("1 of 2");
        if (Driver.get(driver.editor().display.playing::get)) {
            keys(KeyCode.PAGE_DOWN);
        }
        keys(KeyCode.PAGE_DOWN);
        click("#choice-2");
        click("#exercise-answer");
        assertThat(text("#exercise-state")).isEqualTo("✓ Solved");
    }
}
