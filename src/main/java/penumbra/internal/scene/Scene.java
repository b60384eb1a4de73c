package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Two independent imprecise points among obstacles. Everything outside the room, if there is one, is solid. */
public record Scene(
        Distribution p,
        Distribution q,
        List<Obstacle> obstacles,
        @Nullable Geometry room,
        String title,
        Site site) {
    public Scene {
        obstacles = List.copyOf(obstacles);
    }

    public Scene(Distribution p, Distribution q, List<Obstacle> obstacles) {
        this(p, q, obstacles, null, "", Site.NONE);
    }

    /** The scene whose probability is the polygon's degree of convexity. */
    public static Scene convexity(Geometry polygon) {
        Uniform uniform = new Uniform(polygon);
        return new Scene(uniform, uniform, List.of(), uniform.region(), "", Site.NONE);
    }

    /** Whether p and q are both uniform on the room. */
    public boolean isConvexity() {
        return p instanceof Uniform uniform
                && p.equals(q)
                && room != null
                && uniform.region().equalsExact(room);
    }

    public Scene withP(Distribution other) {
        return new Scene(other, q, obstacles, room, title, site);
    }

    public Scene withQ(Distribution other) {
        return new Scene(p, other, obstacles, room, title, site);
    }

    public Scene swapped() {
        return new Scene(q, p, obstacles, room, title, site);
    }

    public Scene withObstacles(List<Obstacle> others) {
        return new Scene(p, q, others, room, title, site);
    }

    public Scene plus(Obstacle obstacle) {
        List<Obstacle> more = new ArrayList<>(obstacles);
        more.add(obstacle);
        return withObstacles(more);
    }

    /** With this room, repaired if invalid, or with none. */
    public Scene withRoom(@Nullable Geometry other) {
        return new Scene(p, q, obstacles, other == null ? null : Shapes.requireArea(other, "the room"), title, site);
    }

    public Scene withTitle(String other) {
        return new Scene(p, q, obstacles, room, other, site);
    }

    public Scene withSite(Site other) {
        return new Scene(p, q, obstacles, room, title, other);
    }

    /** Whether the other scene has equal obstacles and an equal room. */
    public boolean sameObstacles(Scene other) {
        return obstacles.equals(other.obstacles) && Objects.equals(room, other.room);
    }

    /** The number of vertices in the obstacles, the room and the regions. */
    public int vertexCount() {
        int count = room == null ? 0 : Shapes.vertexCount(room);
        for (Distribution d : List.of(p, q)) {
            count += d instanceof Uniform uniform ? Shapes.vertexCount(uniform.region()) : 0;
        }
        return count
                + obstacles.stream()
                        .mapToInt(o -> Shapes.vertexCount(o.shape()))
                        .sum();
    }
}
