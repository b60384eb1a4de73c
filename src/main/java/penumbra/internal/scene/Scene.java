package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Two independent imprecise points among obstacles. Everything outside the room, if there is one, is solid. A point that
 * follows a track is always where that has it at the moment on show, and is absent while that is unknown.
 */
public record Scene(
        Distribution p,
        Distribution q,
        List<Obstacle> obstacles,
        @Nullable Geometry room,
        String title,
        Site site,
        @Nullable Underlay underlay,
        Artwork artwork,
        Sight sight,
        Tracks tracks) {
    public Scene {
        obstacles = List.copyOf(obstacles);
        if (!tracks.isEmpty()) {
            p = tracks.position(PointPart.P, p);
            q = tracks.position(PointPart.Q, q);
            sight = tracks.turned(sight);
        }
    }

    public Scene(Distribution p, Distribution q, List<Obstacle> obstacles) {
        this(p, q, obstacles, null, "", Site.NONE, null, Artwork.NONE, Sight.PLAIN, Tracks.NONE);
    }

    /** The scene whose probability is the polygon's degree of convexity. */
    public static Scene convexity(Geometry polygon) {
        Uniform uniform = new Uniform(polygon);
        return new Scene(
                uniform,
                uniform,
                List.of(),
                uniform.region(),
                "",
                Site.NONE,
                null,
                Artwork.NONE,
                Sight.PLAIN,
                Tracks.NONE);
    }

    /** Whether the probability is the room's degree of convexity. */
    public boolean isConvexity() {
        return isUniformOnRoom() && !sight.isLimited() && obstacles.stream().noneMatch(Obstacle::blocks);
    }

    /** Whether it has both p and q, and so a probability. */
    public boolean hasPair() {
        return p.isPresent() && q.isPresent();
    }

    /** Itself, for whatever needs a probability. */
    public Scene requirePair() {
        tracks.whyUnknown().ifPresent(reason -> {
            throw new BadInputException("there is no probability at " + tracks.text(tracks.time()) + ", as " + reason);
        });
        if (!hasPair()) {
            throw new BadInputException("the scene has no " + (p.isPresent() ? "q" : q.isPresent() ? "p" : "p and q")
                    + ", so it has no probability");
        }
        return this;
    }

    /** The box around p and q as far as they are there, with Gaussians cut off at this many deviations. */
    public Optional<Box> pointBounds(double deviations) {
        return Stream.of(p, q)
                .filter(Distribution::isPresent)
                .map(point -> point.bounds(deviations))
                .reduce(Box::union);
    }

    /** Whether p and q are both uniform on the room. */
    public boolean isUniformOnRoom() {
        return room != null && p.equals(q) && p.uniformOn().equals(Optional.of(new Body.Solid(room)));
    }

    /** Another p follows no track. */
    public Scene withP(Distribution other) {
        Tracks kept = tracks.p() == null || other.equals(p) ? tracks : tracks.with(PointPart.P, null);
        return new Scene(other, q, obstacles, room, title, site, underlay, artwork, sight, kept);
    }

    public Scene withQ(Distribution other) {
        Tracks kept = tracks.q() == null || other.equals(q) ? tracks : tracks.with(PointPart.Q, null);
        return new Scene(p, other, obstacles, room, title, site, underlay, artwork, sight, kept);
    }

    public Scene swapped() {
        return new Scene(q, p, obstacles, room, title, site, underlay, artwork, sight.swapped(), tracks.swapped());
    }

    public Scene withObstacles(List<Obstacle> others) {
        return new Scene(p, q, others, room, title, site, underlay, artwork, sight, tracks);
    }

    public Scene plus(Obstacle obstacle) {
        List<Obstacle> more = new ArrayList<>(obstacles);
        more.add(obstacle);
        return withObstacles(more);
    }

    /** With one obstacle switched off; the others keep their indices. */
    public Scene without(int obstacle) {
        return with(obstacle, obstacles.get(obstacle).with(Obstacle.Flag.OFF, true));
    }

    /** With another obstacle at an index. */
    public Scene with(int index, Obstacle obstacle) {
        List<Obstacle> others = new ArrayList<>(obstacles);
        others.set(index, obstacle);
        return withObstacles(others);
    }

    /** With this room, repaired if invalid, or with none. */
    public Scene withRoom(@Nullable Geometry other) {
        return new Scene(
                p,
                q,
                obstacles,
                other == null ? null : Shapes.requireArea(other, "the room"),
                title,
                site,
                underlay,
                artwork,
                sight,
                tracks);
    }

    /** With this room, and p and q uniform on it. */
    public Scene withUniformRoom(Geometry other) {
        Uniform uniform = new Uniform(other);
        return withP(uniform).withQ(uniform).withRoom(uniform.region());
    }

    public Scene withTitle(String other) {
        return new Scene(p, q, obstacles, room, other, site, underlay, artwork, sight, tracks);
    }

    public Scene withSite(Site other) {
        return new Scene(p, q, obstacles, room, title, other, underlay, artwork, sight, tracks);
    }

    public Scene withUnderlay(@Nullable Underlay other) {
        return new Scene(p, q, obstacles, room, title, site, other, artwork, sight, tracks);
    }

    public Scene withArtwork(Artwork other) {
        return new Scene(p, q, obstacles, room, title, site, underlay, other, sight, tracks);
    }

    public Scene withSight(Sight other) {
        return new Scene(p, q, obstacles, room, title, site, underlay, artwork, other, tracks);
    }

    public Scene withTracks(Tracks other) {
        return new Scene(p, q, obstacles, room, title, site, underlay, artwork, sight, other);
    }

    /** At another moment of its tracks; itself if it has none. */
    public Scene at(double time) {
        return tracks.isEmpty() || time == tracks.time() ? this : withTracks(tracks.at(time));
    }

    /** Without its artwork: all that a number depends on. */
    public Scene bare() {
        return artwork == Artwork.NONE ? this : withArtwork(Artwork.NONE);
    }

    /** Whether the other scene has equal obstacles and an equal room. */
    public boolean sameObstacles(Scene other) {
        return obstacles.equals(other.obstacles) && Objects.equals(room, other.room);
    }

    /** The user's name for an obstacle, or else its letter or number. */
    public String nameOf(int obstacle) {
        String name = obstacles.get(obstacle).name();
        return !name.isEmpty()
                ? name
                : obstacles.size() <= 26 ? Character.toString('A' + obstacle) : "#" + (obstacle + 1);
    }

    /** Of the first obstacle that {@link #nameOf} calls so; −1 if there is none. */
    public int indexOf(String name) {
        return IntStream.range(0, obstacles.size())
                .filter(i -> nameOf(i).equals(name))
                .findFirst()
                .orElse(-1);
    }

    /** The room's holes, which are obstacles too. */
    public List<Geometry> holes() {
        List<Geometry> holes = new ArrayList<>();
        for (int i = 0; room != null && i < room.getNumGeometries(); i++) {
            Polygon part = (Polygon) room.getGeometryN(i);
            for (int h = 0; h < part.getNumInteriorRing(); h++) {
                holes.add(Shapes.FACTORY.createPolygon(part.getInteriorRingN(h)));
            }
        }
        return holes;
    }

    /** The box around everything, with Gaussians cut off at this many deviations. */
    public Box bounds(double deviations) {
        Envelope all = pointBounds(deviations).map(Box::envelope).orElseGet(Envelope::new);
        obstacles.forEach(o -> all.expandToInclude(o.bounds().envelope()));
        if (room != null) {
            all.expandToInclude(room.getEnvelopeInternal());
        }
        return all.isNull() ? Box.around(Vec.ZERO, 0, 0) : Box.of(all);
    }

    /** The number of vertices of the obstacles and the room. */
    public int obstacleVertexCount() {
        int count = room == null ? 0 : Shapes.vertexCount(room);
        return count + obstacles.stream().mapToInt(Obstacle::vertexCount).sum();
    }

    /** With those of the regions. */
    public int vertexCount() {
        int count = obstacleVertexCount();
        for (Distribution d : List.of(p, q)) {
            for (Weighted part : d.components()) {
                count += part.component()
                        .match(gaussian -> 0, uniform -> Shapes.vertexCount(uniform.region()), round -> 1, point -> 0);
            }
        }
        return count;
    }
}
