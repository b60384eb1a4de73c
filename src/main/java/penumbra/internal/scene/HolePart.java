package penumbra.internal.scene;

import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The hole with this index, from 0, among {@link Scene#holes}. */
public record HolePart(int index) implements Blocker {
    @Override
    public <T> T matchIndex(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> room) {
        return hole.apply(index);
    }

    @Override
    public boolean existsIn(Scene scene) {
        return index < scene.holes().size();
    }

    @Override
    public String name(Scene scene) {
        StringBuilder name = new StringBuilder("H");
        Integer.toString(index + 1).chars().forEach(digit -> name.append((char) ('₀' + digit - '0')));
        return name.toString();
    }

    @Override
    public Body body(Scene scene) {
        return new Body.Solid(scene.holes().get(index));
    }

    @Override
    public Scene with(Scene scene, Body body) {
        throw new BadInputException("a hole is edited as a part of the room");
    }
}
