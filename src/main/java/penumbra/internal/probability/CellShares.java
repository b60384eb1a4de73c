package penumbra.internal.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import penumbra.internal.dual.Arrangement;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.Reach;
import penumbra.internal.geometry.Region;
import penumbra.internal.probability.lines.LineIntegral;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.probability.segments.ChordIntegral;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Where the probability comes from: for each cell of a stabbing partition, the share of all pairs whose line lies in it,
 * and the share that also see each other. The obstacles' vertices cut the cells into trapezoids whose lines all cross the
 * same edges in the same order; each of those is a {@link ChordIntegral}.
 */
public final class CellShares {
    public static final int VERTEX_LIMIT = 600;

    private static final double BY_LINES = 1e-6;

    private final StabbingPartition partition;
    private final Chart chart;
    private final List<Crossable> edges = new ArrayList<>();
    private final Map<Long, double[]> sums = new HashMap<>();
    private final double pairs;

    /** Both as shares of all pairs. */
    public record Share(double mass, double visible) {}

    /** A local edge with something on its left: p's region, q's, free space, or for a wall nothing. */
    private record Crossable(Segment edge, int p, int q, int free, boolean opaque) {}

    private record Stop(Crossable crossed, double position, int entering) {}

    private CellShares(StabbingPartition partition, double pairs) {
        this.partition = partition;
        this.chart = partition.chart();
        this.pairs = pairs;
    }

    /** The shares by each cell's signature. */
    public static Map<Long, Share> of(Scene scene, Uniform p, Uniform q, StabbingPartition partition, Work work) {
        if (needsLines(scene)) {
            return byLines(scene, p, q, partition, work);
        }
        FreeSpace space = new FreeSpaceBuilder(scene, Reach.between(p, q, 0, 0))
                .regions(Region.uniform(p.region()), Region.uniform(q.region()))
                .build(work);
        double area = space.frame().scale() * space.frame().scale();
        CellShares shares = new CellShares(partition, Shapes.area(p.region()) * area * Shapes.area(q.region()) * area);
        Shapes.edges(p.region()).forEach(e -> shares.edges.add(new Crossable(local(space, e), 1, 0, 0, false)));
        Shapes.edges(q.region()).forEach(e -> shares.edges.add(new Crossable(local(space, e), 0, 1, 0, false)));
        List<Vec> points = shares.points(space);
        for (int face : space.faces()) {
            Segment edge = new Segment(
                    space.local(space.graph().origin(face)),
                    space.local(space.graph().target(face)));
            shares.edges.add(new Crossable(edge, 0, 0, space.isFree(face ^ 1) ? 0 : 1, true));
        }
        return shares.sweep(points, work);
    }

    /** How far off a visible share may be. */
    public static double error(Scene scene) {
        return needsLines(scene) ? BY_LINES : 1e-10;
    }

    private static boolean needsLines(Scene scene) {
        return Inscribed.hasDiskObstacles(scene) || !scene.sight().isPlain();
    }

    /** Circles and ranges leave no trapezoids, so what is in sight is integrated over all lines and sorted into the cells. */
    private static Map<Long, Share> byLines(Scene scene, Uniform p, Uniform q, StabbingPartition partition, Work work) {
        Map<Long, Share> shares = of(new Scene(p, q, List.of()), p, q, partition, work.part(0, 0.1));
        Map<Long, Integer> numbers = new HashMap<>();
        partition.cells().forEach(cell -> numbers.putIfAbsent(cell.signature(), numbers.size()));
        Pairing pairing = Pairing.of(1, p, q).under(scene.sight());
        double free = FreeChance.assumedIn(scene.withP(p).withQ(q), BY_LINES / 10, work)
                .value();
        Vec[] vertices = partition.vertices().stream()
                .map(v -> v.minus(pairing.origin()))
                .toArray(Vec[]::new);
        long[] marks =
                IntStream.range(0, vertices.length).mapToLong(Arrangement::mark).toArray();
        ToIntFunction<Pencil> cellOf = line -> {
            Vec direction = new Vec(line.ux(), line.uy());
            boolean forwards = direction.dot(partition.chart().axis()) > 0;
            long signature = 0;
            for (int i = 0; i < vertices.length; i++) {
                signature ^= direction.cross(vertices[i]) < line.offset() == forwards ? marks[i] : 0;
            }
            return numbers.getOrDefault(signature, -1);
        };
        double[] sight = new LineIntegral(scene, pairing, BY_LINES * free)
                .sightByCell(numbers.size(), cellOf, work.part(0.1, 1));
        numbers.forEach((signature, number) -> shares.computeIfPresent(signature, (key, all) -> {
            double mass = Math.max(0, all.mass - sight[2 * number + 1]) / free;
            return new Share(mass, Math.max(0, Math.min(mass, sight[2 * number] / free)));
        }));
        return shares;
    }

