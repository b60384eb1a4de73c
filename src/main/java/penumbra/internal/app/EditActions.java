package penumbra.internal.app;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Selection;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.tools.Pointer;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.ObstaclePart;
import penumbra.internal.edit.Part;
import penumbra.internal.edit.PointPart;
import penumbra.internal.edit.PositionPart;
import penumbra.internal.edit.RoomPart;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.Vertex;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.ImportOptions;
import penumbra.internal.io.imports.Imported;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;

/** What the Edit and Scene menus do. */
final class EditActions {
    private final MainWindow window;
    private final Workspace workspace;
    private final Document document;
    private final Lane lane;

    /** The obstacles behind the text last copied, so that pasting it here keeps their names and colours. */
    private Map<String, List<Obstacle>> copied = Map.of();

    EditActions(MainWindow window) {
        this.window = window;
        this.workspace = window.workspace();
        this.document = workspace.document;
        lane = workspace.lane("edit");
    }

    static String stepText(String verb, Document.@Nullable Step step) {
        return step == null
                ? verb
                : verb + " " + Character.toLowerCase(step.name().charAt(0))
                        + step.name().substring(1);
    }

    List<Command> onSelection() {
        return List.of(
                Command.of("Cut", "Shortcut+X", this::cut).when(this::hasRemovable),
                Command.of("Copy as WKT", "Shortcut+C", this::copy).when(() -> !parts().isEmpty()),
                Command.of("Paste", "Shortcut+V", this::paste),
                Command.of("Duplicate", "Shortcut+D", this::duplicate)
                        .when(() -> parts().stream()
                                .anyMatch(part -> part.asObstacle().isPresent())),
                Command.of("Delete", "Delete", this::delete)
                        .when(() -> document.selection().vertex() != null || hasRemovable()),
                Command.of(
                                "Larger",
                                "Close Bracket",
                                () -> transform("Scale", AffineTransformation.scaleInstance(1.1, 1.1)))
                        .when(() -> !parts().isEmpty()),
                Command.of(
                                "Smaller",
                                "Open Bracket",
                                () -> transform("Scale", AffineTransformation.scaleInstance(1 / 1.1, 1 / 1.1)))
                        .when(() -> !parts().isEmpty()),
                Command.of(
                                "Rotate by 15°",
                                "T",
                                () -> transform("Rotate", AffineTransformation.rotationInstance(Snapper.ANGLE_STEP)))
                        .when(() -> !parts().isEmpty()));
    }

    private Set<Part> parts() {
        return document.selection().parts();
    }

    private boolean hasRemovable() {
        return parts().stream().anyMatch(part -> part != PointPart.P && part != PointPart.Q);
    }

    boolean hasOneShape() {
        Part only = document.selection().only();
        return only != null && only.shape(document.scene()) != null;
    }

    void undo() {
        window.toolbox().tool().cancel();
        document.undo();
    }

    void redo() {
        window.toolbox().tool().cancel();
        document.redo();
    }

    void select(Part part) {
        window.toolbox().kind.set(ToolKind.SELECT);
        document.select(Selection.of(part));
        window.primal().canvas().requestFocus();
    }

    void selectNext() {
        List<Part> all = Part.all(document.scene());
        select(all.get((all.indexOf(document.selection().only()) + 1) % all.size()));
    }

    void selectNextVertex() {
        Part part = Objects.requireNonNull(document.selection().only());
        Vertex now = document.selection().vertex();
        List<Vertex> candidates = now == null
                ? List.of()
                : List.of(new Vertex(part, now.line(), now.place() + 1), new Vertex(part, now.line() + 1, 0));
        document.select(Selection.of(candidates.stream()
                .filter(v -> v.existsIn(document.scene()))
                .findFirst()
                .orElse(new Vertex(part, 0, 0))));
    }

    void moveTo(PositionPart part, Pointer pointer) {
        Scene scene = document.scene();
        Vec to = pointer.snapper().toGrid(pointer.world()).position();
        document.edit("Move " + part.name(scene), part.movedTo(scene, to), Selection.of(part));
    }

    private void transform(String verb, AffineTransformation aboutOrigin) {
        Scene scene = document.scene();
        document.edit(
                verb + " " + Selection.of(parts()).name(scene), Edits.transformedInPlace(scene, parts(), aboutOrigin));
    }

