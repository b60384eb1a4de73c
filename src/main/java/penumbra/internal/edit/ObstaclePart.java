package penumbra.internal.edit;

import java.util.Set;
import java.util.function.Function;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;

/** The obstacle with this index, from 0. */
public record ObstaclePart(int index) implements Part {
    @Override
    public <T> T match(
            Function<PositionPart, T> position, Function<RoomPart, T> room, Function<ObstaclePart, T> obstacle) {
        return obstacle.apply(this);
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
    public Box bounds(Scene scene) {
        return in(scene).bounds();
    }

    @Override
    public Body body(Scene scene) {
        return in(scene).body();
    }

    @Override
    public Scene with(Scene scene, Body body) {
        return Edits.changed(scene, Set.of(this), obstacle -> obstacle.withBody(body));
    }
}
