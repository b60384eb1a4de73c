package penumbra.internal.edit;

import java.util.Objects;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;

/** The room. */
public enum RoomPart implements Part {
    ROOM;

    @Override
    public <T> T match(
            Function<PositionPart, T> position, Function<RoomPart, T> room, Function<ObstaclePart, T> obstacle) {
        return room.apply(this);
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
    public Box bounds(Scene scene) {
        return body(scene).bounds();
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
        return scene.isUniformOnRoom() ? Edits.uniformOn(scene, shape) : scene.withRoom(shape);
    }
}
