package penumbra.internal.io.imports.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** Finds the joints of tiles by their form: straight lines that cross several others squarely, at even steps. */
final class TileGrids {
    private static final int LEAST_STEPS = 3;

    /** Directions within this many radians of a right angle are square. */
    private static final double SQUARE = 0.02;

    /** Steps that differ by less than this share are even. Plans that come by way of PDF are rounded that coarsely. */
    private static final double EVEN = 0.07;

    /** Past this many pairs of lines, the search stops; such a tangle is refused later for its crossings. */
    private static final int MOST_PAIRS = 5_000_000;

    private final STRtree index = new STRtree();
    private int pairs;

    private TileGrids() {}

    /** The indices, among those given, of the open shapes that are mostly joints. */
    static List<Integer> find(List<FileShape> shapes, List<Integer> among, Work work) {
        TileGrids grids = new TileGrids();
        Map<Integer, List<Segment>> lines = new TreeMap<>();
        among.stream()
                .filter(i -> !shapes.get(i).closed() && !shapes.get(i).curved())
                .forEach(i -> lines.put(i, Shapes.edges(shapes.get(i).shape())));
        lines.values().forEach(edges -> edges.forEach(edge -> grids.index.insert(box(edge), edge)));
        List<Integer> joints = new ArrayList<>();
        lines.forEach((i, edges) -> {
            work.check();
            if (edges.stream()
                            .filter(grids::isJoint)
                            .mapToDouble(edge -> edge.vector().length())
                            .sum()
                    > shapes.get(i).shape().getLength() / 2) {
                joints.add(i);
            }
        });
        return joints;
    }

    private static Envelope box(Segment edge) {
        return new Envelope(edge.from().coordinate(), edge.to().coordinate());
    }

    private boolean isJoint(Segment line) {
        List<?> near = pairs > MOST_PAIRS ? List.of() : index.query(box(line));
        pairs += near.size();
        TreeMap<Double, Double> crossers = new TreeMap<>();
        for (Object item : near) {
            Segment other = (Segment) item;
            double share = crossing(line, other);
            if (share > 1e-6 && share < 1 - 1e-6) {
                crossers.merge(share * line.vector().length(), other.vector().length(), Math::max);
            }
        }
        List<Double> places = List.copyOf(crossers.keySet());
        int steps = 0;
        double last = 0;
        for (int i = 1; i < places.size() && steps < LEAST_STEPS; i++) {
            double step = places.get(i) - places.get(i - 1);
            // The ticks that mark doors and windows along a wall are shorter than their steps.
            boolean tile = crossers.getOrDefault(places.get(i), 0.0) > step;
            int run = Math.abs(last / step - 1) < EVEN ? steps + 1 : 1;
            steps = tile ? run : 0;
            last = step;
        }
        return steps == LEAST_STEPS;
    }

    /** The share of the way along a line at which another goes right across it, squarely; or NaN. */
    private static double crossing(Segment line, Segment other) {
        Vec along = line.vector().unit();
        double before = along.cross(other.from().minus(line.from()));
        double after = along.cross(other.to().minus(line.from()));
        boolean across = before * after < 0
                && Math.min(Math.abs(before), Math.abs(after)) > 1e-3 * Math.abs(after - before)
                && Math.abs(along.dot(other.vector().unit())) < SQUARE;
        Vec at = other.from().towards(other.to(), before / (before - after));
        return across ? along.dot(at.minus(line.from())) / line.vector().length() : Double.NaN;
    }
}
