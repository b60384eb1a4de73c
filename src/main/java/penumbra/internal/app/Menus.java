package penumbra.internal.app;

import static penumbra.internal.app.MenuMaker.LINE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import penumbra.internal.app.dialogs.HelpDialogs;
import penumbra.internal.app.panes.DualHeader;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.Ties;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Target;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.views.overlays.Show;

/** The menu bar and the primal's context menu. */
final class Menus {
    private final MainWindow window;
    private final Editor editor;
    private final Document document;
    private final EditActions edits;
    private final MenuMaker maker;
    private final MenuBar bar = new MenuBar();
    private final Node shown;

    Menus(MainWindow window) {
        this.window = window;
        this.editor = window.editor();
        this.document = editor.document;
        edits = window.edits();
        maker = new MenuMaker(editor.notices);
        bar.getMenus().addAll(file(), edit(), scene(), view(), window.desk().menu(maker), help());
        shown = SystemMenuBar.around(bar);
        document.onState((was, is) -> {
            if (was.history().gesture() == null || is.history().gesture() == null) {
                maker.update();
            }
        });
    }

    Node bar() {
        return shown;
    }

    private Menu file() {
        FileActions files = window.files();
        Menu recent = new Menu("Open recent");
        Menu menu = maker.menu(
                "_File",
                Command.of("New", "Shortcut+N", files::create),
                Command.of("Open…", "Shortcut+O", files::chooseAndOpen),
                recent,
                Command.of("Examples…", "Shortcut+Shift+O", files::showExamples),
                LINE,
                Command.of("Save", "Shortcut+S", () -> files.save(false, () -> {})),
                Command.of("Save as…", "Shortcut+Shift+S", () -> files.save(true, () -> {})),
                LINE,
                Command.of("Import…", "Shortcut+I", files::chooseAndImport),
                Command.of("Export figure…", "Shortcut+E", window::export),
                LINE,
                Command.of("Quit", "Shortcut+Q", window::requestClose));
        menu.setOnShowing(e -> {
            recent.getItems()
                    .setAll(window.settings().recentFiles().stream()
                            .map(file -> Controls.item(file.toString(), () -> files.open(file)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    private Menu edit() {
        MenuItem undo = maker.item(Command.of("Undo", "Shortcut+Z", edits::undo)
                .when(() -> document.state().history().undo() != null));
        MenuItem redo = maker.item(Command.of("Redo", "Shortcut+Shift+Z", edits::redo)
                .when(() -> document.state().history().redo() != null));
        document.watch(state -> {
            undo.setText(EditActions.stepText("Undo", state.history().undo()));
            redo.setText(EditActions.stepText("Redo", state.history().redo()));
        });
        Menu menu = maker.menu("_Edit", undo, redo, LINE);
        menu.getItems().addAll(maker.items(edits.onSelection().toArray()));
        menu.getItems().add(maker.menu("Transform", edits.transforms().toArray()));
        menu.getItems().addAll(maker.items(LINE));
        menu.getItems().addAll(maker.items(edits.onObjects().toArray()));
        menu.getItems()
                .addAll(maker.items(
                        LINE,
                        maker.menu(
                                "Select",
                                Command.of(
                                        "All",
                                        "Shortcut+A",
                                        () -> document.select(
                                                Selection.of(document.state().offered()))),
                                Command.of("p", "P", () -> edits.select(PointPart.P)),
                                Command.of("q", "Q", () -> edits.select(PointPart.Q)),
                                Command.of("Next object", "N", edits::selectNext),
                                Command.of("Next vertex", "Shift+N", edits::selectNextVertex)
                                        .when(edits::hasOneShape)),
                        Command.of("Find an object", "Shortcut+F", window.side()::find),
                        LINE,
                        toggle("Snap", "Shortcut+G", window.editor().toolbox.snapping),
                        maker.menu(
                                "Snap to",
                                snap("Vertices", Snapper.Target.VERTEX),
                                snap("Edges", Snapper.Target.EDGE),
                                snap("Angles", Snapper.Target.ANGLE),
                                snap("Grid", Snapper.Target.GRID))));
        return menu;
    }

    private Command snap(String text, Snapper.Target target) {
        Value<Boolean> option = window.editor().toolbox.snapsTo(target);
        return Command.of(text, "", () -> {
                    option.set(!option.get());
                    if (target == Snapper.Target.GRID) {
                        document.look(view -> Show.GRID.set(view, option.get()));
                    }
                })
                .checkedIf(option::get);
    }

    private static Command toggle(String text, String keys, Value<Boolean> option) {
        return Command.of(text, keys, () -> option.set(!option.get())).checkedIf(option::get);
    }

    private static Command shown(String text, String keys, Value<Boolean> hidden) {
        return toggle(text, keys, hidden).checkedIf(() -> !hidden.get());
    }

    private Menu scene() {
        Object[] tools = Stream.of(ToolKind.values())
                .filter(kind -> !kind.key().isEmpty())
                .map(kind -> Command.of(
                                kind.title(),
                                kind.key(),
                                () -> window.editor().toolbox.kind.set(kind))
                        .checkedIf(() -> window.editor().toolbox.kind.get() == kind))
                .toArray();
        return maker.menu(
                "_Scene",
                maker.menu("Tool", tools),
                toggle("Keep the tool after each shape", "", window.editor().toolbox.keeping),
                window.files().underlay.menu(maker),
                LINE,
                Command.of("Degree of convexity", "Shortcut+K", edits::toggleConvexity)
                        .checkedIf(edits::showsConvexity),
                Command.of("Swap p and q", "", () -> document.edit("Swap p and q", Ties.swapped(document.scene()))),
                Command.of("Unpin the line", "", () -> document.look(view -> view.withProbe(null)))
                        .when(() -> document.view().probe() != null),
                LINE,
                toggle("Sweep", "Shortcut+L", window.editor().display.sweeping),
                Command.of("Compare methods…", "Shortcut+T", window::compare));
    }

    private Menu view() {
        Object[] tabs = IntStream.range(0, DualHeader.TABS.size())
                .mapToObj(i -> Command.of(DualHeader.TABS.get(i).caption(), String.valueOf(i + 1), () -> {
                            editor.display.dualKind.set(DualHeader.TABS.get(i).value());
                            editor.display.dualHidden.set(false);
                        })
                        .checkedIf(() -> !editor.display.dualHidden.get()
                                && editor.display.dualKind.get().tab()
                                        == DualHeader.TABS.get(i).value()))
                .toArray();
        return maker.menu(
                "_View",
                Command.of(
                        "Zoom in",
                        "Shortcut+Equals",
                        () -> window.editor().primal.zoom(1.25)),
                Command.of(
                        "Zoom out",
                        "Shortcut+Minus",
                        () -> window.editor().primal.zoom(0.8)),
                Command.of("Fit the primal", "F", window.editor().primal::fit),
                Command.of("Fit the dual", "Shift+F", window.editor().dual::fit),
                LINE,
                shown("Primal pane", "F6", editor.display.primalHidden),
                shown("Dual pane", "F7", editor.display.dualHidden),
                shown("Side panel", "F8", editor.display.sideHidden),
                maker.menu("Dual tab", tabs),
                LINE,
                Command.of("Grid", "", () -> document.look(view -> Show.GRID.set(view, !Show.GRID.isOn(view))))
                        .checkedIf(() -> Show.GRID.isOn(document.view())),
                toggle("Dark theme", "", editor.display.dark),
                toggle("Presentation", "F5", editor.display.presenting));
    }

    private Menu help() {
        return maker.menu(
                "_Help",
                Command.of("Shortcuts", "F1", () -> HelpDialogs.shortcuts(window.stage(), bar)),
                Command.of("Third-party notices", "", () -> HelpDialogs.notices(window.stage())),
                Command.of("About Penumbra", "", () -> HelpDialogs.about(window.stage())));
    }

    /** For what is under the pointer, which becomes the selection unless it is part of it. */
    ContextMenu context(Pointer pointer) {
        Target target = Target.at(document.state(), pointer);
        Part part = target.part();
        if (target.vertex() != null && document.selection().parts().size() < 2) {
            document.select(Selection.of(target.vertex()));
        } else if (part != null && !document.selection().parts().contains(part)) {
            document.select(Selection.of(part));
        }
        MenuMaker once = new MenuMaker(editor.notices);
        List<Object> entries = new ArrayList<>();
        List<Command> sweep = List.of(Command.of("Sweep this", "", window.sweep()::sweepSelection)
                .when(() -> document.selection().only() != null));
        for (List<Command> group : List.of(edits.onSelection(), edits.onObjects(), sweep)) {
            if (entries.addAll(group.stream()
                    .filter(command -> command.enabled().getAsBoolean())
                    .toList())) {
                entries.add(LINE);
            }
        }
        entries.add(Command.of("Move p here", "", () -> edits.moveTo(PointPart.P, pointer)));
        entries.add(Command.of("Move q here", "", () -> edits.moveTo(PointPart.Q, pointer)));
        entries.add(Command.of("Fit", "", window.editor().primal::fit));
        return new ContextMenu(once.items(entries.toArray()).toArray(MenuItem[]::new));
    }
}
