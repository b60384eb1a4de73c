package penumbra.internal.io.imports.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.Interior;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.scene.Vec;

/** Finds the lines around a building that may be a sheet's frame or a site's outline. */
final class SheetFrames {
    private static final int MOST_NESTED = 4;

    /** The space between a frame and the building is wider than this share of the frame's side; a wall is thinner. */
    private static final double MARGIN = 0.08;

    private SheetFrames() {}

    /**
     * What lies within each possible frame, the innermost first. A frame stands clear of what it surrounds, has fewer
     * lines than that, and has no door and no line on a layer of walls.
     *
     * @param drawing with noded edges
     */
    static List<List<PlanEdge>> contents(PlanDrawing drawing, ValidPolygons repair) {
        List<List<PlanEdge>> networks = networks(drawing.edges());
        List<List<PlanEdge>> found = new ArrayList<>();
        for (int depth = 0; depth < MOST_NESTED && networks.size() > 1; depth++) {
            List<PlanEdge> frame = networks.get(0);
            List<List<PlanEdge>> others = networks.subList(1, networks.size());
            Polygon field = isPlain(frame, others, drawing) ? field(frame, repair) : null;
            if (field == null) {
                break;
            }
            Interior interior = new Interior(field);
            networks = others.stream()
                    .filter(network -> interior.holds(network.get(0).segment().from()))
                    .toList();
            List<PlanEdge> within = networks.stream().flatMap(List::stream).toList();
            Geometry hull = PlanEdge.hull(within);
            double margin = 2 * (field.getArea() - hull.getArea()) / (field.getLength() + hull.getLength());
            boolean walls = within.stream().anyMatch(edge -> edge.kind() == PlanEdge.Kind.WALL);
            if (hull.getArea() > 0 && (walls || margin > MARGIN * Math.sqrt(field.getArea()))) {
                found.add(0, within);
            }
        }
        return found;
    }

    private static boolean isPlain(List<PlanEdge> frame, List<List<PlanEdge>> others, PlanDrawing drawing) {
        boolean wallsElsewhere =
                others.stream().flatMap(List::stream).anyMatch(edge -> edge.kind() == PlanEdge.Kind.WALL);
        List<Vec> hinges = drawing.swings().stream()
                .map(swing -> Vec.of(swing.getCoordinates()[1]))
                .toList();
        double leaf = drawing.leaf();
        return (wallsElsewhere
                        || frame.size() < others.stream().mapToInt(List::size).sum())
                && frame.stream().allMatch(edge -> edge.kind() == PlanEdge.Kind.LINE)
                && frame.stream()
                        .noneMatch(edge -> hinges.stream()
                                .anyMatch(hinge -> edge.segment().nearest(hinge).distance(hinge) < leaf / 2));
    }

    /** The largest face of a frame, which is the one beside its title block; null if it does not close. */
    private static @Nullable Polygon field(List<PlanEdge> frame, ValidPolygons repair) {
        Geometry lines =
                ImportedShapes.lines(frame.stream().map(PlanEdge::coordinates).toList());
        return Faces.of(List.of(lines), repair).all().stream()
                .max(Comparator.comparingDouble(Polygon::getArea))
                .orElse(null);
    }

    /** The sets of edges that hang together, the most widespread first. */
    private static List<List<PlanEdge>> networks(List<PlanEdge> edges) {
        Clusters clusters = new Clusters(edges.size());
        Map<Vec, Integer> firstAt = new HashMap<>();
        for (int i = 0; i < edges.size(); i++) {
            for (Vec end : List.of(
                    edges.get(i).segment().from(), edges.get(i).segment().to())) {
                clusters.join(i, firstAt.merge(end, i, Math::min));
            }
        }
        Map<Integer, List<PlanEdge>> networks = new TreeMap<>();
        for (int i = 0; i < edges.size(); i++) {
            networks.computeIfAbsent(clusters.of(i), first -> new ArrayList<>()).add(edges.get(i));
        }
        return networks.values().stream()
                .map(network -> Map.entry(-PlanEdge.bounds(network).getArea(), network))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }
}
