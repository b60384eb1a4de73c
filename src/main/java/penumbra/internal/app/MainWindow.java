package penumbra.internal.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.annotate.AnnotationPanel;
import penumbra.internal.app.dialogs.CompareDialog;
import penumbra.internal.app.dialogs.PageExportDialog;
import penumbra.internal.app.figures.FigureWorkspace;
import penumbra.internal.app.files.Settings;
import penumbra.internal.app.panes.PaneBox;
import penumbra.internal.app.panes.SweepPane;
import penumbra.internal.app.panes.TimeBar;
import penumbra.internal.app.side.Readout;
import penumbra.internal.app.side.SidePanel;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.SystemClipboard;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Logo;

/** Puts the window together, and opens and closes it. */
public final class MainWindow {
    private final Stage stage;
    private final Editor editor;
    private final Settings settings;
    private final WindowPlace place;
    private final Display display;
    private final PaneBox primal;
    private final PaneBox dual;
    private final SweepPane sweep;
    private final FilePicker picker;
    private final FileActions files;

    private final Pictures pictures;

    private final SidePanel side;
    private final LessonActions desk;
    private final VBox head = new VBox();
    private final VBox middle = new VBox();

    /** The pictures, with the time bar under them or beside them. */
    private final BorderPane timed = new BorderPane();

    private final VBox foot = new VBox();
    private @Nullable FigureWorkspace figures;

    /** @param home the folder for settings and recovery copies */
    MainWindow(Stage stage, Path home, FilePicker picker, ViewedScene first) {
        this.stage = stage;
        this.picker = picker;
        settings = new Settings(home);
        place = new WindowPlace(stage, settings);
        editor = new Editor(first, settings, UiThread.INSTANCE, new SystemClipboard());
        display = editor.display;
        stage.outputScaleXProperty().subscribe(scale -> editor.clock.setPixelsPerPoint(scale.doubleValue()));
        editor.notices.onNotice(notice -> Optional.ofNullable(notice.fault())
                .ifPresent(fault ->
                        System.getLogger("penumbra").log(System.Logger.Level.ERROR, "unexpected failure", fault)));
        display.dark.watch(Skin::apply);
        primal = PaneBox.primal(editor.primal);
        dual = PaneBox.dual(editor.dual);
        editor.lessonWorkspace.setKeyboardTaker(this::focusPictures);
        editor.commands.setKeyboardTaker(this::focusPictures);
        editor.toolbox.onToolChange(this::focusPictures);
        sweep = new SweepPane(editor, picker, () -> figures().openWithPlot());
        pictures = new Pictures(editor, settings, primal, dual);
        side = new SidePanel(editor, new Readout(editor), this::reveal);
        desk = new LessonActions(this, picker, home);
        files = new FileActions(this, picker, home);
    }

    /** Shows the whole window at once. */
    public void show() {
        showPictures();
        furnish();
    }

    /** Shows the panes and the number, with room kept for the controls. */
    void showPictures() {
        Scene scene = place.sized(layOut());
        scene.getStylesheets().add(Skin.ownSheet());
        desk.install(scene);
        listen(scene);
        stage.setScene(scene);
        editor.document.watch(state -> stage.setTitle(FileActions.name(state)
                + (state.isUnsaved() && !editor.document.isLent() ? " *" : "") + " – Penumbra"));
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setOnCloseRequest(e -> {
            e.consume();
            requestClose();
        });
        stage.focusedProperty().addListener((property, was, is) -> {
            if (is) {
                files.noticeChange();
            }
        });
        place.show();
        focusPictures();
    }

    /** Gives the keyboard to the pictures. */
    void focusPictures() {
        picture().requestFocus();
    }

    private Node picture() {
        return editor.figure.isOpen() ? figures().canvas() : primal.canvas();
    }

    /** Brings a box into view if it is out of it, and takes the keyboard there. */
    void reveal(Box box) {
        focusPictures();
        editor.primal.reveal(box);
    }

    /** Adds the controls, and then offers any work that an earlier run left unsaved. */
    void furnish() {
        primal.furnishPrimal(editor.document, display, editor.primal);
        dual.furnishDual(editor.document, display, editor.dual, this::explainDual);
        Menus menus = new Menus(this);
        editor.primal.setContextMenu(pointer -> primal.show(menus.context(pointer), pointer));
        head.getChildren().setAll(menus.bar(), Bars.tools(this));
        foot.getChildren().setAll(Bars.status(editor.hover));
        List.of(head, foot).forEach(bar -> bar.getStyleClass().clear());
        middle.getChildren().add(1, sweep);
        new TimeBar(editor, picker, () -> figures().openWithPlot()).joinTo(timed);
        side.furnish(new AnnotationPanel(editor.document, editor.annotator, editor.notices));
        editor.notices.lane("icon").compute(work -> Controls.image(Logo.image(128)), stage.getIcons()::add);
        files.guard.offerAbandoned();
        desk.drafts.guard.offerAbandoned();
    }

