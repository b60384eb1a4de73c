package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The edits that apply to whole parts. Each refuses with a message when its result would be no scene. */
public final class Edits {
    private Edits() {}

    public static Box bounds(Scene scene, Collection<Part> parts) {
        return parts.stream().map(part -> part.bounds(scene)).reduce(Box::union).orElseThrow();
    }

    public static Scene moved(Scene scene, Set<Part> parts, Vec by) {
        return transformed(scene, parts, AffineTransformation.translationInstance(by.x(), by.y()));
    }

    /** The centre of one part, or the middle of several. */
    public static Vec center(Scene scene, Set<Part> parts) {
        return parts.size() == 1
                ? parts.iterator().next().center(scene)
                : bounds(scene, parts).center();
    }

    /** With their {@link #center} at a place; exactly there if that is a centre that the scene stores. */
    public static Scene centered(Scene scene, Set<Part> parts, Vec at) {
        Part first = parts.iterator().next();
        Disk disk = first.disk(scene);
        if (parts.size() == 1 && disk != null) {
            return first.with(scene, new Disk(at, disk.radius()));
        }
        if (parts.size() == 1
                && first.asMark()
                        .filter(mark -> mark.form(scene) == MarkShape.Form.POINT)
                        .isPresent()) {
            return MarkEdits.withEnd(scene, first.asMark().orElseThrow(), 0, at);
        }
        return first.asPosition()
                .filter(position -> parts.size() == 1)
                .map(position -> position.movedTo(scene, at))
                .orElseGet(() -> moved(scene, parts, at.minus(center(scene, parts))));
    }

    public static Scene transformed(Scene scene, Set<Part> parts, AffineTransformation map) {
        Scene result = changed(scene, parts, obstacle -> obstacle.withBody(Transforms.of(obstacle.body(), map)));
        for (Part part : parts) {
            Scene sofar = result;
            result = part.match(
                    position -> scene.tracks().of(position.point()).isPresent()
                            ? TrackEdits.changed(sofar, position.point(), track -> Transforms.of(track, map))
                            : position.withDistribution(sofar, Transforms.of(position.distribution(scene), map)),
                    room -> room.with(sofar, Transforms.of(room.body(scene), map)),
                    obstacle -> sofar,
                    mark -> sofar);
        }
        return MarkEdits.marks(parts).isEmpty()
                ? result
                : result.withArtwork(MarkEdits.transformed(scene, parts, map).artwork());
    }

    /** With a map that is given about the origin applied about the middle of the parts. */
    public static Scene transformedInPlace(Scene scene, Set<Part> parts, AffineTransformation aboutOrigin) {
        Vec c = bounds(scene, parts).center();
        return transformed(
                scene,
                parts,
                AffineTransformation.translationInstance(-c.x(), -c.y())
                        .compose(aboutOrigin)
                        .translate(c.x(), c.y()));
    }

    /** With the obstacles among the parts changed. */
    public static Scene changed(Scene scene, Set<Part> parts, UnaryOperator<Obstacle> change) {
        List<ObstaclePart> chosen = obstacles(parts);
        if (chosen.isEmpty()) {
            return scene;
        }
        List<Obstacle> all = new ArrayList<>(scene.obstacles());
        chosen.forEach(part -> all.set(part.index(), change.apply(part.in(scene))));
        return scene.withObstacles(all);
    }

    /** p and q stay, and so does a mixture all of whose components are among the parts. */
    public static Scene without(Scene scene, Set<Part> parts) {
        Scene result = scene.withObstacles(IntStream.range(0, scene.obstacles().size())
                .filter(i -> !parts.contains(new ObstaclePart(i)))
                .mapToObj(scene.obstacles()::get)
                .toList());
        result = PointPart.P.without(PointPart.Q.without(result, parts), parts);
        result = parts.contains(RoomPart.ROOM) ? result.withRoom(null) : result;
        Set<Integer> marks =
                MarkEdits.marks(parts).stream().map(MarkPart::index).collect(Collectors.toSet());
        return marks.isEmpty() ? result : MarkEdits.without(Ties.kept(scene, result), marks);
    }

