package penumbra.internal.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.dialogs.Gallery;
import penumbra.internal.app.dialogs.ImportDialog;
import penumbra.internal.app.dialogs.Prompts;
import penumbra.internal.app.dialogs.TrackDialog;
import penumbra.internal.app.files.GuardedFile;
import penumbra.internal.app.files.Recovery;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Document;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.io.imports.tracks.Recording;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.photo.PhotoFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** Opening and saving. Files are read and written on a lane, and the open scene is replaced only by a good one. */
public final class FileActions implements GuardedFile.Content {
    private static final int MOST_WARNINGS = 3;

    private final MainWindow window;
    private final Editor editor;
    private final Document document;
    private final FilePicker picker;
    private final Lane lane;

    final UnderlayActions underlay;
    final GuardedFile guard;

    FileActions(MainWindow window, FilePicker picker, Path home) {
        this.window = window;
        this.editor = window.editor();
        this.document = editor.document;
        this.picker = picker;
        guard = new GuardedFile(window.stage(), editor.notices, home, this);
        lane = guard.lane();
        document.onState((was, is) -> {
            if (Document.differ(was.own().scene(), is.own().scene())
                    || was.own().origin() != is.own().origin()) {
                guard.changed();
            }
        });
        underlay = new UnderlayActions(window, picker);
    }

    /** What the user calls the document. */
    static String name(Document.State state) {
        return name(state.origin().file(), state.scene());
    }

    private static String name(@Nullable Path file, Scene scene) {
        if (file != null) {
            return String.valueOf(file.getFileName());
        }
        return scene.title().isEmpty() ? "Untitled" : scene.title();
    }

    /** A file name without its extension, made from the document's name. */
    String baseName() {
        String base = name(document.state()).replaceFirst("(?i)\\.json$", "").replaceAll("[^\\p{L}\\p{N}._]+", "-");
        return document.state().origin().file() == null ? base.toLowerCase(Locale.ROOT) : base;
    }

    @Override
    public Optional<GuardedFile.Unsaved> unsaved() {
        return Optional.of(document.state().own())
                .filter(Document.State::isUnsaved)
                .map(own -> new GuardedFile.Unsaved(name(own), own.origin().file(), SceneWriter.content(own.viewed())));
    }

    @Override
    public void reveal() {
        document.takeBack();
    }

    void create() {
        Scene blank = new Scene(Gaussian.round(new Vec(-4, 0), 1), Gaussian.round(new Vec(4, 0), 1), List.of());
        guard.afterSettling(() -> document.open(Document.framed(new ViewedScene(blank)), null, true));
    }

    /** A pair of panes with nothing in them: no p, no q and no number. */
    void createEmpty() {
        Scene empty = new Scene(ExactPoint.ABSENT, ExactPoint.ABSENT, List.of());
        View view = Show.GRID
                .set(View.DEFAULT, true)
                .withPrimal(new Box(-4, -4, 4, 4))
                .withDual(new Box(-3, -4, 3, 4));
        guard.afterSettling(() -> document.open(new ViewedScene(empty, view), null, true));
    }

    void showExamples() {
        Gallery.show(
                window.stage(),
                editor.display,
                editor.notices,
                viewed -> guard.afterSettling(() -> document.open(Document.framed(viewed), null, true)));
    }

    void chooseAndOpen() {
        picker.open(
                        "Open a scene, a plan or a map",
                        Stream.concat(FilePicker.SCENES.stream(), Importer.EXTENSIONS.stream())
                                .distinct()
                                .toList())
                .ifPresent(this::open);
    }

    void chooseAndImport() {
        picker.open(
                        "Import shapes or tracks",
                        Stream.concat(Importer.EXTENSIONS.stream(), PhotoFile.EXTENSIONS.stream())
                                .toList())
                .ifPresent(file -> open(file, true));
    }

    void chooseLesson() {
        picker.open("Open a lesson", FilePicker.SCENES).ifPresent(this::openLesson);
    }

    private void openLesson(Path file) {
        window.lessons().open(file, warnings -> opened(file, warnings));
    }

    /** Opens a scene or a lesson, or offers to import any other file. */
    public void open(Path file) {
        open(file, false);
    }

