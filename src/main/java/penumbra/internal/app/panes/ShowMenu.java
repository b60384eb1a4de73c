package penumbra.internal.app.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.io.Json;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;

/** The drop-down with a pane's switches. It stays open while they are used, and is filled when first opened. */
final class ShowMenu extends MenuButton {
    private final Document document;
    private final Display display;
    private final VBox content = new VBox();
    private final VBox steps = new VBox();
    private final List<Runnable> viewers = new ArrayList<>();

    private ShowMenu(Document document, Display display, String id, Consumer<ShowMenu> fill) {
        super("Show");
        this.document = document;
        this.display = display;
        setId(id);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("flat");
        content.getStyleClass().add("switches");
        steps.getStyleClass().add("switches");
        CustomMenuItem item = new CustomMenuItem(new VBox(content, steps), false);
        Controls.show(steps, false);
        item.getStyleClass().add("panel-item");
        getItems().add(item);
        setOnShowing(e -> {
            if (viewers.isEmpty()) {
                fill.accept(this);
            }
            refresh();
        });
        document.onChange(this::refresh);
        display.dualKind.onChange((was, is) -> refresh());
    }

    static ShowMenu primal(Document document, Display display) {
        return new ShowMenu(document, display, "show-in-primal", menu -> {
            menu.addSwitches(Overlay.Group.PRIMAL);
            menu.addHeading("A Gaussian as disks and polygons");
            menu.addSwitches(Overlay.Group.STACKS);
            StackSliders sliders = new StackSliders(document, display);
            menu.content.getChildren().addAll(sliders.epsilon("epsilon"), sliders.first(), sliders.second());
        });
    }

    static ShowMenu dual(Document document, Display display) {
        return new ShowMenu(document, display, "show-in-dual", menu -> {
            menu.addSwitches(Overlay.Group.DUAL);
            menu.addHeading("A line’s coordinates");
            menu.addOptions(
                    "chart",
                    View::chart,
                    (view, chart) -> view.withCoordinates(view.frame(), chart),
                    List.of(
                            new Choice<>(
                                    View.ChartChoice.AUTO,
                                    "Whichever suits the scene",
                                    "Slope and intercept, unless the lines can be steep"),
                            new Choice<>(
                                    View.ChartChoice.SLOPE,
                                    "Slope and intercept (α, β)",
                                    "The paper’s coordinates. Vertical lines have none."),
                            new Choice<>(
                                    View.ChartChoice.POLAR,
                                    "Angle and distance (θ, ρ)",
                                    "The polar chart, which shows all lines")));
            menu.addHeading("Measured in");
            menu.addOptions(
                    "frame",
                    View::frame,
                    (view, frame) -> view.withCoordinates(frame, view.chart()),
                    List.of(
                            new Choice<>(
                                    View.Frame.FOLLOW,
                                    "Axes that follow p and q",
                                    "The origin is midway between them, and the x axis points from p to q"),
                            new Choice<>(View.Frame.WORLD, "The scene’s own axes", "The x and y of the primal")));
            menu.addPicturesOfSteps();
        });
    }

    /** In the Profile tab these take the place of all the rest, which has no effect there. */
    private void addPicturesOfSteps() {
        steps.getChildren()
                .addAll(options(
                        "steps",
                        display.dualKind::get,
                        display.dualKind::set,
                        List.of(
                                new Choice<>(ViewKind.PROFILE, "The profile", "The density along a radius"),
                                new Choice<>(ViewKind.RELIEF, "Density in 3-D", "A density beside its stack"),
                                new Choice<>(ViewKind.BOUNDS, "Error bounds", "Additive against multiplicative"))));
        viewers.add(() -> {
            Controls.show(steps, display.dualKind.get().showsSteps());
            Controls.show(content, !steps.isVisible());
        });
    }

    private void refresh() {
        viewers.forEach(Runnable::run);
    }

    private void addHeading(String text) {
        content.getChildren().add(Controls.label(text, "heading", "spaced"));
    }

    private void addSwitches(Overlay.Group group) {
        for (Show show : Show.values()) {
            Overlay overlay = show.overlay();
            if (overlay.group() == group) {
                CheckBox box = Controls.tipped(new CheckBox(overlay.caption()), overlay.tip());
                box.setId("show-" + Json.word(show));
                box.setOnAction(e -> document.look(view -> show.set(view, box.isSelected())));
                viewers.add(() -> {
                    box.setSelected(show.isOn(document.view()));
                    box.setDisable(!overlay.applies(document.shown().scene(), document.view())
                            || group == Overlay.Group.DUAL && display.dualKind.get() != ViewKind.DUAL);
                });
                content.getChildren().add(box);
            }
        }
    }

    private <T extends Enum<T>> void addOptions(
            String id, Function<View, T> get, BiFunction<View, T, View> set, List<Choice<T>> choices) {
        content.getChildren()
                .addAll(options(
                        id,
                        () -> get.apply(document.view()),
                        value -> document.look(view -> set.apply(view, value)),
                        choices));
    }

    private <T extends Enum<T>> List<Node> options(
            String id, Supplier<T> get, Consumer<T> set, List<Choice<T>> choices) {
        ToggleGroup group = new ToggleGroup();
        List<Node> buttons = new ArrayList<>();
        for (Choice<T> choice : choices) {
            RadioButton button = Controls.tipped(new RadioButton(choice.caption()), choice.tip());
            button.setId(id + "-" + Json.word(choice.value()));
            button.setToggleGroup(group);
            button.setOnAction(e -> set.accept(choice.value()));
            viewers.add(() -> button.setSelected(get.get() == choice.value()));
            buttons.add(button);
        }
        return buttons;
    }
}
