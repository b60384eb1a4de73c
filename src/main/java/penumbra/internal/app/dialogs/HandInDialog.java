package penumbra.internal.app.dialogs;

import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.lessons.HandIn;
import penumbra.internal.scene.BadInputException;

/** Asks for the student's name, and saves the open lesson's hand-in. */
public final class HandInDialog {
    private HandInDialog() {}

    public static void show(Window owner, Notices notices, FilePicker picker, Lessons lessons) {
        TextField name = new TextField(lessons.studentName());
        name.setId("hand-in-name");
        Label caption = Controls.label("Your name");
        caption.setLabelFor(name);
        Label contents = Controls.paragraph(String.join("\n", lessons.handInContents()));
        contents.setId("hand-in-contents");
        ScrollPane scroll = new ScrollPane(contents);
        scroll.setFitToWidth(true);
        scroll.setMaxHeight(240);
        scroll.setMinHeight(Region.USE_PREF_SIZE);
        Label remark = Controls.paragraph("Penumbra sends nothing. Give the saved file to your teacher.", "muted");
        remark.setId("hand-in-remark");
        VBox content = new VBox(10, new VBox(4, caption, name), scroll, remark);
        content.setPrefWidth(420);
        ButtonType accept = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Prompts.dialog(owner, "Hand in", content, accept, ButtonType.CANCEL);
        Consumer<Throwable> complain = problem -> {
            remark.getStyleClass().setAll("label", "complaint");
            remark.setText(Notices.sentence(problem));
        };
        Node save = dialog.getDialogPane().lookupButton(accept);
        save.setId("hand-in-save");
        save.addEventFilter(ActionEvent.ACTION, e -> {
            e.consume();
            try {
                HandIn handIn = lessons.handIn(name.getText());
                picker.save("Save the hand-in", handIn.fileName(), "json")
                        .ifPresent(file -> UiThread.lane("hand-in", complain)
                                .compute(
                                        work -> {
                                            AtomicFile.write(file, handIn.text());
                                            return file.getFileName();
                                        },
                                        written -> {
                                            dialog.close();
                                            notices.tell("Wrote " + written + ". Give it to your teacher.");
                                        }));
            } catch (BadInputException refused) {
                complain.accept(refused);
            }
        });
        dialog.show();
        name.requestFocus();
    }
}
