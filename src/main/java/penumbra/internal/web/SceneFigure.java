package penumbra.internal.web;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Lock;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.lessons.LessonWorkspace;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.web.platform.BrowserStorage;
import penumbra.internal.web.platform.Dom;
import penumbra.internal.web.platform.PageData;
import penumbra.internal.work.Delay;

/** Shows a scene under its author's locks, and keeps the reader's changes to it across reloads. */
final class SceneFigure implements LessonWorkspace.Owner {
    private static final int STORE_MILLIS = 500;

    private final Editor editor;
    private final Delay delay;

    /** Empty while the scene on show is not the page's own. */
    private String key = "";

    private String stored = "";
    private @Nullable ViewedScene original;

    SceneFigure(Editor editor) {
        this.editor = editor;
        delay = new Delay(editor.notices.threads(), STORE_MILLIS, this::store);
    }

    /** Shows the page's own scene, as the reader left it. */
    void open(ViewedScene start, PageData data) {
        Set<Lock> locks = Stream.of(data.getLocks()).map(Lock::valueOf).collect(Collectors.toSet());
        String own = "scene/"
                + UUID.nameUUIDFromBytes((data.getText() + List.of(data.getLocks())).getBytes(StandardCharsets.UTF_8));
        Consumer<ViewedScene> show = viewed -> {
            editor.lessonWorkspace.putDownTools();
            editor.lessonWorkspace.show(this, viewed, Step.Tab.valueOf(data.getTab()), locks, Allowance.ALL);
            key = own;
            changed(viewed, editor.lessonWorkspace.tab());
        };
        original = start;
        stored = BrowserStorage.read(own).orElse("");
        try {
            show.accept(stored.isEmpty() ? start : SceneReader.parse(stored, warning -> {}));
        } catch (BadInputException damaged) {
            show.accept(start);
            editor.notices.tell("Your changes could not be read, so the figure starts afresh.");
        }
        Dom.on(Dom.byId("reset"), "click", event -> show.accept(start));
    }

    /** Shows another scene, which has no locks and is not kept. */
    void load(ViewedScene viewed) {
        store();
        key = "";
        editor.lessonWorkspace.putDownTools();
        editor.lessonWorkspace.show(this, viewed, editor.lessonWorkspace.tab(), Set.of(), Allowance.ALL);
    }

    void store() {
        ViewedScene now = editor.document.state().viewed();
        String text = key.isEmpty() || now.equals(original) ? "" : SceneWriter.text(now);
        if (!key.isEmpty() && !text.equals(stored)) {
            stored = text;
            BrowserStorage.write(key, text);
        }
    }

    @Override
    public void changed(ViewedScene viewed, Step.Tab tab) {
        Dom.mark(
                Dom.byId("reset"),
                "changed",
                original != null && !viewed.scene().equals(original.scene()));
        delay.restart();
    }

    @Override
    public void lost() {
        key = "";
    }
}
