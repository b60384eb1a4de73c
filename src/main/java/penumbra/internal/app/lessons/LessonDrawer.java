package penumbra.internal.app.lessons;

import java.util.List;
import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import penumbra.internal.app.panes.ShowMenu;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.editor.lessons.LessonPlayer;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.lessons.Place;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;

/** The step under the panes: its text, the thing to try, and the way back and on. */
public final class LessonDrawer extends BorderPane {
    /**
     * The text's height in ems. Most steps fit, so that the panes keep their size from one to the next. An exercise never
     * gets more: hints and feedback come and go, and the panes must not change their size in the middle of a drag.
     */
    private static final double USUAL_HEIGHT = 12;

    /** Of the window's height; a longer text scrolls. */
    private static final double GREATEST_SHARE = 0.45;

    /** A presentation leaves three quarters of the screen to the pictures, unless a text needs more, and its type grows with the screen. */
    private static final double PRESENTED_SHARE = 0.245;

    private static final double PRESENTED_EMS = 48;

    private final Document document;
    private final Display display;
    private final Notices notices;
    private final Lessons lessons;
    private final Label lessonTitle = Controls.label("", "muted");
    private final Label stepTitle = Controls.label("", "heading", "step-title");
    private final Label count = Controls.label("", "muted");
    private final Button back;
    private final Button next;
    private final Button reset;
    private final Button handIn;
    private final Button leave;
    private final StepBody body;
    private final ScrollPane scroll;

    public LessonDrawer(
            Document document,
            Display display,
            Notices notices,
            LessonPlayer player,
            LessonKeys keys,
            Runnable onHandIn) {
        this.document = document;
        this.display = display;
        this.notices = notices;
        this.lessons = player.lessons();
        body = new StepBody(document, display, notices, player);
        scroll = new ScrollPane(body);
        reset = Controls.button("Reset", "Show this step as it was written", "lesson-reset", lessons::reset);
        handIn = Controls.button(
                "Hand in…", "Save your answers to this lesson as a file for your teacher", "lesson-hand-in", onHandIn);
        leave = Controls.button("", "Leave the lesson for your own work", "lesson-leave", lessons::leave);
        back = Controls.button("Back", "The step before (Left or Page Up)", "lesson-back", () -> lessons.step(-1));
        next = Controls.button("Next", "Go on (Right or Page Down)", "lesson-next", () -> {
            if (lessons.place().filter(LessonDrawer::isEnd).isPresent()) {
                lessons.conclude();
            } else {
                lessons.advance();
            }
        });
        setId("lesson");
        getStyleClass().add("drawer");
        setTop(header(keys));
        scroll.setFitToWidth(true);
        setCenter(scroll);
        setMinHeight(USE_PREF_SIZE);
        Controls.show(this, false);
        Runnable start = () -> {
            body.start();
            show();
        };
        lessons.onStep(start);
        lessons.onAttempt(this::markChanged);
        display.presenting.onChange((was, is) -> show());
        sceneProperty().flatMap(Scene::heightProperty).addListener((property, was, is) -> {
            if (display.presenting.get()) {
                show();
            }
        });
        start.run();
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
        // The lesson's title gets only the room that is left over.
        lessonTitle.setPrefWidth(0);
        lessonTitle.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(lessonTitle, Priority.ALWAYS);
        count.setId("lesson-count");
        count.setMinWidth(USE_PREF_SIZE);
        back.setGraphic(Icons.of("back"));
        next.setGraphic(Icons.of("next"));
        next.setContentDisplay(ContentDisplay.RIGHT);
        leave.setGraphic(Icons.of("close"));
        leave.setAccessibleText("Leave the lesson");
        HBox header = new HBox(
                stepTitle,
                lessonTitle,
                // These two change their width, and must not push another control under the pointer.
                nudging,
                reset,
                handIn,
                switches(),
                new StepDots(lessons),
                back,
                count,
                next,
                leave);
        header.getStyleClass().add("pane-header");
        return header;
    }

    /** A presented lesson has no headers over its panes, so their Show menus are here. */
    private HBox switches() {
        ShowMenu primal = ShowMenu.primal(document, display);
        ShowMenu dual = ShowMenu.dual(document, display);
        primal.setId("presented-show");
        dual.setId("presented-show-in-dual");
        dual.setText("Show in the dual");
        List.of(primal, dual).forEach(menu -> menu.setPopupSide(Side.TOP));
        HBox ofDual = Controls.row(dual);
        HBox both = Controls.row(primal, ofDual);
        display.dualHidden.watch(hidden -> Controls.show(ofDual, !hidden));
        display.presenting.watch(presenting -> Controls.show(both, presenting));
        return both;
    }

    private static boolean isEnd(Place place) {
        return place.isLast() && place.nextLesson().isEmpty();
    }

    /** A step that differs from what was written says so, lest its text seem wrong. */
    private void markChanged() {
        boolean changed = lessons.attempt().changed() != null && !lessons.isSolutionShown();
        reset.setText(changed ? "Reset my changes" : "Reset");
        reset.pseudoClassStateChanged(PseudoClass.getPseudoClass("changed"), changed);
    }

    private double fontSize() {
        return display.presenting.get() && getScene() != null
                ? Math.max(14, Math.floor(getScene().getHeight() / PRESENTED_EMS))
                : 14;
    }

    private void show() {
        Controls.show(this, lessons.place().isPresent());
        body.fill(fontSize());
        scroll.setVvalue(0);
        markChanged();
        lessons.place().ifPresent(place -> {
            stepTitle.setText(place.step().title());
            lessonTitle.setText(place.origin()
                            .builtIn()
                            .map(source -> "Lesson " + source.number() + ": ")
                            .orElse("")
                    + place.lesson().title());
            count.setText((place.index() + 1) + " of " + place.lesson().steps().size());
            leave.setText(place.origin().isTrial() ? "Back to the editor" : "");
            Controls.show(
                    handIn,
                    !display.presenting.get()
                            && lessons.canHandIn()
                            && (place.step().goal() != null || place.isLast()));
            back.setDisable(place.index() == 0);
            next.setText(isEnd(place) ? "Finish" : place.isLast() ? "Next lesson" : "Next");
        });
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        Scene scene = getScene();
        double header = getTop().prefHeight(width);
        double usual = display.presenting.get()
                ? Math.floor(PRESENTED_SHARE * scene.getHeight())
                : header + USUAL_HEIGHT * fontSize();
        boolean steady = lessons.place()
                .map(place -> place.step().goal())
                .filter(goal -> goal.choices().isEmpty())
                .isPresent();
        return Math.min(
                scene == null ? Double.MAX_VALUE : GREATEST_SHARE * scene.getHeight(),
                steady ? usual : Math.max(usual, header + body.prefHeight(width < 0 ? getWidth() : width) + 3));
    }

    /** The text wraps, and asks for no width of its own. */
    @Override
    protected double computePrefWidth(double height) {
        return computeMinWidth(height);
    }
}
