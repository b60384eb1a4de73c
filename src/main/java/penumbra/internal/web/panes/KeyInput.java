package penumbra.internal.web.panes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.teavm.jso.dom.html.HTMLDocument;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.web.platform.Dom;
import penumbra.internal.web.platform.Input;

/** The keys of the pictures and the commands' shortcuts. Plain letters count only while a pane has the keyboard. */
public final class KeyInput {
    private static final Map<String, Keys.Key> KEYS = Map.of(
            "ArrowLeft",
            Keys.Key.LEFT,
            "ArrowRight",
            Keys.Key.RIGHT,
            "ArrowUp",
            Keys.Key.UP,
            "ArrowDown",
            Keys.Key.DOWN,
            " ",
            Keys.Key.SPACE,
            "Enter",
            Keys.Key.ENTER,
            "Backspace",
            Keys.Key.BACK_SPACE,
            "Delete",
            Keys.Key.DELETE,
            "Escape",
            Keys.Key.ESCAPE);

    /** The names that shortcuts have for keys. */
    private static final Map<String, String> NAMES =
            Map.of("]", "Close Bracket", "[", "Open Bracket", "Backspace", "Delete", "=", "+");

    private KeyInput() {}

    public static void connect(Editor editor, List<Command> commands) {
        Dom.on(HTMLDocument.current(), "keydown", event -> {
            if (!Dom.isWithin(event.getTarget(), "input[type=text], dialog") && press(event, editor, commands)) {
                event.preventDefault();
            }
        });
        Dom.on(HTMLDocument.current(), "keyup", event -> editor.keys.release());
        Dom.on(HTMLDocument.current(), "focusout", event -> editor.keys.release());
    }

    private static boolean press(Input event, Editor editor, List<Command> commands) {
        boolean shortcut = event.isCtrlKey() || event.isMetaKey();
        boolean inPane = Dom.isWithin(event.getTarget(), "canvas");
        Keys.Key key = KEYS.get(event.getKey());
        if (key != null
                && (inPane || key == Keys.Key.ESCAPE)
                && !event.isAltKey()
                && editor.keys.press(key, event.isShiftKey(), shortcut)) {
            return true;
        }
        String name = NAMES.getOrDefault(event.getKey(), event.getKey());
        boolean shift = event.isShiftKey() && Character.isLetter(name.charAt(0));
        String keys = (shortcut ? "Shortcut+" : "") + (shift ? "Shift+" : "") + name;
        Optional<Command> command = commands.stream()
                .filter(each ->
                        each.keys().equalsIgnoreCase(keys) && each.enabled().getAsBoolean())
                .filter(each -> !event.isAltKey()
                        && (inPane || shortcut && name.equalsIgnoreCase("Z") || keys.startsWith("Page")))
                .findFirst();
        command.ifPresent(found -> editor.notices.attempt(found.action()));
        return command.isPresent();
    }
}
