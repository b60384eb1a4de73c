package penumbra.internal.app.annotate;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.scene.Appearance;

/** Chooses a colour by name from a few that stay distinct for colour-blind readers, or takes any as {@code #rrggbb}. */
final class SwatchButton extends MenuButton {
    private static final List<Choice<String>> COLORS = List.of(
            new Choice<>("#000000", "black"),
            new Choice<>("#8a8f99", "grey"),
            new Choice<>("#ffffff", "white"),
            new Choice<>("#0072b2", "blue"),
            new Choice<>("#56b4e9", "sky"),
            new Choice<>("#117733", "green"),
            new Choice<>("#44aa99", "teal"),
            new Choice<>("#e69f00", "orange"),
            new Choice<>("#d55e00", "red"),
            new Choice<>("#aa4499", "purple"));

    /** @param chosen gets a colour, the empty text for the automatic one, or {@link Appearance#NO_FILL} */
    SwatchButton(String id, boolean offersNone, Consumer<String> chosen) {
        setId(id);
        setMaxWidth(Double.MAX_VALUE);
        getItems().add(Controls.item("auto", () -> chosen.accept("")));
        if (offersNone) {
            getItems().add(Controls.item("none", () -> chosen.accept(Appearance.NO_FILL)));
        }
        for (Choice<String> color : COLORS) {
            MenuItem item = Controls.item(color.caption(), () -> chosen.accept(color.value()));
            item.setGraphic(swatch(color.value()));
            getItems().add(item);
        }
        TextField other = new TextField();
        other.setPromptText("#rrggbb");
        other.setPrefColumnCount(7);
        other.setOnAction(e -> {
            hide();
            chosen.accept(other.getText().strip());
        });
        getItems().add(new CustomMenuItem(other, false));
    }

    private static Node swatch(String hex) {
        Rectangle swatch = new Rectangle(12, 12, Color.web(hex));
        swatch.setStroke(Color.GRAY);
        return swatch;
    }

    void show(String color) {
        boolean painted = color.startsWith("#");
        setGraphic(painted ? swatch(color) : null);
        setText(COLORS.stream()
                .filter(known -> color.startsWith(known.value()))
                .map(Choice::caption)
                .findFirst()
                .orElse(color.isEmpty() ? "auto" : color));
    }
}
