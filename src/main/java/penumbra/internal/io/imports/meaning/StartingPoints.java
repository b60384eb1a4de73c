package penumbra.internal.io.imports.meaning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;

/**
 * Puts p and q in free space among new shapes, where they partly see each other. The search is seeded, so the same
 * file gives the same scene, and it starts in a neighbourhood of a thousand vertices and has a budget, so it is quick.
 */
public final class StartingPoints {
    private static final int NEIGHBOURS = 1000;
    private static final int CROWD = 10;
    private static final int TRIES = 500;
    private static final int PAIRS = 3000;
    private static final double GOOD_SCORE = 0.4;
    private static final int SIGHT_LINES = 48;

    /** The most edges that the points tried, or the sight lines, are compared with in all. */
    private static final int EDGE_TESTS = 20_000_000;

    private final Random random = new Random(1);
    private final Box box;
    private final Predicate<Vec> among;
    private final Surroundings near;
    private final Predicate<Vec> allowed;
    private final double idealSigma;
    private long edgeTests;

    private record Pair(Distribution p, Distribution q, double score) {
        static final Pair NONE = new Pair(new ExactPoint(Vec.ZERO), new ExactPoint(Vec.ZERO), 0);
    }

    private StartingPoints(Scene scene, Box box, Predicate<Vec> among, Predicate<Vec> allowed) {
        this.allowed = allowed;
        this.among = among;
        this.box = box;
        near = new Surroundings(scene, box);
        idealSigma = box.size()
                / Math.max(30, Math.min(80, 4 * Math.sqrt(near.edges().size())));
    }

    /**
     * Whether p and q stand in free space, near the new shapes and at a scale where both can be seen.
     *
     * @param sameMap whether the shapes are known to share the scene's unit and origin, so that scale says nothing
     */
    public static boolean inSight(Scene scene, List<Geometry> added, boolean sameMap) {
        Box shapes = bounds(added);
        Box pair = scene.p().bounds(3).union(scene.q().bounds(3));
        boolean comparable = pair.size() > shapes.size() / 30 && pair.size() < shapes.size() * 100;
        return shapes.grown(Math.max(shapes.size(), pair.size())).intersects(pair)
                && (sameMap || comparable)
                && isFree(scene, scene.p())
                && isFree(scene, scene.q());
    }

    private static boolean isFree(Scene scene, Distribution d) {
        Vec point = d.components()
                .get(0)
                .component()
                .match(
                        Gaussian::center,
                        uniform -> Vec.of(uniform.region().getInteriorPoint().getCoordinate()),
                        UniformDisk::center,
                        ExactPoint::center);
        return new Surroundings(scene, Box.around(point, 0, 0)).isFree(point);
    }

    /** @param indoors areas in which p and q should stand if there is space, the best one first */
    public static Scene place(Scene scene, List<Geometry> added, List<Geometry> indoors) {
        Box all = bounds(added);
        Box around = all.grown(scene.room() == null ? all.size() / 5 : 0);
        // A few shapes are best seen from outside, and many from within.
        Predicate<Vec> among = added.size() < CROWD
                ? all::contains
                : inside(Shapes.FACTORY.buildGeometry(added).convexHull());
        Pair best = Pair.NONE;
        for (Geometry area : indoors) {
            Envelope box = area.getEnvelopeInternal().intersection(around.envelope());
            if (best.score < GOOD_SCORE && box.getArea() > 0) {
                Pair pair = new StartingPoints(scene, Box.of(box), among, inside(area)).bestPair();
                best = pair.score > 2 * best.score ? pair : best;
            }
        }
        if (best.score == 0) {
            Box close = neighbourhood(added, around);
            best = new StartingPoints(scene, close, among, v -> true).bestPair();
            if (best.score < GOOD_SCORE && !close.equals(around)) {
                Pair wide = new StartingPoints(scene, around, among, v -> true).bestPair();
                best = wide.score > best.score ? wide : best;
            }
        }
        return best.score > 0
                ? scene.withP(best.p).withQ(best.q)
                : scene.withP(new ExactPoint(all.corners().get(0)))
                        .withQ(new ExactPoint(all.corners().get(2)));
    }

    private static Predicate<Vec> inside(Geometry area) {
        PointOnGeometryLocator locator = new IndexedPointInAreaLocator(area);
        return point -> area.getDimension() == 2 && locator.locate(point.coordinate()) == Location.INTERIOR;
    }

    private static Box bounds(List<Geometry> added) {
        Envelope all = new Envelope();
        added.forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
        return Box.of(all);
    }

