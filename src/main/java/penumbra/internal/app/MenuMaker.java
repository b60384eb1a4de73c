package penumbra.internal.app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.state.Notices;

/** Turns commands into menu items, and keeps those up to date. */
final class MenuMaker {
    /** Stands for a separator in a list of entries. */
    static final Object LINE = new Object();

    private final Notices notices;
    private final List<Runnable> updates = new ArrayList<>();

    MenuMaker(Notices notices) {
        this.notices = notices;
    }

    /** @param entries commands, menu items, {@link #LINE}s and lists of them */
    Menu menu(String title, Object... entries) {
        Menu menu = new Menu(title);
        menu.getItems().setAll(items(entries));
        menu.setOnShowing(e -> update());
        return menu;
    }

    List<MenuItem> items(Object... entries) {
        List<MenuItem> items = new ArrayList<>();
        for (Object entry : entries) {
            if (entry instanceof List<?> group) {
                items.addAll(items(group.toArray()));
            } else if (entry instanceof Command command) {
                items.add(item(command));
            } else {
                items.add(entry instanceof MenuItem item ? item : new SeparatorMenuItem());
            }
        }
        return items;
    }

    MenuItem item(Command command) {
        BooleanSupplier checked = command.checked();
        MenuItem item = checked == null ? new MenuItem(command.text()) : new CheckMenuItem(command.text());
        item.setMnemonicParsing(false);
        item.setAccelerator(command.keys().isEmpty() ? null : KeyCombination.valueOf(command.keys()));
        item.setOnAction(e -> {
            notices.perform(command.action());
            update();
        });
        Runnable update = () -> {
            item.setDisable(!command.enabled().getAsBoolean());
            if (item instanceof CheckMenuItem check && checked != null) {
                check.setSelected(checked.getAsBoolean());
            }
        };
        update.run();
        updates.add(update);
        return item;
    }

    void update() {
        updates.forEach(Runnable::run);
    }
}
