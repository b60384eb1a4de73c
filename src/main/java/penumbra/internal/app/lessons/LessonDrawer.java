package penumbra.internal.app.lessons;

import java.util.Objects;
import javafx.geometry.Orientation;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.lessons.Step;

/** The step under the panes: its text, the thing to try, and the way back and on. */
public final class LessonDrawer extends BorderPane {
    /** The text's height in ems. Most steps fit, so that the panes keep their size from one to the next. */
    private static final double USUAL_HEIGHT = 11;

    /** Of the window's height; a longer text scrolls. */
    private static final double GREATEST_SHARE = 0.45;

    /** A presentation leaves three quarters of the screen to the pictures, and its type grows with the screen. */
    private static final double PRESENTED_SHARE = 0.245;

    private static final double PRESENTED_EMS = 48;

    private final Workspace workspace;
    private final Lessons lessons;
    private final LiveNumbers numbers;
    private final Player player;
    private final Label lessonTitle = Controls.label("", "muted");
    private final Label stepTitle = Controls.label("", "heading", "step-title");
    private final Label count = Controls.label("", "muted");
    private final Button back;
    private final Button next;
    private final HBox body = new HBox();
    private final ScrollPane scroll = new ScrollPane(body);

    public LessonDrawer(Workspace workspace, Lessons lessons, LessonKeys keys) {
        this.workspace = workspace;
        this.lessons = lessons;
        numbers = new LiveNumbers(workspace);
        player = new Player(workspace);
        back = Controls.button("Back", "The step before (Left or Page Up)", "lesson-back", () -> lessons.step(-1));
        next = Controls.button("Next", "Go on (Right or Page Down)", "lesson-next", () -> {
            if (lessons.place().filter(LessonDrawer::isEnd).isPresent()) {
                lessons.leave();
            } else {
                lessons.advance();
            }
        });
        setId("lesson");
        getStyleClass().add("drawer");
        setTop(header(keys));
        body.getStyleClass().add("lesson-body");
        scroll.setFitToWidth(true);
        setCenter(scroll);
        setMinHeight(USE_PREF_SIZE);
        Controls.show(this, false);
        lessons.onStep(() -> {
            player.start(lessons.place().map(place -> place.step().motion()).orElse(null));
            show();
        });
        workspace.presenting.addListener((property, was, is) -> show());
        sceneProperty().flatMap(Scene::heightProperty).addListener((property, was, is) -> {
            if (workspace.presenting.get()) {
                show();
            }
        });
    }

    public static String styleSheet() {
        return Objects.requireNonNull(LessonDrawer.class.getResource("/penumbra/lessons.css"))
                .toExternalForm();
    }

    private HBox header(LessonKeys keys) {
        Label nudging = Controls.label("Arrows nudge; Esc deselects", "muted", "caption");
        nudging.setId("lesson-nudging");
        nudging.setMinWidth(USE_PREF_SIZE);
        Controls.show(nudging, false);
        keys.onChange(() -> Controls.show(nudging, keys.arrowsNudge()));
        stepTitle.setId("lesson-step");
        lessonTitle.visibleProperty().bind(nudging.visibleProperty().not());
        lessonTitle.managedProperty().bind(lessonTitle.visibleProperty());
        count.setId("lesson-count");
        count.setMinWidth(USE_PREF_SIZE);
        back.setGraphic(Icons.of("back"));
        next.setGraphic(Icons.of("next"));
        next.setContentDisplay(ContentDisplay.RIGHT);
        Button reset = Controls.button("Reset", "Show this step as it was written", "lesson-reset", lessons::reset);
        Button leave = Controls.button("", "Leave the lesson for your own work", "lesson-leave", lessons::leave);
        leave.setGraphic(Icons.of("close"));
        leave.setAccessibleText("Leave the lesson");
        HBox header = new HBox(stepTitle, lessonTitle, Controls.spacer(), nudging, reset, back, count, next, leave);
        header.getStyleClass().add("pane-header");
        return header;
    }

    private static boolean isEnd(Place place) {
        return place.isLast() && place.nextLesson().isEmpty();
    }

    private double fontSize() {
        return workspace.presenting.get() ? Math.max(14, Math.floor(getScene().getHeight() / PRESENTED_EMS)) : 14;
    }

    private void show() {
        Controls.show(this, lessons.place().isPresent());
        numbers.start(lessons.place().map(Place::step).orElse(null));
        body.getChildren().clear();
        lessons.place().ifPresent(place -> {
            stepTitle.setText(place.step().title());
            lessonTitle.setText(place.source()
                            .map(source -> "Lesson " + source.number() + ": ")
                            .orElse("")
                    + place.lesson().title());
            count.setText((place.index() + 1) + " of " + place.lesson().steps().size());
            back.setDisable(place.index() == 0);
            next.setText(isEnd(place) ? "Finish" : place.isLast() ? "Next lesson" : "Next");
            fill(place.step());
            numbers.refresh();
        });
    }

    private void fill(Step step) {
        ProseNodes nodes = new ProseNodes(fontSize(), numbers::text);
        body.setStyle("-fx-font-size: " + fontSize() + "px");
        VBox text = nodes.paragraphs(step.text());
        text.setPrefWidth(1);
        HBox.setHgrow(text, Priority.ALWAYS);
        body.getChildren().add(text);
        if (!step.table().isEmpty()) {
            body.getChildren().add(nodes.table(step.table()));
        }
        VBox card = new VBox();
        card.getStyleClass().add("task");
        card.setMaxHeight(USE_PREF_SIZE);
        if (!step.task().spans().isEmpty()) {
            card.getChildren().addAll(Controls.label("Try it", "heading"), nodes.paragraphs(step.task()));
        }
        if (step.motion() != null) {
            card.getChildren().add(player);
        }
        if (!card.getChildren().isEmpty()) {
            body.getChildren().add(card);
        }
        scroll.setVvalue(0);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        Scene scene = getScene();
        if (workspace.presenting.get()) {
            return Math.floor(PRESENTED_SHARE * scene.getHeight());
        }
        double text = Math.max(USUAL_HEIGHT * fontSize(), body.prefHeight(width < 0 ? getWidth() : width) + 3);
        return Math.min(
                scene == null ? Double.MAX_VALUE : GREATEST_SHARE * scene.getHeight(),
                getTop().prefHeight(width) + text);
    }

    /** The text wraps, and asks for no width of its own. */
    @Override
    protected double computePrefWidth(double height) {
        return computeMinWidth(height);
    }
}
