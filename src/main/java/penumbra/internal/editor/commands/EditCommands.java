package penumbra.internal.editor.commands;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.SightEdits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.Ties;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.panes.PrimalPane;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.state.SweepSteps;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Target;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.editor.tools.Toolbox;
import penumbra.internal.lessons.StepTool;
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

/** The commands that select and edit objects, each with its name, its shortcut and the condition for its use. */
public final class EditCommands {
    private final Document document;
    private final Toolbox toolbox;
    private final Notices notices;
    private final Copies copies;
    private Runnable takeKeyboard = () -> {};

    public EditCommands(
            Document document, Toolbox toolbox, Notices notices, PrimalPane primal, TextClipboard clipboard) {
        this.document = document;
        this.toolbox = toolbox;
        this.notices = notices;
        copies = new Copies(document, notices, primal, clipboard, () -> takeKeyboard.run());
    }

    /** @param action gives the keyboard to the pictures, so that the arrows nudge what was just selected */
    public void setKeyboardTaker(Runnable action) {
        takeKeyboard = action;
    }

    /** Such as "Undo move p". */
    public static String stepText(String verb, Document.@Nullable Step step) {
        return step == null
                ? verb
                : verb + " " + Character.toLowerCase(step.name().charAt(0))
                        + step.name().substring(1);
    }

    public List<Command> onSelection() {
        return List.of(
                Command.of("Cut", "Shortcut+X", this::cut).when(this::hasRemovable),
                Command.of("Copy as WKT", "Shortcut+C", copies::copy).when(() -> !parts().isEmpty()),
                Command.of("Paste", "Shortcut+V", copies::paste).when(() -> document.allows(StepTool.PASTE)),
                Command.of("Duplicate", "Shortcut+D", copies::duplicate)
                        .when(() -> document.allows(StepTool.PASTE)
                                && (hasObstacles()
                                        || !MarkEdits.marks(parts()).isEmpty()
                                        || document.selection().component().isPresent())),
                Command.of("Delete", "Delete", this::delete)
                        .when(() -> document.selection().vertex() != null || hasRemovable()));
    }

