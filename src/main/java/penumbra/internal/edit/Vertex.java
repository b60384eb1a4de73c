package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** A vertex of a part's shape, by the index of its ring or polyline and its place in that. */
public record Vertex(Part part, int line, int place) {
    /** The rings and polylines of a shape, in the order that {@link #line} counts them. */
    @SuppressWarnings("unchecked")
    public static List<LineString> lines(Geometry shape) {
        return LinearComponentExtracter.getLines(shape);
    }

    /** A closed line does not count its last point. */
    public static int count(LineString line) {
        return line.getNumPoints() - (line.isClosed() ? 1 : 0);
    }

    /** The vertex with this number, counted from 1 through all the part's lines; null if there is none. */
    public static @Nullable Vertex numbered(Scene scene, Part part, int number) {
        Geometry shape = part.shape(scene);
        List<LineString> lines = shape == null ? List.of() : lines(shape);
        int place = number - 1;
        for (int i = 0; i < lines.size() && place >= 0; i++) {
            if (place < count(lines.get(i))) {
                return new Vertex(part, i, place);
            }
            place -= count(lines.get(i));
        }
        return null;
    }

    /** See {@link #numbered}. */
    public int number(Scene scene) {
        return lines(shape(scene)).stream().limit(line).mapToInt(Vertex::count).sum() + place + 1;
    }

    public boolean existsIn(Scene scene) {
        Geometry shape = part.existsIn(scene) ? part.shape(scene) : null;
        return shape != null
                && line < lines(shape).size()
                && place < count(lines(shape).get(line));
    }

    /** The same vertex of a part that has been followed into a later scene; empty if it was deleted. */
    Optional<Vertex> after(Scene was, Part same, Scene is) {
        Geometry now = same.shape(is);
        return now == null || !existsIn(was)
                ? Optional.empty()
                : SceneChange.place(number(was) - 1, corners(shape(was)), corners(now))
                        .map(index -> numbered(is, same, index + 1));
    }

    private static List<Coordinate> corners(Geometry shape) {
        return lines(shape).stream()
                .flatMap(line -> Arrays.stream(line.getCoordinates()).limit(count(line)))
                .toList();
    }

    private Geometry shape(Scene scene) {
        return Objects.requireNonNull(part.shape(scene));
    }

    public Vec position(Scene scene) {
        return Vec.of(lines(shape(scene)).get(line).getCoordinateN(place));
    }

    /** Whether an open line ends here. */
    public boolean isEnd(Scene scene) {
        return neighbour(scene, place == 0 ? -1 : 1).equals(this);
    }

    /** The vertex so many places on, which stops at the ends of an open line. */
    public Vertex neighbour(Scene scene, int step) {
        LineString own = lines(shape(scene)).get(line);
        int other = own.isClosed()
                ? Math.floorMod(place + step, count(own))
                : Math.max(0, Math.min(count(own) - 1, place + step));
        return new Vertex(part, line, other);
    }

    public Scene moved(Scene scene, Vec to) {
        return edited(scene, points -> points.set(place, to.coordinate()));
    }

    /** With a new vertex at this one's place. */
    public Scene inserted(Scene scene, Vec at) {
        return edited(scene, points -> points.add(place, at.coordinate()));
    }

    /** A hole or a part that is left with too few vertices goes too. */
    public Scene deleted(Scene scene) {
        return edited(scene, points -> points.remove(place));
    }

    private Scene edited(Scene scene, Consumer<List<Coordinate>> change) {
        LineString own = lines(shape(scene)).get(line);
        List<Coordinate> points =
                new ArrayList<>(Arrays.asList(own.getCoordinates()).subList(0, count(own)));
        change.accept(points);
        if (points.size() < (own instanceof LinearRing ? 3 : 2)) {
            points.clear();
        } else if (own.isClosed() && points.size() > 2) {
            points.add(points.get(0));
        }
        Geometry result = new GeometryEditor(Shapes.FACTORY)
                .edit(shape(scene), new GeometryEditor.CoordinateOperation() {
                    @Override
                    public Coordinate[] edit(Coordinate[] coordinates, Geometry component) {
                        return component == own ? points.toArray(Coordinate[]::new) : coordinates;
                    }
                });
        if (result.isEmpty()) {
            throw new BadInputException(
                    own instanceof LinearRing
                            ? "a polygon needs at least three vertices"
                            : "a wall needs at least two vertices");
        }
        return part.with(scene, result);
    }
}
