package penumbra.internal.views.overlays;

import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Pointing;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.scene.Line;
import penumbra.internal.views.page.Focus;

/** Finds what lights up together with the thing that is pointed at. That depends on the overlays on show. */
public final class LinkedFocus {
    private LinkedFocus() {}

    /** The share that goes with a focus: {@link Focus.OnBlocker}, {@link Focus.OnSight} or {@link Focus#NONE}. */
    public static Focus share(Focus focus, Analysis analysis) {
        if (focus instanceof Focus.OnLine on && Show.LIGHT.isDrawn(analysis.scene(), analysis.view())) {
            return largestShareOn(on.line(), analysis);
        }
        if (focus instanceof Focus.OnEdge on) {
            return Pointing.ownerOf(analysis.scene(), on.edge())
                    .<Focus>map(Focus.OnBlocker::new)
                    .orElse(Focus.NONE);
        }
        if (focus instanceof Focus.OnBlocker on && on.blocker().existsIn(analysis.scene())) {
            return focus;
        }
        return focus instanceof Focus.OnSight ? focus : Focus.NONE;
    }

    private static Focus largestShareOn(Line line, Analysis analysis) {
        return analysis.winnerOn(line)
                .map(winner -> winner.blocker().<Focus>map(Focus.OnBlocker::new).orElseGet(Focus.OnSight::new))
                .orElse(Focus.NONE);
    }

    /** The stabbing cell of a line, if the partition is on show and has one. */
    public static StabbingPartition.@Nullable Cell cellOf(Analysis analysis, Line line) {
        return Show.PARTITION.isOn(analysis.view())
                ? analysis.partition()
                        .known()
                        .map(partition -> partition.cellOf(line))
                        .orElse(null)
                : null;
    }
}
