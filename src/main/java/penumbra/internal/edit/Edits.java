package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/** The edits that apply to whole parts. Each refuses with a message when its result would be no scene. */
public final class Edits {
    private Edits() {}

    /** The kinds of distribution. */
    public enum Kind {
        GAUSSIAN,
        REGION,
        POINT;

        public static Kind of(Distribution d) {
            return d instanceof Gaussian ? GAUSSIAN : d instanceof Uniform ? REGION : POINT;
        }
    }

    public static Box bounds(Scene scene, Collection<Part> parts) {
        return parts.stream().map(part -> part.bounds(scene)).reduce(Box::union).orElseThrow();
    }

    public static Scene moved(Scene scene, Set<Part> parts, Vec by) {
        return transformed(scene, parts, AffineTransformation.translationInstance(by.x(), by.y()));
    }

    public static Scene transformed(Scene scene, Set<Part> parts, AffineTransformation map) {
        Scene result = scene;
        List<Obstacle> obstacles = null;
        for (Part part : parts) {
            Geometry shape = part.shape(scene);
            if (shape == null) {
                result = part.with(result, transformed(part.distribution(scene), map));
            } else if (part.isObstacle()) {
                obstacles = obstacles == null ? new ArrayList<>(scene.obstacles()) : obstacles;
                obstacles.set(part.index(), obstacles.get(part.index()).withShape(map.transform(shape)));
            } else {
                result = part.with(result, map.transform(shape));
            }
        }
        return obstacles == null ? result : result.withObstacles(obstacles);
    }

    /** A round Gaussian stays exactly round under a map that keeps angles. */
    private static Distribution transformed(Distribution d, AffineTransformation map) {
        Vec center = Vec.of(map.transform(d.center().coordinate(), new Coordinate()));
        double[] m = map.getMatrixEntries();
        if (!(d instanceof Gaussian g) || m[0] == 1 && m[1] == 0 && m[3] == 0 && m[4] == 1) {
            return d.movedTo(center);
        }
        if (g.isRound() && m[0] == m[4] && m[1] == -m[3]) {
            return Gaussian.round(center, g.major() * Math.hypot(m[0], m[1]));
        }
        Vec first = new Vec(m[0] * g.xx() + m[1] * g.xy(), m[0] * g.xy() + m[1] * g.yy());
        Vec second = new Vec(m[3] * g.xx() + m[4] * g.xy(), m[3] * g.xy() + m[4] * g.yy());
        return new Gaussian(
                center,
                first.dot(new Vec(m[0], m[1])),
                first.dot(new Vec(m[3], m[4])),
                second.dot(new Vec(m[3], m[4])));
    }

    /** p and q stay, and the other obstacles keep their colours. */
    public static Scene without(Scene scene, Set<Part> parts) {
        List<Obstacle> kept = new ArrayList<>();
        for (int i = 0; i < scene.obstacles().size(); i++) {
            if (!parts.contains(new Part(i))) {
                kept.add(Palette.moved(scene.obstacles().get(i), i, kept.size()));
            }
        }
        return parts.contains(Part.ROOM) ? scene.withObstacles(kept).withRoom(null) : scene.withObstacles(kept);
    }

    public static List<Obstacle> obstacles(Scene scene, Set<Part> parts) {
        return parts.stream()
                .filter(Part::isObstacle)
                .mapToInt(Part::index)
                .sorted()
                .mapToObj(scene.obstacles()::get)
                .toList();
    }

    public static Scene plus(Scene scene, List<Obstacle> more) {
        List<Obstacle> all = new ArrayList<>(scene.obstacles());
        more.forEach(obstacle -> all.add(Palette.after(all, obstacle)));
        return scene.withObstacles(all);
    }

    /** With the self-crossing solids among the parts repaired; the same scene if there are none. */
    public static Scene repaired(Scene scene, Set<Part> parts) {
        Scene result = scene;
        for (Part part : parts) {
            Geometry shape = part.shape(scene);
            if (shape instanceof Polygonal && !shape.isValid()) {
                result = part.with(result, Shapes.requireArea(shape, "the solid"));
            }
        }
        return result;
    }

    /** Cuts an outline out of the topmost solid or region that it overlaps, or else out of the room. */
    public static Scene withHole(Scene scene, Geometry outline) {
        List<Part> parts = Part.all(scene);
        for (int i = parts.size() - 1; i >= 0; i--) {
            Geometry shape = parts.get(i).shape(scene);
            if (shape instanceof Polygonal && shape.getEnvelopeInternal().intersects(outline.getEnvelopeInternal())) {
                Geometry valid = Shapes.repaired(shape);
                if (valid.relate(outline, "2********")) {
                    return parts.get(i).with(scene, Shapes.requireArea(minus(valid, outline), "what would be left"));
                }
            }
        }
        throw new BadInputException("a hole must overlap a solid, a region or the room");
    }

    private static Geometry minus(Geometry shape, Geometry other) {
        return OverlayNGRobust.overlay(shape, other, OverlayNG.DIFFERENCE);
    }

    /** With this room, and p and q uniform on it. */
    public static Scene uniformOn(Scene scene, Geometry room) {
        Uniform uniform = new Uniform(room);
        return scene.withP(uniform).withQ(uniform).withRoom(uniform.region());
    }

    /** The scene for the degree of convexity of the room less the solids. Walls have no part in that. */
    public static Scene convexity(Scene scene, Geometry room) {
        List<Geometry> solids = scene.obstacles().stream()
                .filter(Obstacle::isSolid)
                .map(o -> Shapes.repaired(o.outline()))
                .toList();
        return uniformOn(
                scene.withObstacles(List.of()), solids.isEmpty() ? room : minus(room, OverlayNGRobust.union(solids)));
    }

    /** The other kind, at the same place and of about the same size; {@code size} serves if it had none. */
    public static Distribution converted(Distribution d, Kind kind, double size) {
        if (Kind.of(d) == kind) {
            return d;
        }
        double sigma = d instanceof Uniform uniform ? Math.sqrt(uniform.region().getArea()) / 3.2 : size;
        Gaussian g = d instanceof Gaussian own ? own : Gaussian.round(d.center(), sigma);
        return switch (kind) {
            case GAUSSIAN -> g;
            case POINT -> new ExactPoint(d.center());
            case REGION ->
                new Uniform(Shapes.polygon(regular(Vec.ZERO, new Vec(2, 0), 6).stream()
                        .map(v -> g.center().plus(g.offset(v.x(), v.y())))
                        .toList()));
        };
    }

    /** The corners of a regular polygon, starting at the given one. */
    public static List<Vec> regular(Vec center, Vec corner, int sides) {
        Vec radius = corner.minus(center);
        return IntStream.range(0, sides)
                .mapToObj(i -> Vec.polar(2 * Math.PI * i / sides))
                .map(turn -> turn.y() == 0
                        ? corner
                        : center.plus(radius.times(turn.x())).plus(radius.left().times(turn.y())))
                .toList();
    }
}
