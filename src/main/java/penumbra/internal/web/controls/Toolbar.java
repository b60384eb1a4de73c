package penumbra.internal.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.io.Json;
import penumbra.internal.web.platform.Dom;

/** The tools, undo and redo, and the menu of edits. On a narrow page all drawing tools are under one button. */
public final class Toolbar {
    private final Editor editor;
    private final HTMLElement bar = Dom.byId("tools");
    private final List<Runnable> viewers = new ArrayList<>();

    private Toolbar(Editor editor) {
        this.editor = editor;
    }

    public static void build(Editor editor, PageCommands commands) {
        Toolbar toolbar = new Toolbar(editor);
        toolbar.addTools(commands.tools());
        toolbar.addEdits(commands.edits());
        Runnable refresh = () -> toolbar.viewers.forEach(Runnable::run);
        editor.document.onState((was, is) -> {
            if (!is.mode().equals(was.mode()) || !is.history().equals(was.history())) {
                refresh.run();
            }
        });
        editor.toolbox.onToolChange(refresh);
        refresh.run();
    }

    private void run(Command command) {
        editor.notices.attempt(command.action());
        Dom.focus(Dom.byId("primal"));
    }

    private void addTools(List<Command> tools) {
        Value<ToolKind> inHand = editor.toolbox.kind;
        for (ToolKind kind : ToolKind.common()) {
            for (Command tool : tools.stream()
                    .filter(each -> PageCommands.kindOf(each) == kind)
                    .toList()) {
                HTMLElement button =
                        Dom.button(bar, "tool-" + Json.word(kind), Json.word(kind), kind.title(), () -> run(tool));
                button.setTitle(kind.purpose() + " (" + kind.key() + ")");
                button.setClassName(kind == ToolKind.SELECT ? "terse" : "wide");
                inHand.watch(now -> button.setAttribute("aria-pressed", String.valueOf(now == kind)));
                editor.toolbox.watchOffer(
                        () -> Dom.show(button, tool.enabled().getAsBoolean() && editor.toolbox.isAtHand(kind)));
            }
        }
        DropDown more = new DropDown(
                bar,
                "draw",
                "Draw",
                menu -> tools.stream()
                        .filter(tool -> PageCommands.kindOf(tool) != ToolKind.SELECT
                                && tool.enabled().getAsBoolean())
                        .forEach(tool -> menu.add(tool, Json.word(PageCommands.kindOf(tool)), this::run)));
        editor.document.watchLimits(() -> Dom.show(
                more.button,
                tools.stream().filter(tool -> tool.enabled().getAsBoolean()).count() > 1));
        more.button.setInnerHTML("<span class=\"narrow\">Draw</span><span class=\"wide\">More</span>");
        inHand.watch(now -> {
            Dom.mark(more.button, "chosen", now != ToolKind.SELECT);
            Dom.mark(more.button, "common", editor.toolbox.isAtHand(now));
        });
        HTMLElement done = Dom.button(bar, "done", "", "Done", () -> {
            editor.keys.press(Keys.Key.ENTER, false, false);
            inHand.set(ToolKind.SELECT);
        });
        done.setTitle("Finish the outline (Enter)");
        done.setClassName("strong");
        inHand.watch(now -> {
            Dom.show(done, now != ToolKind.SELECT);
            Dom.mark(bar, "drawing", now != ToolKind.SELECT);
        });
    }

    private void addEdits(List<Command> edits) {
        new DropDown(bar, "edit", "Edit", menu -> edits.forEach(edit -> menu.add(edit, "", this::run)));
        for (Command command : List.of(editor.commands.undo(), editor.commands.redo())) {
            String name = command.text().toLowerCase(Locale.ROOT);
            HTMLElement button = Dom.button(bar, name, name, command.text(), () -> run(command));
            button.setTitle(command.text());
            button.setClassName("bare");
            viewers.add(() -> Dom.enable(button, command.enabled().getAsBoolean()));
        }
    }
}