    public List<Command> transforms() {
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

    /** What restyles the selected objects, sets them aside or adds to them. */
    public List<Command> onObjects() {
        return List.of(
                Command.of("Style", "", toolbox.annotator()::restyle)
                        .when(() -> document.allows(StepTool.ANNOTATE)
                                && toolbox.annotator().canRestyle()),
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
        Supplier<List<Part>> flagged = () -> parts().stream()
                .filter(part -> part.asObstacle().isPresent()
                        || flag == Obstacle.Flag.LOCKED && part.asMark().isPresent())
                .toList();
        BooleanSupplier all = () ->
                !flagged.get().isEmpty() && flagged.get().stream().allMatch(part -> part.is(flag, document.scene()));
        return Command.of(text, keys, () -> ObjectEdits.flag(document, parts(), flag, !all.getAsBoolean()))
                .when(() -> !flagged.get().isEmpty())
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

    private boolean hasOneShape() {
        Part only = document.selection().only();
        return only != null && only.shape(document.scene()) != null;
    }

    public Command undo() {
        return Command.of("Undo", "Shortcut+Z", () -> travel(document::undo))
                .when(() -> document.state().history().undo() != null);
    }

    public Command redo() {
        return Command.of("Redo", "Shortcut+Shift+Z", () -> travel(document::redo))
                .when(() -> document.state().history().redo() != null);
    }

    private void travel(Runnable step) {
        toolbox.cancel();
        step.run();
    }

    public List<Command> selecting() {
        return List.of(
                Command.of(
                        "All",
                        "Shortcut+A",
                        () -> document.select(Selection.of(document.state().offered()))),
                Command.of("p", "P", () -> select(PointPart.P))
                        .when(() -> document.scene().p().isPresent()),
                Command.of("q", "Q", () -> select(PointPart.Q))
                        .when(() -> document.scene().q().isPresent()),
                Command.of("Next object", "N", this::selectNext)
                        .when(() -> !Part.all(document.scene()).isEmpty()),
                Command.of("Next vertex", "Shift+N", this::selectNextVertex).when(this::hasOneShape));
    }

    public List<Command> tools() {
        return Stream.of(ToolKind.values())
                .filter(kind -> !kind.key().isEmpty())
                .map(kind -> Command.of(kind.title(), kind.key(), () -> toolbox.kind.set(kind))
                        .when(() -> toolbox.offers(kind))
                        .checkedIf(() -> toolbox.kind.get() == kind))
                .toList();
    }

    public List<Command> onScene() {
        SweepSteps steps = new SweepSteps(document);
        return List.of(
                Command.of("Degree of convexity", "Shortcut+K", this::toggleConvexity)
                        .when(() -> document.allows(StepTool.ANALYSES))
                        .checkedIf(this::showsConvexity),
                presence(PointPart.P),
                presence(PointPart.Q),
                Command.of("Swap p and q", "", () -> document.edit("Swap p and q", Ties.swapped(document.scene())))
                        .when(() -> document.scene().pointBounds(0).isPresent()),
                Command.of("Next event of the sweep", "J", () -> steps.step(true))
                        .when(steps::isOn),
                Command.of("Previous event", "Shift+J", () -> steps.step(false)).when(steps::isOn),
                Command.of("Unpin the line", "", () -> document.look(view -> view.withProbe(null)))
                        .when(() -> document.view().probe() != null));
    }

    private Command presence(PointPart point) {
        return Command.of("With " + point.name(document.scene()), "", () -> ObjectEdits.togglePresence(document, point))
                .checkedIf(() -> point.existsIn(document.scene()));
    }

    /** The switches for what counts as seeing. */
    public List<Command> onSight() {
        return List.of(range(), view(PointPart.P), view(PointPart.Q), freeSpace());
    }

    public Command range() {
        return limit("Range", scene -> scene.sight().hasRange(), SightEdits::switchRange);
    }

    public Command view(PointPart point) {
        return limit(
                "Field of view of " + point.name(document.scene()),
                scene -> scene.sight().viewOf(point) != null,
                (scene, on) -> SightEdits.switchView(scene, point, on));
    }

    public Command freeSpace() {
        return limit("Both in free space", scene -> scene.sight().assumeFree(), SightEdits::switchFreeSpace);
    }

    private Command limit(String text, Predicate<Scene> isOn, BiFunction<Scene, Boolean, Scene> set) {
        BooleanSupplier on = () -> isOn.test(document.scene());
        return Command.of(
                        text,
                        "",
                        () -> document.edit(
                                "Switch " + text.toLowerCase(Locale.ROOT) + (on.getAsBoolean() ? " off" : " on"),
                                set.apply(document.scene(), !on.getAsBoolean())))
                .when(() -> document.state().mode().locks().isEmpty()
                        && (on.getAsBoolean()
                                || document.scene().pointBounds(0).isPresent()
                                || !document.scene().tracks().isEmpty()))
                .checkedIf(on);
    }

    /** Before a context menu opens, what is under the pointer becomes the selection, unless it is part of that. */
    public void selectUnder(Pointer pointer) {
        Target target = Target.at(document.state(), pointer);
        Part part = target.part();
        if (target.vertex() != null && parts().size() < 2) {
            document.select(Selection.of(target.vertex()));
        } else if (part != null
                && (!parts().contains(part) || document.selection().vertex() != null)) {
            document.select(Selection.of(part));
        }
    }

    private void select(Part part) {
        toolbox.kind.set(ToolKind.SELECT);
        document.select(Selection.of(part));
        takeKeyboard.run();
    }

    private void selectNext() {
        List<Part> all = Part.all(document.scene());
        select(all.get((all.indexOf(document.selection().only()) + 1) % all.size()));
    }

    private void selectNextVertex() {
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

    public void moveTo(PositionPart part, Pointer pointer) {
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

    private void delete() {
        Scene scene = document.scene();
        Vertex vertex = document.selection().vertex();
        toolbox.cancel();
        if (vertex != null) {
            Scene fewer = vertex.deleted(scene);
            Scene repaired = Edits.repaired(fewer, parts());
            document.edit("Delete vertex", repaired, Selection.of(vertex.part()));
            if (repaired != fewer) {
                notices.tell(Toolbox.REPAIRED);
            }
        } else {
            document.edit(
                    "Delete " + document.selection().name(scene),
                    Edits.without(scene, document.state().movable()),
                    Selection.NONE);
        }
    }

    private boolean showsConvexity() {
        return document.state().mode().convexity() != null || document.scene().isConvexity();
    }

    private void toggleConvexity() {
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
                notices.tell("Solid polygons count as holes in the room. Walls and circles are set aside for now.");
            }
        } else if (solid.isPresent()) {
            document.showConvexity(solid.get());
        } else {
            toolbox.drawConvexityRoom();
            notices.tell("Draw a room to see its degree of convexity, or select a solid first.");
        }
    }
}
