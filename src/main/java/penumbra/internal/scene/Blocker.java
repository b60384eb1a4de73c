package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A part that can take the blame for a blocked pair: an obstacle, a hole, the room's outer walls, or a limit of sight. */
public sealed interface Blocker extends Part permits ObstaclePart, HolePart, RoomPart, SightPart {
    /** The obstacles, the holes and the room, in that order. */
    static List<Blocker> all(Scene scene) {
        List<Blocker> all = new ArrayList<>();
        IntStream.range(0, scene.obstacles().size()).forEach(i -> all.add(new ObstaclePart(i)));
        IntStream.range(0, scene.holes().size()).forEach(i -> all.add(new HolePart(i)));
        if (scene.room() != null) {
            all.add(RoomPart.ROOM);
        }
        return all;
    }

    /**
     * Tells the kinds apart, giving an obstacle's or a hole's index.
     *
     * @param surroundings for the room and the limits of sight, which block with all that lies outside them
     */
    <T> T matchIndex(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> surroundings);

    @Override
    default <T> T match(
            Function<PositionPart, T> position,
            Function<Blocker, T> room,
            Function<ObstaclePart, T> obstacle,
            Function<MarkPart, T> mark) {
        return matchIndex(i -> obstacle.apply(new ObstaclePart(i)), hole -> room.apply(this), () -> room.apply(this));
    }

    @Override
    Body body(Scene scene);

    @Override
    default Box bounds(Scene scene) {
        return body(scene).bounds();
    }

    /** The body that blocks. The room and the limits of sight have none. */
    default Optional<Body> blockingBody(Scene scene) {
        return matchIndex(i -> true, hole -> true, () -> false) ? Optional.of(body(scene)) : Optional.empty();
    }

    /** Empty unless it is the range or the view. */
    default Optional<SightPart> asLimit() {
        return Optional.empty();
    }

    /** The colour that the user chose, or empty. */
    default String ownColor(Scene scene) {
        return asObstacle().map(obstacle -> obstacle.in(scene).color()).orElse("");
    }

    /** The part to select for editing this one, which for a hole is the room. */
    default Part editedAs(Scene scene) {
        return asObstacle().isPresent() ? this : RoomPart.ROOM;
    }
}
