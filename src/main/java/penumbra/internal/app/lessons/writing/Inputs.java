package penumbra.internal.app.lessons.writing;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.lessons.DraftStep;
import penumbra.internal.scene.BadInputException;

/** Fields that write into the draft at every key. */
final class Inputs {
    /** The numbers with which a submenu begins. */
    private static final Map<Quantity.Kind, String> TOPICS = Map.of(
            Quantity.Kind.PROBABILITY, "p, q and the obstacles",
            Quantity.Kind.EPSILON, "Stacks, cells and layers",
            Quantity.Kind.SEEN_AREA, "Visibility polygons and graphs",
            Quantity.Kind.DISTANCE, "Points and lines");

    private Inputs() {}

    static TextField line(String id, String prompt, @Nullable Object value, Consumer<String> apply) {
        TextField field = wired(new TextField(), id, prompt, value, apply);
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    /** What is not a number goes into the draft as text, which the preview then refuses by name. */
    static TextField number(String id, String prompt, @Nullable Object value, Consumer<@Nullable Object> apply) {
        TextField field = wired(new TextField(), id, prompt, value, text -> {
            try {
                apply.accept(text.isBlank() ? null : Numbers.parse(text, prompt));
            } catch (BadInputException notYet) {
                apply.accept(text);
            }
        });
        field.setPrefColumnCount(4);
        field.setMinWidth(Region.USE_PREF_SIZE);
        return field;
    }

    /** Each line is a paragraph. */
    static TextArea paragraphs(
            String id, String prompt, int rows, @Nullable Object value, Consumer<List<String>> apply) {
        TextArea area = wired(
                new TextArea(),
                id,
                prompt,
                value,
                text -> apply.accept(text.lines()
                        .map(line -> line.replace('\t', ' '))
                        .filter(line -> !line.isBlank())
                        .toList()));
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        area.setMinHeight(Region.USE_PREF_SIZE);
        area.addEventFilter(KeyEvent.KEY_PRESSED, e -> {
            if (e.getCode() == KeyCode.TAB && !e.isControlDown()) {
                e.consume();
                area.fireEvent(
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, e.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    /** The name of a number, typed or picked from the list. */
    static Node quantity(String id, @Nullable Object value, Consumer<String> apply) {
        TextField field = line(id, "Number", value, apply);
        field.setPrefColumnCount(9);
        field.setMinWidth(Region.USE_PREF_SIZE);
        HBox both = new HBox(field, quantities("", field, field::setText));
        both.setMinWidth(Region.USE_PREF_SIZE);
        return both;
    }

    /**
     * A menu of all numbers. One that needs a detail comes with an example of it.
     *
     * @param typing gets the keyboard back after a pick
     */
    static MenuButton quantities(String caption, TextInputControl typing, Consumer<String> pick) {
        MenuButton menu = Controls.tipped(new MenuButton(caption), "The numbers that the engine computes");
        menu.getStyleClass().add("flat");
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.setAccessibleText("Pick a number");
        Menu topic = new Menu();
        for (Quantity.Kind kind : Quantity.Kind.IN_LESSONS) {
            if (TOPICS.containsKey(kind)) {
                topic = new Menu(TOPICS.get(kind));
                menu.getItems().add(topic);
            }
            Quantity number = Quantity.example(kind);
            topic.getItems().add(Controls.item(number.word() + ": " + number.caption(), () -> {
                pick.accept(number.word());
                int caret = typing.getCaretPosition();
                typing.requestFocus();
                typing.positionCaret(caret);
            }));
        }
        return menu;
    }

    private static <T extends TextInputControl> T wired(
            T input, String id, String prompt, @Nullable Object value, Consumer<String> apply) {
        input.setId(id);
        input.setPromptText(prompt);
        input.setAccessibleText(prompt);
        input.setText(DraftStep.text(value));
        input.textProperty().addListener((property, was, is) -> apply.accept(is));
        // While the field is being typed into, its tip would cover the next one.
        Tooltip tip = Controls.tipped(input, prompt).getTooltip();
        input.focusedProperty().addListener((property, was, is) -> input.setTooltip(is ? null : tip));
        return input;
    }
}
