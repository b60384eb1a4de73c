package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Graph;
import penumbra.internal.geometry.Reach;
import penumbra.internal.geometry.Region;
import penumbra.internal.geometry.Sightings;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * What a point that is uniform on a polygon sees: its weak and its strong visibility polygon. The penumbra is what lies
 * between their borders.
 *
 * <p>The directions in which a place sees the region end at a vertex of the region, or at a corner on the way. So the
 * possibly seen places are those that such a vertex sees, and those on a sight line from the region past such a corner.
 * The certainly seen ones lie in no edge's shadow from any point of the region.
 *
 * @param possibly where the probability is above 0
 * @param certainly where it is 1
 * @param outerBorder that of {@code possibly}, as far as it runs through free space
 * @param innerBorder the same of {@code certainly}
 */
public record RegionSight(Geometry possibly, Geometry certainly, List<Segment> outerBorder, List<Segment> innerBorder) {
    public static final int MOST_VERTICES = 1500;

    /** Anything thinner than this share of the box is a crack that rounding has left. */
    private static final double CRACK = 1e-8;

    /** A vertex of the region that lies on an obstacle looks from so far inside the region, in local units. */
    private static final double INSIDE = 1e-11;

    /**
     * Disks count as their {@link Body#outline}.
     *
     * @param freeAlone whether the point is known to be in the region's free part
     */
    public static RegionSight of(Scene scene, Geometry region, boolean freeAlone, Box box, Work work) {
        Box own = Box.of(region.getEnvelopeInternal());
        Box all = box.contains(own) ? box : box.union(own.grown(0.01 * box.size()));
        FreeSpace space = new FreeSpaceBuilder(scene, Reach.of(all))
                .regions(Region.NONE, Region.uniform(region))
                .build(work);
        if (space.graph().vertexCount() > MOST_VERTICES) {
            throw new BadInputException("the exact borders are left out, as there are more than 1,500 vertices");
        }
        Set<Integer> seen = new TreeSet<>();
        double crack = CRACK * all.size();
        Geometry possibly = withoutCracks(union(beams(space, seen, work)), crack);
        work.check();
        Geometry lamp = FreeShapes.freePart(scene, region);
        List<Geometry> shadows = new ArrayList<>();
        seen.stream()
                .filter(face -> space.owner(face) != FreeSpace.FRAME)
                .forEach(face -> shadows.addAll(Shadows.of(space.worldEdge(face), lamp, all.size(), crack)));
        boolean buried = !freeAlone && Shapes.area(lamp) < Shapes.area(region) * (1 - CRACK);
        Geometry certainly = buried || possibly.isEmpty()
                ? Shapes.FACTORY.createPolygon()
                : withoutCracks(OverlayNGRobust.overlay(possibly, union(shadows), OverlayNG.DIFFERENCE), crack);
        IndexedFacetDistance faces = new IndexedFacetDistance(Shapes.FACTORY.buildGeometry(Arrays.stream(space.faces())
                .mapToObj(space::worldEdge)
                .map(edge -> Shapes.polyline(List.of(edge.from(), edge.to())))
                .toList()));
        Function<Geometry, List<Segment>> border = shape -> Shapes.edges(shape).stream()
                .filter(edge ->
                        faces.distance(Shapes.FACTORY.createPoint(edge.middle().coordinate())) > crack)
                .toList();
        return new RegionSight(possibly, certainly, border.apply(possibly), border.apply(certainly));
    }

