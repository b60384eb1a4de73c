package penumbra.internal.views.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.LineSegment;
import penumbra.internal.dual.Layers;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** Places the layers in rows by how many of their ends are on obstacles, in the order that untangles their links best. */
final class GraphLayout {
    /** A crossing is as bad as links that are longer by so many times the picture's width. */
    private static final double CROSSING = 2;

    private final List<List<Layers.Ends>> rows = new ArrayList<>();
    private final List<Link> links;
    private final Map<Layers.Ends, Vec> places = new HashMap<>();

    /** Two layers that are joined. */
    record Link(Layers.Ends first, Layers.Ends second) {}

    GraphLayout(List<Layers.Ends> nodes, List<Link> links) {
        this.links = links;
        rows.addAll(nodes.stream()
                .collect(Collectors.groupingBy(
                        ends -> ends.obstacles().size(), TreeMap::new, Collectors.toCollection(ArrayList::new)))
                .values());
        double best = cost();
        for (boolean improved = true; improved; ) {
            improved = false;
            for (List<Layers.Ends> row : rows) {
                for (int pair = 0; pair < row.size() * row.size(); pair++) {
                    row.add(pair % row.size(), row.remove(pair / row.size()));
                    double cost = cost();
                    if (cost < best - 1e-9) {
                        best = cost;
                        improved = true;
                    } else {
                        row.add(pair / row.size(), row.remove(pair % row.size()));
                    }
                }
            }
        }
        place();
    }

    /** In the unit square, with y up. */
    Vec at(Layers.Ends node) {
        return Objects.requireNonNull(places.get(node));
    }

    /** How many stand in a node's row. */
    int rowSize(Layers.Ends node) {
        return rows.stream()
                .filter(row -> row.contains(node))
                .mapToInt(List::size)
                .sum();
    }

    /** Whether a straight link would run through other nodes. */
    boolean isObstructed(Link link) {
        Segment straight = new Segment(at(link.first), at(link.second));
        return places.values().stream()
                .anyMatch(other -> !other.equals(straight.from())
                        && !other.equals(straight.to())
                        && straight.nearest(other).distance(other) < 0.07);
    }

    private void place() {
        for (int r = 0; r < rows.size(); r++) {
            for (int i = 0; i < rows.get(r).size(); i++) {
                places.put(rows.get(r).get(i), new Vec((i + 0.5) / rows.get(r).size(), (r + 0.5) / rows.size()));
            }
        }
    }

    private double cost() {
        place();
        List<LineSegment> lines = links.stream()
                .map(link -> new LineSegment(
                        at(link.first).coordinate(), at(link.second).coordinate()))
                .toList();
        double cost = links.stream().filter(this::isObstructed).count();
        for (int i = 0; i < lines.size(); i++) {
            cost += lines.get(i).getLength();
            for (int j = 0; j < i; j++) {
                LineIntersector crossing = new RobustLineIntersector();
                crossing.computeIntersection(lines.get(i).p0, lines.get(i).p1, lines.get(j).p0, lines.get(j).p1);
                cost += crossing.isProper() ? CROSSING : 0;
            }
        }
        return cost;
    }
}
