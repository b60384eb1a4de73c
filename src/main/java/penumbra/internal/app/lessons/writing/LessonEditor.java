package penumbra.internal.app.lessons.writing;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.editor.lessons.Author;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.lessons.DraftStep;

/** The lesson editor under the panes: the list of steps, the fields of one, and its preview. */
public final class LessonEditor extends BorderPane {
    private final Author author;
    private final DraftFile file;
    private final Lessons lessons;
    private final TextField title;
    private final Label state = Controls.label("", "muted");
    private final ListView<String> steps = new ListView<>();
    private final Button up;
    private final Button down;
    private final Button delete;
    private final Button restore;
    private final ScrollPane form = new ScrollPane();
    private final DraftPreview preview;
    private final HBox tabs;
    private final Node scenes;
    private final ToggleButton end;
    private final BooleanProperty onGoal = new SimpleBooleanProperty();
    private final BooleanProperty onSolution = new SimpleBooleanProperty();
    private long turn = -1;
    private boolean updating;

    public LessonEditor(
            Document document, Display display, Notices notices, Author author, DraftFile file, Lessons lessons) {
        this.author = author;
        this.file = file;
        this.lessons = lessons;
        setId("lesson-editor");
        getStyleClass().add("drawer");
        title = Inputs.line("draft-title", "The lesson’s title", "", text -> {
            if (!updating) {
                author.rename(text);
            }
        });
        up = icon("up", "Move the step up", "draft-up", () -> author.move(-1));
        down = icon("down", "Move the step down", "draft-down", () -> author.move(1));
        delete = icon("close", "Delete the step", "draft-delete", author::delete);
        restore = icon("undo", "Put the deleted step back", "draft-restore", author::restore);
        preview = new DraftPreview(document, notices, author);
        SegmentedButton moments = Controls.segments(
                "draft",
                List.of(
                        new Choice<>(false, "Start"),
                        new Choice<>(true, "Solution", "Arrange the panes as they are to end")),
                onSolution,
                solution -> author.select(author.index(), solution));
        end = moments.getButtons().get(1);
        scenes = Controls.row(Controls.label("Panes show", "muted"), moments);
        tabs = Controls.row(
                Controls.segments(
                        "draft", List.of(new Choice<>(false, "Text"), new Choice<>(true, "Goal")), onGoal, onGoal::set),
                Controls.spacer(),
                scenes);
        onGoal.addListener((property, was, is) -> fillForm());
        setTop(header(document, display, notices));
        setCenter(columns(document, display, notices));
        display.presenting.onChange((was, is) -> {
            if (is && author.step().isPresent()) {
                author.tryOut();
            }
        });
        author.onChange(this::update);
        lessons.onStep(this::update);
        file.onSaved(this::update);
        update();
    }

    static Button icon(String name, String tip, String id, Runnable action) {
        Button button = Controls.button("", tip, id, action);
        button.setGraphic(Icons.of(name));
        button.setAccessibleText(tip);
        button.getStyleClass().add("icon");
        return button;
    }

    private Node header(Document document, Display display, Notices notices) {
        HBox.setHgrow(title, Priority.NEVER);
        title.setPrefColumnCount(22);
        state.setId("draft-state");
        return Controls.header(
                "Lesson",
                title,
                state,
                Controls.spacer(),
                Controls.button(
                        "Try it",
                        "Go through the lesson as a student will",
                        "draft-try",
                        () -> notices.perform(author::tryOut)),
                Controls.button(
                        "Save",
                        "Save the lesson",
                        "draft-save",
                        () -> notices.perform(() -> file.save(false, () -> {}))),
                icon("close", "Close the lesson editor", "draft-close", file::close));
    }

    private Node columns(Document document, Display display, Notices notices) {
        steps.setId("draft-steps");
        steps.setAccessibleText("The steps");
        steps.getSelectionModel().selectedIndexProperty().addListener((property, was, is) -> {
            if (!updating && is.intValue() >= 0) {
                author.select(is.intValue(), false);
            }
        });
        VBox.setVgrow(steps, Priority.ALWAYS);
        Button add = Controls.button(
                "Add step",
                "Add the scene and view on show as a new step",
                "draft-add",
                () -> notices.perform(() -> {
                    author.addStep();
                    onGoal.set(false);
                    // The title is what is typed next, and in the panes its letters would take up tools.
                    if (form.getContent().lookup("#draft-step-title") instanceof TextField field) {
                        field.requestFocus();
                        field.selectAll();
                    }
                }));
        VBox list = new VBox(steps, new HBox(add, Controls.spacer(), up, down, delete, restore));
        list.getStyleClass().add("draft-list");
        VBox.setVgrow(form, Priority.ALWAYS);
        ScrollPane previewed = new ScrollPane(preview);
        List.of(form, previewed).forEach(pane -> pane.setFitToWidth(true));
        VBox fields = new VBox(tabs, form);
        fields.setPrefWidth(560);
        previewed.setPrefWidth(380);
        List.of(fields, previewed).forEach(column -> HBox.setHgrow(column, Priority.ALWAYS));
        HBox columns = new HBox(list, fields, previewed);
        columns.getStyleClass().add("draft-columns");
        return columns;
    }

    private void update() {
        Controls.show(this, author.draft().isPresent() && lessons.place().isEmpty());
        updating = true;
        author.draft().ifPresent(draft -> {
            if (!title.getText().equals(draft.title())) {
                title.setText(draft.title());
            }
            List<String> names = IntStream.range(0, draft.steps().size())
                    .mapToObj(i -> (i + 1) + ". " + draft.steps().get(i).title())
                    .toList();
            if (!names.equals(steps.getItems())) {
                steps.getItems().setAll(names);
            }
            steps.getSelectionModel().select(author.index());
            up.setDisable(author.index() <= 0);
            down.setDisable(author.index() < 0 || author.index() == names.size() - 1);
        });
        updating = false;
        state.setText(file.guard.file().map(path -> path.getFileName() + " ").orElse("")
                + (file.unsaved().isPresent() ? "(not saved)" : ""));
        delete.setDisable(author.step().isEmpty());
        restore.setDisable(!author.canRestore());
        tabs.setVisible(author.step().isPresent());
        scenes.setVisible(author.step()
                .filter(step -> !step.goal().isEmpty() || step.playsChange())
                .isPresent());
        end.setText(author.step().filter(DraftStep::playsChange).isPresent() ? "End" : "Solution");
        onSolution.set(author.isOnSolution());
        if (turn != author.turn()) {
            turn = author.turn();
            steps.scrollTo(Math.max(0, author.index() - 3));
            fillForm();
        }
        preview.refresh();
    }

    private void fillForm() {
        form.setContent(author.step()
                .map(step -> onGoal.get() ? new GoalForm(author) : new TextForm(author, step))
                .orElseGet(() -> new VBox(
                        Controls.paragraph("Add the scene on show as a step, or pick a step in the list.", "muted"))));
    }
}
