package penumbra.internal.app.panes;

import java.util.List;
import java.util.function.Function;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.frames.LiveCurve;
import penumbra.internal.editor.panes.TimePane;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.TimeTable;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Tracks;
import penumbra.internal.work.Delay;

/** The controls of the {@link TimePane}, over its picture. */
public final class TimeBar extends BorderPane {
    /** The most episodes that the menu lists. */
    private static final int LISTED = 20;

    /** In the header, after the buttons that choose the moment. */
    private static final int SUMMARY_PLACE = 4;

    private final Editor editor;
    private final TimePane pane;
    private final FilePicker picker;
    private final FigureCanvas canvas;
    private final Label summary = Controls.tipped(Controls.label("", "muted"), "…");
    private final HBox header;

    public TimeBar(Editor editor, FilePicker picker, Runnable export) {
        this.editor = editor;
        this.picker = picker;
        pane = editor.time;
        canvas = FigureCanvas.of("time-bar", pane);
        canvas.setAccessibleText("The time bar: the probability over time");
        canvas.setMinHeight(124);
        canvas.setPrefHeight(124);
        summary.setId("time-summary");
        summary.getTooltip().textProperty().bind(summary.textProperty());
        pane.summary.watch(summary::setText);
        Button fit = Controls.button("Fit", "Show all the time", "time-fit", pane::fit);
        pane.closer.watch(closer -> Controls.show(fit, closer.isPresent()));
        header = new HBox(
                play(),
                moment(),
                icon("back", "Go to the episode before", "time-earlier", () -> pane.skip(-1)),
                icon("next", "Go to the next episode", "time-later", () -> pane.skip(1)),
                Controls.spacer(),
                stop(),
                fit,
                episodes(),
                save(export));
        header.getStyleClass().add("pane-header");
    }

    /**
     * Takes a place by the pictures while it applies. A lesson leaves them little height, so there it stands beside a
     * primal that is alone.
     */
    public void joinTo(BorderPane pictures) {
        Runnable arrange = () -> {
            boolean shown = pane.shown.get() && !editor.figure.isOpen();
            boolean beside = editor.document.isLent() && editor.display.dualHidden.get();
            if ((beside ? pictures.getRight() : pictures.getBottom()) == this && shown
                    || getParent() == null && !shown) {
                return;
            }
            getStyleClass().setAll(beside ? List.of() : List.of("drawer"));
            pictures.setRight(null);
            pictures.setBottom(null);
            header.getChildren().remove(summary);
            setCenter(shown ? canvas : null);
            if (shown && beside) {
                setTop(new VBox(header, Controls.caption(summary)));
                pictures.setRight(this);
            } else if (shown) {
                header.getChildren().add(SUMMARY_PLACE, summary);
                setTop(new VBox(header));
                pictures.setBottom(this);
            }
        };
        prefWidthProperty().bind(pictures.widthProperty().multiply(0.56));
        pane.shown.onChange(arrange);
        editor.display.dualHidden.onChange(arrange);
        editor.document.onState((was, is) -> arrange.run());
        editor.figure.plan.onChange(arrange);
        arrange.run();
    }

    private Tracks tracks() {
        return editor.document.scene().tracks();
    }

    private Button icon(String icon, String tip, String id, Runnable action) {
        Button button = Controls.button("", tip, id, () -> editor.notices.perform(action));
        button.setGraphic(Icons.of(icon));
        button.setAccessibleText(tip);
        return button;
    }

    private Button play() {
        Button play = icon("play", "Play or pause", "time-play", pane::togglePlay);
        pane.playback.playing.onChange((was, is) -> play.setGraphic(Icons.of(is ? "pause" : "play")));
        return play;
    }

    private Field moment() {
        Field field = new Field("time-moment", text -> pane.goTo(tracks().parse(text)), editor.notices::report);
        field.setAccessibleText("the moment on show");
        field.setMinWidth(USE_PREF_SIZE);
        Runnable show = () -> {
            double time = tracks().time();
            field.setPrefColumnCount(
                    Clock.isDate(time) ? 11 + Clock.zoneName(tracks().zone()).length() : 5);
            field.show(tracks().text(time));
        };
        // Text is slow to lay out, and cannot be read faster than this.
        Delay catchUp = new Delay(UiThread.INSTANCE, 100, show);
        editor.document.watch(state -> {
            if (!state.scene().tracks().isEmpty()) {
                (editor.document.inGesture() ? (Runnable) catchUp::start : show).run();
            }
        });
        return field;
    }

    private Button stop() {
        LiveCurve live = pane.live;
        Button stop = Controls.button("", "Stop computing the curve, or go on with it", "time-stop", live::toggle);
        Runnable show = () -> {
            Controls.show(stop, live.stage.get() != LiveCurve.Stage.DONE);
            stop.setText(
                    live.stage.get() == LiveCurve.Stage.STOPPED ? "Compute" : "Stop (" + live.progress.get() + "%)");
        };
        List.of(live.stage, live.progress).forEach(cause -> cause.onChange(show));
        show.run();
        return stop;
    }

    private MenuButton episodes() {
        Field threshold = Field.number("time-threshold", "the probability", pane::setThreshold, editor.notices::report);
        CustomMenuItem above = new CustomMenuItem(Controls.row(Controls.label("P is above"), threshold), false);
        MenuButton menu = menu("Episodes", "time-episodes", above);

        Runnable fill = () -> {
            List<TimeCurve.Episode> all = pane.episodes();
            menu.getItems().remove(1, menu.getItems().size());
            all.stream()
                    .limit(LISTED)
                    .forEach(episode -> menu.getItems()
                            .add(Controls.item(episode.text(tracks().zone()), () -> pane.goTo(episode))));
            if (all.size() > LISTED) {
                menu.getItems().add(Controls.item("All " + all.size() + " as CSV…", this::saveEpisodes));
            }
        };
        menu.setOnShowing(e -> {
            threshold.show(tracks().threshold());
            fill.run();
        });
        pane.summary.onChange(() -> {
            if (menu.isShowing()) {
                fill.run();
            }
        });
        return menu;
    }

    private MenuButton save(Runnable export) {
        MenuButton menu = menu(
                "Save",
                "time-save",
                Controls.item("The plot or a film…", () -> editor.notices.perform(export)),
                Controls.item("The probability at each moment, as CSV…", () -> save("time", TimeTable::moments)),
                Controls.item("The episodes, as CSV…", this::saveEpisodes));
        List.of(pane.live.stage, pane.live.curve, editor.display.numberHidden)
                .forEach(cause -> cause.onChange(
                        () -> menu.setDisable(pane.live.settled().isEmpty() || editor.display.numberHidden.get())));
        menu.setDisable(pane.live.settled().isEmpty());
        return menu;
    }

    private static MenuButton menu(String text, String id, MenuItem... items) {
        MenuButton menu = new MenuButton(text, null, items);
        menu.setId(id);
        menu.getStyleClass().add("flat");
        menu.setMinWidth(USE_PREF_SIZE);
        menu.setPopupSide(Side.TOP);
        return menu;
    }

    private void saveEpisodes() {
        double threshold = tracks().threshold();
        save("episodes", curve -> TimeTable.episodes(curve, threshold));
    }

    private void save(String name, Function<TimeCurve, TimeTable> table) {
        pane.live
                .curve
                .get()
                .ifPresent(curve -> picker.save("Save as CSV", name, "csv")
                        .ifPresent(file -> editor.notices
                                .lane("csv")
                                .enqueue(() -> AtomicFile.write(
                                        file, table.apply(curve).csv()))));
    }
}
