package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/**
 * Something in a scene that can be selected. A part only says where in a scene to look, so it stays valid while that
 * thing is edited. What the kinds share is asked of this interface; the rest is told apart with {@link #match}.
 */
public sealed interface Part permits PositionPart, RoomPart, ObstaclePart {
    <T> T match(Function<PositionPart, T> position, Function<RoomPart, T> room, Function<ObstaclePart, T> obstacle);

    /**
     * From the bottom of the drawing to its top, with a mixture as its components. While p and q are uniform on the
     * room, the room stands for all three.
     */
    static List<Part> all(Scene scene) {
        List<Part> parts = new ArrayList<>();
        if (scene.room() != null) {
            parts.add(RoomPart.ROOM);
        }
        if (!scene.isUniformOnRoom()) {
            parts.addAll(PositionPart.singles(scene));
        }
        for (int i = 0; i < scene.obstacles().size(); i++) {
            parts.add(new ObstaclePart(i));
        }
        return parts;
    }

    boolean existsIn(Scene scene);

    String name(Scene scene);

    /** A Gaussian counts out to two deviations. */
    Box bounds(Scene scene);

    /** The mean of a position, and the middle of anything else. */
    default Vec center(Scene scene) {
        Disk disk = disk(scene);
        return disk == null ? bounds(scene).center() : disk.center();
    }

    /** Null for what has no outline: a Gaussian, an exact point or a whole mixture. */
    @Nullable
    Body body(Scene scene);

    Scene with(Scene scene, Body body);

    default Scene with(Scene scene, Geometry shape) {
        return with(scene, Body.of(shape));
    }

    /** The outline, if it is made of vertices. */
    default @Nullable Geometry shape(Scene scene) {
        Body body = body(scene);
        return body == null || disk(scene) != null ? null : body.outline();
    }

    /** The outline, if it is a circle. */
    default @Nullable Disk disk(Scene scene) {
        Body body = body(scene);
        return body == null
                ? null
                : body.<Optional<Disk>>match(solid -> Optional.empty(), wall -> Optional.empty(), Optional::of)
                        .orElse(null);
    }

    /** Whether it is an obstacle with this flag. */
    default boolean is(Obstacle.Flag flag, Scene scene) {
        return match(
                position -> false, room -> false, obstacle -> obstacle.in(scene).is(flag));
    }

    default Optional<ObstaclePart> asObstacle() {
        return match(position -> Optional.empty(), room -> Optional.empty(), Optional::of);
    }

    default Optional<PositionPart> asPosition() {
        return match(Optional::of, room -> Optional.empty(), obstacle -> Optional.empty());
    }
}
