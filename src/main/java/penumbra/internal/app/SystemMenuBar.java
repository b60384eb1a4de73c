package penumbra.internal.app;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;
import penumbra.internal.app.ui.Controls;

/**
 * The menus at the top of a Mac's screen. Given the real bar, JavaFX would hand its shortcuts to the system, which fires
 * them even when a text field has used the key (JDK-8087863). So the real bar stays in the window, hidden, and keys work
 * as on other systems. The system gets a copy that only names the shortcuts.
 */
final class SystemMenuBar {
    /** The system's own menu has this one, and would ask a second time about unsaved work. */
    private static final KeyCombination QUIT = KeyCombination.valueOf("Shortcut+Q");

    private SystemMenuBar() {}

    /** What to put in the window in the bar's place. */
    static Node around(MenuBar bar) {
        return System.getProperty("os.name").startsWith("Mac") ? withCopy(bar) : bar;
    }

    static Node withCopy(MenuBar bar) {
        bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> QUIT.equals(item.getAccelerator()))
                .forEach(item -> item.setAccelerator(null));
        MenuBar copy =
                new MenuBar(bar.getMenus().stream().map(SystemMenuBar::menu).toArray(Menu[]::new));
        copy.setId("system-menu-bar");
        copy.setUseSystemMenuBar(true);
        Controls.show(bar, false);
        return new StackPane(bar, copy);
    }

    private static Menu menu(Menu original) {
        Menu copy = new Menu();
        follow(original, copy);
        Runnable refill = () -> copy.getItems()
                .setAll(List.copyOf(original.getItems()).stream()
                        .map(SystemMenuBar::item)
                        .toList());
        refill.run();
        original.getItems().addListener((InvalidationListener) items -> refill.run());
        copy.setOnShowing(e -> Event.fireEvent(original, new Event(Menu.ON_SHOWING)));
        return copy;
    }

    private static MenuItem item(MenuItem original) {
        if (original instanceof Menu menu) {
            return menu(menu);
        }
        if (original instanceof SeparatorMenuItem) {
            return new SeparatorMenuItem();
        }
        MenuItem copy = original instanceof CheckMenuItem check ? checkItem(check) : new MenuItem();
        follow(original, copy);
        copy.setOnAction(e -> original.fire());
        return copy;
    }

    private static MenuItem checkItem(CheckMenuItem original) {
        CheckMenuItem copy = new CheckMenuItem();
        copy.setSelected(original.isSelected());
        copy.selectedProperty().bindBidirectional(original.selectedProperty());
        return copy;
    }

    private static void follow(MenuItem original, MenuItem copy) {
        KeyCombination keys = original.getAccelerator();
        copy.setMnemonicParsing(original.isMnemonicParsing());
        copy.textProperty()
                .bind(original.textProperty().concat(keys == null ? "" : "   (" + keys.getDisplayText() + ")"));
        copy.disableProperty().bind(original.disableProperty());
        copy.visibleProperty().bind(original.visibleProperty());
    }
}
