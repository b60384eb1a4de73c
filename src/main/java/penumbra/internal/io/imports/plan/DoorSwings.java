package penumbra.internal.io.imports.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Finds the arcs that show how doors swing. A swing is an arc with a leaf: a straight line from one of its ends to a
 * hinge that is about as far from the other end. On a layer of doors, a quarter of a circle needs no leaf.
 */
final class DoorSwings {
    /** A flattened curve turns by less than this many radians at a vertex. */
    private static final double SMOOTH = 0.45;

    /** How far a door may be drawn from the ideal, as a share of its leaf. */
    private static final double SLACK = 0.16;

    /** The least and the greatest leaf, as shares of the plan's diagonal. */
    private static final double LEAST = 0.002;

    private static final double GREATEST = 0.25;

    private final STRtree lines = new STRtree();
    private final List<Geometry> swings = new ArrayList<>();
    private final Map<Integer, List<Coordinate[]>> rests = new HashMap<>();
    private final double size;

    private record Line(Segment segment, int owner) {}

    /** @param among the indices of the shapes that may be swings, leaves or the walls around them */
    DoorSwings(List<FileShape> shapes, List<Integer> among, IntFunction<PlanPart> parts, Work work) {
        Envelope all = new Envelope();
        among.forEach(i -> all.expandToInclude(shapes.get(i).shape().getEnvelopeInternal()));
        size = all.getDiameter();
        List<Integer> curved = among.stream()
                .filter(i -> shapes.get(i).shape().getNumPoints() > 4
                        && shapes.get(i).disk() == null)
                .toList();
        for (int i : curved.isEmpty() ? curved : among) {
            for (Segment edge : Shapes.edges(shapes.get(i).shape())) {
                lines.insert(new Envelope(edge.from().coordinate(), edge.to().coordinate()), new Line(edge, i));
            }
        }
        for (int i : curved) {
            work.check();
            examine(shapes.get(i), i, parts.apply(i));
        }
    }

    List<Geometry> all() {
        return swings;
    }

    /** The indices of the shapes that have a swing. */
    Set<Integer> owners() {
        return rests.keySet();
    }

    List<Coordinate[]> rest(int owner) {
        return rests.getOrDefault(owner, List.of());
    }

    private void examine(FileShape shape, int index, PlanPart part) {
        int before = swings.size();
        boolean fillOnly = shape.paint().filled() && !shape.paint().outlined();
        List<Segment> rest = new ArrayList<>();
        List<Segment> thresholds = new ArrayList<>();
        List<Segment> edges = Shapes.edges(shape.shape());
        for (List<Segment> run : smoothRuns(edges)) {
            Vec hinge = run.size() < 3 ? null : hinge(run, part);
            if (hinge == null) {
                rest.addAll(run);
            } else {
                Vec first = run.get(0).from();
                Vec last = run.get(run.size() - 1).to();
                swings.add(Shapes.polyline(List.of(first, hinge, last)));
                thresholds.add(threshold(new Segment(hinge, first), new Segment(hinge, last), index));
            }
        }
        if (fillOnly && rest.size() > 2 * thresholds.size()) {
            // A solid with a round corner is no sector.
            swings.subList(before, swings.size()).clear();
        } else if (!thresholds.isEmpty()) {
            if (rest.size() > thresholds.size()) {
                rest.removeIf(edge -> thresholds.stream().anyMatch(threshold -> runsAlong(edge, threshold)));
            }
            rests.put(
                    index,
                    rest.stream()
                            .filter(edge -> !fillOnly)
                            .map(edge -> new Coordinate[] {
                                edge.from().coordinate(), edge.to().coordinate()
                            })
                            .toList());
        }
    }

    private static boolean runsAlong(Segment edge, Segment radius) {
        double length = radius.vector().length();
        return edge.vector().length() > (1 - SLACK) * length
                && edge.middle().distance(radius.middle()) < SLACK / 2 * length;
    }

