package penumbra.internal.app.ui;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.scene.BadInputException;

/**
 * A text field that applies what was typed on Enter or on leaving it, and goes back on Escape. A number that is too long
 * for it is rounded to fit, never cut off, and shows in full while it is edited.
 */
public final class Field extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Consumer<String> apply;
    private final Consumer<BadInputException> refused;
    private Runnable restored = () -> {};
    private String shown = "";
    private double number = Double.NaN;

    /** @param apply may refuse; the text then stays, marked, to be corrected */
    public Field(String id, Consumer<String> apply, Consumer<BadInputException> refused) {
        this.apply = apply;
        this.refused = refused;
        setId(id);
        setPrefColumnCount(4);
        setOnAction(e -> commit());
        focusedProperty().addListener((property, was, is) -> {
            if (is || commit()) {
                refit();
            }
        });
        widthProperty().addListener((property, was, is) -> refit());
        setOnKeyPressed(e -> {
            if (e.getCode() == KeyCode.ESCAPE && isEdited()) {
                restore();
                e.consume();
            }
        });
    }

    public static Field number(String id, String name, DoubleConsumer apply, Consumer<BadInputException> refused) {
        Field field = new Field(id, text -> apply.accept(Numbers.parse(text, name)), refused);
        field.setAccessibleText(name);
        return field;
    }

    /** Takes a whole number within bounds. */
    public static Field whole(
            String id, String name, int least, int most, IntConsumer apply, Consumer<BadInputException> refused) {
        return number(
                id,
                name,
                value -> {
                    if (value != Math.rint(value) || value < least || value > most) {
                        throw new BadInputException(String.format(
                                Locale.ROOT, "%s must be a whole number from %d to %,d", name, least, most));
                    }
                    apply.accept((int) value);
                },
                refused);
    }

    /** Calls back when typed text is given up. */
    public void setOnRestored(Runnable listener) {
        restored = listener;
    }

    /** Shows the model's value. What is being typed stays unless that value has changed. */
    public void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            restore();
        }
    }

    /** NaN leaves it empty. */
    public void show(double value) {
        if (value != number) {
            number = value;
            show(Double.isNaN(value) ? "" : fitted());
        }
    }

    /** Whether it holds text that is not applied yet, or was refused. */
    public boolean isEdited() {
        return !getText().equals(shown);
    }

    /** Gives up what was typed. */
    public void restore() {
        setText(shown);
        pseudoClassStateChanged(DANGER, false);
        restored.run();
    }

    private void refit() {
        if (!Double.isNaN(number) && !isEdited()) {
            show(fitted());
        }
    }

    private String fitted() {
        String text = Numbers.format(number);
        double room = getWidth() - snappedLeftInset() - snappedRightInset() - 1;
        for (int digits = text.length(); digits > 0 && !isFocused() && room > 0 && width(text) > room; digits--) {
            text = Numbers.format(number, digits);
        }
        return text;
    }

    private double width(String text) {
        javafx.scene.text.Text sample = new javafx.scene.text.Text(text);
        sample.setFont(getFont());
        return sample.getLayoutBounds().getWidth();
    }

    /** Applies what was typed; false if it is refused. */
    public boolean commit() {
        if (!isEdited()) {
            return true;
        }
        String before = shown;
        double old = number;
        try {
            shown = getText();
            number = Double.NaN;
            apply.accept(getText());
            pseudoClassStateChanged(DANGER, false);
            return true;
        } catch (BadInputException refusal) {
            shown = before;
            number = old;
            pseudoClassStateChanged(DANGER, true);
            refused.accept(refusal);
            return false;
        }
    }
}
