package penumbra.internal.io.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import penumbra.internal.io.imports.Tally.Event;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Shapes;
import penumbra.internal.work.Work;

/** What a reader has found so far, held within the limit on vertices, and its way from there to valid obstacles. */
final class Harvest {
    /** The share of the work that is reading; the rest is repairing. */
    private static final double READING = 0.7;

    private final Tally tally = new Tally();
    private final ValidPolygons repair = new ValidPolygons(tally);
    private final List<Obstacle> found = new ArrayList<>();
    private final Work work;
    private final boolean room;
    private final boolean walls;
    private String format = "";
    private int pages = 1;
    private @Nullable Crs crs;
    private int vertices;

    Harvest(ImportOptions options, Work work) {
        this.work = work;
        room = options.as() == ImportOptions.Target.ROOM;
        walls = !room && options.closed() == ImportOptions.Closed.WALL;
    }

    /** @param declared null for a drawing, whose numbers are never degrees */
    void describe(String name, int pageCount, @Nullable Crs declared) {
        format = name;
        pages = pageCount;
        crs = declared;
    }

    /** Tells how much of the text has been read. */
    void reached(double share) {
        work.reached(READING * share);
    }

    Tally tally() {
        return tally;
    }

    String format() {
        return format;
    }

    int pages() {
        return pages;
    }

    @Nullable
    Crs crs() {
        return crs;
    }

    void requirePage(int page) {
        if (page > pages) {
            throw new BadInputException(
                    "there is no page " + page + "; the file has " + Tally.count(pages, "page", "pages"));
        }
    }

    /** Takes any geometry, valid or not. The members of a mixed collection become obstacles of their own. */
    void add(Geometry shape, String name) {
        work.check();
        if (shape.isEmpty()) {
            tally.add(Event.EMPTY);
        } else if (shape instanceof Polygonal || shape instanceof Lineal) {
            vertices += Shapes.vertexCount(shape);
            if (vertices > Limits.VERTICES) {
                throw Limits.tooManyVertices();
            }
            found.add(new Obstacle(shape, name, ""));
        } else if (shape instanceof Point) {
            tally.add(Event.POINT);
        } else {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                add(shape.getGeometryN(i), name);
            }
        }
    }

    /** Takes a drawn path: its closed parts as one solid, and its open parts as one wall. */
    void add(PathBuilder.Drawing drawing, boolean evenOdd, String name) {
        if (drawing.curved()) {
            tally.add(Event.CURVED);
        }
        if (drawing.rings().isEmpty() && drawing.lines().isEmpty()) {
            tally.add(Event.COLLAPSED);
        }
        if (!drawing.rings().isEmpty()) {
            Geometry shape = walls ? lines(drawing.rings()) : repair.fill(drawing.rings(), evenOdd);
            if (shape.isEmpty()) {
                tally.add(Event.COLLAPSED);
            } else {
                add(shape, name);
            }
        }
        if (!drawing.lines().isEmpty()) {
            add(lines(drawing.lines()), name);
        }
    }

    void forEachCoordinate(CoordinateFilter action) {
        found.forEach(obstacle -> obstacle.outline().apply(action));
    }

    /** The valid obstacles, or the room as a single solid, once every shape has been mapped to the plane. */
    List<Obstacle> obstacles(UnaryOperator<Geometry> toPlane) {
        boolean linesBoundRoom = room && found.stream().noneMatch(Obstacle::isSolid);
        List<Obstacle> obstacles = new ArrayList<>();
        Work repairing = work.part(READING, 1);
        for (int i = 0; i < found.size(); i++) {
            repairing.reached((double) i / found.size());
            Obstacle raw = found.get(i);
            Geometry shape = toPlane.apply(raw.outline());
            if (raw.isSolid()) {
                shape = walls ? lines(Shapes.outlines(shape)) : repair.valid(shape);
            } else if (room) {
                List<Coordinate[]> rings = Shapes.outlines(shape);
                if (!linesBoundRoom || !rings.stream().allMatch(CoordinateArrays::isRing)) {
                    tally.add(Event.OPEN);
                    continue;
                }
                shape = repair.fill(rings, true);
            }
            if (shape.getLength() == 0) {
                tally.add(Event.COLLAPSED);
            } else {
                obstacles.add(raw.withShape(shape));
            }
        }
        if (room && obstacles.size() > 1) {
            obstacles = List.of(new Obstacle(
                    repair.union(obstacles.stream().map(Obstacle::outline).toList())));
        }
        if (vertexCount(obstacles) > Limits.VERTICES) {
            throw Limits.tooManyVertices();
        }
        return obstacles;
    }

    static int vertexCount(List<Obstacle> obstacles) {
        return obstacles.stream().mapToInt(o -> Shapes.vertexCount(o.outline())).sum();
    }

    static Geometry lines(List<Coordinate[]> polylines) {
        return Shapes.FACTORY.buildGeometry(
                polylines.stream().map(Shapes.FACTORY::createLineString).toList());
    }
}