    /** @param adding whether a foreign file's shapes are first offered as an addition to a scene that has work in it */
    private void open(Path file, boolean adding) {
        lane.enqueue(() -> {
            if (file.toFile().length() > SceneFile.SLOW_BYTES) {
                UiThread.later(() -> editor.notices.tell("Opening " + file.getFileName() + "…"));
            }
            TextFile.requireReadable(file);
            boolean own = Importer.isScene(file);
            if (own && LessonReader.isLesson(file)) {
                UiThread.later(() -> openLesson(file));
            } else if (own) {
                SceneFile read = SceneFile.read(file);
                UiThread.later(() -> guard.afterSettling(() -> opened(read)));
            } else if (PhotoFile.isPhoto(file)) {
                UiThread.later(() -> underlay.open(file, true));
            } else {
                offerImport(file, adding);
            }
        });
    }

    /** On the lane. */
    private void offerImport(Path file, boolean adding) {
        Consumer<ViewedScene> replace = viewed -> guard.afterSettling(() -> document.open(viewed, null, false));
        Runnable shapes = () -> ImportDialog.show(window.stage(), document, editor.display, file, adding, replace);
        Optional<Recording> tracks = Importer.tracks(file, Work.UNWATCHED);
        UiThread.later(() -> tracks.ifPresentOrElse(
                recording -> new TrackDialog(window.stage(), editor, file, recording, replace, shapes), shapes));
    }

    void opened(SceneFile read) {
        guard.opened(read.stamp());
        document.open(read.viewed(), read.stamp().file(), true);
        opened(read.stamp().file(), read.warnings());
    }

    @Override
    public GuardedFile.Recovered read(Recovery copy) {
        ViewedScene viewed = Document.framed(copy.viewed());
        Path file = copy.origin();
        return new GuardedFile.Recovered(name(file, viewed.scene()), () -> document.open(viewed, file, false));
    }

    private static boolean holdsLesson(Path file) {
        try {
            return Files.isRegularFile(file) && LessonReader.isLesson(file);
        } catch (BadInputException noText) {
            return false;
        }
    }

    /** Offers to load the file again if something else has changed it; once for each change. */
    void noticeChange() {
        Document.Origin origin = document.state().origin();
        Path file = origin.file();
        if (file != null) {
            guard.ifChangedElsewhere(file, () -> {
                if (document.state().origin() == origin) {
                    Prompts.reload(
                            window.stage(),
                            name(document.state()),
                            document.state().isUnsaved(),
                            () -> reload(file));
                }
            });
        }
    }

    /** As an edit, so that Undo brings this window's version back. */
    private void reload(Path file) {
        Document.Origin origin = document.state().origin();
        lane.enqueue(() -> {
            SceneFile read = SceneFile.read(file);
            UiThread.later(() -> {
                if (document.state().origin() == origin) {
                    guard.opened(read.stamp());
                    document.reload(file, read.viewed().scene());
                    opened(file, read.warnings());
                }
            });
        });
    }

    private void opened(Path file, List<String> warnings) {
        remember(file);
        if (!warnings.isEmpty()) {
            int more = warnings.size() - MOST_WARNINGS;
            editor.notices.tell(String.join("\n", warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size())))
                    + (more > 0 ? "\nand " + more + " more warnings" : ""));
        }
    }

    private void remember(Path file) {
        window.settings().addRecentFile(file);
        lane.enqueue(window.settings()::save);
    }

    @Override
    public void save(boolean askWhere, Runnable next) {
        document.commit();
        if (window.desk().isWriting()) {
            window.desk().drafts.save(askWhere, next);
            return;
        }
        Path own = document.state().origin().file();
        if (own != null && !askWhere) {
            write(own, true, next);
        } else {
            picker.save("Save the scene", baseName(), "json").ifPresent(file -> write(file, false, next));
        }
    }

    private void write(Path file, boolean careful, Runnable next) {
        Document.State state = document.state();
        Runnable write = () -> {
            if (holdsLesson(file)) {
                throw new BadInputException(
                        file.getFileName() + " is a lesson, and this scene would replace it. Choose another name");
            }
            SceneWriter.write(file, state.viewed());
        };
        Runnable written = () -> {
            if (document.state().origin() == state.origin()) {
                document.markSaved(file, state.scene());
            }
            remember(file);
        };
        guard.write(new GuardedFile.Saving(file, !document.isLent(), write, written), careful, next);
    }

    /** Waits for writes in progress, and stores the settings. */
    void finish() {
        lane.enqueue(window.settings()::save);
        guard.finish();
    }
}
