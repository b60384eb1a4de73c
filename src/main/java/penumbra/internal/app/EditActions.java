package penumbra.internal.app;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.editor.tools.Toolbox;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/** What the Edit and Scene menus do. */
final class EditActions {
    private final MainWindow window;
    private final Editor editor;
    private final Document document;
    private final CopyActions copies;

    EditActions(MainWindow window) {
        this.window = window;
        this.editor = window.editor();
        this.document = editor.document;
        copies = new CopyActions(window);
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
                Command.of("Copy as WKT", "Shortcut+C", copies::copy).when(() -> !parts().isEmpty()),
                Command.of("Paste", "Shortcut+V", copies::paste),
                Command.of("Duplicate", "Shortcut+D", copies::duplicate)
                        .when(() -> hasObstacles()
                                || document.selection().component().isPresent()),
                Command.of("Delete", "Delete", this::delete)
                        .when(() -> document.selection().vertex() != null || hasRemovable()));
    }

    List<Command> transforms() {
        return List.of(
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

    /** What sets the selected obstacles aside, or explores them. */
    List<Command> onObjects() {
        return List.of(
                Command.of("Rename", "F2", window.side()::rename)
                        .when(() -> document.selection().obstacle().isPresent()),
                Command.of("Style", "", window.editor().annotator::restyle).when(window.editor().annotator::canRestyle),
                flag("Switch off", "O", Obstacle.Flag.OFF),
                flag("Hide", "Shift+H", Obstacle.Flag.HIDDEN),
                flag("Lock", "K", Obstacle.Flag.LOCKED),
                Command.of(
                                "Add a mixture part",
                                "",
                                () -> document.selection()
                                        .position()
                                        .ifPresent(part -> ObjectEdits.addComponent(document, part)))
                        .when(() -> document.selection().position().isPresent()));
    }

    private Command flag(String text, String keys, Obstacle.Flag flag) {
        BooleanSupplier all = () ->
                hasObstacles() && Edits.obstacles(parts()).stream().allMatch(part -> part.is(flag, document.scene()));
        return Command.of(text, keys, () -> ObjectEdits.flag(document, parts(), flag, !all.getAsBoolean()))
                .when(this::hasObstacles)
                .checkedIf(all);
    }

    private boolean hasObstacles() {
        return parts().stream().anyMatch(part -> part.asObstacle().isPresent());
    }

    private void cut() {
        copies.copy();
        document.select(Selection.of(parts()));
        delete();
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
        window.editor().toolbox.cancel();
        document.undo();
    }

    void redo() {
        window.editor().toolbox.cancel();
        document.redo();
    }

    void select(Part part) {
        window.editor().toolbox.kind.set(ToolKind.SELECT);
        document.select(Selection.of(part));
        window.focusPictures();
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
                verb + " " + Selection.of(parts()).name(scene),
                Edits.transformedInPlace(scene, document.state().movable(), aboutOrigin));
    }

    void delete() {
        Scene scene = document.scene();
        Vertex vertex = document.selection().vertex();
        window.editor().toolbox.cancel();
        if (vertex != null) {
            Scene fewer = vertex.deleted(scene);
            Scene repaired = Edits.repaired(fewer, parts());
            document.edit("Delete vertex", repaired, Selection.of(vertex.part()));
            if (repaired != fewer) {
                editor.notices.tell(Toolbox.REPAIRED);
            }
        } else {
            document.edit(
                    "Delete " + document.selection().name(scene),
                    Edits.without(scene, document.state().movable()),
                    Selection.NONE);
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
                editor.notices.tell(
                        "Solid polygons count as holes in the room. Walls and circles are set aside for now.");
            }
        } else if (solid.isPresent()) {
            document.showConvexity(solid.get());
        } else {
            window.editor().toolbox.drawConvexityRoom();
            editor.notices.tell("Draw a room to see its degree of convexity, or select a solid first.");
        }
    }
}
