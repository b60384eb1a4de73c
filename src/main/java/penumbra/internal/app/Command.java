package penumbra.internal.app;

import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/**
 * Something the user can ask for, described once for the menus, the toolbar and the shortcut sheet.
 *
 * @param checked the state of a switch; null for a plain action
 */
public record Command(
        String text,
        @Nullable KeyCombination keys,
        Runnable action,
        BooleanSupplier enabled,
        @Nullable BooleanSupplier checked) {
    /** @param keys as {@link KeyCombination#valueOf} takes them, or empty */
    public static Command of(String text, String keys, Runnable action) {
        return new Command(text, keys.isEmpty() ? null : KeyCombination.valueOf(keys), action, () -> true, null);
    }

    public Command when(BooleanSupplier condition) {
        return new Command(text, keys, action, condition, checked);
    }

    public Command checkedIf(BooleanSupplier condition) {
        return new Command(text, keys, action, enabled, condition);
    }
}
