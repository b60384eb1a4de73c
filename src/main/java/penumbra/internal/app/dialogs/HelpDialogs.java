package penumbra.internal.app.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.io.Resources;
import penumbra.internal.io.ThirdPartyNotices;

/** The shortcut sheet, which is read off the menus, the credits and the notices. */
public final class HelpDialogs {
    private static final int COLUMNS = 3;
    private static final List<Map.Entry<String, String>> GESTURES = List.of(
            Map.entry("Zoom about the pointer", "Wheel or pinch"),
            Map.entry("Pan", "Right-drag or two fingers"),
            Map.entry("Add to the selection", "Shift-click"),
            Map.entry("Suspend snapping", "Ctrl or Alt"),
            Map.entry("Nudge, aim or pan", "Arrows"),
            Map.entry("… in larger steps", "Shift+Arrows"),
            Map.entry("Place a vertex", "Space"),
            Map.entry("Take a vertex back", "Backspace"),
            Map.entry("End an outline", "Enter"),
            Map.entry("Cancel, deselect, unpin", "Escape"));

    private HelpDialogs() {}

    public static void shortcuts(Window owner, MenuBar bar) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(GESTURES);
        bar.getMenus().forEach(menu -> collect(menu, "", entries));
        GridPane grid = new GridPane();
        grid.getStyleClass().add("shortcuts");
        int rows = (entries.size() + COLUMNS - 1) / COLUMNS;
        for (int i = 0; i < entries.size(); i++) {
            grid.add(new Label(entries.get(i).getKey()), 2 * (i / rows), i % rows);
            grid.add(Controls.label(entries.get(i).getValue(), "keys"), 2 * (i / rows) + 1, i % rows);
        }
        Prompts.dialog(owner, "Shortcuts", grid, ButtonType.CLOSE).show();
    }

    private static void collect(Menu menu, String prefix, List<Map.Entry<String, String>> entries) {
        for (MenuItem item : menu.getItems()) {
            if (item instanceof Menu inner) {
                collect(inner, inner.getText() + ": ", entries);
            } else if (item.getAccelerator() != null) {
                String name = item.getText().replace("…", "").replaceFirst("^(Undo|Redo) .*", "$1");
                entries.add(Map.entry(prefix + name, item.getAccelerator().getDisplayText()));
            }
        }
    }

    public static void notices(Window owner) {
        ListView<String> lines = new ListView<>(
                FXCollections.observableList(ThirdPartyNotices.text().lines().toList()));
        lines.setId("third-party");
        lines.setFixedCellSize(18);
        lines.setStyle("-fx-font-family: monospace; -fx-font-size: 12px;");
        lines.setPrefSize(900, 480);
        lines.setMinHeight(480);
        Prompts.dialog(owner, "Third-party notices", lines, ButtonType.CLOSE).show();
    }

    public static void about(Window owner) {
        Label text = Controls.paragraph(
                "Penumbra " + Resources.version() + "\nHow likely are two imprecise points to see each other?\n\n"
                        + "After Kevin Buchin, Irina Kostitsyna, Maarten Löffler and Rodrigo I. Silveira, “Region-based approximation"
                        + " of probability distributions (for visibility between imprecise points among obstacles)”, arXiv:1402.5681.");
        text.setPrefWidth(440);
        Prompts.dialog(owner, "About Penumbra", text, ButtonType.CLOSE).show();
    }
}
