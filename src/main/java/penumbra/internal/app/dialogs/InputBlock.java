package penumbra.internal.app.dialogs;

import java.util.List;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Stands in for the toolkit's modality on Linux. There JavaFX fixes the size of every window that a dialog blocks, and a
 * window manager such as Openbox then un-maximises it.
 */
final class InputBlock {
    static final boolean NEEDED = System.getProperty("os.name").startsWith("Linux");

    private InputBlock() {}

    /**
     * Keeps the user out of these windows. A key or button that was held can still be let go.
     *
     * @param refused runs when the user tries one of them
     * @return lifts the block
     */
    static Runnable on(List<Window> windows, Runnable refused) {
        EventHandler<Event> filter = e -> {
            boolean tries = e.getEventType() == MouseEvent.MOUSE_PRESSED
                    || e.getEventType() == KeyEvent.KEY_PRESSED
                    || e.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST;
            boolean letsGo = e.getEventType() == KeyEvent.KEY_RELEASED
                    || e.getEventType() == MouseEvent.MOUSE_RELEASED
                    || e.getEventType() == MouseEvent.MOUSE_EXITED
                    || e.getEventType() == MouseEvent.MOUSE_EXITED_TARGET;
            if (tries || e instanceof InputEvent && !letsGo) {
                e.consume();
            }
            if (tries) {
                refused.run();
            }
        };
        windows.forEach(window -> window.addEventFilter(Event.ANY, filter));
        return () -> windows.forEach(window -> window.removeEventFilter(Event.ANY, filter));
    }

    /** While the dialog shows, it blocks the windows that were there before it. */
    static void makeModal(Dialog<?> dialog) {
        dialog.initModality(Modality.NONE);
        Window own = dialog.getDialogPane().getScene().getWindow();
        own.addEventHandler(WindowEvent.WINDOW_SHOWING, showing -> {
            Runnable lift = on(
                    Window.getWindows().stream()
                            .filter(each -> each instanceof Stage && each != own)
                            .toList(),
                    own::requestFocus);
            own.addEventHandler(WindowEvent.WINDOW_HIDING, hiding -> lift.run());
        });
    }
}
