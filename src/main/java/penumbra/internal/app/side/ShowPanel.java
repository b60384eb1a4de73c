package penumbra.internal.app.side;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Numbers;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.scene.View.Picks;
import penumbra.internal.scene.View.Show;
import penumbra.internal.views.ViewKind;

/** The switches for what the panes show, and the sliders of the polygon stacks. What does not apply is disabled. */
public final class ShowPanel extends VBox {
    private static final List<Choice<Show>> DUAL = List.of(
            new Choice<>(Show.PARTITION, "Partition", "The cells of lines that stab both regions"),
            new Choice<>(Show.HOURGLASSES, "Hourglasses", "The lines that meet each obstacle"),
            new Choice<>(Show.LAYERS, "Layers", "The layers of maximal segments that hold sight lines"),
            new Choice<>(Show.SHARES, "Shares", "Shade each cell by the part of its pairs that see each other"));
    private static final List<Choice<Show>> PRIMAL = List.of(
            new Choice<>(Show.MAP, "Penumbra map", "Shade each spot by the probability that p sees it"),
            new Choice<>(Show.CONTOURS, "Contours", "Contour lines on the penumbra map"),
            new Choice<>(Show.SIGHT_LINES, "Sight lines", "Forty sampled pairs, in both panes"),
            new Choice<>(Show.FRAME, "Frame axes", "The axes of the dual’s follow frame"),
            new Choice<>(Show.DENSITY, "Densities", "The Gaussians as soft glows"),
            new Choice<>(Show.RINGS, "Rings", "Rings at 1, 2 and 3 σ"));
    private static final List<Choice<Show>> STACKS = List.of(
            new Choice<>(Show.DISKS, "Disks", "The paper’s optimal disks"),
            new Choice<>(Show.ANNULI, "Annuli", "The rings that the polygons must lie in"),
            new Choice<>(Show.POLYGONS, "Polygons", "All polygons of both stacks"),
            new Choice<>(Show.PICKED, "P₁ and P₂", "The two polygons whose partition the dual shows"));

    private final Workspace workspace;
    private final Document document;
    private final List<Runnable> viewers = new ArrayList<>();
    private boolean showing;

    public ShowPanel(Workspace workspace) {
        this.workspace = workspace;
        this.document = workspace.document;
        getStyleClass().add("section");
        getChildren()
                .addAll(
                        Controls.label("Show in the dual", "heading"), switches(DUAL),
                        Controls.label("Show in the primal", "heading", "spaced"), switches(PRIMAL),
                        Controls.label("Gaussians as stacks", "heading", "spaced"), switches(STACKS));
        HBox epsilon = slider(
                "epsilon",
                "ε",
                "The L1 error of each stack",
                p -> 1 + Math.log10(p.epsilon()) / 2,
                (p, at) -> new Picks(
                        BigDecimal.valueOf(Math.pow(10, 2 * at - 2))
                                .round(new MathContext(2))
                                .doubleValue(),
                        p.p(),
                        p.q()),
                p -> Numbers.format(p.epsilon()),
                s -> anyGaussian(s) || workspace.dualKind.get() == ViewKind.PROFILE);
        HBox first = slider(
                "pick-p",
                "P₁",
                "Which polygon of p’s stack the dual shows, counted from the innermost",
                Picks::p,
                (p, at) -> new Picks(p.epsilon(), at, p.q()),
                p -> place(p, p.p()),
                s -> s.p() instanceof Gaussian || workspace.dualKind.get() == ViewKind.PROFILE);
        HBox second = slider(
                "pick-q",
                "P₂",
                "Which polygon of q’s stack the dual shows, counted from the innermost",
                Picks::q,
                (p, at) -> new Picks(p.epsilon(), p.p(), at),
                p -> place(p, p.q()),
                s -> s.q() instanceof Gaussian);
        getChildren().addAll(epsilon, Controls.row(first, second));
        document.changes().addListener((property, was, is) -> refresh());
        workspace.dualKind.addListener((property, was, is) -> refresh());
        workspace.dualHidden.addListener((property, was, is) -> refresh());
        refresh();
    }

    private static String place(Picks picks, double share) {
        PolygonStack stack = PolygonStack.forError(picks.epsilon());
        return String.valueOf(stack.pick(share) + 1);
    }

    private static boolean anyGaussian(Scene scene) {
        return scene.p() instanceof Gaussian || scene.q() instanceof Gaussian;
    }

    private boolean applies(Show part) {
        View view = document.view();
        return switch (part) {
            case CONTOURS -> view.shows(Show.MAP);
            case FRAME -> view.frame() == View.Frame.FOLLOW;
            case DENSITY -> anyGaussian(document.scene()) && !view.shows(Show.MAP);
            case RINGS, DISKS, ANNULI, POLYGONS, PICKED -> anyGaussian(document.scene());
            case LAYERS -> showsPartition() && !view.shows(Show.SHARES);
            case PARTITION, HOURGLASSES, SHARES -> showsPartition();
            default -> true;
        };
    }

    private boolean showsPartition() {
        return workspace.dualKind.get() == ViewKind.DUAL && !workspace.dualHidden.get();
    }

    private GridPane switches(List<Choice<Show>> choices) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("switches");
        ColumnConstraints left = new ColumnConstraints();
        left.setPercentWidth(54);
        grid.getColumnConstraints().add(left);
        for (int i = 0; i < choices.size(); i++) {
            Show part = choices.get(i).value();
            CheckBox box = Controls.tipped(
                    new CheckBox(choices.get(i).caption()), choices.get(i).tip());
            box.setId("show-" + Json.word(part));
            box.setOnAction(e -> document.look(view -> view.showing(part, box.isSelected())));
            viewers.add(() -> {
                box.setSelected(document.view().shows(part));
                box.setDisable(!applies(part));
            });
            grid.add(box, i % 2, i / 2);
        }
        return grid;
    }

    private HBox slider(
            String id,
            String name,
            String tip,
            ToDoubleFunction<Picks> get,
            BiFunction<Picks, Double, Picks> set,
            Function<Picks, String> text,
            Function<Scene, Boolean> applies) {
        Slider slider = Controls.tipped(new Slider(0, 1, 0), tip);
        slider.setId(id);
        slider.setBlockIncrement(0.05);
        slider.setAccessibleText(tip);
        HBox.setHgrow(slider, Priority.ALWAYS);
        Label value = Controls.label("", "slider-value");
        HBox row = Controls.row(Controls.label(name, "slider-name"), slider, value);
        slider.valueProperty().addListener((property, was, is) -> {
            if (!showing) {
                document.look(view -> view.withPicks(set.apply(view.picks(), is.doubleValue())));
            }
        });
        viewers.add(() -> {
            if (!slider.isValueChanging()) {
                slider.setValue(get.applyAsDouble(document.view().picks()));
            }
            value.setText(text.apply(document.view().picks()));
            row.setDisable(!applies.apply(document.scene()));
        });
        row.setPrefWidth(1);
        HBox.setHgrow(row, Priority.ALWAYS);
        return row;
    }

    private void refresh() {
        showing = true;
        viewers.forEach(Runnable::run);
        showing = false;
    }
}
