package penumbra.internal.app.dialogs;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.SizeGuard;

/** The questions that protect unsaved work, and the frame of every dialog. */
public final class Prompts {
    private Prompts() {}

    /** A modal dialog in its owner's style. */
    static Dialog<ButtonType> dialog(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(new StackPane(content));
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        dialog.setOnShown(e -> Lane.post(
                () -> SizeGuard.watch(dialog.getDialogPane().getScene().getWindow())));
        Stream.of(buttons)
                .filter(button -> button.getButtonData().isDefaultButton())
                .forEach(button -> keepFocus(dialog, dialog.getDialogPane().lookupButton(button)));
        return dialog;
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
        dialog.showingProperty().addListener((property, was, is) -> Lane.post(reclaim));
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
        Label text = Controls.paragraph(question);
        text.setPrefWidth(400);
        Dialog<ButtonType> dialog =
                dialog(owner, title, text, accept, refuse, new ButtonType(cancel, ButtonData.CANCEL_CLOSE));
        dialog.setOnHidden(
                e -> Lane.post(dialog.getResult() == accept ? onYes : dialog.getResult() == refuse ? onNo : onCancel));
        dialog.show();
    }
}
