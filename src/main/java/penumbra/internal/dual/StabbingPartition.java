package penumbra.internal.dual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * The lines that stab two polygons, in cells whose lines cross the same edges. A cell that passes through the chart's
 * vertical direction counts as two.
 *
 * @param vertices the distinct vertices of both polygons
 */
public record StabbingPartition(Chart chart, List<Vec> vertices, List<Cell> cells) {
    public static final int VERTEX_LIMIT = 300;

    /** A line through a vertex misses it by its rounding, which is less than this share of the polygons' extent. */
    private static final double TOUCHING = 1e-9;

    /**
     * A convex set of lines.
     *
     * @param firstEdges the edges of the first polygon that its lines cross: two if that is convex
     * @param signature its {@link Arrangement#signature} among the vertices
     */
    public record Cell(Band band, List<Segment> firstEdges, List<Segment> secondEdges, long signature) {
        public List<Segment> edges() {
            return Stream.concat(firstEdges.stream(), secondEdges.stream()).toList();
        }
    }

    /** An edge and the indices of its ends. */
    private record Edge(Segment segment, int from, int to) {}

    public static StabbingPartition of(Geometry first, Geometry second, Chart chart, Work work) {
        Map<Vec, Integer> index = new LinkedHashMap<>();
        List<Edge> firstEdges = edges(first, index);
        List<Edge> secondEdges = edges(second, index);
        if (index.size() > VERTEX_LIMIT) {
            throw new BadInputException("the two regions have " + index.size() + " vertices, more than the limit of "
                    + VERTEX_LIMIT + " for a stabbing partition");
        }
        List<Vec> vertices = List.copyOf(index.keySet());
        Arrangement arrangement = new Arrangement(vertices, chart.axis());
        List<List<Trapezoid>> open = Stream.<List<Trapezoid>>generate(ArrayList::new)
                .limit(vertices.size())
                .toList();
        List<Cell> cells = new ArrayList<>();
        arrangement.sweep(work, (gap, piece, last) -> {
            List<Trapezoid> pieces = open.get(gap);
            if (piece.to() > piece.from()) {
                pieces.add(piece);
            }
            if (last && !pieces.isEmpty()) {
                List<Segment> a = crossed(firstEdges, arrangement, gap);
                List<Segment> b = a.isEmpty() ? a : crossed(secondEdges, arrangement, gap);
                if (!b.isEmpty()) {
                    cells.add(
                            new Cell(new Band(List.copyOf(pieces)), a, b, arrangement.signature(gap, vertices.size())));
                }
                pieces.clear();
            }
        });
        return new StabbingPartition(chart, vertices, cells);
    }

    private static List<Edge> edges(Geometry polygon, Map<Vec, Integer> index) {
        List<Edge> edges = new ArrayList<>();
        for (Segment edge : Shapes.edges(polygon)) {
            int from = index.computeIfAbsent(edge.from().plus(Vec.ZERO), v -> index.size());
            edges.add(new Edge(edge, from, index.computeIfAbsent(edge.to().plus(Vec.ZERO), v -> index.size())));
        }
        return edges;
    }

    private static List<Segment> crossed(List<Edge> edges, Arrangement arrangement, int gap) {
        List<Segment> crossed = new ArrayList<>(2);
        for (Edge edge : edges) {
            if (arrangement.isBelow(edge.from, gap) != arrangement.isBelow(edge.to, gap)) {
                crossed.add(edge.segment);
            }
        }
        return crossed;
    }

    /** The cell that holds a line, or null if the line misses a polygon. One that only touches has a cell beside it. */
    public @Nullable Cell cellOf(Line line) {
        Cell cell = holding(line);
        return cell != null
                ? cell
                : beside(line)
                        .map(this::holding)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /** The lines that pass just beside the outermost vertices on a line, on either side of each. */
    private Stream<Line> beside(Line line) {
        double size = Box.holding(vertices).size();
        List<Vec> touched = vertices.stream()
                .filter(vertex -> Math.abs(line.side(vertex)) <= TOUCHING * size)
                .sorted(Comparator.comparingDouble(line.direction()::dot))
                .toList();
        if (touched.isEmpty()) {
            return Stream.empty();
        }
        Vec first = touched.get(0);
        Vec last = touched.size() == 1 ? first.plus(line.direction().times(size)) : touched.get(touched.size() - 1);
        Vec aside = Vec.polar(line.angle() + Chart.QUARTER).times(100 * TOUCHING * size);
        return Stream.of(first.plus(aside), first.minus(aside))
                .flatMap(
                        from -> Stream.of(Line.through(from, last.plus(aside)), Line.through(from, last.minus(aside))));
    }

    private @Nullable Cell holding(Line line) {
        double theta = chart.theta(line.direction());
        return cells.stream()
                .filter(cell -> cell.band.from() <= theta && theta <= cell.band.to() && cell.band.contains(chart, line))
                .findFirst()
                .orElse(null);
    }

    /** The boundaries of all cells, each once. */
    public List<Arc> boundaries() {
        List<Arc> arcs = new ArrayList<>();
        for (Cell cell : cells) {
            for (Trapezoid piece : cell.band.pieces()) {
                arcs.add(new Arc(piece.lower(), piece.from(), piece.to()));
                arcs.add(new Arc(piece.upper(), piece.from(), piece.to()));
            }
        }
        return Arc.merged(arcs);
    }
}
