package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.geometry.Outlines.Circle;
import penumbra.internal.scene.Vec;

/** The directions in which outlines line up. Only there can sight peak sharply. */
public final class Alignments {
    /** Directions within this angle, in radians, count as one. */
    private static final double PARALLEL = 1e-3;

    /** A direction is common if this many edges or neighbours, and this share of their length, have it. */
    private static final int LEAST_COUNT = 4;

    private static final double LEAST_SHARE = 0.02;

    /** How many places' neighbours are looked for, and how many neighbours of each. */
    private static final int PLACES = 24;

    private static final int NEIGHBOURS = 8;

    /** A circle that blocks nothing, in local coordinates. */
    public record Halo(Vec center, double radius) {}

    private Alignments() {}

    /** A bound on the size of {@link #all}. */
    public static double countOfAll(Outlines outlines) {
        return Math.pow(outlines.curveCount() + 4, 2) / 2;
    }

    /**
     * The directions of all lines that touch two vertices or circles.
     *
     * @param more further circles, such as those of a narrow Gaussian, which casts shadows nearly as sharp as a point's
     */
    public static List<Vec> all(Outlines outlines, List<Halo> more) {
        List<Circle> places = new ArrayList<>(List.of(outlines.circles));
        more.forEach(halo -> places.add(new Circle(halo.center.x(), halo.center.y(), halo.radius, false, false)));
        for (int v = 0; v < outlines.vertexCount(); v++) {
            places.add(new Circle(outlines.x[v], outlines.y[v], 0, false, false));
        }
        List<Vec> directions = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            for (int j = 0; j < i; j++) {
                Circle a = places.get(i);
                Circle b = places.get(j);
                Vec apart = new Vec(b.x() - a.x(), b.y() - a.y());
                addTangents(apart, a.radius() + b.radius(), directions);
                if (a.radius() > 0 && b.radius() > 0) {
                    addTangents(apart, a.radius() - b.radius(), directions);
                }
            }
        }
        return directions;
    }

    private static void addTangents(Vec apart, double radius, List<Vec> directions) {
        double square = apart.dot(apart) - radius * radius;
        for (int side = radius == 0 ? 1 : -1; square > 0 && side <= 1; side += 2) {
            directions.add(apart.times(Math.sqrt(square))
                    .plus(apart.left().times(side * radius))
                    .unit());
        }
    }

    /** The few directions that many edges have, as in a blind, or many neighbours, as in an orchard. */
    public static List<Vec> common(Outlines outlines) {
        List<Vec> edges = new ArrayList<>();
        List<Vec> places = new ArrayList<>();
        for (int v = 0; v < outlines.vertexCount(); v++) {
            if (outlines.next[v] != Outlines.NONE) {
                edges.add(outlines.vertex(outlines.next[v]).minus(outlines.vertex(v)));
            }
            if (v == 0 || outlines.next[v - 1] != v) {
                places.add(outlines.vertex(v));
            }
        }
        for (Circle circle : outlines.circles) {
            places.add(new Vec(circle.x(), circle.y()));
        }
        List<Vec> common = frequent(edges);
        common.addAll(frequent(toNeighbours(places)));
        return common;
    }

    private static List<Vec> toNeighbours(List<Vec> places) {
        List<Vec> steps = new ArrayList<>();
        KeyedList byDistance = new KeyedList();
        for (int i = 0; i < places.size(); i += 1 + places.size() / PLACES) {
            byDistance.clear();
            for (int j = 0; j < places.size(); j++) {
                byDistance.add(places.get(i).distance(places.get(j)), j);
            }
            byDistance.sort();
            for (int k = 1; k <= NEIGHBOURS && k < places.size(); k++) {
                steps.add(places.get(byDistance.item(k)).minus(places.get(i)));
            }
        }
        return steps;
    }

    /** The middle one of each large bunch of parallel vectors. */
    private static List<Vec> frequent(List<Vec> vectors) {
        KeyedList byAngle = new KeyedList();
        double length = 0;
        for (int i = 0; i < vectors.size(); i++) {
            Vec v = vectors.get(i);
            if (v.length() > 0) {
                // A measure of direction that is the same for −v, and changes by a half to one per radian.
                byAngle.add((v.x() < 0 ? -v.y() : v.y()) / (Math.abs(v.x()) + Math.abs(v.y())), i);
                length += v.length();
            }
        }
        byAngle.sort();
        List<Vec> found = new ArrayList<>();
        for (int first = 0, end = 0; first < byAngle.size(); first = end) {
            double bunch = 0;
            for (; end < byAngle.size() && byAngle.key(end) - byAngle.key(first) < PARALLEL; end++) {
                bunch += vectors.get(byAngle.item(end)).length();
            }
            if (end - first >= LEAST_COUNT && bunch >= LEAST_SHARE * length) {
                found.add(vectors.get(byAngle.item((first + end) / 2)));
            }
        }
        return found;
    }
}
