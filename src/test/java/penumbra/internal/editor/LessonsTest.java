package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import penumbra.internal.editor.frames.Playback;
import penumbra.internal.editor.state.Document;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.testing.Scenes;

/** Taking a lesson, solving its exercises, and what is remembered of them. */
class LessonsTest extends LessonFixture {
    private void openStored() {
        perform(() -> lessons.open(Scenes.RESOURCES.resolve("stored/2/lesson.json"), warnings -> {}));
    }

    @Test
    void aGoalAnswersBackAndItsSolvingIsRememberedByTheNextEditor() {
        openStored();
        assertThat(feedback()).contains("Move the door.");
        Scene start = scene();
        drag(at(-3, 0), at(-3, -1));
        assertThat(scene()).isEqualTo(start);
        drag(at(0, 1.5), at(0, 0.8));
        assertThat(feedback()).contains("must be below 0.1");
        click(at(-4, -2));
        drag(at(0, 1.2), at(0, -0.5));
        assertThat(card().state()).isEqualTo("✓ Solved");
        Scene mine = scene();
        perform(lessons::advance);
        perform(() -> lessons.step(-1));
        assertThat(scene()).isEqualTo(mine);
        perform(() -> lessons.step(2));
        perform(lessons::leave);

        startEditor();
        openStored();
        assertThat(lessons.place().orElseThrow().index()).isEqualTo(2);
        assertThat(lessons.attempt(0).solved()).isTrue();
        perform(() -> lessons.step(-2));
        assertThat(scene()).isEqualTo(mine);
        perform(lessons::reset);
        assertThat(scene()).isEqualTo(start);
        assertThat(card().state()).isEqualTo("Not yet");
    }

    @Test
    void aPlayedSolutionNeitherCountsNorCostsTheAttempt() {
        openStored();
        drag(at(0, 1.5), at(0, 2));
        Scene mine = scene();
        perform(player.exercise()::toggleSolution);
        assertThat(scene().obstacles().get(0).bounds().minY()).isEqualTo(-1.5);
        assertThat(feedback()).contains("Shut");
        assertThat(lessons.attempt().solved()).isFalse();
        perform(player.exercise()::toggleSolution);
        assertThat(scene()).isEqualTo(mine);
    }

    @Test
    void aStudentsCopyAnswersBackOffersNoSolutionAndIsHandedIn() {
        perform(() -> lessons.open(Scenes.RESOURCES.resolve("stored/3/student-copy.json"), warnings -> {}));
        assertThat(card().solution()).isEmpty();
        drag(at(0, 1.5), at(0, -0.9));
        assertThat(card().state()).isEqualTo("✓ Solved");
        Scene solved = scene();
        drag(at(0, 0), at(0, 2.5));
        perform(lessons::advance);
        perform(() -> player.exercise().answer("0.3"));
        perform(lessons::reset);
        perform(() -> player.exercise().answer("0.5"));
        assertThat(lessons.handInContents())
                .containsExactly("Reach: the scene that solved it", "Predict: your first guess, 0.3");
        assertThat(lessons.handIn(" A\n B ").answers().get("Reach").scene().scene())
                .isEqualTo(solved);
        assertThat(lessons.studentName()).isEqualTo("A B");
    }

    @Test
    void aLargeCountMayBeTypedWithItsComma() {
        open("disks-and-polygons", 6);
        perform(() -> player.exercise().answer("1,688"));
        assertThat(card().state()).isEqualTo("✓ Solved");
    }

    @Test
    void aMotionAdvancesWithTheFramesAndStandsStillWhenPaused() {
        open("maximal-segments", 1);
        Playback playback = player.motion().playback;
        double start = state().view().probe().angle();
        int shown = primal.shown;
        playback.playing.set(true);
        threads.pass(300);
        playback.playing.set(false);
        double paused = state().view().probe().angle();
        assertThat(paused).isGreaterThan(start);
        // A pane that is not under the pointer draws at every second pulse.
        assertThat(primal.shown).isGreaterThanOrEqualTo(shown + 300 / VirtualThreads.PULSE_MILLIS / 2 - 1);
        threads.rest();
        assertThat(state().view().probe().angle()).isEqualTo(paused);
    }

    @Test
    void leavingBringsBackTheUsersWorkWithItsHistoryAndTab() {
        Scene first = scene();
        drag(at(0, -1), at(0.5, 1));
        editor.display.dualKind.set(ViewKind.GRAPH);
        Document.State own = state();
        open("imprecise-points", 0);
        assertThat(editor.display.dualHidden.get()).isTrue();
        open("convexity", 0);
        click(at(7, 0.25));
        drag(at(12, 3), at(6, 3));
        assertThat(scene().isConvexity()).isTrue();
        assertThat(number()).startsWith("0.");
        perform(lessons::leave);
        assertThat(lessons.place()).isEmpty();
        assertThat(state()).isEqualTo(own);
        assertThat(editor.display.dualKind.get()).isEqualTo(ViewKind.GRAPH);
        assertThat(editor.display.dualHidden.get()).isFalse();
        command("Undo");
        assertThat(scene()).isEqualTo(first);
    }
}
