package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.Interior;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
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

    private final Map<Integer, Role> roles = new HashMap<>();
    private final TreeMap<Integer, List<Obstacle>> obstacles = new TreeMap<>();

    SceneDraft(ImportReport report, Work work) {
        this.report = report;
        this.work = work;
        repair = new ValidPolygons(report);
    }

    void solid(PlacedShape piece) {
        Disk disk = piece.disk();
        add(piece, Role.SOLID, disk == null ? Body.of(piece.shape()) : disk);
    }

    void wall(PlacedShape piece, Geometry lines) {
        add(piece, Role.WALL, Body.of(lines));
    }

    private void add(PlacedShape piece, Role role, Body body) {
        work.check();
        set(piece, role);
        obstacles
                .computeIfAbsent(piece.index(), index -> new ArrayList<>(1))
                .add(new Obstacle(body, piece.source().labels().name(), "", Set.of()));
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

    /** In the order of the file. */
    List<Obstacle> obstacles() {
        return obstacles.values().stream().flatMap(List::stream).toList();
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
        PlacedShape first = null;
        for (PlacedShape piece : pieces) {
            if (!piece.hasArea() && piece.asked() == Role.SOLID && interior.holds(piece.shape())) {
                set(piece, Role.SOLID);
                first = first == null ? piece : first;
            } else {
                rest.add(piece);
            }
        }
        for (Polygon solid : Faces.polygons(enclosed)) {
            PlacedShape source = first == null ? asked.get(0) : first;
            rest.add(new PlacedShape(source.index(), source.source(), solid, solid.getBoundary(), null, Role.SOLID));
        }
        return rest;
    }
}
