package penumbra.internal.app.ui;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import penumbra.internal.scene.BadInputException;

/** A text field that applies what was typed on Enter or on leaving it, and goes back on Escape. */
public final class Field extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Consumer<String> apply;
    private final Consumer<BadInputException> refused;
    private String shown = "";

    /** @param apply may refuse; the text then stays, marked, to be corrected */
    public Field(String id, Consumer<String> apply, Consumer<BadInputException> refused) {
        this.apply = apply;
        this.refused = refused;
        setId(id);
        setPrefColumnCount(4);
        setOnAction(e -> applyText());
        focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                applyText();
            }
        });
        setOnKeyPressed(e -> {
            if (e.getCode() == KeyCode.ESCAPE && !getText().equals(shown)) {
                setText(shown);
                pseudoClassStateChanged(DANGER, false);
                e.consume();
            }
        });
    }

    public static Field number(String id, String name, DoubleConsumer apply, Consumer<BadInputException> refused) {
        Field field = new Field(id, text -> apply.accept(Numbers.parse(text, name)), refused);
        field.setAccessibleText(name);
        return field;
    }

    /** Shows the model's value. What is being typed stays unless that value has changed. */
    public void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            setText(text);
            pseudoClassStateChanged(DANGER, false);
        }
    }

    public void show(double number) {
        show(Numbers.format(number));
    }

    private void applyText() {
        if (getText().equals(shown)) {
            return;
        }
        String before = shown;
        try {
            shown = getText();
            apply.accept(getText());
            pseudoClassStateChanged(DANGER, false);
        } catch (BadInputException refusal) {
            shown = before;
            pseudoClassStateChanged(DANGER, true);
            refused.accept(refusal);
        }
    }
}
