package penumbra.internal.app.dialogs;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.edit.Lock;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.Json;
import penumbra.internal.lessons.Locks;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.takeaway.LivePage;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Lane;

/** Exports the scene as a live web page, with the locks that its author chooses. */
public final class PageExportDialog {
    private final Editor editor;
    private final Lane lane;
    private final Map<Lock, CheckBox> locks = new EnumMap<>(Lock.class);
    private final Label remark = Controls.paragraph("Obstacles that are locked in the scene stay so.", "muted");
    private final Dialog<ButtonType> dialog;
    private final Node export;

    private PageExportDialog(Window owner, Editor editor, FilePicker picker, String baseName) {
        this.editor = editor;
        lane = UiThread.lane("page-export", this::failed);
        VBox content = new VBox(
                10,
                Controls.paragraph(
                        "One file that shows this scene in any browser, as it is in the panes now. Its readers can drag and draw, and the number follows.",
                        "muted"),
                Controls.label("Readers cannot change", "heading"));
        for (Lock lock : Lock.values()) {
            CheckBox box = new CheckBox(
                    switch (lock) {
                        case OBSTACLES -> "the obstacles and the room";
                        case SHAPES -> "any shape or size; things can only be moved";
                        case MARKS -> "the points, lines and segments";
                        case CONVEXITY -> "anything but the room";
                        case P, Q -> Json.word(lock);
                    });
            box.setId("page-lock-" + Json.word(lock));
            Controls.show(box, lock != Lock.CONVEXITY || editor.document.scene().isConvexity());
            locks.put(lock, box);
            content.getChildren().add(box);
        }
        content.getChildren().add(remark);
        content.setPrefWidth(400);
        ButtonType accept = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        dialog = Prompts.dialog(owner, "Export a web page", content, accept, ButtonType.CANCEL);
        export = dialog.getDialogPane().lookupButton(accept);
        export.setId("page-export");
        export.addEventFilter(ActionEvent.ACTION, e -> {
            e.consume();
            picker.save("Export the web page", baseName, "html").ifPresent(this::write);
        });
        dialog.setOnHidden(e -> lane.cancel());
    }

    public static void show(Window owner, Editor editor, FilePicker picker, String baseName) {
        new PageExportDialog(owner, editor, picker, baseName).dialog.show();
    }

    private void write(Path file) {
        ViewedScene viewed = editor.document.shown();
        Step.Tab tab = editor.lessonWorkspace.tab();
        Set<Lock> chosen = locks.keySet().stream()
                .filter(lock -> Objects.requireNonNull(locks.get(lock)).isSelected())
                .collect(Collectors.toSet());
        export.setDisable(true);
        remark.getStyleClass().remove("complaint");
        remark.setText("Drawing the still figure for print…");
        lane.compute(
                work -> {
                    String page = LivePage.of(viewed, tab, new Locks(chosen, List.of()), work);
                    work.check();
                    AtomicFile.write(file, page);
                    return file;
                },
                written -> {
                    dialog.close();
                    editor.notices.tell("Wrote " + written.getFileName());
                });
    }

    private void failed(Throwable problem) {
        export.setDisable(false);
        remark.getStyleClass().add("complaint");
        remark.setText(Notices.sentence(problem));
    }
}
