package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.io.imports.plan.PlanFace;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.Interior;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.work.Work;

/** What the pieces have become so far: the room, the obstacles, and the role of each piece. */
final class SceneDraft {
    final ImportReport report;
    final ValidPolygons repair;
    final Work work;

    /** Where p and q should start, the best place first. */
    final List<Geometry> indoors = new ArrayList<>();

    @Nullable
    Geometry room;

    /** The faces of a plan, the largest first. */
    List<PlanFace> faces = List.of();

    private final Map<Integer, Role> roles = new HashMap<>();
    private final TreeMap<Integer, List<Made>> obstacles = new TreeMap<>();

    /** An obstacle, and what the file calls the shape that it was made of. */
    private record Made(Body body, ShapeLabels labels) {}

    SceneDraft(ImportReport report, Work work) {
        this.report = report;
        this.work = work;
        repair = new ValidPolygons(report);
    }

    void solid(PlacedShape piece) {
        Disk disk = piece.disk();
        set(piece, Role.SOLID);
        add(piece, disk == null ? Body.of(piece.shape()) : disk);
    }

    /** A solid that lines enclose, which takes its name from one of them. */
    void solidFace(PlacedShape line, Polygon face) {
        add(line, Body.of(face));
    }

    void wall(PlacedShape piece, Geometry lines) {
        set(piece, Role.WALL);
        add(piece, Body.of(lines));
    }

    private void add(PlacedShape piece, Body body) {
        work.check();
        obstacles
                .computeIfAbsent(piece.index(), index -> new ArrayList<>(1))
                .add(new Made(body, piece.source().labels()));
    }

    void set(PlacedShape piece, Role role) {
        roles.put(piece.index(), role);
    }

    void leaveOut(PlacedShape piece, Event reason) {
        set(piece, Role.OUT);
        report.add(reason);
    }

    Role role(int index) {
        return roles.getOrDefault(index, Role.OUT);
    }

    /** In the order of the file. In a plan, an obstacle with no layer is named for what it is. */
    List<Obstacle> obstacles() {
        List<Made> all = obstacles.values().stream().flatMap(List::stream).toList();
        return ObstacleNames.named(
                all.stream()
                        .map(made -> new Obstacle(made.body).withName(made.labels.name()))
                        .toList(),
                all.stream().map(this::group).toList());
    }

    private String group(Made made) {
        String group = ObstacleNames.group(made.labels);
        return group.isEmpty() && !faces.isEmpty() && made.labels.name().isEmpty()
                ? made.body.match(solid -> "solid", wall -> "wall", disk -> "column")
                : group;
    }

    /**
     * Makes solids of what separate lines enclose, where the user asks for that, and returns the other pieces with the
     * lines that enclose nothing.
     */
    List<PlacedShape> fillLines(List<PlacedShape> pieces) {
        List<PlacedShape> asked = pieces.stream()
                .filter(piece -> !piece.hasArea() && piece.asked() == Role.SOLID)
                .toList();
        Geometry enclosed = asked.isEmpty()
                ? null
                : Faces.of(asked.stream().map(PlacedShape::shape).toList(), repair)
                        .shells();
        if (enclosed == null || enclosed.isEmpty()) {
            return pieces;
        }
        Interior interior = new Interior(enclosed);
        List<PlacedShape> rest = new ArrayList<>();
        STRtree bounding = new STRtree();
        for (PlacedShape piece : pieces) {
            if (!piece.hasArea() && piece.asked() == Role.SOLID && interior.holds(piece.shape())) {
                set(piece, Role.SOLID);
                bounding.insert(piece.box(), piece);
            } else {
                rest.add(piece);
            }
        }
        for (Polygon solid : Faces.polygons(enclosed)) {
            List<?> near = bounding.query(solid.getEnvelopeInternal());
            PlacedShape line = near.stream()
                    .map(PlacedShape.class::cast)
                    .filter(piece -> solid.getEnvelopeInternal().covers(piece.box()))
                    .max(Comparator.comparingDouble(piece -> piece.strokes().getLength()))
                    .orElse(asked.get(0));
            rest.add(new PlacedShape(line.index(), line.source(), solid, solid.getBoundary(), null, Role.SOLID));
        }
        return rest;
    }
}
