package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What can take the blame for a blocked pair: an obstacle, a hole of the room, or the room's outer walls. */
public sealed interface Blocker {
    Blocker ROOM = new Room();

    /** The obstacles, the holes and the room, in that order. */
    static List<Blocker> all(Scene scene) {
        List<Blocker> all = new ArrayList<>();
        IntStream.range(0, scene.obstacles().size()).forEach(i -> all.add(new Listed(i)));
        IntStream.range(0, scene.holes().size()).forEach(i -> all.add(new Hole(i)));
        if (scene.room() != null) {
            all.add(ROOM);
        }
        return all;
    }

    <T> T match(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> room);

    /** As plain text. */
    default String name(Scene scene) {
        return match(scene::nameOf, hole -> "H" + subscript(hole + 1), () -> "room");
    }

    /** The colour that the user chose, or empty. */
    default String ownColor(Scene scene) {
        return match(i -> scene.obstacles().get(i).color(), hole -> "", () -> "");
    }

    /** An obstacle's or a hole's; the room has none, being all that lies outside. */
    default Optional<Body> body(Scene scene) {
        return match(
                i -> Optional.of(scene.obstacles().get(i).body()),
                hole -> Optional.of(new Body.Solid(scene.holes().get(hole))),
                Optional::empty);
    }

    default boolean existsIn(Scene scene) {
        return match(
                i -> i < scene.obstacles().size(), hole -> hole < scene.holes().size(), () -> scene.room() != null);
    }

    private static String subscript(int number) {
        StringBuilder digits = new StringBuilder();
        Integer.toString(number).chars().forEach(digit -> digits.append((char) ('₀' + digit - '0')));
        return digits.toString();
    }

    /** The obstacle at this place in the scene's list. */
    record Listed(int index) implements Blocker {
        @Override
        public <T> T match(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> room) {
            return obstacle.apply(index);
        }
    }

    /** One of {@link Scene#holes}. */
    record Hole(int index) implements Blocker {
        @Override
        public <T> T match(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> room) {
            return hole.apply(index);
        }
    }

    /** All that lies outside the room. */
    record Room() implements Blocker {
        @Override
        public <T> T match(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> room) {
            return room.get();
        }
    }
}
