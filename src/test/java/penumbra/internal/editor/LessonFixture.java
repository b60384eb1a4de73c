package penumbra.internal.editor;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.editor.lessons.Exercise;
import penumbra.internal.editor.lessons.LessonPlayer;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Step;

/** An editor that takes lessons, and keeps their progress in a folder of its own. */
abstract class LessonFixture extends EditorFixture {
    @TempDir
    Path home;

    LessonPlayer player;
    Lessons lessons;

    @BeforeEach
    void startEditor() {
        loadFirstExample();
        player = LessonPlayer.of(editor.document, editor.display, editor.clock, editor.lessonWorkspace, memory, home);
        lessons = player.lessons();
    }

    void open(String name, int index) {
        perform(() -> lessons.open(BuiltInLesson.named(name), index));
    }

    Step step() {
        return lessons.place().orElseThrow().step();
    }

    Exercise.Card card() {
        return player.exercise().card.get().orElseThrow();
    }

    String feedback() {
        return card().feedback().stream()
                .map(text -> text.plain(Quantity::word))
                .collect(Collectors.joining(" "));
    }

    void answer(String typed) {
        perform(() -> player.exercise().answer(typed));
    }

    void choose(int number) {
        player.exercise().ticked.set(number);
        perform(player.exercise()::choose);
    }
}
