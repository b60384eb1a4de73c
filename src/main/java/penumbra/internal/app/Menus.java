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
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.commands.EditCommands;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.PointPart;
import penumbra.internal.views.overlays.Show;

/** The menu bar and the primal's context menu. */
final class Menus {
    private final MainWindow window;
    private final Editor editor;
    private final Document document;
    private final EditCommands edits;
    private final MenuMaker maker;
    private final MenuBar bar = new MenuBar();
    private final Node shown;

    Menus(MainWindow window) {
        this.window = window;
        this.editor = window.editor();
        this.document = editor.document;
        edits = editor.commands;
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
                Command.of("New without p and q", "Shortcut+Shift+N", files::createEmpty),
                Command.of("Open…", "Shortcut+O", files::chooseAndOpen),
                recent,
                Command.of("Examples…", "Shortcut+Shift+O", files::showExamples),
                LINE,
                Command.of("Save", "Shortcut+S", () -> files.save(false, () -> {})),
                Command.of("Save as…", "Shortcut+Shift+S", () -> files.save(true, () -> {})),
                LINE,
                Command.of("Import…", "Shortcut+I", files::chooseAndImport),
                Command.of("Export figure…", "Shortcut+E", window::export).when(this::analyses),
                Command.of(
                                "Export again",
                                "Shortcut+Shift+E",
                                () -> window.figures().exportAgain())
                        .when(this::analyses),
                Command.of("Export web page…", "", window::exportPage).when(this::analyses),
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
        MenuItem undo = maker.item(edits.undo());
        MenuItem redo = maker.item(edits.redo());
        document.watch(state -> {
            undo.setText(EditCommands.stepText("Undo", state.history().undo()));
            redo.setText(EditCommands.stepText("Redo", state.history().redo()));
        });
        return maker.menu(
                "_Edit",
                undo,
                redo,
                LINE,
                edits.onSelection(),
                maker.menu("Transform", edits.transforms()),
                LINE,
                onObjects(),
                LINE,
                maker.menu("Select", edits.selecting()),
                Command.of("Find an object", "Shortcut+F", window.side()::find),
                LINE,
                toggle("Snap", "Shortcut+G", editor.toolbox.snapping),
                maker.menu(
                        "Snap to",
                        snap("Vertices", Snapper.Target.VERTEX),
                        snap("Edges", Snapper.Target.EDGE),
                        snap("Angles", Snapper.Target.ANGLE),
                        snap("Grid", Snapper.Target.GRID)));
    }

    private List<Command> onObjects() {
        Command rename = Command.of("Rename", "F2", window.side()::rename)
                .when(() -> document.selection().obstacle().isPresent()
                        || document.selection().mark().isPresent());
        return Stream.concat(Stream.of(rename), edits.onObjects().stream()).toList();
    }

    private Command snap(String text, Snapper.Target target) {
        Value<Boolean> option = editor.toolbox.snapsTo(target);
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

        return maker.menu(
                "_Scene",
                maker.menu("Tool", edits.tools()),
                toggle("Keep the tool after each shape", "", editor.toolbox.keeping),
                window.files().underlay.menu(maker),
                LINE,
                edits.onSight(),
                LINE,
                edits.onScene(),
                LINE,
                toggle("Sweep", "Shortcut+L", editor.display.sweeping)
                        .when(() -> analyses() && document.scene().hasPair()),
                Command.of("Compare methods…", "Shortcut+T", window::compare)
                        .when(() -> analyses() && document.scene().hasPair()));
    }

    private Menu view() {
        Object[] tabs = IntStream.range(0, DualHeader.TABS.size())
                .mapToObj(i -> Command.of(DualHeader.TABS.get(i).caption(), String.valueOf(i + 1), () -> {
                            editor.display.dualKind.set(DualHeader.TABS.get(i).value());
                            editor.display.dualHidden.set(false);
                        })
                        .when(this::tabs)
                        .checkedIf(() -> !editor.display.dualHidden.get()
                                && editor.display.dualKind.get().tab()
                                        == DualHeader.TABS.get(i).value()))
                .toArray();
        return maker.menu(
                "_View",
                Command.of("Zoom in", "Shortcut+Equals", () -> window.zoom(1.25)),
                Command.of("Zoom out", "Shortcut+Minus", () -> window.zoom(0.8)),
                Command.of("Fit the primal", "F", () -> window.fit(editor.primal)),
                Command.of("Fit the dual", "Shift+F", () -> window.fit(editor.dual)),
                LINE,
                shown("Primal pane", "F6", editor.display.primalHidden),
                shown("Dual pane", "F7", editor.display.dualHidden).when(this::tabs),
                shown("Side panel", "F8", editor.display.sideHidden),
                maker.menu("Dual tab", tabs),
                LINE,
                Command.of("Grid", "", () -> document.look(view -> Show.GRID.set(view, !Show.GRID.isOn(view))))
                        .when(() -> document.state().mode().allowance().has(Show.GRID))
                        .checkedIf(() -> Show.GRID.isOn(document.view())),
                toggle("Dark theme", "", editor.display.dark),
                toggle("Presentation", "F5", editor.display.presenting));
    }

    private boolean analyses() {
        return document.allows(StepTool.ANALYSES);
    }

    private boolean tabs() {
        return document.allows(StepTool.TABS);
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
        edits.selectUnder(pointer);
        MenuMaker once = new MenuMaker(editor.notices);
        List<Object> entries = new ArrayList<>();
        List<Command> sweep = List.of(Command.of("Sweep this", "", window.sweep()::sweepSelection)
                .when(() -> analyses()
                        && document.scene().hasPair()
                        && document.selection().only() != null
                        && document.selection().mark().isEmpty()));
        for (List<Command> group : List.of(edits.onSelection(), onObjects(), sweep)) {
            if (entries.addAll(group.stream()
                    .filter(command -> command.enabled().getAsBoolean())
                    .toList())) {
                entries.add(LINE);
            }
        }
        for (PointPart point : PointPart.values()) {
            String verb = point.existsIn(document.scene()) ? "Move " : "Put ";
            entries.add(
                    Command.of(verb + point.name(document.scene()) + " here", "", () -> edits.moveTo(point, pointer)));
        }
        entries.add(Command.of("Fit", "", editor.primal::fit));
        return new ContextMenu(once.items(entries.toArray()).toArray(MenuItem[]::new));
    }
}
