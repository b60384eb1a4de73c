package penumbra.internal.scene;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The obstacle with this index, from 0. */
public record ObstaclePart(int index) implements Blocker {
    @Override
    public <T> T match(
            Function<PositionPart, T> position, Function<Blocker, T> room, Function<ObstaclePart, T> obstacle) {
        return obstacle.apply(this);
    }

    @Override
    public <T> T matchIndex(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> room) {
        return obstacle.apply(index);
    }

    @Override
    public boolean existsIn(Scene scene) {
        return index < scene.obstacles().size();
    }

    @Override
    public String name(Scene scene) {
        return scene.nameOf(index);
    }

    public Obstacle in(Scene scene) {
        return scene.obstacles().get(index);
    }

    @Override
    public Body body(Scene scene) {
        return in(scene).body();
    }

    @Override
    public Scene with(Scene scene, Body body) {
        return scene.with(index, in(scene).withBody(body));
    }
}
