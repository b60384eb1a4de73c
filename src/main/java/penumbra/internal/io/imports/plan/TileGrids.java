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
        double[] places = near.stream()
                .mapToDouble(other -> crossing(line, (Segment) other))
                .filter(share -> share > 1e-6 && share < 1 - 1e-6)
                .sorted()
                .distinct()
                .toArray();
        int steps = 1;
        for (int i = 2; i < places.length && steps < LEAST_STEPS; i++) {
            double ratio = (places[i] - places[i - 1]) / (places[i - 1] - places[i - 2]);
            steps = Math.abs(ratio - 1) < EVEN ? steps + 1 : 1;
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
