package penumbra.internal.lessons;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.ViewKind;

/**
 * One picture with its explanation.
 *
 * @param table rows of cells, of which the first row holds the headings; empty if there is none
 * @param task the one thing to try; empty if there is none
 */
public record Step(
        String title,
        ViewedScene viewed,
        Tab tab,
        Prose text,
        List<List<Prose>> table,
        Prose task,
        Sketch sketch,
        @Nullable Motion motion) {

    /** What the dual pane shows. */
    public enum Tab {
        PARTITION,
        LAYERS,
        STACK,
        GRAPH,
        PROFILE,
        /** The primal takes the dual's room. */
        NONE;

        public ViewKind kind() {
            return switch (this) {
                case PARTITION, NONE -> ViewKind.DUAL;
                case LAYERS -> ViewKind.LAYERS;
                case STACK -> ViewKind.STACK;
                case GRAPH -> ViewKind.GRAPH;
                case PROFILE -> ViewKind.PROFILE;
            };
        }
    }

    /** All that there is to read, in order. */
    public List<Prose.Span> spans() {
        return Stream.of(Stream.of(text), table.stream().flatMap(List::stream), Stream.of(task))
                .flatMap(some -> some.flatMap(prose -> prose.spans().stream()))
                .toList();
    }

    /** The numbers that the step states, each once. */
    public List<Quantity> quantities() {
        return spans().stream()
                .filter(Quantity.class::isInstance)
                .map(Quantity.class::cast)
                .distinct()
                .toList();
    }
}
