package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import penumbra.internal.lessons.Attempt;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Progress;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Vec;
import penumbra.testing.Scenes;

/**
 * The progress that release 55f06e4 stored for all 72 steps of its course. Step n has a guess of n or else a line pinned
 * through (0, n), each exercise has had a hint, and each lesson was left at step 4.
 */
class ReleasedProgressTest extends LessonFixture {
    private static final Path STORED = Scenes.RESOURCES.resolve("stored/2/course");

    @BeforeEach
    void copyProgress() throws IOException {
        Path folder = Files.createDirectories(home.resolve("progress"));
        try (Stream<Path> files = Files.list(STORED.resolve("progress"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    @Test
    void everyStepComesBack() {
        int count = 0;
        for (BuiltInLesson lesson : BuiltInLesson.all().subList(0, 10)) {
            Progress stored = Progress.read(Progress.file(STORED, lesson.title()));
            perform(() -> lessons.resume(lesson));
            assertThat(lessons.place().orElseThrow().index()).isEqualTo(3);
            List<Step> steps = lessons.place().orElseThrow().lesson().steps();
            List<Attempt> left = List.copyOf(stored.attempts().values());
            for (int i = 0; i < left.size(); i++, count++) {
                Attempt back = lessons.attempt(i);
                boolean newScene = lesson.name().equals("duality") && i >= 5
                        || lesson.name().equals("maximal-segments") && i == 6;
                assertThat(newScene ? back.withChanged(left.get(i).changed()) : back)
                        .as(steps.get(i).title())
                        .isEqualTo(left.get(i));
                if (steps.get(i).prediction() == null) {
                    assertThat(back.changed().view().probe()).isEqualTo(new Line(new Vec(0, i + 1), 0.25));
                }
            }
        }
        assertThat(count).isEqualTo(72);
    }

    @Test
    void aRewrittenExerciseGoesOnFromThePinnedLine() {
        open("duality", 5);
        assertThat(scene().hasPair()).isFalse();
        assertThat(feedback()).startsWith("The slope is not that of");
        click(atDual(-0.5, -1));
        assertThat(card().state()).isEqualTo("✓ Solved");
    }

    @Test
    void aRewrittenStepShowsTheStudentsSceneUntilItIsReset() {
        open("duality", 2);
        assertThat(scene().hasPair()).isTrue();
        assertThat(notice()).contains("as you left it");
        perform(lessons::reset);
        assertThat(scene().hasPair()).isFalse();
    }
}
