package penumbra.internal.app;

import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/**
 * Lets the menus' shortcuts work on any keyboard. The toolkit matches a key's code, but "]" needs AltGr in Germany and a
 * digit needs Shift in France. So a key that matched nothing is tried again by the character that it gives.
 */
final class Shortcuts {
    /** What the French keys for 1 to 5 give without Shift. */
    private static final String FRENCH_DIGITS = "&é\"'(";

    private static final Map<String, String> TYPED = Map.of("]", "Close Bracket", "[", "Open Bracket");
    private static final Map<String, String> WITH_SHORTCUT_KEY =
            Map.of("+", "Shortcut+Equals", "=", "Shortcut+Equals", "-", "Shortcut+Minus");

    private final Scene scene;
    private boolean matched;

    private Shortcuts(Scene scene) {
        this.scene = scene;
    }

    static void install(Scene scene) {
        Shortcuts shortcuts = new Shortcuts(scene);
        Map.of("Shortcut+Y", "Shortcut+Shift+Z", "Backspace", "Delete", "Shortcut+Plus", "Shortcut+Equals")
                .forEach((second, first) ->
                        scene.getAccelerators().put(KeyCombination.valueOf(second), () -> shortcuts.run(first)));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, shortcuts::pressed);
        scene.addEventHandler(KeyEvent.KEY_TYPED, shortcuts::typed);
    }

    private void pressed(KeyEvent e) {
        matched = scene.getAccelerators().keySet().stream().anyMatch(keys -> keys.match(e));
        if (!matched && isCommand(e) && WITH_SHORTCUT_KEY.containsKey(e.getText())) {
            run(WITH_SHORTCUT_KEY.get(e.getText()));
        }
    }

    private void typed(KeyEvent e) {
        String character = e.getCharacter();
        if (matched || isCommand(e) || character.length() != 1 || scene.getFocusOwner() instanceof TextInputControl) {
            return;
        }
        if (TYPED.containsKey(character)) {
            run(TYPED.get(character));
        } else if (character.matches("[1-9]")) {
            run(character);
        } else if (!e.isShiftDown() && FRENCH_DIGITS.contains(character)) {
            run(String.valueOf(FRENCH_DIGITS.indexOf(character) + 1));
        }
    }

    /** Windows reports AltGr as Ctrl and Alt together. */
    private static boolean isCommand(KeyEvent e) {
        return e.isShortcutDown() && !e.isAltDown();
    }

    private void run(String keys) {
        scene.getAccelerators()
                .getOrDefault(KeyCombination.valueOf(keys), () -> {})
                .run();
    }
}
