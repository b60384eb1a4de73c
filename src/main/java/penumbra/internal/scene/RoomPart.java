package penumbra.internal.scene;

import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;

/** The room, which blocks with all that lies outside it. */
public enum RoomPart implements Blocker {
    ROOM;

    @Override
    public <T> T matchIndex(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> room) {
        return room.get();
    }

    @Override
    public boolean existsIn(Scene scene) {
        return scene.room() != null;
    }

    @Override
    public String name(Scene scene) {
        return "the room";
    }

    @Override
    public String label(Scene scene) {
        return "room";
    }

    @Override
    public Body body(Scene scene) {
        return new Body.Solid(Objects.requireNonNull(scene.room()));
    }

    /** If p and q are uniform on the room, they stay so. */
    @Override
    public Scene with(Scene scene, Body body) {
        Geometry shape = body.match(Body.Solid::outline, Body.Wall::outline, disk -> {
            throw new BadInputException("the room must be a polygon");
        });
        return scene.isUniformOnRoom() ? scene.withUniformRoom(shape) : scene.withRoom(shape);
    }
}
