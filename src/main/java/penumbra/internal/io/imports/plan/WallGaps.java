package penumbra.internal.io.imports.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Closes the gaps at the ends of walls. A gap is a narrowest passage: a line from a wall's end to the nearest point of
 * another line, such that the disk with that diameter is empty (an edge of the Gabriel graph).
 */
final class WallGaps {
    /** A line may enter the disk by this share of its radius, as a jamb that is not quite square does. */
    private static final double GRAZE = 0.03;

    /** Gaps from one end whose directions have a greater cosine are the same gap. */
    private static final double SAME_WAY = 0.9;

    /** About so many lines are looked at in all, which shortens the reach where a drawing is crowded. */
    private static final int BUDGET = 2_000_000;

    private final Map<Vec, List<Vec>> neighbours = new LinkedHashMap<>();
    private final STRtree index = new STRtree();
    private final double widest;
    private final Predicate<Vec> atLeafTip;

    private record Near(Segment line, Vec point, double distance) {}

    private WallGaps(List<PlanEdge> edges, double widest, Predicate<Vec> atLeafTip) {
        this.atLeafTip = atLeafTip;
        this.widest = widest;
        for (PlanEdge edge : edges) {
            Segment line = edge.segment();
            index.insert(edge.box(), line);
            if (edge.kind().blocks()) {
                neighbours
                        .computeIfAbsent(line.from(), at -> new ArrayList<>(2))
                        .add(line.to());
                neighbours.computeIfAbsent(line.to(), at -> new ArrayList<>(2)).add(line.from());
            }
        }
    }

    /** @param edges noded and distinct */
    static List<PlanEdge> close(List<PlanEdge> edges, double widest, Predicate<Vec> atLeafTip, Work work) {
        WallGaps gaps = new WallGaps(edges, widest, atLeafTip);
        Map<Vec, Double> ends = gaps.ends();
        int crowd = Math.max(50, BUDGET / (1 + ends.size()));
        List<PlanEdge> closers = new ArrayList<>();
        ends.forEach((end, thickness) -> {
            work.check();
            closers.addAll(gaps.from(end, thickness, crowd));
        });
        return closers;
    }

    /** Each wall's end, with its thickness: a loose end has none, and a jamb is the edge between two outer corners. */
    private Map<Vec, Double> ends() {
        Set<Vec> corners = neighbours.keySet().stream().filter(this::juts).collect(Collectors.toSet());
        Map<Vec, Double> ends = new LinkedHashMap<>();
        neighbours.forEach((at, others) -> {
            if (others.size() == 1) {
                ends.put(at, 0.0);
            } else if (corners.contains(at)) {
                others.stream()
                        .filter(other -> corners.contains(other) && at.distance(other) <= widest)
                        .forEach(other -> ends.merge(at, at.distance(other), Math::min));
            }
        });
        return ends;
    }

    /** Whether clearly more than a half turn around a vertex is free. */
    private boolean juts(Vec at) {
        double[] angles = neighbours.getOrDefault(at, List.of()).stream()
                .mapToDouble(other -> other.minus(at).angle())
                .sorted()
                .toArray();
        double free = angles[0] + 2 * Math.PI - angles[angles.length - 1];
        for (int i = 1; i < angles.length; i++) {
            free = Math.max(free, angles[i] - angles[i - 1]);
        }
        return free > Math.PI + 0.15;
    }

    /** The short side of a room is no jamb, so a gap must be wider than its wall is thick, unless that is thin. */
    private List<PlanEdge> from(Vec end, double thickness, int crowd) {
        List<Near> near = around(end, crowd);
        List<PlanEdge> gaps = new ArrayList<>();
        for (Near other : near) {
            Segment gap = new Segment(end, other.point);
            if (other.distance > 1e-7 * widest
                    && thickness <= Math.max(other.distance, widest / 6)
                    && isClear(gap, near)
                    && gaps.stream()
                            .noneMatch(known -> known.segment()
                                            .vector()
                                            .unit()
                                            .dot(gap.vector().unit())
                                    > SAME_WAY)) {
                boolean loose = thickness == 0 && !atLeafTip.test(end) && !atLeafTip.test(other.point);
                PlanEdge.Kind kind = loose ? PlanEdge.Kind.END_GAP : PlanEdge.Kind.JAMB_GAP;
                gaps.add(new PlanEdge(gap, kind, -1, false, other.distance));
            }
        }
        return gaps;
    }

    /** All lines within some reach, the nearest first. The reach doubles until it is the widest, or finds a crowd. */
    private List<Near> around(Vec end, int crowd) {
        double reach = widest / 32;
        List<?> found = index.query(Box.around(end, reach, reach).envelope());
        while (reach < widest && found.size() < crowd / 4) {
            reach *= 2;
            found = index.query(Box.around(end, reach, reach).envelope());
        }
        List<Near> near = new ArrayList<>();
        for (Object item : found) {
            Vec point = ((Segment) item).nearest(end);
            if (point.distance(end) <= reach) {
                near.add(new Near((Segment) item, point, point.distance(end)));
            }
        }
        near.sort(Comparator.comparingDouble(Near::distance));
        return near;
    }

    private static boolean isClear(Segment gap, List<Near> near) {
        Vec center = gap.middle();
        double width = gap.vector().length();
        for (int i = 0; i < near.size() && near.get(i).distance < width; i++) {
            if (near.get(i).line.nearest(center).distance(center) < (1 - GRAZE) * width / 2) {
                return false;
            }
        }
        return true;
    }
}
