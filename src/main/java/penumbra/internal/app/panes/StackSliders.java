package penumbra.internal.app.panes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import penumbra.internal.analysis.Regions;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.View.Picks;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

/** The sliders for the polygon stacks on show: their error ε, and which polygon stands in for each Gaussian. */
record StackSliders(Document document, Display display) {
    HBox epsilon(String id) {
        return slider(
                id,
                "ε",
                "The L1 error of each stack",
                picks -> 1 + Math.log10(picks.epsilon()) / 2,
                (picks, at) -> new Picks(
                        BigDecimal.valueOf(Math.pow(10, 2 * at - 2))
                                .round(new MathContext(2))
                                .doubleValue(),
                        picks.p(),
                        picks.q()),
                picks -> Numbers.format(picks.epsilon()),
                viewed -> Show.DISKS.overlay().applies(viewed.scene(), viewed.view()) || showsProfile());
    }

    HBox first() {
        return slider(
                "pick-p",
                "P₁",
                "Which polygon of p’s stack the dual’s cells are of, counted from the innermost. Each disk has two.",
                Picks::p,
                (picks, at) -> new Picks(picks.epsilon(), at, picks.q()),
                picks -> place(picks, picks.p()),
                viewed -> hasStack(viewed.scene().p()) || showsProfile());
    }

    HBox second() {
        return slider(
                "pick-q",
                "P₂",
                "Which polygon of q’s stack the dual’s cells are of, counted from the innermost. Each disk has two.",
                Picks::q,
                (picks, at) -> new Picks(picks.epsilon(), picks.p(), at),
                picks -> place(picks, picks.q()),
                viewed -> hasStack(viewed.scene().q()));
    }

    private boolean showsProfile() {
        return display.dualKind.get().showsSteps();
    }

    private static boolean hasStack(Distribution d) {
        return Regions.heaviest(d).match(gaussian -> true, uniform -> false, round -> false, point -> false);
    }

    private static String place(Picks picks, double share) {
        PolygonStack stack = PolygonStack.forError(picks.epsilon());
        return "polygon " + (stack.pick(share) + 1) + " of " + stack.size();
    }

    private HBox slider(
            String id,
            String name,
            String tip,
            ToDoubleFunction<Picks> get,
            BiFunction<Picks, Double, Picks> set,
            Function<Picks, String> text,
            Predicate<ViewedScene> applies) {
        Slider slider = Controls.tipped(new Slider(0, 1, 0), tip);
        slider.setId(id);
        slider.setBlockIncrement(0.05);
        slider.setAccessibleText(tip);
        Label value = Controls.label("", "slider-value");
        HBox row = Controls.row(Controls.label(name, "slider-name"), slider, value);
        boolean[] following = {false};
        Runnable follow = () -> {
            Picks picks = document.view().picks();
            following[0] = true;
            if (!slider.isValueChanging()) {
                slider.setValue(get.applyAsDouble(picks));
            }
            following[0] = false;
            value.setText(text.apply(picks));
            row.setDisable(!applies.test(document.shown()));
        };
        slider.valueProperty().addListener((property, was, is) -> {
            if (!following[0]) {
                document.look(view -> view.withPicks(set.apply(view.picks(), is.doubleValue())));
            }
        });
        document.onChange(follow);
        display.dualKind.onChange((was, is) -> follow.run());
        follow.run();
        return row;
    }
}