    private static List<Geometry> beams(FreeSpace space, Set<Integer> seen, Work work) {
        Graph graph = space.graph();
        Fan fan = new Fan(space);
        Sightings sightings = new Sightings(space, space::dropQ);
        List<Geometry> beams = new ArrayList<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            work.reached(0.5 * v / graph.vertexCount());
            int vertex = v;
            boolean corner = IntStream.range(0, graph.degree(v)).anyMatch(s -> space.isOpaque(graph.spoke(vertex, s)));
            for (int s = 0; s < graph.degree(v); s++) {
                if (space.dropQ(graph.spoke(v, s)) > 0) {
                    Vec from = corner ? inside(space, v, s) : space.local(v);
                    if (corner) {
                        fan.turnAbout(from.x(), from.y());
                    } else {
                        fan.turnAbout(v);
                    }
                    List<Vec> ring = new ArrayList<>();
                    Rays.around(space, fan, (face, a, b) -> {
                        ring.addAll(List.of(a, b));
                        seen.add(face);
                    });
                    addBeam(ring, beams);
                }
            }
            if (corner) {
                fan.turnAbout(v);
                sightings.collect(fan);
                addBeamsPast(space, fan, sightings, seen, beams);
            }
        }
        seen.remove(Fan.NONE);
        return beams;
    }

    /** A local point in the wedge on the left of a spoke. */
    private static Vec inside(FreeSpace space, int vertex, int spoke) {
        Graph graph = space.graph();
        double from = space.worldEdge(graph.spoke(vertex, spoke)).vector().angle();
        double to = space.worldEdge(graph.spoke(vertex, (spoke + 1) % graph.degree(vertex)))
                .vector()
                .angle();
        double turn = to > from ? to - from : to - from + 2 * Math.PI;
        return space.local(vertex).plus(Vec.polar(from + turn / 2).times(INSIDE));
    }

    /** The sight lines from the region that go on past the fan's centre, with neighbouring ones as one polygon. */
    private static void addBeamsPast(
            FreeSpace space, Fan fan, Sightings sightings, Set<Integer> seen, List<Geometry> beams) {
        Vec center = space.world(fan.center());
        List<Integer> lit = IntStream.range(0, sightings.size())
                .filter(i -> space.dropQ(sightings.half(i)) > 0 && grazes(space, fan, sightings.sector(i)))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(sightings::sector)
                        .thenComparing(sightings::start, fan::compare))
                .toList();
        List<Vec> ring = new ArrayList<>();
        int lastSector = Fan.NONE;
        int reached = Fan.EAST;
        for (int i : lit) {
            int sector = sightings.sector(i);
            boolean sameHalf = !ring.isEmpty() && sector < fan.count() == lastSector < fan.count();
            boolean joins = sameHalf && fan.compare(sightings.start(i), reached) <= 0;
            if (joins && fan.compare(sightings.end(i), reached) <= 0) {
                continue;
            }
            if (!joins) {
                addBeam(ring, beams);
                ring = new ArrayList<>(List.of(center));
            }
            int face = fan.hit(fan.opposite(sector));
            seen.add(face);
            ring.add(Rays.hit(space, fan, face, joins ? reached : sightings.start(i)));
            reached = sightings.end(i);
            ring.add(Rays.hit(space, fan, face, reached));
            lastSector = sector;
        }
        addBeam(ring, beams);
    }

    /** Whether a sector's lines go on past the centre: they have all its obstacles on one side. */
    private static boolean grazes(FreeSpace space, Fan fan, int sector) {
        return fan.hit(fan.opposite(sector)) != Fan.NONE
                && IntStream.range(0, fan.degree())
                                .map(fan::spoke)
                                .filter(space::isOpaque)
                                .map(spoke -> Integer.signum(fan.turnTo(sector, spoke)))
                                .distinct()
                                .count()
                        == 1;
    }

    private static void addBeam(List<Vec> ring, List<Geometry> beams) {
        if (ring.size() > 2) {
            beams.add(Shapes.repaired(Shapes.polygon(ring)));
        }
    }

    private static Geometry union(List<Geometry> parts) {
        List<Geometry> some = parts.stream().filter(part -> !part.isEmpty()).toList();
        return some.isEmpty() ? Shapes.FACTORY.createPolygon() : OverlayNGRobust.union(some);
    }

    private static Geometry withoutCracks(Geometry shape, double width) {
        Predicate<LinearRing> wide = ring -> Shapes.FACTORY.createPolygon(ring).getArea() > width * ring.getLength();
        return Shapes.FACTORY.createMultiPolygon(FreeShapes.polygons(shape).stream()
                .filter(part -> part.getArea() > width * part.getLength())
                .map(part -> Shapes.FACTORY.createPolygon(
                        part.getExteriorRing(),
                        IntStream.range(0, part.getNumInteriorRing())
                                .mapToObj(part::getInteriorRingN)
                                .filter(wide)
                                .toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }
}
