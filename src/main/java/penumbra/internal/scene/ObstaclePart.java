package penumbra.internal.scene;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The obstacle with this index, from 0. */
public record ObstaclePart(int index) implements Blocker {
    /** All that show this name, in the scene's order. */
    public static List<ObstaclePart> named(String name, Scene scene) {
        return IntStream.range(0, scene.obstacles().size())
                .filter(i -> scene.nameOf(i).equals(name))
                .mapToObj(ObstaclePart::new)
                .toList();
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
