package penumbra.internal.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import penumbra.internal.app.dialogs.GradeDialog;
import penumbra.internal.app.dialogs.HandInDialog;
import penumbra.internal.app.dialogs.LessonExportDialog;
import penumbra.internal.app.dialogs.Prompts;
import penumbra.internal.app.lessons.BlankScreen;
import penumbra.internal.app.lessons.LessonDrawer;
import penumbra.internal.app.lessons.LessonKeys;
import penumbra.internal.app.lessons.writing.DraftFile;
import penumbra.internal.app.lessons.writing.LessonEditor;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.lessons.Author;
import penumbra.internal.editor.lessons.LessonPlayer;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.work.Work;

/** All that the window has for lessons: taking, writing, exporting and grading them, and their menu. */
final class LessonActions {
    final Lessons lessons;
    final Author author;
    final DraftFile drafts;
    private final MainWindow window;
    private final Editor editor;
    private final FilePicker picker;
    private final LessonPlayer player;
    private final LessonKeys keys;
    private final VBox drawers = new VBox();

    LessonActions(MainWindow window, FilePicker picker, Path home) {
        this.window = window;
        this.picker = picker;
        editor = window.editor();
        player = LessonPlayer.of(
                editor.document, editor.display, editor.clock, editor.lessonWorkspace, window.settings(), home);
        lessons = player.lessons();
        keys = new LessonKeys(
                editor.document, editor.display, editor.toolbox, window.primal().canvas());
        author = new Author(editor.document, editor.lessonWorkspace, lessons);
        drafts = new DraftFile(editor.notices, window.settings(), author, window.stage(), picker, home);
        drawers.setMinHeight(Region.USE_PREF_SIZE);
        drawers.setVisible(false);
        lessons.onStep(this::showDrawers);
        author.onChange(this::showDrawers);
    }

    /** What goes under the panes. It is visible while a lesson is taken or written. */
    Node drawers() {
        return drawers;
    }

    /** They are built at their first use, which spares the start their time. */
    private void showDrawers() {
        boolean wanted = lessons.place().isPresent() || author.draft().isPresent();
        if (wanted && drawers.getChildren().isEmpty()) {
            drawers.getChildren()
                    .addAll(
                            new LessonDrawer(
                                    editor.document, editor.display, editor.notices, player, keys, this::handIn),
                            new LessonEditor(editor.document, editor.display, editor.notices, author, drafts, lessons));
        }
        drawers.setVisible(wanted);
    }

    void install(Scene scene) {
        scene.getStylesheets().add(LessonDrawer.styleSheet());
        BlankScreen.install(scene, editor.display);
        keys.install(scene, player);
        editor.display.numberHidden.onChange(
                (was, is) -> scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("predicting"), is));
    }

    /** Whether Save means the lesson and not a scene. */
    boolean isWriting() {
        return author.step().isPresent()
                || lessons.place().filter(place -> place.origin().isTrial()).isPresent();
    }

    Menu menu(MenuMaker maker) {
        BooleanSupplier open = () -> lessons.place().isPresent();
        List<BuiltInLesson> course = BuiltInLesson.all();
        List<MenuItem> listed = course.stream()
                .map(lesson -> maker.item(Command.of("", "", () -> lessons.resume(lesson))))
                .toList();
        Runnable name = () -> IntStream.range(0, course.size()).forEach(i -> {
            String score = lessons.score(course.get(i));
            listed.get(i)
                    .setText((i + 1) + ". " + course.get(i).title() + (score.isEmpty() ? "" : "  (" + score + ")"));
        });
        name.run();
        Menu menu = maker.menu("_Lessons", listed.toArray());
        menu.addEventHandler(Menu.ON_SHOWING, e -> name.run());
        menu.getItems()
                .addAll(maker.items(
                        MenuMaker.LINE,
                        Command.of("Open a lesson file…", "", window.files()::chooseLesson),
                        maker.menu(
                                "Write a lesson",
                                Command.of("New lesson from this scene", "", drafts::create),
                                Command.of("Add this scene as a step", "", author::addStep)
                                        .when(() -> author.draft().isPresent()),
                                Command.of(
                                                "Edit the open lesson",
                                                "",
                                                () -> lessons.place().ifPresent(drafts::edit))
                                        .when(() -> lessons.place()
                                                .filter(place -> !place.origin().isTrial())
                                                .isPresent()),
                                Command.of("Edit a lesson file…", "", drafts::choose),
                                maker.menu(
                                        "Edit a copy of",
                                        course.stream()
                                                .map(lesson ->
                                                        Command.of(lesson.title(), "", () -> drafts.copy(lesson)))
                                                .toArray())),
                        Command.of(
                                "Export a lesson…",
                                "",
                                () -> LessonExportDialog.show(window.stage(), editor.notices, picker, choices())),
                        Command.of("Hand in…", "", this::handIn).when(lessons::canHandIn),
                        Command.of("Grade hand-ins…", "", () -> GradeDialog.show(window.stage(), picker, choices())),
                        MenuMaker.LINE,
                        Command.of("Next step", "Page Down", lessons::advance).when(open),
                        Command.of("Previous step", "Page Up", () -> lessons.step(-1))
                                .when(open),
                        Command.of("Reset the step", "Shortcut+R", lessons::reset)
                                .when(open),
                        Command.of(
                                        "Start the lesson afresh…",
                                        "",
                                        () -> lessons.place()
                                                .ifPresent(place -> Prompts.restart(
                                                        window.stage(),
                                                        place.lesson().title(),
                                                        lessons::restart)))
                                .when(open),
                        Command.of("Leave the lesson", "Shortcut+W", lessons::leave)
                                .when(open)));
        lessons.onStep(maker::update);
        return menu;
    }

    private void handIn() {
        HandInDialog.show(window.stage(), editor.notices, picker, lessons);
    }

    /** The lesson on show comes first. */
    private List<Choice<Function<Work, Lesson>>> choices() {
        List<Choice<Function<Work, Lesson>>> choices = new ArrayList<>();
        lessons.place()
                .ifPresent(place -> choices.add(
                        new Choice<>(work -> place.lesson(), place.lesson().title())));
        author.draft()
                .filter(draft -> choices.isEmpty())
                .ifPresent(draft -> choices.add(new Choice<>(draft::lesson, draft.title() + " (yours)")));
        BuiltInLesson.all().stream()
                .filter(lesson -> !lessons.place()
                        .flatMap(place -> place.origin().builtIn())
                        .equals(Optional.of(lesson)))
                .forEach(lesson -> choices.add(new Choice<>(lesson::read, lesson.title())));
        return choices;
    }

    /** The window closes. */
    void finish() {
        lessons.leave();
        drafts.finish();
        UiThread.drain(lessons.lane());
    }
}