    /** Stretches of edges of like length that turn gently, and always the same way. */
    private static List<List<Segment>> smoothRuns(List<Segment> edges) {
        List<List<Segment>> runs = new ArrayList<>();
        int start = 0;
        double way = 0;
        for (int i = 1; i <= edges.size(); i++) {
            double turn = i < edges.size() ? turn(edges.get(i - 1), edges.get(i)) : 0;
            if (turn == 0 || turn * way < 0) {
                runs.add(edges.subList(start, i));
                start = i;
                turn = 0;
            }
            way = turn;
        }
        return runs;
    }

    /** Zero unless the second edge goes on smoothly from the first. */
    private static double turn(Segment a, Segment b) {
        double angle = angle(a.vector(), b.vector());
        double ratio = a.vector().length() / b.vector().length();
        return a.to().equals(b.from())
                        && Math.abs(angle) > 1e-3
                        && Math.abs(angle) < SMOOTH
                        && ratio > 0.3
                        && ratio < 3.3
                ? angle
                : 0;
    }

    private static double angle(Vec from, Vec to) {
        return new Vec(from.dot(to), from.cross(to)).angle();
    }

    /** The far end of the best leaf, or null if the arc is no swing. */
    private @Nullable Vec hinge(List<Segment> arc, PlanPart part) {
        Vec first = arc.get(0).from();
        Vec last = arc.get(arc.size() - 1).to();
        Vec middle = arc.get(arc.size() / 2).from();
        Vec center = Vec.of(Triangle.circumcentre(first.coordinate(), middle.coordinate(), last.coordinate()));
        double radius = center.distance(first);
        if (!(radius > LEAST * size && radius < GREATEST * size)
                || arc.stream().anyMatch(edge -> Math.abs(edge.to().distance(center) / radius - 1) > SLACK)) {
            return null;
        }
        double sweep = arc.stream().mapToDouble(edge -> edge.vector().length()).sum() / radius;
        boolean quarter = Math.abs(sweep - Math.PI / 2) < 0.2;
        if (sweep < 0.2 || sweep > 3.3 || part == PlanPart.WALL && !quarter) {
            return null;
        }
        return Stream.of(new Segment(first, last), new Segment(last, first))
                .flatMap(chord -> near(chord.from(), SLACK * radius)
                        .flatMap(line -> Stream.of(line.segment, new Segment(line.segment.to(), line.segment.from())))
                        .filter(leaf -> isLeaf(leaf, chord, center, radius)))
                .map(Segment::to)
                .min(Comparator.comparingDouble(center::distance))
                .orElse(part == PlanPart.DOOR && quarter ? center : null);
    }

    /** A leaf runs from its tip, at the chord's start, towards the arc's centre. Hand-drawn arcs miss that centre. */
    private static boolean isLeaf(Segment leaf, Segment chord, Vec center, double radius) {
        double length = leaf.vector().length();
        return leaf.from().distance(chord.from()) <= SLACK * radius
                && length > 0.7 * radius
                && length < 2.2 * radius
                && Math.abs(leaf.to().distance(chord.to()) / length - 1) < SLACK
                && Math.abs(angle(leaf.vector(), center.minus(chord.from()))) < 0.5;
    }

    private Stream<Line> near(Vec point, double reach) {
        List<?> found = lines.query(Box.around(point, reach, reach).envelope());
        return found.stream().map(Line.class::cast);
    }

    /** Of a sector's two sides, the one across the doorway is that which the wall continues at both ends. */
    private Segment threshold(Segment one, Segment other, int owner) {
        return clearance(one, owner) < clearance(other, owner) ? one : other;
    }

    private double clearance(Segment radius, int owner) {
        double length = radius.vector().length();
        return Stream.of(-SLACK, 1 + SLACK)
                .map(share -> radius.from().towards(radius.to(), share))
                .mapToDouble(point -> near(point, length)
                        .filter(line -> line.owner != owner)
                        .mapToDouble(line -> line.segment.nearest(point).distance(point))
                        .min()
                        .orElse(length))
                .sum();
    }
}
