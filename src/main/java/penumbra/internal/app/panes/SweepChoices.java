package penumbra.internal.app.panes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.edit.Aspect;
import penumbra.internal.edit.Doorway;
import penumbra.internal.edit.Variable;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.state.Document;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SightPart;
import penumbra.internal.views.page.Ticks;

/** What the sweep offers to vary, and over which range at first.  */
final class SweepChoices {
    static final Variable FIRST = new Variable(PointPart.Q, null, Aspect.Y);

    private static final int MOST_DOORS = 6;

    private SweepChoices() {}

    /** The first and the last value. */
    record Range(double from, double to) {}

    /** Those of the selection, with the one that is most often wanted first. */
    static List<Variable> selected(Document.State state) {
        Part only = state.selection().only();
        return only == null
                ? List.of()
                : useful(state.scene(), only, state.selection().vertex());
    }

    private static List<Variable> useful(Scene scene, Part part, @Nullable Vertex vertex) {
        List<Variable> all = new ArrayList<>(Variable.of(scene, part, vertex));
        if (vertex == null) {
            Doorway.in(scene, part).stream()
                    .limit(MOST_DOORS)
                    .forEach(door -> all.add(new Variable(part, door, Aspect.GAP)));
        }
        if (all.stream().anyMatch(each -> each.aspect() == Aspect.SIGMA || each.aspect() == Aspect.RADIUS)) {
            all.removeIf(each -> each.aspect() == Aspect.SIZE);
        }
        all.removeIf(each -> each.aspect() == Aspect.RANGE && part != SightPart.looker(scene));
        all.sort(Comparator.comparing((Variable each) -> each.aspect() != Aspect.GAP)
                .thenComparing(each -> each.aspect() != Aspect.Y));
        return all;
    }

    /** Those of the selection, of q and of p, and the one in use. */
    static List<Choice<Variable>> offered(Document.State state, Variable inUse) {
        Scene scene = state.scene();
        Set<Variable> all = new LinkedHashSet<>(selected(state));
        all.addAll(useful(scene, PointPart.Q, null));
        all.addAll(useful(scene, PointPart.P, null));
        all.add(inUse);
        return all.stream().map(each -> new Choice<>(each, each.name(scene))).toList();
    }

    /** Round numbers about the present value. A position runs about as far as the view is wide. */
    static Range range(Variable variable, Scene scene, double view) {
        double now = variable.valueIn(scene);
        return switch (variable.aspect()) {
            case X, Y -> rounded(now - 0.4 * view, now + 0.4 * view, view / 20);
            case SIGMA, RADIUS, RANGE, WIDTH, HEIGHT, SIZE ->
                rounded(Ticks.roundStep(now / 10).doubleValue(), 3 * now, now / 10);
            case ANGLE -> new Range(-90, 90);
            case HEADING -> rounded(now - 90, now + 90, 10);
            case VIEW -> new Range(10, 360);
            case WEIGHT -> new Range(0, 1);
            case GAP -> {
                double most = Math.min(0.9 * variable.doorway(scene).widest(), Math.max(3 * now, view / 5));
                yield new Range(
                        0,
                        BigDecimal.valueOf(most)
                                .round(new MathContext(2, RoundingMode.DOWN))
                                .doubleValue());
            }
        };
    }

    private static Range rounded(double from, double to, double roughStep) {
        BigDecimal step = Ticks.roundStep(roughStep);
        return new Range(
                BigDecimal.valueOf(from)
                        .divide(step, 0, RoundingMode.FLOOR)
                        .multiply(step)
                        .doubleValue(),
                BigDecimal.valueOf(to)
                        .divide(step, 0, RoundingMode.CEILING)
                        .multiply(step)
                        .doubleValue());
    }
}
