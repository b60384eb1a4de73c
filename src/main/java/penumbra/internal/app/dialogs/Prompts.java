package penumbra.internal.app.dialogs;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.SizeGuard;
import penumbra.internal.app.ui.UiThread;

/** The questions that protect unsaved work, and the frame of every dialog. */
public final class Prompts {
    /** Room for a window's title bar and border. */
    private static final double FRAME = 44;

    private Prompts() {}

    /** A modal dialog in its owner's style. */
    static Dialog<ButtonType> dialog(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        if (InputBlock.NEEDED) {
            InputBlock.makeModal(dialog);
        }
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(new StackPane(content));
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        Window own = dialog.getDialogPane().getScene().getWindow();
        own.addEventHandler(WindowEvent.WINDOW_SHOWING, e -> fit(dialog.getDialogPane(), screenOf(owner)));
        own.addEventHandler(WindowEvent.WINDOW_SHOWN, e -> SizeGuard.watch(own, () -> keepOnScreen(own, owner)));
        dialog.setOnShown(e -> UiThread.later(() -> keepOnScreen(own, owner)));
        Stream.of(buttons)
                .filter(button -> button.getButtonData().isDefaultButton())
                .forEach(button -> keepFocus(dialog, dialog.getDialogPane().lookupButton(button)));
        return dialog;
    }

    /** What is too large for the screen scrolls, and the buttons stay in reach. */
    private static void fit(DialogPane pane, Rectangle2D screen) {
        pane.applyCss();
        double tooWide = Math.max(0, pane.prefWidth(-1) + FRAME - screen.getWidth());
        double tooHigh = Math.max(0, pane.prefHeight(pane.prefWidth(-1)) + FRAME - screen.getHeight());
        if (tooWide > 0 || tooHigh > 0) {
            Node content = pane.getContent();
            ScrollPane scrolled = new ScrollPane();
            scrolled.setPrefSize(
                    content.prefWidth(-1) + FRAME - tooWide, content.prefHeight(content.prefWidth(-1)) - tooHigh);
            scrolled.setMinHeight(Region.USE_PREF_SIZE);
            pane.setContent(scrolled);
            scrolled.setContent(content);
        }
    }

    static Rectangle2D screenOf(Window owner) {
        return Screen.getScreensForRectangle(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()).stream()
                .max(Comparator.comparing(each -> each.getBounds()
                        .contains(owner.getX() + owner.getWidth() / 2, owner.getY() + owner.getHeight() / 2)))
                .orElse(Screen.getPrimary())
                .getVisualBounds();
    }

    /**
     * Centred over its owner, as far as the screen allows. The place that a new window reports cannot be trusted: under
     * some window managers it is the screen's corner at first.
     */
    private static void keepOnScreen(Window dialog, Window owner) {
        Rectangle2D screen = screenOf(owner);
        double x = owner.getX() + (owner.getWidth() - dialog.getWidth()) / 2;
        double y = owner.getY() + (owner.getHeight() - dialog.getHeight()) / 2;
        dialog.setX(Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - dialog.getWidth())));
        dialog.setY(Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - dialog.getHeight())));
    }

    /**
     * The focus starts on the first button, and falls to another while the main one is disabled. Enter would press that,
     * even if it is Cancel.
     */
    private static void keepFocus(Dialog<?> dialog, Node main) {
        Runnable reclaim = () -> {
            Node focused = main.getScene() == null ? null : main.getScene().getFocusOwner();
            if (focused == null || focused instanceof Button) {
                main.requestFocus();
            }
        };
        main.disabledProperty().addListener((property, was, is) -> reclaim.run());
        dialog.showingProperty().addListener((property, was, is) -> UiThread.later(reclaim));
    }

    public static void unsaved(Window owner, String name, Runnable save, Runnable discard) {
        ask(
                owner,
                "Unsaved changes",
                "Save the changes to “" + name + "” first?",
                "Save",
                save,
                "Don’t save",
                discard,
                "Cancel",
                () -> {});
    }

    /** Before saving over a file that something else has changed. Enter takes the way that loses nothing. */
    public static void overwrite(Window owner, String name, Runnable saveAs, Runnable overwrite) {
        ask(
                owner,
                "The file has changed",
                "“" + name + "” was changed elsewhere since this window read it. Overwriting it loses those changes.",
                "Save as…",
                saveAs,
                "Overwrite",
                overwrite,
                "Cancel",
                () -> {});
    }

    public static void reload(Window owner, String name, boolean unsaved, Runnable reload) {
        confirm(
                owner,
                "The file has changed",
                "“" + name + "” was changed elsewhere. Load it again?"
                        + (unsaved ? " Undo then brings back what you have not saved." : ""),
                "Reload",
                "Keep mine",
                reload);
    }

    /** Before a student's progress in a lesson is forgotten. */
    public static void restart(Window owner, String lesson, Runnable restart) {
        confirm(
                owner,
                "Start afresh",
                "Forget your changes and solved exercises in “" + lesson
                        + "”? That cannot be undone. First answers still count for a hand-in.",
                "Start afresh",
                "Keep them",
                restart);
    }

    private static void confirm(Window owner, String title, String question, String yes, String no, Runnable onYes) {
        ButtonType accept = new ButtonType(yes, ButtonData.YES);
        Dialog<ButtonType> dialog =
                question(owner, title, question, accept, new ButtonType(no, ButtonData.CANCEL_CLOSE));
        dialog.setOnHidden(e -> UiThread.later(dialog.getResult() == accept ? onYes : () -> {}));
        dialog.show();
    }

    /** Waits for the answer. */
    public static boolean replaces(Window owner, String name) {
        Dialog<ButtonType> dialog = question(
                owner,
                "Replace the file",
                "“" + name + "” already exists. Replace it?",
                new ButtonType("Replace", ButtonData.YES),
                ButtonType.CANCEL);
        return dialog.showAndWait()
                .filter(button -> button != ButtonType.CANCEL)
                .isPresent();
    }

    private static Dialog<ButtonType> question(Window owner, String title, String question, ButtonType... answers) {
        Label text = Controls.paragraph(question);
        text.setId("question");
        text.setPrefWidth(400);
        return dialog(owner, title, text, answers);
    }

    public static void recover(
            Window owner, String name, Instant time, Runnable restore, Runnable discard, Runnable later) {
        String when = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(time.atZone(ZoneId.systemDefault()));
        ask(
                owner,
                "Unsaved work",
                "Penumbra ended before “" + name + "” was saved. Restore it as it was on " + when + "?",
                "Restore",
                restore,
                "Discard",
                discard,
                "Later",
                later);
    }

    private static void ask(
            Window owner,
            String title,
            String question,
            String yes,
            Runnable onYes,
            String no,
            Runnable onNo,
            String cancel,
            Runnable onCancel) {
        ButtonType accept = new ButtonType(yes, ButtonData.YES);
        ButtonType refuse = new ButtonType(no, ButtonData.NO);
        Dialog<ButtonType> dialog =
                question(owner, title, question, accept, refuse, new ButtonType(cancel, ButtonData.CANCEL_CLOSE));
        dialog.setOnHidden(e ->
                UiThread.later(dialog.getResult() == accept ? onYes : dialog.getResult() == refuse ? onNo : onCancel));
        dialog.show();
    }
}
