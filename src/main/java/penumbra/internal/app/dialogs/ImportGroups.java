package penumbra.internal.app.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.io.Json;
import penumbra.internal.io.imports.meaning.GroupListing;
import penumbra.internal.io.imports.meaning.Role;
import penumbra.internal.io.imports.shapes.ShapeGroup;

/** The layers, groups and tags of a file to import, each with its count and a menu of what it can become. */
final class ImportGroups extends ListView<GroupListing> {
    private static final double ROW = 28;
    private static final int MOST_ROWS = 7;

    private final BiConsumer<List<Integer>, @Nullable Role> pick;
    private final Consumer<List<Integer>> mark;

    /**
     * @param pick gets the indices of shapes, and their role or null for that which is detected
     * @param mark gets the shapes of the row under the pointer
     */
    ImportGroups(BiConsumer<List<Integer>, @Nullable Role> pick, Consumer<List<Integer>> mark) {
        this.pick = pick;
        this.mark = mark;
        setId("import-groups");
        setFixedCellSize(ROW);
        setCellFactory(list -> new Row());
        show(List.of());
    }

    void show(List<GroupListing> lines) {
        getItems().setAll(lines);
        setMinHeight(ROW * Math.min(MOST_ROWS, lines.size()) + 2);
        setPrefHeight(getMinHeight());
        Controls.show(this, !lines.isEmpty());
    }

    static String caption(Set<Role> roles) {
        return capital(roles.size() == 1 ? roles.iterator().next().word() : "mixed");
    }

    static String capital(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** The choices for some shapes. */
    List<MenuItem> menu(List<Integer> shapes) {
        return menu(List.of(Role.SOLID, Role.WALL, Role.OUT), Role::word, role -> pick.accept(shapes, role));
    }

    /** @param chosen gets null for that which is detected */
    static <E extends Enum<E>> List<MenuItem> menu(
            List<E> choices, Function<E, String> word, Consumer<@Nullable E> chosen) {
        List<MenuItem> items = new ArrayList<>();
        for (E choice : choices) {
            items.add(Controls.item(capital(word.apply(choice)), () -> chosen.accept(choice)));
            items.get(items.size() - 1).setId("pick-" + Json.word(choice));
        }
        items.add(new SeparatorMenuItem());
        items.add(Controls.item("As detected", () -> chosen.accept(null)));
        return items;
    }

    private final class Row extends ListCell<GroupListing> {
        private final Label name = Controls.label("");
        private final Label count = Controls.label("", "muted");
        private final MenuButton role = new MenuButton();
        private final HBox content = Controls.row(name, Controls.spacer(), count, role);

        Row() {
            count.setMinWidth(USE_PREF_SIZE);
            name.setMinWidth(0);
            role.getStyleClass().add("flat");
            // A cell that wants no width takes that of the list, and long names are cut short.
            setPrefWidth(0);
            hoverProperty()
                    .addListener((property, was, is) ->
                            mark.accept(is && getItem() != null ? getItem().shapes() : List.of()));
        }

        @Override
        protected void updateItem(@Nullable GroupListing line, boolean empty) {
            super.updateItem(line, empty);
            setGraphic(line == null ? null : content);
            if (line != null) {
                name.setText(
                        line.group().kind() == ShapeGroup.Kind.DETECTED
                                ? capital(line.group().name())
                                : ShapeGroup.withoutReference(line.group().name()));
                name.setStyle(line.group().kind() == ShapeGroup.Kind.DETECTED ? "-fx-font-weight: bold" : "");
                name.setGraphic(swatch(line.group()));
                name.setPadding(new Insets(0, 0, 0, 12 * Math.min(6, line.depth())));
                count.setText(String.format(Locale.ROOT, "%,d", line.shapes().size()));
                role.setText(caption(line.roles()));
                role.setId("import-group-" + getIndex());
                role.setAccessibleText(line.group().name() + ": " + role.getText());
                role.getItems().setAll(menu(line.shapes()));
            }
        }
    }

    private static @Nullable Node swatch(ShapeGroup group) {
        try {
            Rectangle swatch = new Rectangle(
                    10, 10, Color.web(group.name().substring(group.name().indexOf('=') + 1)));
            swatch.setStroke(Color.GREY);
            return group.kind() == ShapeGroup.Kind.COLOUR ? swatch : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
