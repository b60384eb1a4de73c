package penumbra.internal.app.side;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import penumbra.internal.analysis.Shares;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.controls.Share;
import penumbra.internal.editor.frames.LiveShares;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Renamings;

/** One bar that splits all pairs into those in sight and each culprit's share, over its key. Pointing at a share lights it up. */
final class ShareBar extends VBox {
    private static final PseudoClass DIMMED = PseudoClass.getPseudoClass("dimmed");

    private static final int SLOTS = Share.MOST;

    private final Editor editor;
    private final LiveShares live;
    private final Pane bar = new Pane();
    private final ColumnConstraints first = new ColumnConstraints();
    private final ColumnConstraints second = new ColumnConstraints();
    private final List<Slot> slots = new ArrayList<>();
    private List<Share> entries = List.of();

    /** One stretch of the bar, and its line in the key. */
    private final class Slot {
        final Rectangle stretch = new Rectangle();
        final Rectangle swatch = new Rectangle(9, 9);
        final Label name = Controls.label("");
        final Label percent = Controls.label("", "muted");
        final HBox key = new HBox(swatch, name, Controls.spacer(), percent);

        Slot(int index) {
            key.getStyleClass().add("share-key");
            key.setId("share-key-" + index);
            stretch.getStyleClass().add("share");
            stretch.setId("share-" + index);
            stretch.setManaged(false);
            percent.setMinWidth(USE_PREF_SIZE);
            Controls.tipped(name, "…").getTooltip().textProperty().bind(name.textProperty());
            for (Node node : List.of(stretch, key)) {
                node.setOnMouseEntered(e -> editor.hover.focus.set(focus(index)));
                node.setOnMouseExited(e -> editor.hover.focus.set(Focus.NONE));
                node.setOnMouseClicked(e -> select(focus(index)));
            }
        }
    }

    ShareBar(Editor editor) {
        this.editor = editor;
        this.live = editor.shares;
        getStyleClass().add("shares");
        bar.getStyleClass().add("share-bar");
        GridPane key = new GridPane();
        key.getStyleClass().add("share-grid");
        for (int i = 0; i < SLOTS; i++) {
            slots.add(new Slot(i));
            bar.getChildren().add(slots.get(i).stretch);
            key.add(slots.get(i).key, i / (SLOTS / 2), i % (SLOTS / 2));
        }
        key.getColumnConstraints().addAll(first, second);
        getChildren().addAll(bar, key);
        live.split.onChange(this::show);
        live.lit.onChange(this::show);
        editor.document.onState((was, is) -> {
            if (!was.scene().artwork().labels().equals(is.scene().artwork().labels())) {
                show();
            }
        });
        bar.layoutBoundsProperty().addListener((property, was, is) -> show());
        editor.display.onLookChange(this::show);
        show();
    }

    private Focus focus(int index) {
        return index < entries.size() ? entries.get(index).focus() : Focus.NONE;
    }

    private void select(Focus focus) {
        if (focus instanceof Focus.OnBlocker on) {
            editor.document.select(Selection.of(on.blocker().editedAs(editor.document.scene())));
        }
    }

    private void show() {
        entries = Share.all(live, editor.display.theme());
        Focus lit = live.lit.get();
        boolean anyLit = entries.stream().anyMatch(entry -> entry.focus().equals(lit)) && !lit.equals(Focus.NONE);
        // The range and the view come first, and their names need the room.
        first.setPercentWidth(editor.document.scene().sight().isLimited() ? 59 : 50);
        second.setPercentWidth(100 - first.getPercentWidth());
        double before = 0;
        for (int i = 0; i < SLOTS; i++) {
            Slot slot = slots.get(i);
            slot.stretch.setVisible(i < entries.size());
            slot.key.setVisible(i < entries.size());
            GridPane.setColumnSpan(slot.key, i < SLOTS / 2 && hasLongName() ? 2 : 1);
            if (i < entries.size()) {
                Share entry = entries.get(i);
                Color color = Color.rgb(
                        entry.paint().red(),
                        entry.paint().green(),
                        entry.paint().blue());
                double left = Math.round(before * bar.getWidth());
                before += entry.share();
                slot.stretch.setX(left);
                slot.stretch.setWidth(
                        Math.max(0, Math.round(before * bar.getWidth()) - left - (entry.share() > 0.01 ? 1 : 0)));
                slot.stretch.setHeight(bar.getHeight());
                slot.stretch.setFill(color);
                slot.swatch.setFill(color);
                slot.name.setText(Renamings.listed(entry.name(), editor.document.scene()));
                slot.percent.setText(Shares.percent(entry.share()));
                slot.stretch.pseudoClassStateChanged(
                        DIMMED, anyLit && !entry.focus().equals(lit));
                slot.key.pseudoClassStateChanged(
                        DIMMED, anyLit && !entry.focus().equals(lit));
            }
        }
    }

    /** Long names take the whole width where the key has no second column. */
    private boolean hasLongName() {
        return entries.size() <= SLOTS / 2
                && entries.stream().anyMatch(entry -> entry.name().length() > 7);
    }
}
