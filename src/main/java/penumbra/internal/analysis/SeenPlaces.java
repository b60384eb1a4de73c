package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.probability.Inscribed;
import penumbra.internal.probability.PenumbraMap;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.visibility.Eye;
import penumbra.internal.visibility.FreeShapes;
import penumbra.internal.visibility.RegionSight;
import penumbra.internal.visibility.VisibilityPolygon;
import penumbra.internal.work.Work;

/** The places that p sees with at least some probability, as polygons. */
public final class SeenPlaces {
    /** The nodes along the longer side of the grid on which borders are traced. */
    private static final int NODES = 400;

    /** A map's values are kept as floats, which tell no more from 0 and from 1. */
    private static final double LEAST_LEVEL = 1e-6;

    private SeenPlaces() {}

    /** p itself, if it is an exact point. */
    public static Optional<Eye> eyeOfP(Scene scene) {
        return scene.p()
                .matchWhole(
                        single -> single.match(
                                gaussian -> Optional.<Vec>empty(),
                                uniform -> Optional.<Vec>empty(),
                                round -> Optional.<Vec>empty(),
                                point -> Optional.of(point.center())),
                        mixture -> Optional.<Vec>empty())
                .filter(place -> scene.p().isPresent())
                .map(place -> eye(scene, place));
    }

    /** An eye at some place, which sees as p does: only where q would have it in view, too. */
    public static Eye eye(Scene scene, Vec place) {
        List<Eye.Sector> sectors = new ArrayList<>();
        for (PointPart point : PointPart.values()) {
            FieldOfView view = scene.sight().viewOf(point);
            if (view != null) {
                sectors.add(new Eye.Sector(
                        Math.toRadians(view.heading() + (point == PointPart.Q ? 180 : 0)),
                        Math.toRadians(view.angle())));
            }
        }
        return new Eye(place, scene.sight().range(), sectors);
    }

    /** The polygon that p is uniform on, if it is, and sees all round and without end. */
    public static Optional<Geometry> regionOfP(Scene scene) {
        return Optional.ofNullable(PointPart.P.shape(scene))
                .filter(region -> !scene.sight().isLimited());
    }

    static RegionSight regionSight(Scene scene, Geometry region, Box box, Work work) {
        return RegionSight.of(scene, region, scene.sight().assumeFree(), box, work);
    }

    public static double requireLevel(double level) {
        if (!(level >= 0 && level <= 1)) {
            throw new BadInputException("a level must be from 0 to 1, not " + level);
        }
        return level;
    }

    /** For each level, the free places of the box that reach it. The level 0 stands for any probability above 0. */
    public static List<Geometry> atLevels(Scene scene, List<Double> levels, Box box, Work work) {
        if (!scene.p().isPresent()) {
            throw new BadInputException("the scene has no p, so it has no levels");
        }
        Optional<Eye> eye = eyeOfP(scene);
        if (eye.isPresent()) {
            return Collections.nCopies(
                    levels.size(),
                    VisibilityPolygon.of(scene, eye.get(), box, work).shape());
        }
        Geometry frame = Shapes.polygon(box.corners());
        Optional<RegionSight> exact = regionOfP(scene)
                .filter(region -> (levels.contains(0.0) || levels.contains(1.0)) && !Inscribed.hasDiskObstacles(scene))
                .flatMap(region -> Result.attempt(() -> regionSight(scene, region, box, work))
                        .known());
        PenumbraMap map = PenumbraMap.of(scene, box.grown(1.6 * box.size() / NODES), NODES, work);
        Geometry free = FreeShapes.freePart(Inscribed.of(scene, 256), frame);
        List<Geometry> shapes = new ArrayList<>();
        for (double level : levels) {
            Geometry shape = exact.isPresent() && (level == 0 || level == 1)
                    ? level == 0 ? exact.get().possibly() : exact.get().certainly()
                    : enclosed(MapBands.level(map, Math.max(LEAST_LEVEL, Math.min(1 - LEAST_LEVEL, level)), work));
            shapes.add(FreeShapes.intersection(shape, free));
        }
        return shapes;
    }

    /** What lies on the left of the rings: each clockwise one is a hole in the smallest other one around it. */
    private static Geometry enclosed(List<List<Vec>> rings) {
        List<Polygon> all = rings.stream()
                .filter(ring -> ring.size() > 2)
                .map(Shapes::polygon)
                .toList();
        List<Polygon> shells = all.stream()
                .filter(ring -> Orientation.isCCWArea(ring.getCoordinates()))
                .sorted(Comparator.comparingDouble(Polygon::getArea))
                .toList();
        Map<Polygon, List<LinearRing>> holes = new IdentityHashMap<>();
        for (Polygon hole : all) {
            shells.stream()
                    .filter(shell -> !Orientation.isCCWArea(hole.getCoordinates())
                            && shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                            && SimplePointInAreaLocator.isContained(hole.getCoordinate(), shell))
                    .findFirst()
                    .ifPresent(shell -> holes.computeIfAbsent(shell, any -> new ArrayList<>())
                            .add(hole.getExteriorRing()));
        }
        return Shapes.repaired(Shapes.FACTORY.createMultiPolygon(shells.stream()
                .map(shell -> Shapes.FACTORY.createPolygon(
                        shell.getExteriorRing(),
                        holes.getOrDefault(shell, List.of()).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new)));
    }
}