    private BorderPane layOut() {
        timed.setCenter(pictures);
        timed.setMinHeight(0);
        VBox.setVgrow(timed, Priority.ALWAYS);
        head.getStyleClass().add("head-to-come");
        foot.getStyleClass().add("foot-to-come");
        Node drawer = desk.drawers();
        middle.getChildren().addAll(timed, drawer);
        BorderPane root = new BorderPane(middle, head, side, foot, null);
        Runnable arrange = () -> {
            boolean presenting = display.presenting.get();
            List.of(head, foot).forEach(node -> Controls.show(node, !presenting));
            Controls.show(side, display.showsSide());
            // A presented lesson's text takes a quarter of the screen, and the rest is all pictures.
            pictures.showHeaders(!(drawer.isVisible() && presenting));
        };
        display.presenting.onChange(arrange);
        display.sideHidden.onChange(arrange);
        drawer.visibleProperty().addListener(change -> arrange.run());
        display.presenting.onChange((was, is) -> {
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), is);
            place.setFullScreen(is);
            if (is) {
                editor.toolbox.kind.set(ToolKind.SELECT);
                editor.document.select(Selection.NONE);
                editor.notices.tell("Escape or F5 ends the presentation.");
            }
        });
        stage.fullScreenProperty()
                .addListener((property, was, is) -> display.presenting.set(display.presenting.get() && is));
        return root;
    }

    private void listen(Scene scene) {
        KeyRouting.install(scene, editor, this::picture, pictures.notices());
        Shortcuts.install(scene);
        scene.setOnDragOver(e -> {
            if (e.getDragboard().hasFiles()) {
                e.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(e -> {
            e.getDragboard().getFiles().stream().findFirst().ifPresent(file -> files.open(file.toPath()));
            e.setDropCompleted(e.getDragboard().hasFiles());
        });
    }

    private void explainDual() {
        String lines = editor.document.scene().hasPair() ? "light" : "duality";
        desk.lessons.open(BuiltInLesson.named(display.dualKind.get().showsLayers() ? "maximal-segments" : lines), 0);
    }

    public void requestClose() {
        desk.drafts.guard.afterSettling(() -> files.guard.afterSettling(this::close));
    }

    /** Closes without asking. */
    public void close() {
        desk.finish();
        place.store(pictures.divider());
        stage.hide();
        display.sweeping.set(false);
        editor.stop();
        files.finish();
    }

    /** Made when it is first wanted, so that the window starts without it. */
    public FigureWorkspace figures() {
        if (figures == null) {
            FigureWorkspace made = new FigureWorkspace(
                    stage,
                    editor,
                    settings,
                    picker,
                    files::baseName,
                    () -> sweep.result().map(Sweep.Result::sweep));
            figures = made;
            List<Node> withDrawers = List.copyOf(middle.getChildren());
            editor.figure.plan.onChange((was, is) -> {
                if (was.isPresent() != is.isPresent()) {
                    pictures.showFigure(is.isPresent() ? made.picture() : null);
                    side.showFigure(is.isPresent() ? made.settings() : null);
                    middle.getChildren().setAll(is.isPresent() ? List.of(timed) : withDrawers);
                    focusPictures();
                }
            });
        }
        return figures;
    }

    void export() {
        figures().export();
    }

    void zoom(double factor) {
        if (editor.figure.isOpen()) {
            figures().pane.zoom(factor);
        } else {
            editor.primal.zoom(factor);
        }
    }

    void fit(Pane pane) {
        (editor.figure.isOpen() ? figures().pane : pane).fit();
    }

    void exportPage() {
        PageExportDialog.show(stage, editor, picker, files.baseName());
    }

    void compare() {
        CompareDialog.show(stage, editor.document);
    }

    SidePanel side() {
        return side;
    }

    public SweepPane sweep() {
        return sweep;
    }

    public Stage stage() {
        return stage;
    }

    public Editor editor() {
        return editor;
    }

    Settings settings() {
        return settings;
    }

    public PaneBox primal() {
        return primal;
    }

    public PaneBox dual() {
        return dual;
    }

    public Lessons lessons() {
        return desk.lessons;
    }

    LessonActions desk() {
        return desk;
    }

    public FileActions files() {
        return files;
    }
}
