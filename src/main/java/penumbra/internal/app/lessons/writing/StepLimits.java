package penumbra.internal.app.lessons.writing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.Lock;
import penumbra.internal.editor.lessons.Author;
import penumbra.internal.io.Json;
import penumbra.internal.lessons.DraftStep;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.views.overlays.Show;

/** A drop-down with a box for each word of one of a step's lists: its locks, its tools or its overlays. */
final class StepLimits extends MenuButton {
    private final Author author;
    private final String key;
    private final boolean allByDefault;
    private final Map<String, CheckBox> boxes = new LinkedHashMap<>();

    /** @param allByDefault whether a step without the key has all of the words, and not none */
    private StepLimits(
            Author author, String title, String tip, String key, Map<String, String> captions, boolean allByDefault) {
        super(title);
        this.author = author;
        this.key = key;
        this.allByDefault = allByDefault;
        Controls.tipped(this, tip).setId("goal-" + key);
        getStyleClass().add("flat");
        setMinWidth(USE_PREF_SIZE);
        Object given = author.step().map(step -> step.keys().get(key)).orElse(null);
        DraftStep.items(given).forEach(word -> captions.putIfAbsent(word.toString(), word.toString()));
        VBox content = new VBox();
        content.getStyleClass().add("switches");
        if (allByDefault) {
            content.getChildren()
                    .add(Controls.row(
                            Controls.button("All", "", key + "-all", () -> tickAll(true)),
                            Controls.button("None", "", key + "-none", () -> tickAll(false))));
        }
        captions.forEach((word, caption) -> content.getChildren().add(box(word, caption, given)));
        CustomMenuItem item = new CustomMenuItem(content, false);
        item.getStyleClass().add("panel-item");
        getItems().add(item);
    }

    static StepLimits locks(Author author) {
        Map<String, String> captions = captions(Lock.values(), lock -> switch (lock) {
            case SHAPES -> "shapes (things can only be moved)";
            case MARKS -> "points, lines and segments";
            case CONVEXITY -> "all but the room, for its degree of convexity";
            case P, Q, OBSTACLES -> Json.word(lock);
        });
        return new StepLimits(
                author,
                "Lock",
                "What the student cannot change. Lock one obstacle in the object list.",
                "lock",
                captions,
                false);
    }

    static StepLimits tools(Author author) {
        Map<String, String> captions = captions(StepTool.values(), tool -> {
            String caption = tool.caption().replaceFirst("^the (?=[A-Z])", "");
            return Character.toUpperCase(caption.charAt(0)) + caption.substring(1);
        });
        return new StepLimits(author, "Tools", "What the student can use in this step", "tools", captions, true);
    }

    static StepLimits overlays(Author author) {
        return new StepLimits(
                author,
                "Overlays",
                "What the student can switch in the Show menus",
                "overlays",
                captions(Show.values(), show -> show.overlay().caption()),
                true);
    }

    private static <E extends Enum<E>> Map<String, String> captions(E[] all, Function<E, String> caption) {
        Map<String, String> captions = new LinkedHashMap<>();
        List.of(all).forEach(each -> captions.put(Json.word(each), caption.apply(each)));
        return captions;
    }

    private CheckBox box(String word, String caption, @Nullable Object given) {
        CheckBox box = new CheckBox(caption);
        box.setId(key + "-" + word);
        box.setMnemonicParsing(false);
        box.setSelected(given == null ? allByDefault : DraftStep.items(given).contains(word));
        box.setOnAction(e -> write());
        boxes.put(word, box);
        return box;
    }

    private void tickAll(boolean on) {
        boxes.values().forEach(box -> box.setSelected(on));
        write();
    }

    private void write() {
        List<String> ticked = boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
        author.edit(step -> step.with(key, ticked.size() == (allByDefault ? boxes.size() : 0) ? null : ticked));
    }
}
