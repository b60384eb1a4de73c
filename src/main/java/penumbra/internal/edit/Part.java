package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;

/** Something in a scene that can be selected: p, q, the room, or the obstacle with an index from 0. */
public record Part(int index) {
    public static final Part P = new Part(-3);
    public static final Part Q = new Part(-2);
    public static final Part ROOM = new Part(-1);

    /** From the bottom of the drawing to its top. While p and q are uniform on the room, the room stands for all three. */
    public static List<Part> all(Scene scene) {
        List<Part> parts = new ArrayList<>();
        if (scene.room() != null) {
            parts.add(ROOM);
        }
        if (!scene.isUniformOnRoom()) {
            parts.addAll(List.of(P, Q));
        }
        for (int i = 0; i < scene.obstacles().size(); i++) {
            parts.add(new Part(i));
        }
        return parts;
    }

    public boolean isObstacle() {
        return index >= 0;
    }

    /** Whether it is p or q. */
    public boolean isPoint() {
        return index < ROOM.index;
    }

    public boolean existsIn(Scene scene) {
        return equals(ROOM) ? scene.room() != null : index < scene.obstacles().size();
    }

    public String name(Scene scene) {
        return isObstacle() ? scene.nameOf(index) : equals(P) ? "p" : equals(Q) ? "q" : "the room";
    }

    /** Of p or q. */
    public Distribution distribution(Scene scene) {
        return equals(P) ? scene.p() : scene.q();
    }

    public Scene with(Scene scene, Distribution distribution) {
        return equals(P) ? scene.withP(distribution) : scene.withQ(distribution);
    }

    public Scene with(Scene scene, Obstacle obstacle) {
        List<Obstacle> obstacles = new ArrayList<>(scene.obstacles());
        obstacles.set(index, obstacle);
        return scene.withObstacles(obstacles);
    }

    /** Null for a Gaussian or an exact point. */
    public @Nullable Geometry shape(Scene scene) {
        if (isPoint()) {
            return distribution(scene) instanceof Uniform uniform ? uniform.region() : null;
        }
        return isObstacle() ? scene.obstacles().get(index).outline() : scene.room();
    }

    public Scene with(Scene scene, Geometry shape) {
        if (isObstacle()) {
            return with(scene, scene.obstacles().get(index).withShape(shape));
        }
        if (isPoint()) {
            return with(scene, new Uniform(shape));
        }
        return scene.isUniformOnRoom() ? Edits.uniformOn(scene, shape) : scene.withRoom(shape);
    }

    /** A Gaussian counts out to two deviations. */
    public Box bounds(Scene scene) {
        Geometry shape = shape(scene);
        return shape == null ? distribution(scene).bounds(2) : Box.of(shape.getEnvelopeInternal());
    }
}
