package penumbra.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/**
 * Groups trapezoids into {@link Layers}. Two are neighbours if they lie on either side of a vertex and share a face, or
 * if one continues the other's cell. Neighbours with the same ends are in one layer; the others meet at a seam.
 */
final class LayerFinder {
    /** Directions closer than this are one. */
    private static final double SAME = 1e-12;

    private static final int BUCKET_BITS = 11;

    private final FreeSpace space;
    private final Chart chart;
    private final double least;
    private final double most;
    private final Vec[] vertices;
    private final List<Piece> pieces = new ArrayList<>();

    /** Seams between pieces, not yet between layers. */
    private final List<Layers.Seam> contacts = new ArrayList<>();

    private final int[] parents;

    private record Piece(int id, double from, double to, int lower, int upper, int back, int front) {}

    LayerFinder(SegmentSpace segments, Chart chart, double least, double most) {
        this.least = least;
        this.most = most;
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
        parents = new int[pieces.size()];
        Arrays.setAll(parents, i -> i);
    }

    private void add(SegmentSpace.Cursor c, double first, double last, boolean reversed) {
        double from = Math.max(least, first);
        double to = Math.min(most, last);
        if (to - from > SAME) {
            pieces.add(
                    reversed
                            ? new Piece(pieces.size(), from, to, c.upper(), c.lower(), c.front(), c.back())
                            : new Piece(pieces.size(), from, to, c.lower(), c.upper(), c.back(), c.front()));
        }
    }

    Layers find() {
        Piece[][] byLowerAndBack = grouped(piece -> bucket(piece.lower, piece.back));
        Piece[][] byLowerAndFront = grouped(piece -> bucket(piece.lower, piece.front));
        Piece[][] byFaces = grouped(piece -> bucket(piece.back, piece.front));
        for (Piece piece : pieces) {
            for (Piece above : byLowerAndBack[bucket(piece.upper, piece.back)]) {
                if (above.lower == piece.upper && above.back == piece.back) {
                    joinAcrossVertex(piece, above);
                }
            }
            for (Piece above : byLowerAndFront[bucket(piece.upper, piece.front)]) {
                if (above.lower == piece.upper && above.front == piece.front) {
                    joinAcrossVertex(piece, above);
                }
            }
            for (Piece after : byFaces[bucket(piece.back, piece.front)]) {
                if (Math.abs(after.from - piece.to) <= 4 * SAME
                        && after.back == piece.back
                        && after.front == piece.front
                        && continues(piece, after)) {
                    parents[root(piece.id)] = root(after.id);
                }
            }
        }
        return collect();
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

    private void joinAcrossVertex(Piece below, Piece above) {
        double from = Math.max(below.from, above.from);
        double to = Math.min(below.to, above.to);
        if (to - from <= SAME) {
            return;
        }
        if (ends(below).equals(ends(above))) {
            parents[root(below.id)] = root(above.id);
        } else {
            contacts.add(new Layers.Seam(new Arc(vertices[below.upper], from, to), below.id, above.id));
        }
    }

    private boolean continues(Piece before, Piece after) {
        Vec u = chart.direction(before.to);
        Vec first = vertices[after.upper].minus(vertices[before.lower]);
        Vec second = vertices[before.upper].minus(vertices[after.lower]);
        return u.cross(first) > SAME * first.length() && u.cross(second) > SAME * second.length();
    }

    private Layers.Ends ends(Piece piece) {
        return new Layers.Ends(space.owner(piece.back), space.owner(piece.front));
    }

    private int root(int piece) {
        int at = piece;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private Segment edge(int half) {
        return new Segment(
                vertices[space.graph().origin(half)], vertices[space.graph().target(half)]);
    }

    private Layers collect() {
        List<Layers.Layer> layers = new ArrayList<>();
        int[] ids = new int[pieces.size()];
        Arrays.fill(ids, -1);
        for (Piece piece : pieces) {
            int root = root(piece.id);
            if (ids[root] < 0) {
                ids[root] = layers.size();
                layers.add(new Layers.Layer(layers.size(), ends(piece), new ArrayList<>()));
            }
            Trapezoid lines = new Trapezoid(piece.from, piece.to, vertices[piece.lower], vertices[piece.upper]);
            layers.get(ids[root]).patches().add(new Layers.Patch(lines, edge(piece.back), edge(piece.front)));
        }
        List<Layers.Seam> seams = new ArrayList<>(contacts.size());
        for (Layers.Seam contact : contacts) {
            int a = ids[root(contact.first())];
            int b = ids[root(contact.second())];
            seams.add(new Layers.Seam(contact.arc(), Math.min(a, b), Math.max(a, b)));
        }
        return new Layers(chart, layers, seams);
    }
}
