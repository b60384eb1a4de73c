package penumbra.internal.web;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.commands.TextClipboard;
import penumbra.internal.editor.lessons.LessonPlayer;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.io.SceneReader;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.web.controls.PageCommands;
import penumbra.internal.web.controls.PaneHeaders;
import penumbra.internal.web.controls.Readout;
import penumbra.internal.web.controls.StatusLine;
import penumbra.internal.web.controls.TimeBar;
import penumbra.internal.web.controls.Toolbar;
import penumbra.internal.web.lessons.LessonView;
import penumbra.internal.web.panes.KeyInput;
import penumbra.internal.web.panes.MouseInput;
import penumbra.internal.web.panes.PaneCanvas;
import penumbra.internal.web.panes.TouchInput;
import penumbra.internal.web.platform.BrowserThreads;
import penumbra.internal.web.platform.Dom;
import penumbra.internal.web.platform.PageData;
import penumbra.internal.web.platform.PagePreferences;
import penumbra.internal.work.Work;

/** Starts a live page: puts the editor behind the page's elements, and shows its scene or its lesson. */
public final class Page {
    private Page() {}

    public static void main(String[] args) {
        PageData data = data();
        BrowserThreads threads = new BrowserThreads();
        Preferences preferences = new PagePreferences();
        Lesson lesson = data.isLesson() ? LessonReader.parse(data.getText(), warning -> {}, Work.UNWATCHED) : null;
        ViewedScene first = lesson == null
                ? SceneReader.parse(data.getText(), warning -> {})
                : lesson.steps().get(0).viewed();
        Editor editor = new Editor(first, preferences, threads, new NoClipboard());
        PageCommands commands = new PageCommands(editor);
        List<Command> keys = new ArrayList<>(commands.all());
        Toolbar.build(editor, commands);
        PaneHeaders.build(editor);
        StatusLine.build(editor, data.isLesson());
        new Readout(editor);
        TimeBar.build(editor);
        Dom.on(
                Dom.byId("save"),
                "click",
                event -> editor.notices.attempt(() -> Dom.download(
                        Lesson.fileName(
                                        editor.document.scene().title().isEmpty()
                                                ? "scene"
                                                : editor.document.scene().title())
                                + ".json",
                        PageCalls.scene(editor))));

        SceneFigure figure = new SceneFigure(editor);
        if (lesson == null) {
            figure.open(Document.framed(first), data);
        } else {
            LessonPlayer player = LessonPlayer.of(
                    editor.document, editor.display, editor.clock, editor.lessonWorkspace, preferences, Path.of(""));
            LessonView view = new LessonView(editor, player, lesson);
            keys.addAll(view.commands());
            view.open();
            Dom.onLeaving(player.lessons()::store);
        }
        Dom.onLeaving(() -> {
            figure.store();
            threads.hurry();
        });
        connect("primal", editor.primal);
        connect("dual", editor.dual);
        connect("time-bar", editor.time);
        KeyInput.connect(editor, keys);
        PageCalls.offer(editor, figure);
        WarmUp.start(editor);
    }

    private static void connect(String id, Pane pane) {
        PaneCanvas canvas = new PaneCanvas(Dom.byId(id), pane.view);
        MouseInput.connect(canvas, pane);
        TouchInput.connect(canvas, pane);
    }

    @JSBody(script = "return penumbraData;")
    private static native PageData data();

    /** A page offers no command that copies or pastes. */
    private static final class NoClipboard implements TextClipboard {
        @Override
        public String text() {
            return "";
        }

        @Override
        public void setText(String text) {
            throw new BadInputException("this page does not use the clipboard");
        }
    }
}
