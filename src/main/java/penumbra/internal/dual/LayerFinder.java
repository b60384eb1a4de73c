package penumbra.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    private final FreeSpace space;
    private final Chart chart;
    private final Vec[] vertices;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Contact> contacts = new ArrayList<>();
    private final int[] parents;

    private record Piece(int id, double from, double to, int lower, int upper, int back, int front) {}

    private record Contact(Arc arc, int first, int second) {}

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
        parents = new int[pieces.size()];
        Arrays.setAll(parents, i -> i);
    }

    private void add(SegmentSpace.Cursor c, double first, double last, boolean reversed) {
        double from = Math.max(-Chart.QUARTER, first);
        double to = Math.min(Chart.QUARTER, last);
        if (to - from > SAME) {
            pieces.add(
                    reversed
                            ? new Piece(pieces.size(), from, to, c.upper(), c.lower(), c.front(), c.back())
                            : new Piece(pieces.size(), from, to, c.lower(), c.upper(), c.back(), c.front()));
        }
    }

    Layers find() {
        Map<Long, List<Piece>> above = new HashMap<>();
        Map<Long, List<Piece>> byFaces = new HashMap<>();
        for (Piece piece : pieces) {
            above.computeIfAbsent(key(piece.lower, piece.back), k -> new ArrayList<>(2))
                    .add(piece);
            above.computeIfAbsent(key(piece.lower, piece.front), k -> new ArrayList<>(2))
                    .add(piece);
            byFaces.computeIfAbsent(key(piece.back, piece.front), k -> new ArrayList<>(2))
                    .add(piece);
        }
        for (Piece piece : pieces) {
            for (int face : new int[] {piece.back, piece.front}) {
                above.getOrDefault(key(piece.upper, face), List.of()).forEach(other -> joinAcrossVertex(piece, other));
            }
        }
        byFaces.values().forEach(this::joinWithinCells);
        return collect();
    }

    private long key(int a, int b) {
        return (long) a * 2 * space.graph().edgeCount() + b;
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
            contacts.add(new Contact(new Arc(vertices[below.upper], from, to), below.id, above.id));
        }
    }

    private void joinWithinCells(List<Piece> group) {
        group.sort((a, b) -> Double.compare(a.from, b.from));
        for (int i = 0; i < group.size(); i++) {
            Piece before = group.get(i);
            for (int j = i + 1; j < group.size() && group.get(j).from <= before.to + 4 * SAME; j++) {
                Piece after = group.get(j);
                if (after.from >= before.to - 4 * SAME && root(before.id) != root(after.id) && overlap(before, after)) {
                    parents[root(before.id)] = root(after.id);
                }
            }
        }
    }

    private boolean overlap(Piece before, Piece after) {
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
        Map<Integer, List<Arc>> arcs = new LinkedHashMap<>();
        for (Contact contact : contacts) {
            int a = ids[root(contact.first)];
            int b = ids[root(contact.second)];
            arcs.computeIfAbsent(Math.min(a, b) * layers.size() + Math.max(a, b), k -> new ArrayList<>())
                    .add(contact.arc);
        }
        List<Layers.Seam> seams = new ArrayList<>();
        arcs.forEach((pair, list) -> Arc.merged(list)
                .forEach(arc -> seams.add(new Layers.Seam(arc, pair / layers.size(), pair % layers.size()))));
        return new Layers(chart, layers, seams);
    }
}
