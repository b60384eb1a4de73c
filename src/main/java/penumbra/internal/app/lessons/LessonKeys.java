package penumbra.internal.app.lessons;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import penumbra.internal.editor.lessons.LessonPlayer;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.editor.tools.Toolbox;

/** Page Up and Page Down always step, and in a presentation the way on plays a step first. Left and Right do unless something else has a use for them. */
public final class LessonKeys {
    private final Document document;
    private final Display display;
    private final Toolbox toolbox;
    private final Node primal;

    public LessonKeys(Document document, Display display, Toolbox toolbox, Node primal) {
        this.document = document;
        this.display = display;
        this.toolbox = toolbox;
        this.primal = primal;
    }

    public void install(Scene scene, LessonPlayer player) {
        Lessons lessons = player.lessons();
        scene.addEventFilter(KeyEvent.KEY_PRESSED, e -> {
            KeyCode key = e.getCode();
            boolean page = key == KeyCode.PAGE_DOWN || key == KeyCode.PAGE_UP;
            boolean arrow = key == KeyCode.RIGHT || key == KeyCode.LEFT;
            boolean plain = !(e.isShiftDown() || e.isControlDown() || e.isAltDown() || e.isMetaDown());
            if (e.isConsumed()
                    || lessons.place().isEmpty()
                    || !plain
                    || !(page || (arrow && !arrowsAreTaken(scene.getFocusOwner())))) {
                return;
            }
            e.consume();
            if (key == KeyCode.LEFT || key == KeyCode.PAGE_UP) {
                lessons.step(-1);
            } else if (display.presenting.get()) {
                player.present();
            } else {
                lessons.advance();
            }
        });
    }

    /** In a presentation, a lecturer who has dragged something still wants the next step. */
    boolean arrowsNudge() {
        return primal.isFocused()
                && !display.presenting.get()
                && !document.selection().parts().isEmpty();
    }

    /** Calls back when {@link #arrowsNudge} may have changed. */
    void onChange(Runnable listener) {
        document.onChange(listener);
        display.presenting.onChange((was, is) -> listener.run());
        primal.focusedProperty().addListener((property, was, is) -> listener.run());
    }

    private boolean arrowsAreTaken(Node owner) {
        return owner instanceof TextInputControl
                || owner instanceof Slider
                || owner instanceof Spinner
                || owner instanceof MenuBar
                || Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)
                || toolbox.kind.get() != ToolKind.SELECT
                || document.inGesture()
                || arrowsNudge();
    }
}