    /** The square that holds the nearest vertices to a central one. */
    private static Box neighbourhood(List<Geometry> added, Box around) {
        List<Coordinate> vertices = new ArrayList<>();
        added.forEach(shape -> shape.apply((CoordinateFilter) vertices::add));
        if (vertices.size() <= NEIGHBOURS) {
            return around;
        }
        Coordinate middle = around.center().coordinate();
        Coordinate anchor = Collections.min(vertices, Comparator.comparingDouble(middle::distance));
        double[] distances = vertices.stream()
                .mapToDouble(c -> Math.max(Math.abs(c.x - anchor.x), Math.abs(c.y - anchor.y)))
                .sorted()
                .toArray();
        return Box.around(Vec.of(anchor), distances[NEIGHBOURS], distances[NEIGHBOURS]);
    }

    /** Gaussians with round numbers, well clear of every edge. Some are sought beside edges, to find narrow rooms. */
    private List<Gaussian> spots() {
        List<Gaussian> spots = new ArrayList<>();
        int tries = Math.min(TRIES, 2 + EDGE_TESTS / (1 + near.edges().size()));
        for (int i = 0; i < tries; i++) {
            Vec point = i % 3 == 2 && !near.edges().isEmpty()
                    ? besideAnEdge()
                    : new Vec(
                            box.minX() + random.nextDouble() * box.width(),
                            box.minY() + random.nextDouble() * box.height());
            if (box.contains(point) && allowed.test(point) && near.isFree(point)) {
                double sigma = near.clearance(point, 2.5 * idealSigma) / 2.5;
                double size = Math.max(Math.abs(point.x()), Math.abs(point.y()));
                if (sigma > Math.max(1e-12 * size, 10 / Limits.MAGNITUDE) && size < Limits.MAGNITUDE / 2) {
                    BigDecimal round =
                            new BigDecimal(JsonText.number(sigma)).round(new MathContext(1, RoundingMode.DOWN));
                    int decimals = round.scale() + 1;
                    Vec center = new Vec(rounded(point.x(), decimals), rounded(point.y(), decimals));
                    spots.add(Gaussian.round(center, round.doubleValue()));
                }
            }
        }
        return spots;
    }

    private Vec besideAnEdge() {
        Segment edge = near.edges().get(random.nextInt(near.edges().size()));
        double offset = 3 * idealSigma * StrictMath.pow(1e-4, random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
        return edge.from()
                .towards(edge.to(), random.nextDouble())
                .plus(edge.vector().unit().left().times(offset));
    }

    private static double rounded(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }

    private Pair bestPair() {
        List<Gaussian> spots = spots();
        Pair best = Pair.NONE;
        for (int i = 0; spots.size() >= 2 && i < PAIRS && edgeTests < EDGE_TESTS; i++) {
            Gaussian p = spots.get(random.nextInt(spots.size()));
            Gaussian q = spots.get(random.nextInt(spots.size()));
            double looks = looks(p, q);
            if (looks > best.score) {
                double score = looks * doubt(p, q);
                boolean ordered = p.center().x() <= q.center().x();
                best = score > best.score ? new Pair(ordered ? p : q, ordered ? q : p, score) : best;
            }
        }
        return best;
    }

    /** Up to 1 for Gaussians that are large enough to see, some way apart, and among the shapes. */
    private double looks(Gaussian p, Gaussian q) {
        double apart = Math.min(1, p.center().distance(q.center()) / (12 * idealSigma));
        double within = (among.test(p.center()) ? 1 : 0.5) * (among.test(q.center()) ? 1 : 0.5);
        return apart * within * Math.sqrt(Math.min(p.major(), q.major()) / idealSigma);
    }

    /** Up to 1 for a probability far from 0 and 1. */
    private double doubt(Gaussian p, Gaussian q) {
        List<Segment> edges = near.edgesAlong(new Segment(p.center(), q.center()), 3 * Math.max(p.major(), q.major()));
        edgeTests += near.edges().size() + (long) SIGHT_LINES * edges.size();
        int seen = 0;
        for (int i = 0; i < SIGHT_LINES; i++) {
            seen += Surroundings.crossesNone(edges, sample(p), sample(q)) ? 1 : 0;
        }
        return Math.min(1, 3.0 * Math.min(seen, SIGHT_LINES - seen) / SIGHT_LINES + (seen > 0 ? 0.02 : 0.001));
    }

    private Vec sample(Gaussian g) {
        return g.center().plus(g.offset(random.nextGaussian(), random.nextGaussian()));
    }
}
