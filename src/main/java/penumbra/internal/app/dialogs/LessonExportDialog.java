package penumbra.internal.app.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.takeaway.Takeaway;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** Exports a lesson as a web page, a handout, slides or a student's copy. Closing the dialog cancels the work, and leaves no file. */
public final class LessonExportDialog {
    private final Notices notices;
    private final FilePicker picker;
    private final Lane lane;
    private final ChoiceBox<Choice<Function<Work, Lesson>>> lesson;
    private final ObjectProperty<Takeaway> form = new SimpleObjectProperty<>(Takeaway.WEB_PAGE);
    private final CheckBox answers = new CheckBox("With the answers");
    private final Label remark = Controls.paragraph("", "muted");
    private final ProgressBar progress = new ProgressBar(0);
    private final Dialog<ButtonType> dialog;
    private final Node export;

    private LessonExportDialog(
            Window owner, Notices notices, FilePicker picker, List<Choice<Function<Work, Lesson>>> lessons) {
        this.notices = notices;
        this.picker = picker;
        lane = UiThread.lane("lesson-export", this::failed);
        lesson = Controls.chooser("takeaway-lesson", lessons, lessons.get(0).value());
        lesson.setMaxWidth(Double.MAX_VALUE);
        answers.setId("takeaway-answers");
        remark.setId("takeaway-remark");
        remark.setMinHeight(54);
        remark.setAlignment(Pos.TOP_LEFT);
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setVisible(false);
        List<Choice<Takeaway>> forms = Stream.of(Takeaway.values())
                .map(each -> new Choice<>(each, each.caption()))
                .toList();
        VBox content = new VBox(
                10, lesson, Controls.segments("takeaway", forms, form, this::choose), answers, remark, progress);
        content.setPrefWidth(480);
        ButtonType accept = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        dialog = Prompts.dialog(owner, "Export a lesson", content, accept, ButtonType.CANCEL);
        export = dialog.getDialogPane().lookupButton(accept);
        export.setId("takeaway-export");
        export.addEventFilter(ActionEvent.ACTION, e -> {
            e.consume();
            picker.save(
                            "Export the lesson",
                            Lesson.fileName(lesson.getValue().caption()
                                    + (form.get() == Takeaway.STUDENT_COPY ? " for students" : "")),
                            form.get().extension())
                    .ifPresent(this::write);
        });
        dialog.setOnHidden(e -> lane.cancel());
        choose(form.get());
    }

    /** @param lessons each with its title, and the way to read it */
    public static void show(
            Window owner, Notices notices, FilePicker picker, List<Choice<Function<Work, Lesson>>> lessons) {
        new LessonExportDialog(owner, notices, picker, lessons).dialog.show();
    }

    private void choose(Takeaway chosen) {
        form.set(chosen);
        answers.setSelected(chosen.usuallyAnswers());
        answers.setDisable(chosen == Takeaway.STUDENT_COPY);
        remark.getStyleClass().remove("complaint");
        remark.setText(chosen.about());
    }

    private void write(Path file) {
        Function<Work, Lesson> read = lesson.getValue().value();
        Takeaway chosen = form.get();
        boolean answered = answers.isSelected();
        export.setDisable(true);
        progress.setProgress(0);
        progress.setVisible(true);
        lane.compute(
                work -> {
                    Lesson whole = read.apply(work);
                    chosen.orThatOf(file)
                            .write(
                                    whole,
                                    answered,
                                    file,
                                    lane.watched(work, percent -> progress.setProgress(percent / 100.0)));
                    return chosen.orThatOf(file).omissions(whole);
                },
                omissions -> {
                    dialog.close();
                    notices.tell(("Wrote " + file.getFileName() + "\n" + String.join("\n", omissions)).strip());
                });
    }

    private void failed(Throwable problem) {
        export.setDisable(false);
        progress.setVisible(false);
        remark.getStyleClass().add("complaint");
        remark.setText(Notices.sentence(problem));
    }
}