    void delete() {
        Scene scene = document.scene();
        Vertex vertex = document.selection().vertex();
        window.toolbox().tool().cancel();
        if (vertex != null) {
            Scene fewer = vertex.deleted(scene);
            Scene repaired = Edits.repaired(fewer, parts());
            document.edit("Delete vertex", repaired, Selection.of(vertex.part()));
            if (repaired != fewer) {
                workspace.tell(Toolbox.REPAIRED);
            }
        } else {
            document.edit("Delete " + document.selection().name(scene), Edits.without(scene, parts()), Selection.NONE);
        }
    }

    private void duplicate() {
        double step = 14 * window.primal().viewport().perPoint();
        List<Obstacle> copies = Edits.obstacles(parts()).stream()
                .map(part -> part.in(document.scene()))
                .map(o -> o.withBody(o.body().translated(new Vec(step, -step))))
                .toList();
        add("Duplicate " + Selection.of(parts()).name(document.scene()), copies);
    }

    private void add(String name, List<Obstacle> obstacles) {
        Scene next = Edits.plus(document.scene(), obstacles);
        document.edit(name, next, Selection.added(document.scene(), next));
    }

    private void cut() {
        copy();
        document.select(Selection.of(parts()));
        delete();
    }

    /** One geometry to a line, which both JTS TestBuilder and QGIS take. */
    private void copy() {
        Scene scene = document.scene();
        List<Obstacle> obstacles =
                Edits.obstacles(parts()).stream().map(part -> part.in(scene)).toList();
        List<Geometry> shapes = parts().stream()
                .map(part -> Objects.requireNonNullElseGet(
                        part.shape(scene),
                        () -> Shapes.FACTORY.createPoint(part.center(scene).coordinate())))
                .toList();
        lane.compute(work -> shapes.stream().map(Wkt::write).collect(Collectors.joining("\n")), text -> {
            copied = obstacles.size() == shapes.size() ? Map.of(text, obstacles) : Map.of();
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        });
    }

    private void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isBlank()) {
            throw new BadInputException("the clipboard holds no text; copy a shape as WKT first");
        }
        List<Obstacle> own = copied.get(text);
        if (own != null) {
            pasted(own);
            return;
        }
        Site site = document.scene().site();
        ImportOptions options = new ImportOptions(
                ImportOptions.Target.OBSTACLES,
                ImportOptions.Closed.SOLID,
                site.origin() == null ? ImportOptions.Coordinates.PROJECTED : ImportOptions.Coordinates.AUTO,
                1);
        lane.compute(work -> read(text, options, site), imported -> {
            pasted(imported.obstacles());
            if (!imported.caveats().isEmpty()) {
                workspace.tell(String.join(" ", imported.caveats()));
            }
        });
    }

    private static Imported read(String text, ImportOptions options, Site site) {
        try {
            return Importer.readText(text, options, site);
        } catch (BadInputException e) {
            throw e.at("the clipboard");
        }
    }

    /** Shapes keep their coordinates, and the view goes to them if it must. */
    private void pasted(List<Obstacle> obstacles) {
        add("Paste", obstacles);
        if (!obstacles.isEmpty()) {
            Box box = Edits.bounds(document.scene(), parts());
            if (!window.primal().viewport().world().intersects(box)) {
                document.look(view -> view.withPrimal(box.grown(0.2 * box.size())));
            }
        }
    }

    boolean showsConvexity() {
        return document.state().mode().convexity() != null || document.scene().isConvexity();
    }

    void toggleConvexity() {
        Scene scene = document.scene();
        Optional<ObstaclePart> solid =
                document.selection().obstacle().filter(part -> Edits.isSolidPolygon(part.in(scene)));
        if (document.state().mode().convexity() != null) {
            document.showConvexity(null);
        } else if (scene.isConvexity()) {
            Box box = RoomPart.ROOM.bounds(scene);
            Vec apart = new Vec(box.width() / 4, 0);
            document.edit(
                    "Make p and q Gaussians",
                    scene.withP(Gaussian.round(box.center().minus(apart), box.size() / 14))
                            .withQ(Gaussian.round(box.center().plus(apart), box.size() / 14)));
        } else if (scene.room() != null) {
            document.showConvexity(RoomPart.ROOM);
            if (!scene.obstacles().isEmpty()) {
                workspace.tell("Solid polygons count as holes in the room. Walls and circles are set aside for now.");
            }
        } else if (solid.isPresent()) {
            document.showConvexity(solid.get());
        } else {
            window.toolbox().drawConvexityRoom();
            workspace.tell("Draw a room to see its degree of convexity, or select a solid first.");
        }
    }
}
