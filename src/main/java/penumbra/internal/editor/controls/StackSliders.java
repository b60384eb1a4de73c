package penumbra.internal.editor.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import penumbra.internal.analysis.Regions;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.View.Picks;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

/** The sliders for the polygon stacks on show: their error ε, and which polygon stands in for each Gaussian. */
public record StackSliders(Document document, Display display) {
    public Control.Slider epsilon(String id) {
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

    Control.Slider first() {
        return slider(
                "pick-p",
                "P₁",
                "Which polygon of p’s stack the dual’s cells are of, counted from the innermost. Each disk has two.",
                Picks::p,
                (picks, at) -> new Picks(picks.epsilon(), at, picks.q()),
                picks -> place(picks, picks.p()),
                viewed -> hasStack(viewed.scene().p()) || showsProfile());
    }

    Control.Slider second() {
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

    private Control.Slider slider(
            String id,
            String name,
            String tip,
            ToDoubleFunction<Picks> get,
            BiFunction<Picks, Double, Picks> set,
            Function<Picks, String> text,
            Predicate<ViewedScene> applies) {
        Supplier<Picks> picks = () -> document.view().picks();
        return new Control.Slider(
                id,
                name,
                tip,
                () -> get.applyAsDouble(picks.get()),
                () -> text.apply(picks.get()),
                () -> document.allows(StepTool.STACKS) && applies.test(document.shown()),
                at -> document.look(
                        view -> document.allows(StepTool.STACKS) ? view.withPicks(set.apply(view.picks(), at)) : view));
    }
}
