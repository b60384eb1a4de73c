package penumbra.internal.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.commands.EditCommands;
import penumbra.internal.editor.controls.DualTab;
import penumbra.internal.editor.tools.ToolKind;

/** The editor's commands that a page offers, and those that the window has in its View menu. */
public record PageCommands(Editor editor) {
    /** These need the side panel to be undone, or would lift the author's locks. */
    private static final Set<String> DESKTOP_ONLY = Set.of("Style", "Hide", "Lock", "Cut", "Copy as WKT", "Paste");

    List<Command> tools() {
        return editor.commands.tools();
    }

    static ToolKind kindOf(Command tool) {
        return Stream.of(ToolKind.values())
                .filter(kind -> kind.title().equals(tool.text()))
                .findFirst()
                .orElseThrow();
    }

    List<Command> edits() {
        EditCommands commands = editor.commands;
        return Stream.of(
                        commands.onSelection(),
                        commands.transforms(),
                        commands.onObjects(),
                        commands.onSight(),
                        commands.onScene())
                .flatMap(List::stream)
                .filter(command -> !DESKTOP_ONLY.contains(command.text()))
                .toList();
    }

    /** All that have keys. */
    public List<Command> all() {
        List<Command> all = new ArrayList<>(List.of(
                editor.commands.undo(),
                editor.commands.redo(),
                Command.of("Fit", "F", editor.primal::fit),
                Command.of("Fit the dual", "Shift+F", editor.dual::fit),
                Command.of("Zoom in", "+", () -> editor.primal.zoom(1.25)),
                Command.of("Zoom out", "-", () -> editor.primal.zoom(0.8))));
        Stream.of(tools(), edits(), editor.commands.selecting()).forEach(all::addAll);
        for (DualTab tab : DualTab.ALL) {
            all.add(Command.of(tab.caption(), String.valueOf(DualTab.ALL.indexOf(tab) + 1), () -> {
                editor.display.dualHidden.set(false);
                editor.display.dualKind.set(tab.kind());
            }));
        }
        return all;
    }
}
