package penumbra.internal.app.side;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Shares;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.edit.PositionKind;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.io.Json;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Renamings;
import penumbra.internal.views.page.Styling;
import penumbra.internal.views.page.Theme;

/** One row of the object list. Its switches show under the pointer, on the selected row, and while they are on. */
final class ObjectRow extends ListCell<Part> {
    static final double HEIGHT = 22;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass ASIDE = PseudoClass.getPseudoClass("aside");

    private final Editor editor;
    private final ObservableValue<Document.State> state;
    private final Label name = Controls.label("", "name");
    private final Label detail = Controls.label("", "muted");
    private final Map<Obstacle.Flag, ToggleButton> switches = new EnumMap<>(Obstacle.Flag.class);
    private final HBox row = Controls.row(name, detail, Controls.spacer());
    private String icon = "";

    ObjectRow(Editor editor, ObservableValue<Document.State> state, BiConsumer<Part, MouseEvent> clicked) {
        this.editor = editor;
        this.state = state;
        setPrefWidth(0);
        name.setMnemonicParsing(false);
        detail.setMinWidth(USE_PREF_SIZE);
        for (Obstacle.Flag flag : Obstacle.Flag.values()) {
            switches.put(flag, toggle(flag));
        }
        row.getChildren().addAll(switches.values());
        // The document holds the selection, so the list's own must not see the press.
        addEventFilter(MouseEvent.MOUSE_PRESSED, e -> {
            if (switches.values().stream().noneMatch(Node::isHover)) {
                e.consume();
                part().ifPresent(part -> editor.notices.perform(() -> clicked.accept(part, e)));
            }
        });
        addEventFilter(MouseEvent.MOUSE_RELEASED, e -> {
            if (switches.values().stream().noneMatch(ToggleButton::isArmed)) {
                e.consume();
            }
        });
        setOnMouseEntered(e -> editor.hover.focus.set(part().flatMap(Part::asObstacle)
                .<Focus>map(part -> new Focus.OnBlocker(part))
                .or(() -> part().flatMap(Part::asMark)
                        .flatMap(mark -> mark.place(state.getValue().scene()))
                        .map(Focus.OnMark::new))
                .orElse(Focus.NONE)));
        setOnMouseExited(e -> editor.hover.focus.set(Focus.NONE));
        state.addListener((property, was, is) -> show());
        editor.shares.colors.onChange((was, is) -> show());
        editor.display.dark.onChange((was, is) -> show());
    }

    private ToggleButton toggle(Obstacle.Flag flag) {
        String tip = switch (flag) {
            case OFF -> "Switch off, to see P without it (O)";
            case HIDDEN -> "Hide; it still blocks (Shift+H)";
            case LOCKED -> "Lock, so that nothing moves it (K)";
        };
        ToggleButton button = Controls.tipped(new ToggleButton("", Icons.of(Json.word(flag))), tip);
        button.getStyleClass().addAll("flat", "flag-" + Json.word(flag));
        button.setAccessibleText(tip);
        button.setFocusTraversable(false);
        button.setOnAction(e -> {
            boolean on = button.isSelected();
            part().ifPresent(part -> editor.notices.perform(() -> {
                Set<Part> selected = editor.document.selection().parts();
                ObjectEdits.flag(editor.document, selected.contains(part) ? selected : Set.of(part), flag, on);
            }));
            show();
        });
        return button;
    }

    /** A point stays in the list while its track has a gap. */
    static boolean isListed(Part part, Scene scene) {
        return part.existsIn(scene)
                || part.asPoint().flatMap(scene.tracks()::of).isPresent();
    }

    private Optional<Part> part() {
        return Optional.ofNullable(getItem())
                .filter(part -> !isEmpty() && isListed(part, state.getValue().scene()));
    }

    @Override
    protected void updateItem(@Nullable Part part, boolean empty) {
        super.updateItem(part, empty);
        show();
    }

    private void show() {
        Part part = part().orElse(null);
        Scene scene = state.getValue().scene();
        setGraphic(part == null ? null : row);
        setId(part == null ? null : "object-" + getIndex());
        pseudoClassStateChanged(
                CHOSEN, part != null && state.getValue().selection().parts().contains(part));
        if (part == null) {
            return;
        }
        pseudoClassStateChanged(ASIDE, part.is(Obstacle.Flag.OFF, scene) || part.is(Obstacle.Flag.HIDDEN, scene));
        Optional<ComponentPart> component = part.asPosition().flatMap(PositionPart::asComponent);
        name.setText(
                component.map(own -> "part " + (own.index() + 1)).orElse(Renamings.listed(part.label(scene), scene)));
        name.setPadding(new Insets(0, 0, 0, component.isPresent() ? 14 : 0));
        detail.setText(part.asPosition()
                .map(position -> describe(position, scene))
                .or(() -> part.asMark()
                        .map(mark -> mark.form(scene).word())
                        .filter(word -> !name.getText().startsWith(word)))
                .orElse(""));
        showIcon(part, scene);
        switches.forEach((flag, button) -> {
            Controls.show(
                    button,
                    part.asObstacle().isPresent()
                            || flag == Obstacle.Flag.LOCKED && part.asMark().isPresent());
            button.setSelected(part.is(flag, scene));
        });
    }

    private void showIcon(Part part, Scene scene) {
        String wanted = part.match(
                position -> "point",
                room -> "room",
                obstacle -> obstacle.body(scene).match(solid -> "solid", wall -> "wall", disk -> "circle"),
                mark -> mark.form(scene) == MarkShape.Form.LINE
                        ? "free-line"
                        : mark.form(scene).word());
        Theme theme =
                editor.display.look().colored(editor.document.scene().artwork()).theme();
        String color = part.match(
                position -> theme.of(position.point()).hex(),
                room -> "",
                obstacle ->
                        editor.display.theme().of(editor.shares.color(obstacle)).hex(),
                mark -> Styling.color(mark.in(scene).appearance(), theme.ink(), theme)
                        .hex());
        if (!icon.equals(wanted + color)) {
            icon = wanted + color;
            Node drawn = Icons.of(wanted);
            drawn.lookup(".line-icon")
                    .setStyle(
                            color.isEmpty()
                                    ? ""
                                    : "-fx-stroke: " + color + (wanted.equals("wall") ? "" : "; -fx-fill: " + color));
            name.setGraphic(drawn);
        }
    }

    private static String describe(PositionPart part, Scene scene) {
        if (scene.tracks().of(part.point()).isPresent()) {
            return "track";
        }
        String kind = switch (PositionKind.of(part.distribution(scene))) {
            case GAUSSIAN -> "Gaussian";
            case REGION -> "region";
            case DISK -> "disk";
            case POINT -> "exact point";
            case MIXTURE -> "mixture";
        };
        return kind
                + part.asComponent()
                        .map(own -> ", " + Shares.percent(own.fraction(scene)))
                        .orElse("");
    }
}
