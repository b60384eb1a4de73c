package penumbra.internal.app.lessons;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import penumbra.internal.editor.state.Display;

/** In a presentation, B and the full stop turn the screen black. The next key or click brings it back, and does no more. */
public final class BlankScreen {
    private BlankScreen() {}

    /** This must come before all other filters of keys. */
    public static void install(Scene scene, Display display) {
        Rectangle black = new Rectangle();
        black.setId("blank");
        black.setManaged(false);
        black.setCursor(Cursor.NONE);
        black.widthProperty().bind(scene.widthProperty());
        black.heightProperty().bind(scene.heightProperty());
        black.setOnMouseClicked(e -> display.blanked.set(false));
        display.blanked.onChange((was, is) -> {
            Pane root = (Pane) scene.getRoot();
            if (is) {
                List.copyOf(Window.getWindows()).stream()
                        .filter(PopupWindow.class::isInstance)
                        .forEach(Window::hide);
                root.getChildren().add(black);
            } else {
                root.getChildren().remove(black);
            }
        });
        boolean[] used = {false};
        scene.addEventFilter(KeyEvent.KEY_PRESSED, e -> {
            used[0] = !e.getCode().isModifierKey()
                    && (display.blanked.get() || display.presenting.get() && blanks(e, scene));
            if (used[0]) {
                display.blanked.set(!display.blanked.get());
                e.consume();
            }
        });
        scene.addEventFilter(KeyEvent.KEY_TYPED, e -> {
            if (used[0]) {
                e.consume();
            }
        });
    }

    private static boolean blanks(KeyEvent e, Scene scene) {
        return !(scene.getFocusOwner() instanceof TextInputControl)
                && !e.isShortcutDown()
                && !e.isAltDown()
                && (e.getCode() == KeyCode.B
                        || e.getCode() == KeyCode.PERIOD
                        || e.getText().equals("."));
    }
}
