package penumbra.internal.app.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.lessons.GradeTable;
import penumbra.internal.lessons.Grader;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** Grades hand-ins against a lesson, shows the table, and saves it as CSV. */
public final class GradeDialog {
    private final FilePicker picker;
    private final Lane lane = UiThread.lane("grading", this::failed);
    private final ChoiceBox<Choice<Function<Work, Lesson>>> lesson;
    private final TableView<List<String>> view = new TableView<>();
    private final Label remarks = Controls.paragraph("");
    private final Label status = Controls.paragraph("", "muted");
    private final Dialog<ButtonType> dialog;
    private final Node save;
    private List<Path> handIns = List.of();
    private @Nullable GradeTable table;

    private GradeDialog(Window owner, FilePicker picker, List<Choice<Function<Work, Lesson>>> lessons) {
        this.picker = picker;
        lesson = Controls.chooser("grade-lesson", lessons, lessons.get(0).value());
        lesson.setAccessibleText("The lesson");
        lesson.setMaxWidth(340);
        lesson.valueProperty().addListener((property, was, is) -> grade());
        Button other = Controls.button(
                "Lesson file…", "Grade by a lesson that is not listed", "grade-file", this::chooseLesson);
        Button choose = Controls.button("Choose hand-ins…", "", "grade-choose", this::chooseHandIns);
        List.of(other, choose).forEach(button -> button.getStyleClass().remove("flat"));
        view.setId("grade-table");
        view.setPlaceholder(Controls.label("Choose the files that the students handed in.", "muted"));
        view.setMinHeight(300);
        view.setPrefHeight(300);
        view.setFixedCellSize(28);
        view.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, was, is) ->
                        remarks.setText(is == null ? "" : is.get(1) + "\n" + is.get(is.size() - 1)));
        remarks.setMinHeight(54);
        remarks.setPrefHeight(54);
        remarks.setAlignment(Pos.TOP_LEFT);
        status.setId("grade-status");
        VBox content = new VBox(10, Controls.row(lesson, other, Controls.spacer(), choose), view, remarks, status);
        VBox.setVgrow(view, Priority.ALWAYS);
        content.setPrefWidth(860);
        ButtonType accept = new ButtonType("Save as CSV…", ButtonBar.ButtonData.OK_DONE);
        dialog = Prompts.dialog(owner, "Grade hand-ins", content, accept, ButtonType.CLOSE);
        dialog.setResizable(true);
        dialog.setOnHidden(e -> lane.cancel());
        save = dialog.getDialogPane().lookupButton(accept);
        save.setId("grade-save");
        save.setDisable(true);
        save.addEventFilter(ActionEvent.ACTION, e -> {
            e.consume();
            save();
        });
    }

    /** @param lessons each with its title, and the way to read it */
    public static void show(Window owner, FilePicker picker, List<Choice<Function<Work, Lesson>>> lessons) {
        new GradeDialog(owner, picker, lessons).dialog.show();
    }

    private void chooseLesson() {
        picker.open("The lesson to grade by", FilePicker.SCENES).ifPresent(file -> {
            lesson.getItems()
                    .add(
                            0,
                            new Choice<>(
                                    work -> LessonReader.read(file, warning -> {}, work),
                                    String.valueOf(file.getFileName())));
            lesson.setValue(lesson.getItems().get(0));
        });
    }

    private void chooseHandIns() {
        List<Path> chosen = picker.openSeveral("The hand-ins", FilePicker.SCENES);
        if (!chosen.isEmpty()) {
            handIns = chosen;
            grade();
        }
    }

    private void grade() {
        List<Path> files = handIns;
        Function<Work, Lesson> read = lesson.getValue().value();
        if (!files.isEmpty()) {
            view.getItems().clear();
            view.getColumns().clear();
            save.setDisable(true);
            tell("Grading…", "muted");
            lane.compute(
                    work -> new Grader(read.apply(work))
                            .grade(files, lane.watched(work, percent -> tell("Grading… " + percent + "%", "muted"))),
                    this::show);
        }
    }

    /** The files' names would crowd the grades out, so they show with the remarks of the selected row. */
    private void show(GradeTable graded) {
        table = graded;
        List<String> headings = graded.headings();
        for (int i = 0; i < headings.size(); i++) {
            int index = i;
            boolean own = i < 2 || i >= headings.size() - 2;
            String heading = headings.get(i);
            TableColumn<List<String>, String> column =
                    new TableColumn<>(own ? Character.toUpperCase(heading.charAt(0)) + heading.substring(1) : heading);
            column.setCellValueFactory(
                    cell -> new SimpleStringProperty(cell.getValue().get(index)));
            column.setVisible(i != 1);
            column.setMinWidth(Math.min(240, 24 + 8 * heading.length()));
            column.setStyle(i > 1 && i < headings.size() - 1 ? "-fx-alignment: center" : "");
            view.getColumns().add(column);
        }
        view.getItems().setAll(graded.rows().stream().map(graded::cells).toList());
        save.setDisable(false);
        tell(graded.summary() + ". Select a row for its file and remarks.", "muted");
    }

    private void save() {
        GradeTable graded = Objects.requireNonNull(table);
        picker.save("Save the grades", Lesson.fileName(lesson.getValue().caption() + " grades"), "csv")
                .ifPresent(file -> lane.compute(
                        work -> {
                            graded.write(file);
                            return file.getFileName();
                        },
                        written -> tell("Wrote " + written + ".", "muted")));
    }

    private void failed(Throwable problem) {
        tell(Notices.sentence(problem), "complaint");
    }

    private void tell(String text, String style) {
        status.getStyleClass().setAll("label", style);
        status.setText(text);
    }
}
