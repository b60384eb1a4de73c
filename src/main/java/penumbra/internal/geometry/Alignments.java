package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.geometry.Outlines.Circle;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** The directions in which outlines line up. Only there can sight peak sharply. */
public final class Alignments {
    /** A Gaussian with axes further apart than this is sharp across its long axis, like a thin region. */
    private static final double NEEDLE = 3;

    /** Where edges cross a needle further out than this many deviations, nothing is left to cast a shadow. */
    private static final double NEEDLE_LENGTH = 7;

    private Alignments() {}

    /** About the size of {@link #all}, unless many curves cross. */
    public static double countOfAll(Outlines outlines) {
        return Math.pow(outlines.curveCount() + 2, 2) / 2;
    }

    /**
     * The directions of all lines that touch two places where sight changes sharply, or none if there are more than a
     * limit. Those places are vertices, circles, the points where obstacles cut p and q, and Gaussians.
     *
     * @param gaussians those among p and q
     * @param origin that of the outlines
     */
    public static Optional<List<Vec>> all(Outlines outlines, List<Gaussian> gaussians, Vec origin, double limit) {
        if (countOfAll(outlines) > limit) {
            return Optional.empty();
        }
        List<Circle> places = new ArrayList<>(List.of(outlines.circles));
        for (int v = 0; v < outlines.vertexCount(); v++) {
            places.add(place(outlines.vertex(v), 0));
        }
        addCutsOfRegions(outlines, places);
        gaussians.forEach(
                gaussian -> addGaussian(outlines, gaussian, gaussian.center().minus(origin), places));
        if (Math.pow(places.size(), 2) / 2 > limit) {
            return Optional.empty();
        }
        List<Vec> directions = tangents(places);
        // Seen along its axis a needle is a point, which an obstacle beside that axis can hide.
        gaussians.stream().filter(Alignments::isNeedle).forEach(needle -> directions.add(Vec.polar(needle.angle())));
        return Optional.of(directions);
    }

    /** The vectors along the edges of the regions. */
    public static Stream<Vec> edgesOfRegions(Outlines outlines) {
        return IntStream.range(0, outlines.vertexCount())
                .filter(v -> outlines.role(v).ofP() || outlines.role(v).ofQ())
                .mapToObj(v -> outlines.vertex(outlines.next[v]).minus(outlines.vertex(v)));
    }

    public static boolean isNeedle(Gaussian gaussian) {
        return gaussian.major() > NEEDLE * gaussian.minor();
    }

    private static Circle place(Vec center, double radius) {
        return new Circle(center.x(), center.y(), radius, false, false);
    }

    /** A point's offsets from two lines at right angles are its coordinates. */
    private static void addCutsOfRegions(Outlines outlines, List<Circle> places) {
        Pencil.Parallels rightwards = new Pencil.Parallels();
        Pencil.Parallels downwards = new Pencil.Parallels();
        rightwards.aim(1, 0);
        downwards.aim(0, -1);
        Meetings ys = new Meetings(outlines);
        Meetings xs = new Meetings(outlines);
        int[] curves = IntStream.range(0, outlines.curveCount())
                .filter(c -> outlines.isArc(c) ? outlines.sideOf(c) < 0 : outlines.next[c] != Outlines.NONE)
                .toArray();
        for (int a : curves) {
            for (int b : outlines.role(a).ofP() || outlines.role(a).ofQ() ? curves : new int[0]) {
                int count = a != b && outlines.role(b).opaque() ? ys.find(a, b, rightwards) : 0;
                for (int k = 0; k < count && xs.find(a, b, downwards) > k; k++) {
                    Vec cut = new Vec(xs.get(k), ys.get(k));
                    if (outlines.isArc(b) || isWithin(cut, outlines, b)) {
                        places.add(place(cut, 0));
                    }
                }
            }
        }
    }

    private static boolean isWithin(Vec point, Outlines outlines, int edge) {
        return outlines.vertex(edge)
                        .minus(point)
                        .dot(outlines.vertex(outlines.next[edge]).minus(point))
                < 0;
    }

    /** A Gaussian is the circles of its deviations. Its centre would not do: a wall that points at it blocks only beside it. */
    private static void addGaussian(Outlines outlines, Gaussian gaussian, Vec center, List<Circle> places) {
        places.add(place(center, gaussian.minor()));
        if (isNeedle(gaussian)) {
            places.add(place(center, gaussian.major()));
            Vec axis = Vec.polar(gaussian.angle());
            Pencil.Parallels along = new Pencil.Parallels();
            along.aim(axis.x(), axis.y());
            Transversal line = new Slabs(outlines, along, Work.UNWATCHED).lineAt(axis.cross(center));
            for (int i = 1; i <= line.size(); i++) {
                double out = line.position(i) - axis.dot(center);
                if (Math.abs(out) < NEEDLE_LENGTH * gaussian.major()) {
                    places.add(place(center.plus(axis.times(out)), gaussian.minor()));
                }
            }
        }
    }

    private static List<Vec> tangents(List<Circle> places) {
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
}
