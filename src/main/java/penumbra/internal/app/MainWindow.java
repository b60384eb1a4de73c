package penumbra.internal.app;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import penumbra.internal.app.annotate.Annotator;
import penumbra.internal.app.dialogs.CompareDialog;
import penumbra.internal.app.dialogs.ExportDialog;
import penumbra.internal.app.lessons.Lessons;
import penumbra.internal.app.model.LiveProbability;
import penumbra.internal.app.model.LiveShares;
import penumbra.internal.app.model.Selection;
import penumbra.internal.app.model.Settings;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.panes.DualPane;
import penumbra.internal.app.panes.PrimalPane;
import penumbra.internal.app.panes.SweepPane;
import penumbra.internal.app.side.Readout;
import penumbra.internal.app.side.SidePanel;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.io.Example;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Logo;

/** Puts the window together, and opens and closes it. */
public final class MainWindow {
    private final Stage stage;
    private final Workspace workspace;
    private final Toolbox toolbox;
    private final LiveProbability live;
    private final LiveShares shares;
    private final PrimalPane primal;
    private final DualPane dual;
    private final SweepPane sweep;
    private final FilePicker picker;
    private final FileActions files;
    private final EditActions edits;
    private final Autosave autosave;
    private final Pictures pictures;
    private final Annotator annotator;
    private final SidePanel side;
    private final LessonDesk desk;
    private final VBox head = new VBox();
    private final VBox middle = new VBox();
    private final VBox foot = new VBox();

    /** @param home the folder for settings and recovery copies */
    public MainWindow(Stage stage, Path home, FilePicker picker) {
        this(stage, home, picker, Example.all().get(0).viewed());
    }

    MainWindow(Stage stage, Path home, FilePicker picker, ViewedScene first) {
        this.stage = stage;
        this.picker = picker;
        workspace = new Workspace(first, new Settings(home));
        live = new LiveProbability(workspace);
        Skin.apply(workspace.dark.get());
        workspace.dark.addListener((property, was, is) -> Skin.apply(is));
        toolbox = new Toolbox(workspace);
        shares = new LiveShares(workspace);
        primal = new PrimalPane(workspace, toolbox);
        dual = new DualPane(workspace);
        sweep = new SweepPane(workspace, toolbox, picker, () -> export(true));
        pictures = new Pictures(workspace, primal, dual, live);
        annotator = new Annotator(workspace, toolbox, primal, dual);
        side = new SidePanel(workspace, new Readout(workspace, live, shares), primal::reveal);

        desk = new LessonDesk(this, picker, home);
        files = new FileActions(this, picker);
        edits = new EditActions(this);
        autosave = new Autosave(workspace, home);
    }

    /** Shows the whole window at once. */
    public void show() {
        showPictures();
        furnish();
    }

    /** Shows the panes and the number, with room kept for the controls. */
    void showPictures() {
        Scene scene = WindowPlace.sized(layOut(), workspace.settings);
        scene.getStylesheets().add(Skin.ownSheet());
        desk.install(scene);
        listen(scene);
        stage.setScene(scene);
        stage.titleProperty()
                .bind(workspace
                        .document
                        .changes()
                        .map(state -> FileActions.name(state)
                                + (state.isUnsaved() && !workspace.document.isLent() ? " *" : "") + " – Penumbra"));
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
        WindowPlace.show(stage, workspace.settings);
        primal.canvas().requestFocus();
    }

    /** Adds the controls, and then offers any work that an earlier run left unsaved. */
    void furnish() {
        primal.furnish();
        dual.furnish(this::explainDual);
        Menus menus = new Menus(this);
        primal.setContextMenu((pointer, e) -> menus.context(pointer).show(stage, e.getScreenX(), e.getScreenY()));
        head.getChildren().setAll(menus.bar(), Bars.tools(this));
        foot.getChildren().setAll(Bars.status(workspace, live));
        List.of(head, foot).forEach(bar -> bar.getStyleClass().clear());
        middle.getChildren().add(1, sweep);
        side.furnish(annotator.panel());
        workspace.lane("icon").compute(work -> Controls.image(Logo.image(128)), stage.getIcons()::add);
        autosave.offerAbandoned(stage, files);
        desk.drafts.offerAbandoned();
    }

