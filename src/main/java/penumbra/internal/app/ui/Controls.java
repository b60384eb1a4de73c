package penumbra.internal.app.ui;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.SegmentedButton;
import penumbra.internal.editor.state.Value;
import penumbra.internal.figure.Raster;

/** Makers of plain controls in the window's style. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styleClasses) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }

    /** A label that wraps, and takes the height that it needs. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static <C extends Control> C tipped(C control, String tip) {
        if (!tip.isEmpty()) {
            Tooltip tooltip = new Tooltip(tip);
            tooltip.setShowDelay(Duration.millis(450));
            control.setTooltip(tooltip);
        }
        return control;
    }

    /** A flat button. */
    public static Button button(String text, String tip, String id, Runnable action) {
        Button button = tipped(new Button(text), tip);
        button.setId(id);
        button.getStyleClass().add("flat");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(e -> action.run());
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(e -> action.run());
        return item;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static HBox row(Node... nodes) {
        HBox row = new HBox(nodes);
        row.getStyleClass().add("row");
        return row;
    }

    /** The bar above a pane. */
    public static HBox header(String title, Node... nodes) {
        Label heading = label(title, "heading");
        heading.setMinWidth(Region.USE_PREF_SIZE);
        HBox header = new HBox(heading);
        header.getChildren().addAll(nodes);
        header.getStyleClass().add("pane-header");
        return header;
    }

    /** The line under a pane's header that says what it shows. */
    public static HBox caption(Node... nodes) {
        HBox caption = new HBox(nodes);
        caption.getStyleClass().add("pane-caption");
        return caption;
    }

    /** Takes a node out of the layout while it is hidden. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Buttons that always show the model's value. Each has the id {@code prefix-caption}, in lower case. */
    public static <T> SegmentedButton segments(
            String prefix, List<Choice<T>> choices, ObservableValue<T> value, Consumer<T> choose) {
        SegmentedButton bar = new SegmentedButton();
        Runnable sync = () -> {
            for (int i = 0; i < choices.size(); i++) {
                bar.getButtons().get(i).setSelected(choices.get(i).value().equals(value.getValue()));
            }
        };
        for (Choice<T> choice : choices) {
            ToggleButton button = tipped(new ToggleButton(choice.caption()), choice.tip());
            button.setId(
                    prefix + "-" + choice.caption().toLowerCase(Locale.ROOT).replace(' ', '-'));
            button.setOnAction(e -> {
                choose.accept(choice.value());
                sync.run();
            });
            button.setMinWidth(Region.USE_PREF_SIZE);
            bar.getButtons().add(button);
        }
        bar.setMinWidth(Region.USE_PREF_SIZE);
        // A derived value lives only as long as something holds it.
        bar.setUserData(value);
        value.addListener((property, was, is) -> sync.run());
        sync.run();
        return bar;
    }

    public static <T> ChoiceBox<Choice<T>> chooser(String id, List<Choice<T>> choices, T first) {
        ChoiceBox<Choice<T>> box = new ChoiceBox<>();
        box.setId(id);
        box.getItems().setAll(choices);
        choose(box, first);
        return box;
    }

    public static <T> void choose(ChoiceBox<Choice<T>> box, T value) {
        box.setValue(box.getItems().stream()
                .filter(c -> c.value().equals(value))
                .findFirst()
                .orElse(box.getItems().get(0)));
    }

    /** From {@link Raster}'s pixels. Any thread may call it. */
    public static Image image(BufferedImage pixels) {
        WritableImage image = new WritableImage(pixels.getWidth(), pixels.getHeight());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        pixels.getWidth(),
                        pixels.getHeight(),
                        PixelFormat.getIntArgbPreInstance(),
                        Raster.pixels(pixels),
                        0,
                        pixels.getWidth());
        return image;
    }

    /** Keeps a control's switch and one of the editor's the same. */
    public static void bind(BooleanProperty control, Value<Boolean> option) {
        option.watch(control::set);
        control.addListener((property, was, is) -> option.set(is));
    }
}
