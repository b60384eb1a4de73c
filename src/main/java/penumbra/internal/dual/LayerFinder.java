package penumbra.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/**
 * Groups trapezoids into {@link Layers} by their ends. Two trapezoids that lie on either side of a vertex and share a
 * face are neighbours, and neighbours in different layers meet at a seam.
 */
final class LayerFinder {
    /** Directions closer than this are one. */
    private static final double SAME = 1e-12;

    private static final int BUCKET_BITS = 11;

    private final FreeSpace space;
    private final Chart chart;
    private final Vec[] vertices;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Layers.Seam> seams = new ArrayList<>();

    private record Piece(double from, double to, int lower, int upper, int back, int front, Layers.Ends ends) {}

    LayerFinder(SegmentSpace segments, Chart chart) {
        this.space = segments.freeSpace();
        this.chart = chart;
        vertices = new Vec[space.graph().vertexCount()];
        Arrays.setAll(vertices, space::world);
        double axis = chart.axis().angle();
        SegmentSpace.Cursor cursor = segments.cursor();
        for (int t = 0; t < segments.size(); t++) {
            cursor.moveTo(t);
            double from = StrictMath.atan2(cursor.startY(), cursor.startX()) - axis;
            double to = StrictMath.atan2(cursor.endY(), cursor.endX()) - axis;
            for (int halfTurns = -1; halfTurns <= 2; halfTurns++) {
                add(cursor, from - halfTurns * Math.PI, to - halfTurns * Math.PI, halfTurns % 2 != 0);
            }
        }
    }

    private void add(SegmentSpace.Cursor c, double first, double last, boolean reversed) {
        double from = Math.max(-Chart.QUARTER, first);
        double to = Math.min(Chart.QUARTER, last);
        if (to - from > SAME) {
            Layers.Ends ends = Layers.Ends.between(space, c.back(), c.front());
            pieces.add(
                    reversed
                            ? new Piece(from, to, c.upper(), c.lower(), c.front(), c.back(), ends.reversed())
                            : new Piece(from, to, c.lower(), c.upper(), c.back(), c.front(), ends));
        }
    }

    Layers find() {
        findSeams(Piece::back);
        findSeams(Piece::front);
        Map<Layers.Ends, List<Layers.Patch>> patches = new LinkedHashMap<>();
        for (Piece piece : pieces) {
            Trapezoid lines = new Trapezoid(piece.from, piece.to, vertices[piece.lower], vertices[piece.upper]);
            patches.computeIfAbsent(piece.ends, ends -> new ArrayList<>())
                    .add(new Layers.Patch(lines, edge(piece.back), edge(piece.front)));
        }
        List<Layers.Layer> layers = new ArrayList<>();
        patches.forEach((ends, own) -> layers.add(new Layers.Layer(ends, own)));
        return new Layers(chart, layers, seams);
    }

    private void findSeams(ToIntFunction<Piece> sharedFace) {
        Piece[][] byLowerAndFace = grouped(piece -> bucket(piece.lower, sharedFace.applyAsInt(piece)));
        for (Piece below : pieces) {
            int face = sharedFace.applyAsInt(below);
            for (Piece above : byLowerAndFace[bucket(below.upper, face)]) {
                double from = Math.max(below.from, above.from);
                double to = Math.min(below.to, above.to);
                if (to - from > SAME
                        && above.lower == below.upper
                        && sharedFace.applyAsInt(above) == face
                        && !below.ends.equals(above.ends)) {
                    seams.add(new Layers.Seam(new Arc(vertices[below.upper], from, to), below.ends, above.ends));
                }
            }
        }
    }

    /** A hash of two indices; a bucket may hold pieces of other pairs too. */
    private static int bucket(int a, int b) {
        return (a * 8191 + b) * 0x9E3779B1 >>> 32 - BUCKET_BITS;
    }

    private Piece[][] grouped(ToIntFunction<Piece> key) {
        int[] sizes = new int[1 << BUCKET_BITS];
        pieces.forEach(piece -> sizes[key.applyAsInt(piece)]++);
        Piece[][] groups = new Piece[sizes.length][];
        Arrays.setAll(groups, k -> new Piece[sizes[k]]);
        pieces.forEach(piece -> groups[key.applyAsInt(piece)][--sizes[key.applyAsInt(piece)]] = piece);
        return groups;
    }

    private Segment edge(int half) {
        return new Segment(
                vertices[space.graph().origin(half)], vertices[space.graph().target(half)]);
    }
}