    private static Segment local(FreeSpace space, Segment world) {
        return new Segment(space.frame().local(world.from()), space.frame().local(world.to()));
    }

    /** The partition's vertices first, then the crossings of the two regions, and the corners inside their hull. */
    private List<Vec> points(FreeSpace space) {
        Set<Vec> points = new LinkedHashSet<>();
        partition.vertices().forEach(v -> points.add(space.frame().local(v).plus(Vec.ZERO)));
        Geometry hull = Shapes.polyline(List.copyOf(points)).convexHull().buffer(1e-9, 1);
        for (Crossable a : edges) {
            for (Crossable b : edges) {
                Coordinate crossing = a.p > b.p ? jts(a.edge).intersection(jts(b.edge)) : null;
                if (crossing != null) {
                    points.add(Vec.of(crossing).plus(Vec.ZERO));
                }
            }
        }
        IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(hull);
        Arrays.stream(space.corners())
                .mapToObj(space::local)
                .filter(v -> hull.isEmpty() || inside.locate(v.coordinate()) != Location.EXTERIOR)
                .forEach(points::add);
        if (points.size() > VERTEX_LIMIT) {
            throw new BadInputException(
                    points.size() + " vertices lie in and between the two regions, more than the limit of "
                            + VERTEX_LIMIT + " for the cells' shares");
        }
        return List.copyOf(points);
    }

    private static LineSegment jts(Segment s) {
        return new LineSegment(s.from().coordinate(), s.to().coordinate());
    }

    private Map<Long, Share> sweep(List<Vec> points, Work work) {
        partition.cells().forEach(cell -> sums.put(cell.signature(), new double[2]));
        Arrangement arrangement = new Arrangement(points, chart.axis());
        arrangement.sweep(work, (gap, piece, last) -> {
            double[] sum =
                    sums.get(arrangement.signature(gap, partition.vertices().size()));
            if (sum != null && piece.to() > piece.from()) {
                List<Stop> stops = stops(piece);
                sum[0] += integrate(piece, stops, false);
                sum[1] += integrate(piece, stops, true);
            }
        });
        Map<Long, Share> shares = new HashMap<>();
        sums.forEach((cell, sum) -> shares.put(cell, new Share(sum[0] / pairs, Math.min(sum[0], sum[1]) / pairs)));
        return shares;
    }

    private List<Stop> stops(Trapezoid piece) {
        Vec u = chart.direction((piece.from() + piece.to()) / 2);
        Vec point = piece.lower().towards(piece.upper(), 0.5);
        List<Stop> stops = new ArrayList<>();
        for (Crossable c : edges) {
            boolean startsLeft = u.cross(c.edge.from().minus(point)) > 0;
            if (startsLeft != u.cross(c.edge.to().minus(point)) > 0) {
                stops.add(new Stop(c, u.dot(c.edge.crossing(point, u)), startsLeft ? 1 : -1));
            }
        }
        stops.sort(Comparator.comparingDouble(Stop::position));
        return stops;
    }

    private double integrate(Trapezoid piece, List<Stop> stops, boolean amongObstacles) {
        ChordIntegral integral = new ChordIntegral();
        int inP = 0;
        int inQ = 0;
        int free = 0;
        Segment previous = null;
        for (Stop stop : stops) {
            Crossable c = stop.crossed;
            if (c.opaque && !amongObstacles) {
                continue;
            }
            if (previous != null && (free > 0 || !amongObstacles)) {
                integral.addChord(previous, c.edge, inP > 0, inQ > 0);
            }
            if (c.opaque) {
                integral.endSegment();
            }
            inP += stop.entering * c.p;
            inQ += stop.entering * c.q;
            free += stop.entering * c.free;
            previous = c.edge;
        }
        return integral.over(piece, chart, 1e-15 * pairs);
    }
}
