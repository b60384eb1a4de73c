package penumbra.internal.lessons;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.Json;
import penumbra.internal.scene.View;
import penumbra.internal.views.overlays.Show;

/**
 * What a step lets the student use.
 *
 * @param overlays those that can be switched; the others stay as the step has them
 */
public record Allowance(Set<StepTool> tools, Set<Show> overlays) {
    public static final Allowance ALL = new Allowance(Set.of(StepTool.values()), Set.of(Show.values()));

    /** With what the keys {@code tools} and {@code overlays} of a lesson or a step say in place of its own. */
    Allowance overruledBy(Json owner) {
        return new Allowance(
                listed(owner.find("tools"), StepTool.class, tools),
                listed(owner.find("overlays"), Show.class, overlays));
    }

    private static <E extends Enum<E>> Set<E> listed(@Nullable Json json, Class<E> type, Set<E> all) {
        return json == null
                ? all
                : json.list().stream().map(word -> word.choice(type)).collect(Collectors.toSet());
    }

    public boolean has(StepTool tool) {
        return tools.contains(tool);
    }

    public boolean has(Show overlay) {
        return overlays.contains(overlay);
    }

    /** Less all that could print a number which is still to be predicted. */
    public Allowance beforeGuess() {
        Set<StepTool> fewer = new HashSet<>(tools);
        fewer.removeAll(Set.of(StepTool.ANNOTATE, StepTool.ANALYSES));
        return new Allowance(fewer, overlays);
    }

    /** The wanted view, with the overlays that cannot be switched as they were. */
    public View held(View was, View wanted) {
        View view = has(Show.VISIBILITY_POLYGON) || has(Show.SWEEP) ? wanted : wanted.withViewers(was.viewers());
        if (!was.switched().equals(wanted.switched())) {
            for (Show show : Show.values()) {
                view = has(show) ? view : show.set(view, show.isOn(was));
            }
        }
        return view;
    }

    /** The withheld tool that it took to get from one view to the other, if that changes any number. */
    Optional<StepTool> breach(View start, View now) {
        if (!has(StepTool.STACKS) && !start.picks().equals(now.picks())) {
            return Optional.of(StepTool.STACKS);
        }
        return Optional.of(StepTool.CHART).filter(chart -> !has(chart) && start.frame() != now.frame());
    }
}