    /** The obstacles among the parts, in the scene's order. */
    public static List<ObstaclePart> obstacles(Collection<Part> parts) {
        return parts.stream()
                .flatMap(part -> part.asObstacle().stream())
                .sorted(Comparator.comparingInt(ObstaclePart::index))
                .toList();
    }

    /** With copies of obstacles, under names that are not yet in use. */
    public static Scene plus(Scene scene, List<Obstacle> more) {
        List<Obstacle> all = new ArrayList<>(scene.obstacles());
        all.addAll(Names.apart(scene, more));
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

    /** Cuts an outline out of the topmost of the parts that it overlaps. In a wall that makes a door. */
    public static Scene withHole(Scene scene, List<Part> parts, Geometry outline) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            Geometry shape = parts.get(i).shape(scene);
            Disk disk = parts.get(i).disk(scene);
            if (disk != null
                    && outline.distance(Shapes.FACTORY.createPoint(disk.center().coordinate())) < disk.radius()) {
                throw new BadInputException("a circle cannot have a hole; draw a regular polygon in its place");
            }
            if (shape instanceof Lineal && shape.relate(outline, "1********")) {
                Geometry rest = minus(shape, outline);
                if (rest.isEmpty()) {
                    throw new BadInputException("nothing would be left of the wall");
                }
                return parts.get(i).with(scene, rest);
            }
            if (shape instanceof Polygonal && shape.getEnvelopeInternal().intersects(outline.getEnvelopeInternal())) {
                Geometry valid = Shapes.repaired(shape);
                if (valid.relate(outline, "2********")) {
                    return parts.get(i).with(scene, Shapes.requireArea(minus(valid, outline), "what would be left"));
                }
            }
        }
        throw new BadInputException("a hole must overlap a solid, a wall, a region or the room");
    }

    /** Takes the stretch from one jamb to the other out of the topmost wall that runs along it. */
    public static Scene withDoor(Scene scene, List<Part> parts, Segment jambs) {
        Vec aside = jambs.vector().left().times(0.05);
        Geometry strip = Shapes.polygon(List.of(
                jambs.from().minus(aside),
                jambs.to().minus(aside),
                jambs.to().plus(aside),
                jambs.from().plus(aside)));
        List<Part> walls = parts.stream()
                .filter(part -> part.shape(scene) instanceof Lineal wall
                        && ((Geometry) wall).intersection(strip).getLength()
                                > jambs.vector().length() / 2)
                .toList();
        if (walls.isEmpty()) {
            throw new BadInputException("a door must run along a wall; a hole takes at least three corners");
        }
        return withHole(scene, walls, strip);
    }

    private static Geometry minus(Geometry shape, Geometry other) {
        return OverlayNGRobust.overlay(shape, other, OverlayNG.DIFFERENCE);
    }

    /**
     * The scene whose probability is the degree of convexity of one solid, or of the room less the solid polygons.
     * The obstacles keep their places in the list, but are switched off and hidden.
     */
    public static Scene convexity(Scene scene, Part polygon) {
        Geometry shape = Shapes.repaired(Objects.requireNonNull(polygon.shape(scene)));
        List<Geometry> solids = scene.obstacles().stream()
                .filter(o -> polygon == RoomPart.ROOM && isSolidPolygon(o) && o.blocks())
                .map(o -> Shapes.repaired(o.outline()))
                .toList();
        return scene.withObstacles(scene.obstacles().stream()
                        .map(o -> o.with(Obstacle.Flag.OFF, true).with(Obstacle.Flag.HIDDEN, true))
                        .toList())
                .withUniformRoom(Shapes.requireArea(
                        solids.isEmpty() ? shape : minus(shape, OverlayNGRobust.union(solids)),
                        "the room less its solids"));
    }

    public static boolean isSolidPolygon(Obstacle obstacle) {
        return obstacle.body().match(solid -> true, wall -> false, disk -> false);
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
