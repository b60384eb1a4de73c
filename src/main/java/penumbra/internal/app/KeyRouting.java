package penumbra.internal.app;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.collections.WeakListChangeListener;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import penumbra.internal.app.ui.Field;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.panes.Keys;

/**
 * Decides who gets the keys. The pictures do, unless the user is typing or has tabbed to a control: a click on a
 * switch or a button leaves the arrows and Escape working.
 */
final class KeyRouting {
    private final Scene scene;
    private final Editor editor;
    private final Supplier<Node> picture;

    /** The key that closes a menu reaches the window next, and must do nothing more there. */
    private boolean menuJustClosed;

    private KeyRouting(Scene scene, Editor editor, Supplier<Node> picture) {
        this.scene = scene;
        this.editor = editor;
        this.picture = picture;
    }

    static void install(Scene scene, Editor editor, Supplier<Node> picture, Node notices) {
        KeyRouting routing = new KeyRouting(scene, editor, picture);
        routing.watchMenus();
        editor.notices.setTyping(() -> !(scene.getFocusOwner() instanceof Field field) || field.commit());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, e -> {
            if (e.getCode() == KeyCode.ESCAPE) {
                notices.setVisible(false);
            }
            routing.route(e);
        });
        scene.addEventFilter(KeyEvent.KEY_RELEASED, e -> editor.keys.release());
        picture.get().focusedProperty().addListener((property, was, is) -> editor.keys.release());
        scene.addEventHandler(KeyEvent.KEY_PRESSED, e -> {
            if (e.getCode() == KeyCode.ESCAPE && scene.getFocusOwner() instanceof TextInputControl) {
                picture.get().requestFocus();
            }
        });
        scene.addEventFilter(ActionEvent.ACTION, e -> {
            if (e.getTarget() instanceof Field field) {
                UiThread.later(() -> routing.leave(field));
            }
        });
    }

    private void watchMenus() {
        ListChangeListener<Window> listener = change -> {
            while (change.next()) {
                if (change.getRemoved().stream().anyMatch(KeyRouting::isMenu)) {
                    menuJustClosed = true;
                    UiThread.later(() -> menuJustClosed = false);
                }
            }
        };
        scene.getProperties().put(KeyRouting.class, listener);
        Window.getWindows().addListener(new WeakListChangeListener<>(listener));
    }

    private static boolean isMenu(Window window) {
        return window instanceof PopupWindow && !(window instanceof Tooltip);
    }

    /** After Enter has applied a value, Undo is the scene's again, and not the text's. */
    private void leave(Field field) {
        if (!field.isEdited() && scene.getFocusOwner() == field) {
            picture.get().requestFocus();
        }
    }

    private void route(KeyEvent e) {
        Node owner = scene.getFocusOwner();
        boolean inMenu = owner instanceof MenuBar
                || menuJustClosed
                || Window.getWindows().stream().anyMatch(KeyRouting::isMenu);
        if (e.isConsumed() || inMenu || owner instanceof TextInputControl) {
            return;
        }
        if (e.getCode() == KeyCode.CONTEXT_MENU || e.getCode() == KeyCode.F10 && e.isShiftDown()) {
            e.consume();
            if (!editor.figure.isOpen()) {
                editor.underPointer().requestContextMenu();
            }
            return;
        }
        boolean ownUse = owner != picture.get() && (owner instanceof Slider || owner != null && owner.isFocusVisible());
        boolean reachesPicture = !ownUse && picture.get().getScene() != null;
        Stream.of(Keys.Key.values())
                .filter(key -> key.name().equals(e.getCode().name()))
                .filter(key -> reachesPicture || key == Keys.Key.ESCAPE || key == Keys.Key.DELETE)
                .forEach(key -> {
                    picture.get().requestFocus();
                    if (editor.keys.press(key, e.isShiftDown(), e.isAltDown())) {
                        e.consume();
                    }
                });
    }
}