    private BorderPane layOut() {
        VBox.setVgrow(pictures, Priority.ALWAYS);
        head.getStyleClass().add("head-to-come");
        foot.getStyleClass().add("foot-to-come");
        Node drawer = desk.drawers();
        middle.getChildren().addAll(pictures, drawer);
        BorderPane root = new BorderPane(middle, head, side, foot, null);
        InvalidationListener arrange = change -> {
            boolean presenting = workspace.presenting.get();
            List.of(head, foot).forEach(node -> Controls.show(node, !presenting));
            Controls.show(side, !workspace.sideHidden.get() && !presenting);
            // A presented lesson's text takes a quarter of the screen, and the rest is all pictures.
            pictures.showHeaders(!(drawer.isVisible() && presenting));
        };
        List.of(workspace.presenting, workspace.sideHidden, drawer.visibleProperty())
                .forEach(cause -> cause.addListener(arrange));
        workspace.presenting.addListener((property, was, is) -> {
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), is);
            stage.setFullScreen(is);
            if (is) {
                toolbox.kind.set(ToolKind.SELECT);
                workspace.document.select(Selection.NONE);
                workspace.tell("Escape or F5 ends the presentation.");
            }
        });
        stage.fullScreenProperty()
                .addListener((property, was, is) -> workspace.presenting.set(workspace.presenting.get() && is));
        return root;
    }

    private void listen(Scene scene) {
        KeyRouting.install(scene, workspace, primal.canvas(), pictures.notices());
        annotator.install(scene);
        List.of(dual.hoverProperty(), sweep.hoverProperty())
                .forEach(hover -> hover.addListener((property, was, is) -> primal.showHint()));
        workspace.document.changes().addListener((property, was, is) -> {
            if (is.own() != is && was.origin() != is.origin()) {
                workspace.primalHidden.set(false);
            }
        });
        // The sweep takes some of the panes' height, and all that was in view stays so.
        sweep.open.addListener((property, was, is) -> {
            if (is) {
                primal.zoom(1);
            }
        });
        alias(scene, "Shortcut+Y", "Shortcut+Shift+Z");
        alias(scene, "Backspace", "Delete");
        alias(scene, "Shortcut+Plus", "Shortcut+Equals");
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

    /** A second key for a menu's shortcut. */
    private static void alias(Scene scene, String keys, String original) {
        scene.getAccelerators()
                .put(
                        KeyCombination.valueOf(keys),
                        () -> scene.getAccelerators()
                                .getOrDefault(KeyCombination.valueOf(original), () -> {})
                                .run());
    }

    private void explainDual() {
        desk.lessons.open(
                BuiltInLesson.named(workspace.dualKind.get().showsLayers() ? "maximal-segments" : "light"), 0);
    }

    public void requestClose() {
        desk.drafts.afterSettling(() -> files.afterSettling(this::close));
    }

    /** Closes without asking. */
    public void close() {
        desk.finish();
        WindowPlace.store(stage, pictures.divider(), workspace.settings);
        stage.hide();
        live.stop();
        shares.stop();
        primal.canvas().stop();
        dual.canvas().stop();
        sweep.open.set(false);
        files.finish();
        autosave.finish();
    }

    void export() {
        export(false);
    }

    private void export(boolean plot) {
        View onScreen = workspace.document.view().withPrimal(primal.viewport().world());
        ExportDialog dialog = new ExportDialog(stage, workspace, picker, files.baseName(), sweep.result(), onScreen);
        if (plot) {
            dialog.choosePlot();
        }
    }

    void compare() {
        CompareDialog.show(stage, workspace);
    }

    Annotator annotator() {
        return annotator;
    }

    EditActions edits() {
        return edits;
    }

    SidePanel side() {
        return side;
    }

    public SweepPane sweep() {
        return sweep;
    }

    BooleanProperty sweeping() {
        return sweep.open;
    }

    public Stage stage() {
        return stage;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Toolbox toolbox() {
        return toolbox;
    }

    public LiveProbability live() {
        return live;
    }

    public PrimalPane primal() {
        return primal;
    }

    public DualPane dual() {
        return dual;
    }

    public Lessons lessons() {
        return desk.lessons;
    }

    LessonDesk desk() {
        return desk;
    }

    public FileActions files() {
        return files;
    }
}
