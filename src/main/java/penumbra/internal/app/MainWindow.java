package penumbra.internal.app;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import penumbra.internal.app.dialogs.CompareDialog;
import penumbra.internal.app.dialogs.ExportDialog;
import penumbra.internal.app.lessons.LessonDrawer;
import penumbra.internal.app.lessons.LessonKeys;
import penumbra.internal.app.lessons.Lessons;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.LiveProbability;
import penumbra.internal.app.model.Settings;
import penumbra.internal.app.model.SlowParts;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.panes.DualPane;
import penumbra.internal.app.panes.PrimalPane;
import penumbra.internal.app.panes.SweepPane;
import penumbra.internal.app.side.Inspector;
import penumbra.internal.app.side.Readout;
import penumbra.internal.app.side.ShowPanel;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.NoticeBar;
import penumbra.internal.io.Example;
import penumbra.internal.views.Logo;

/** Puts the window together, and opens and closes it. */
public final class MainWindow {
    private final Stage stage;
    private final Workspace workspace;
    private final Toolbox toolbox;
    private final LiveProbability live;
    private final SlowParts slow;
    private final PrimalPane primal;
    private final DualPane dual;
    private final SweepPane sweep;
    private final FilePicker picker;
    private final FileActions files;
    private final Autosave autosave;
    private final SplitPane panes;
    private final Lessons lessons;
    private final LessonKeys lessonKeys;
    private double divider;

    /** @param home the folder for settings and recovery copies */
    public MainWindow(Stage stage, Path home, FilePicker picker) {
        this.stage = stage;
        this.picker = picker;
        workspace = new Workspace(Example.all().get(0).viewed(), new Settings(home));
        live = new LiveProbability(workspace);
        Skin.apply(workspace.dark.get());
        workspace.dark.addListener((property, was, is) -> Skin.apply(is));
        toolbox = new Toolbox(workspace);
        slow = new SlowParts(workspace);
        primal = new PrimalPane(workspace, toolbox, slow);
        dual = new DualPane(workspace, slow);
        sweep = new SweepPane(workspace, toolbox, picker);
        panes = new SplitPane(primal, dual);
        workspace.dualHidden.addListener((property, was, is) -> hideDual(is));
        lessons = new Lessons(workspace, toolbox, primal.canvas(), sweep.open);
        lessonKeys = new LessonKeys(workspace, toolbox, primal.canvas());
        files = new FileActions(this, picker);
        autosave = new Autosave(workspace, home);
    }

    /** Shows the window, and then offers any work that an earlier run left unsaved. */
    public void show() {
        Scene scene = WindowPlace.sized(layOut(), workspace.settings);
        scene.getStylesheets().add(Skin.ownSheet());
        scene.getStylesheets().add(LessonDrawer.styleSheet());
        lessonKeys.install(scene, lessons);
        listen(scene);
        stage.setScene(scene);
        stage.titleProperty()
                .bind(workspace
                        .document
                        .changes()
                        .map(state -> FileActions.name(state) + (state.isUnsaved() ? " *" : "") + " – Penumbra"));
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setOnCloseRequest(e -> {
            e.consume();
            requestClose();
        });
        WindowPlace.show(stage, panes, workspace.settings);
        primal.canvas().requestFocus();
        workspace.lane("icon").compute(work -> Controls.image(Logo.image(128)), stage.getIcons()::add);
        autosave.offerAbandoned(stage, files);
    }

    private BorderPane layOut() {
        Menus menus = new Menus(this);
        primal.setContextMenu((pointer, e) -> menus.context(pointer).show(stage, e.getScreenX(), e.getScreenY()));
        NoticeBar notices = new NoticeBar(workspace);
        StackPane.setAlignment(notices, Pos.TOP_CENTER);
        StackPane.setMargin(notices, new Insets(46, 20, 0, 20));
        StackPane stack = new StackPane(panes, notices);
        VBox.setVgrow(stack, Priority.ALWAYS);
        ScrollPane options = new ScrollPane(new VBox(new Inspector(workspace), new ShowPanel(workspace)));
        options.setFitToWidth(true);
        // The skin caches its content as a bitmap, which every change of a field would have to paint anew.
        options.skinProperty()
                .addListener((property, was, is) -> options.lookup(".viewport").setCache(false));
        options.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(options, Priority.ALWAYS);
        VBox side = new VBox(new Readout(workspace, live, slow), options);
        side.getStyleClass().add("side");
        Node tools = Bars.tools(this);
        Node status = Bars.status(workspace, live);
        LessonDrawer drawer = new LessonDrawer(workspace, lessons, lessonKeys);
        VBox middle = new VBox(stack, sweep, drawer);
        VBox bottom = new VBox(status);
        BorderPane root = new BorderPane(middle, new VBox(menus.bar(), tools), side, bottom, null);
        workspace.presenting.addListener((property, was, is) -> {
            List.of(menus.bar(), tools, options, status).forEach(node -> Controls.show(node, !is));
            // Large type needs the whole width, and a presentation's side panel is nearly empty.
            (is ? bottom : middle).getChildren().add(drawer);
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), is);
            stage.setFullScreen(is);
            if (is) {
                workspace.tell("Escape or F5 ends the presentation.");
            }
        });
        stage.fullScreenProperty()
                .addListener((property, was, is) -> workspace.presenting.set(workspace.presenting.get() && is));
        return root;
    }

    private void hideDual(boolean hidden) {
        if (hidden) {
            divider = panes.getDividerPositions()[0];
            panes.getItems().remove(dual);
        } else {
            panes.getItems().add(dual);
            panes.setDividerPositions(divider);
        }
    }

    private void listen(Scene scene) {
        Document document = workspace.document;
        scene.addEventHandler(KeyEvent.KEY_PRESSED, e -> {
            if (e.getCode() == KeyCode.ESCAPE && workspace.presenting.get()) {
                workspace.presenting.set(false);
            } else if (e.getCode() == KeyCode.ESCAPE) {
                document.look(view -> view.withProbe(null));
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

    public void requestClose() {
        files.afterSettling(this::close);
    }

    /** Closes without asking. */
    public void close() {
        lessons.leave();
        WindowPlace.store(stage, panes, workspace.settings);
        stage.hide();
        live.stop();
        slow.stop();
        sweep.open.set(false);
        files.finish();
        autosave.finish();
    }

    void export() {
        ExportDialog.show(stage, workspace, picker, files.baseName(), sweep.result());
    }

    void compare() {
        CompareDialog.show(stage, workspace);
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
        return lessons;
    }

    public FileActions files() {
        return files;
    }
}
