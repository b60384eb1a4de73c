package penumbra.internal.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penumbra.internal.editor.state.Document;
import penumbra.internal.io.FileStamp;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;

/** A scene as it was read, with the state of its file just before. */
record SceneFile(FileStamp stamp, ViewedScene viewed, List<String> warnings) {
    /** A larger file takes long enough to read that the user is told. */
    static final long SLOW_BYTES = 4 << 20;

    static SceneFile read(Path file) {
        List<String> warnings = new ArrayList<>();
        FileStamp stamp = FileStamp.of(file);
        return new SceneFile(stamp, Document.framed(SceneReader.read(file, warnings::add)), warnings);
    }

    /** For a window to open on. Empty if the file needs the window first: for a dialog, a wait or an error. */
    static Optional<SceneFile> ifPlain(Path file) {
        try {
            TextFile.requireReadable(file);
            return file.toFile().length() <= SLOW_BYTES && Importer.isScene(file) && !LessonReader.isLesson(file)
                    ? Optional.of(read(file))
                    : Optional.empty();
        } catch (BadInputException toBeToldInTheWindow) {
            return Optional.empty();
        }
    }
}
