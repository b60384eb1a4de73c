package penumbra.internal.app.side;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.TrackEdits;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.panes.TimePane;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.views.page.Renamings;

/** Everything in the scene by name, to find, to select, and to switch off, hide or lock. */
final class ObjectList extends VBox {
    private final Document document;
    private final TimePane time;
    private final TextField find = new TextField();
    private final ListView<Part> list = new ListView<>();
    /** What the rows show. It rests during a gesture, which changes no name. */
    private final ObjectProperty<Document.State> shown;

    private final Consumer<Box> picked;
    private final Runnable rename;
    private @Nullable Part anchor;

    ObjectList(Editor editor, Consumer<Box> picked, Runnable rename) {
        this.document = editor.document;
        time = editor.time;
        this.picked = picked;
        this.rename = rename;
        shown = new SimpleObjectProperty<>(document.state());
        getStyleClass().addAll("section", "objects");
        find.setId("find");
        find.setPromptText("Find");
        find.setPrefColumnCount(9);
        find.textProperty().addListener((property, was, is) -> fill());
        find.setOnAction(e -> selectFound());
        find.setOnKeyPressed(e -> {
            if (e.getCode() == KeyCode.ESCAPE) {
                find.clear();
            }
        });
        list.setId("objects");
        list.setFocusTraversable(false);
        list.setFixedCellSize(ObjectRow.HEIGHT);
        list.setPrefHeight(0);
        list.setMinHeight(ObjectRow.HEIGHT);

        list.setCellFactory(view -> new ObjectRow(editor, shown, this::click));
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox head = Controls.row(Controls.label("Objects", "heading"), Controls.spacer(), find);
        head.getStyleClass().add("section-head");
        getChildren().addAll(head, list);
        document.onState((was, is) -> refresh());
        fill();
    }

    private void refresh() {
        Document.State was = shown.get();
        Document.State is = document.state();
        if (was.selection().equals(is.selection()) && (was.scene() == is.scene() || document.inGesture())) {
            return;
        }
        shown.set(is);
        if (was.scene() != is.scene()) {
            fill();
        }
        Part only = is.selection().only();
        if (only != null
                && !was.selection().equals(is.selection())
                && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            int row = list.getItems().indexOf(only);
            if (row >= 0) {
                list.layout();
                flow.scrollTo(row);
            }
        }
    }

    private void fill() {
        Scene scene = document.scene();
        List<Part> parts = new ArrayList<>();
        for (PointPart point : PointPart.values()) {
            parts.add(point);
            parts.addAll(point.components(scene));
        }
        Part.all(scene).stream().filter(part -> part.asPosition().isEmpty()).forEach(parts::add);
        String wanted = find.getText().strip().toLowerCase(Locale.ROOT);
        list.setPlaceholder(
                Controls.label(wanted.isEmpty() ? "Nothing is drawn yet." : "Nothing has that name.", "muted"));
        parts.removeIf(part -> !ObjectRow.isListed(part, scene)
                || !(part.name(scene) + "\n" + Renamings.listed(part.name(scene), scene))
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted));
        if (!parts.equals(list.getItems())) {
            list.getItems().setAll(parts);
        }
    }

    private void selectFound() {
        if (!list.getItems().isEmpty()) {
            document.select(Selection.of(list.getItems()));
            picked.accept(Edits.bounds(document.scene(), list.getItems()));
        }
    }

    /** As in any list: Shift selects a run, Ctrl adds or removes one, and a double click renames. */
    private void click(Part part, MouseEvent e) {
        part.asPoint()
                .filter(point -> !point.existsIn(document.scene()))
                .ifPresent(point -> time.goTo(
                        TrackEdits.whereKnown(document.scene(), point).tracks().time()));
        picked.accept(part.bounds(document.scene()));
        int from = list.getItems().indexOf(anchor);
        int to = list.getItems().indexOf(part);
        if (e.isShiftDown() && Math.min(from, to) >= 0) {
            document.select(Selection.of(list.getItems().subList(Math.min(from, to), Math.max(from, to) + 1)));
            return;
        }
        anchor = part;
        document.select(e.isShortcutDown() ? document.selection().toggled(part) : Selection.of(part));
        if (e.getClickCount() == 2) {
            rename.run();
        }
    }
}
