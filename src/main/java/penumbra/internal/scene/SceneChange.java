package penumbra.internal.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Follows parts from one scene to a later one. An obstacle is known by its id, whatever else about it has changed.
 * Holes, marks, vertices and a mixture's components have no ids, and {@link #place} finds them. Not thread-safe.
 */
public final class SceneChange {
    private final Scene before;
    private final Scene after;
    /** Filled when the first obstacle is not at its old index, which a drag never causes. */
    private final Map<Obstacle.Id, Integer> indices = new HashMap<>();

    public SceneChange(Scene before, Scene after) {
        this.before = before;
        this.after = after;
    }

    /** The same thing in the later scene; empty if it is gone, or was not in the earlier one. */
    @SuppressWarnings("unchecked") // Every branch gives a part of the class that it was given.
    public <P extends Part> Optional<P> follow(P part) {
        return part.existsIn(before)
                ? (Optional<P>)
                        part.<Optional<? extends Part>>match(this::position, this::blocker, this::blocker, this::mark)
                : Optional.empty();
    }

    /**
     * The new index of a thing without an id. While their number stays the same, things are taken to be edited in
     * place. An edit that adds or removes some leaves the others as they are, so those are found by equality.
     */
    public static Optional<Integer> place(int index, List<?> was, List<?> is) {
        boolean stays =
                was.size() == is.size() || index < is.size() && is.get(index).equals(was.get(index));
        return Optional.of(stays ? index : is.indexOf(was.get(index))).filter(found -> found >= 0);
    }

    private Optional<? extends Part> position(PositionPart part) {
        if (part.asComponent().isEmpty()) {
            return Optional.of(part).filter(point -> point.existsIn(after));
        }
        PointPart point = part.point();
        return place(part.asComponent().get().index(), components(point, before), components(point, after))
                .map(index -> new ComponentPart(point, index));
    }

    private Optional<MarkPart> mark(MarkPart mark) {
        return place(
                        mark.index(),
                        before.artwork().annotations(),
                        after.artwork().annotations())
                .map(MarkPart::new);
    }

    private static List<Component> components(PointPart point, Scene scene) {
        return point.components(scene).stream()
                .map(part -> part.distribution(scene))
                .toList();
    }

    private Optional<? extends Part> blocker(Blocker blocker) {
        return blocker.<Optional<? extends Part>>matchIndex(
                index -> obstacle(index).map(ObstaclePart::new),
                index -> place(index, before.holes(), after.holes()).map(HolePart::new),
                () -> Optional.of(blocker).filter(room -> room.existsIn(after)));
    }

    private Optional<Integer> obstacle(int index) {
        Obstacle.Id id = before.obstacles().get(index).id();
        List<Obstacle> now = after.obstacles();
        if (index < now.size() && now.get(index).id() == id) {
            return Optional.of(index);
        }
        if (indices.isEmpty()) {
            // A file that is read again gives equal obstacles with new ids, and that is no change.
            List<Obstacle> known = before.obstacles().equals(now) ? before.obstacles() : now;
            IntStream.range(0, known.size())
                    .forEach(i -> indices.put(known.get(i).id(), i));
        }
        return Optional.ofNullable(indices.get(id));
    }
}
