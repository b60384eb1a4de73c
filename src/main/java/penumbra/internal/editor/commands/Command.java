package penumbra.internal.editor.commands;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Something the user can ask for, described once for the menus, the toolbar and the shortcut sheet.
 *
 * @param keys its shortcut, such as "Shortcut+Shift+Z", where Shortcut is Ctrl or a Mac's ⌘; or empty
 * @param checked the state of a switch; null for a plain action
 */
public record Command(
        String text,
        String keys,
        Runnable action,
        BooleanSupplier enabled,
        @Nullable BooleanSupplier checked) {

    public static Command of(String text, String keys, Runnable action) {
        return new Command(text, keys, action, () -> true, null);
    }

    public Command when(BooleanSupplier condition) {
        return new Command(text, keys, action, condition, checked);
    }

    public Command checkedIf(BooleanSupplier condition) {
        return new Command(text, keys, action, enabled, condition);
    }
}
