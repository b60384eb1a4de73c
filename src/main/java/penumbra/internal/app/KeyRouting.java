package penumbra.internal.app;

import java.util.EnumSet;
import java.util.Set;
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
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Field;

/**
 * Decides who gets the keys. The picture does, unless the user is typing or has tabbed to a control: a click on a
 * switch or a button leaves the arrows and Escape working.
 */
final class KeyRouting {
    private static final Set<KeyCode> PICTURE_KEYS = EnumSet.of(
            KeyCode.LEFT, KeyCode.RIGHT, KeyCode.UP, KeyCode.DOWN, KeyCode.ENTER, KeyCode.SPACE, KeyCode.BACK_SPACE);

    private final Scene scene;
    private final Workspace workspace;
    private final Node picture;

    private KeyRouting(Scene scene, Workspace workspace, Node picture) {
        this.scene = scene;
        this.workspace = workspace;
        this.picture = picture;
    }

    static void install(Scene scene, Workspace workspace, Node picture, Node notices) {
        KeyRouting routing = new KeyRouting(scene, workspace, picture);
        workspace.setTyping(() -> !(scene.getFocusOwner() instanceof Field field) || field.commit());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, e -> {
            if (e.getCode() == KeyCode.ESCAPE) {
                notices.setVisible(false);
            }
            routing.route(e);
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, routing::escape);
        scene.addEventFilter(ActionEvent.ACTION, e -> {
            if (e.getTarget() instanceof Field field) {
                Lane.post(() -> routing.leave(field));
            }
        });
    }

    /** After Enter has applied a value, Undo is the scene's again, and not the text's. */
    private void leave(Field field) {
        if (!field.isEdited() && scene.getFocusOwner() == field) {
            picture.requestFocus();
        }
    }

    private void route(KeyEvent e) {
        Node owner = scene.getFocusOwner();
        boolean inMenu = owner instanceof MenuBar
                || Window.getWindows().stream().anyMatch(w -> w instanceof PopupWindow && !(w instanceof Tooltip));
        if (e.getTarget() == picture || picture.getScene() == null || inMenu) {
            return;
        }
        boolean typing = owner instanceof TextInputControl;
        boolean chosen = typing || owner instanceof Slider || owner != null && owner.isFocusVisible();
        if (e.getCode() == KeyCode.ESCAPE ? !typing : PICTURE_KEYS.contains(e.getCode()) && !chosen) {
            e.consume();
            picture.requestFocus();
            picture.fireEvent(e.copyFor(picture, picture));
        }
    }

    /** What Escape does when no field and no tool had a use for it. */
    private void escape(KeyEvent e) {
        if (e.getCode() != KeyCode.ESCAPE) {
            return;
        }
        if (scene.getFocusOwner() instanceof TextInputControl) {
            picture.requestFocus();
        } else if (workspace.presenting.get()) {
            workspace.presenting.set(false);
        } else {
            workspace.document.look(view -> view.withProbe(null));
        }
    }
}
