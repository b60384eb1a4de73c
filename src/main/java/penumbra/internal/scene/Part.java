package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The one way to refer to something in a scene: selections, annotations, styles and blame all use it. A part only says
 * where in a scene to look, so it stays valid while that thing is edited. Where an edit may add or remove things,
 * {@link SceneChange#follow} finds the part's new place.
 */
public sealed interface Part permits PositionPart, Blocker, MarkPart {
    /** @param room takes the room, each of its holes, and the limits of sight */
    <T> T match(
            Function<PositionPart, T> position,
            Function<Blocker, T> room,
            Function<ObstaclePart, T> obstacle,
            Function<MarkPart, T> mark);

    /**
     * Those that can be selected, from the bottom of the drawing to its top, with a mixture as its components. While
     * p and q are uniform on the room, the room stands for all three.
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
        parts.addAll(MarkPart.all(scene));
        return parts;
    }

    boolean existsIn(Scene scene);

    /** As it is called in a sentence. */
    String name(Scene scene);

    /** As it is called in a list or a picture, without an article. */
    default String label(Scene scene) {
        return name(scene);
    }

    /** A Gaussian counts out to two deviations. */
    Box bounds(Scene scene);

    /** The mean of a position, and the middle of anything else. */
    default Vec center(Scene scene) {
        Disk disk = disk(scene);
        return disk == null ? bounds(scene).center() : disk.center();
    }

    /** Null for what has no outline: a Gaussian, an exact point, a whole mixture or a mark. */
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

    /** Whether it is an obstacle with this flag. A mark can be locked too. */
    default boolean is(Obstacle.Flag flag, Scene scene) {
        return match(
                position -> false,
                room -> false,
                obstacle -> obstacle.in(scene).is(flag),
                mark -> flag == Obstacle.Flag.LOCKED && mark.in(scene).locked());
    }

    default Optional<ObstaclePart> asObstacle() {
        return match(position -> Optional.empty(), room -> Optional.empty(), Optional::of, mark -> Optional.empty());
    }

    default Optional<Blocker> asBlocker() {
        return match(position -> Optional.empty(), Optional::of, Optional::of, mark -> Optional.empty());
    }

    /** Empty unless it is p or q as a whole. */
    default Optional<PointPart> asPoint() {
        return asPosition().filter(position -> position.asComponent().isEmpty()).map(PositionPart::point);
    }

    default Optional<PositionPart> asPosition() {
        return match(Optional::of, room -> Optional.empty(), obstacle -> Optional.empty(), mark -> Optional.empty());
    }

    default Optional<MarkPart> asMark() {
        return match(
                position -> Optional.empty(), room -> Optional.empty(), obstacle -> Optional.empty(), Optional::of);
    }
}
