package penumbra.internal.web.controls;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.web.platform.Dom;

/** A button with a panel under it, which is filled anew whenever it opens, and closes at a press elsewhere or at Escape. */
final class DropDown {
    final HTMLElement element;
    final HTMLElement button;
    final HTMLElement panel;

    DropDown(HTMLElement parent, String id, String caption, Consumer<DropDown> fill) {
        element = Dom.add(parent, "div", "menu", "");
        element.setId(id + "-menu");
        button = Dom.add(element, "button", "", "");
        button.setId(id);
        Dom.label(button, "", caption);
        panel = Dom.add(element, "div", "panel", "");
        setOpen(false);
        Dom.on(button, "click", event -> {
            if (!isOpen()) {
                panel.setTextContent("");
                fill.accept(this);
            }
            setOpen(!isOpen());
        });
        for (String type : List.of("pointerdown", "focusin")) {
            Dom.on(
                    HTMLDocument.current(),
                    type,
                    event -> setOpen(isOpen() && Dom.isWithin(event.getTarget(), "#" + id + "-menu")));
        }
        Dom.on(element, "keydown", event -> {
            if (isOpen() && event.getKey().equals("Escape")) {
                event.stopPropagation();
                setOpen(false);
                Dom.focus(button);
            }
        });
    }

    boolean isOpen() {
        return !panel.isHidden();
    }

    void setOpen(boolean open) {
        Dom.show(panel, open);
        button.setAttribute("aria-expanded", String.valueOf(open));
    }

    /** A line that closes the panel and runs a command. It is left out while that has no use. */
    void add(Command command, String icon, Consumer<Command> run) {
        if (command.enabled().getAsBoolean()) {
            HTMLElement line = Dom.button(panel, "do-" + Lesson.fileName(command.text()), icon, command.text(), () -> {
                setOpen(false);
                run.accept(command);
            });
            BooleanSupplier checked = command.checked();
            if (checked != null) {
                line.setAttribute("aria-pressed", String.valueOf(checked.getAsBoolean()));
            }
            Dom.add(
                    line,
                    "kbd",
                    "",
                    command.keys()
                            .replace("Shortcut", "Ctrl")
                            .replace("Close Bracket", "]")
                            .replace("Open Bracket", "["));
        }
    }
}
