package penumbra.internal.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.edit.Snapper;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/** Snaps a click in the dual to a vertex of the stabbing partition of two polygons, whether or not that is drawn. */
final class PartitionCorners {
    /** In points on the screen. */
    private static final double REACH = 8;

    /** The snapped line passes its two vertices by this share of their distance, and so stays in the cell that was clicked. */
    private static final double HAIR = 1e-10;

    private PartitionCorners() {}

    /** The line of the nearest such vertex within reach. */
    static Optional<Line> near(Scene scene, Chart chart, Pointer pointer) {
        List<Vec> first = corners(scene.p().uniformOn());
        List<Vec> second = corners(scene.q().uniformOn());
        if (!pointer.snapper().targets().contains(Snapper.Target.VERTEX)
                || scene.isUniformOnRoom()
                || first.isEmpty()
                || second.isEmpty()
                || first.size() + second.size() > StabbingPartition.VERTEX_LIMIT) {
            return Optional.empty();
        }
        List<Vec> vertices =
                Stream.concat(first.stream(), second.stream()).distinct().toList();
        Line clicked = chart.line(pointer.world());
        List<Line> found = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            for (int j = 0; j < i; j++) {
                Vec a = vertices.get(i);
                Vec b = vertices.get(j);
                Line line = Line.through(a, b);
                double hair = HAIR * a.distance(b);
                if (pointer.distanceTo(chart.point(line)) <= REACH
                        && meets(line, first, hair)
                        && meets(line, second, hair)) {
                    found.add(Line.through(towards(clicked, a, hair), towards(clicked, b, hair)));
                }
            }
        }
        return found.stream().min(Comparator.comparingDouble(line -> pointer.distanceTo(chart.point(line))));
    }

    private static List<Vec> corners(Optional<Body> region) {
        return region.filter(body -> body.match(solid -> true, wall -> false, disk -> false)).stream()
                .flatMap(solid -> Stream.of(solid.outline().getCoordinates()))
                .map(Vec::of)
                .distinct()
                .toList();
    }

    private static boolean meets(Line line, List<Vec> polygon, double slack) {
        return polygon.stream().anyMatch(corner -> line.side(corner) <= slack)
                && polygon.stream().anyMatch(corner -> line.side(corner) >= -slack);
    }

    private static Vec towards(Line line, Vec from, double length) {
        Vec way = line.nearest(from).minus(from);
        return way.length() == 0 ? from : from.plus(way.unit().times(length));
    }
}
