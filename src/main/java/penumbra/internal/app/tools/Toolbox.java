package penumbra.internal.app.tools;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Selection;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The current tool, the tools' options, and what each drawing tool makes of its outline. */
public final class Toolbox {
    public static final String REPAIRED = "The outline crossed itself, so it was repaired.";

    public final ObjectProperty<ToolKind> kind = new SimpleObjectProperty<>(ToolKind.SELECT);
    public final IntegerProperty sides = new SimpleIntegerProperty(6);
    public final BooleanProperty snapping = new SimpleBooleanProperty();

    /** Whether a tool stays in hand after it has made a shape. */
    public final BooleanProperty keeping = new SimpleBooleanProperty();

    /** What the annotating tool in hand does. */
    public final StringProperty annotationHint = new SimpleStringProperty("");

    private final Map<Snapper.Target, BooleanProperty> targets = new EnumMap<>(Snapper.Target.class);
    private final Workspace workspace;
    private final Document document;
    private Tool tool;
    private Tool asking;

    public Toolbox(Workspace workspace) {
        this.workspace = workspace;
        this.document = workspace.document;
        tool = new SelectTool(workspace);
        asking = tool;
        kind.addListener((property, was, is) -> {
            tool.cancel();
            tool.left();
            tool = make(is);
        });
        remember(keeping, "keep-tool", false);
        remember(snapping, "snap", true);
        for (Snapper.Target target : Snapper.Target.values()) {
            remember(snapsTo(target), "snap." + Json.word(target), target != Snapper.Target.GRID);
        }
    }

    private void remember(BooleanProperty option, String key, boolean otherwise) {
        option.set(workspace.settings.flag(key, otherwise));
        option.addListener((property, was, is) -> workspace.settings.set(key, is));
    }

    public Tool tool() {
        return tool;
    }

    public BooleanProperty snapsTo(Snapper.Target target) {
        return targets.computeIfAbsent(target, t -> new SimpleBooleanProperty());
    }

    public Set<Snapper.Target> activeTargets() {
        Set<Snapper.Target> active = EnumSet.allOf(Snapper.Target.class);
        active.removeIf(target -> !snapping.get() || !snapsTo(target).get());
        return active;
    }

    /** The room tool, for a room that p and q are then uniform on. */
    public void drawConvexityRoom() {
        kind.set(ToolKind.ROOM);
        tool = new OutlineTool(workspace, "the polygon", true, points -> {
            reshape("Draw room", RoomPart.ROOM, points);
            document.showConvexity(RoomPart.ROOM);
        });
    }

    /** Lets the user mark two points, by one drag or two clicks, and then goes back to selecting. */
    public void askTwoPoints(String hint, BiConsumer<Vec, Vec> then) {
        kind.set(ToolKind.SELECT);
        asking = new SpanTool(workspace, hint, new Span.Cornered(true, List::of, points -> {
            kind.set(ToolKind.SELECT);
            then.accept(points.get(0), points.get(1));
        }));
        kind.set(ToolKind.TWO_POINTS);
    }

    private Tool make(ToolKind wanted) {
        PositionPart region = document.selection().position().orElse(PointPart.P);
        return switch (wanted) {
            case SELECT -> new SelectTool(workspace);
            case TWO_POINTS -> asking;
            case ANNOTATE -> new IdleTool(annotationHint::get);
            case SOLID ->
                new OutlineTool(workspace, "the solid", true, points -> add("Draw solid", Body.of(polygon(points))));
            case WALL ->
                new OutlineTool(
                        workspace, "the wall", false, points -> add("Draw wall", Body.of(Shapes.polyline(points))));
            case HOLE ->
                new OutlineTool(
                                workspace,
                                "the hole or door",
                                true,
                                points -> done(
                                        "Cut hole",
                                        points.size() == 2
                                                ? Edits.withDoor(
                                                        document.scene(),
                                                        document.state().offered(),
                                                        new Segment(points.get(0), points.get(1)))
                                                : Edits.withHole(
                                                        document.scene(),
                                                        document.state().offered(),
                                                        polygon(points)),
                                        document.selection()))
                        .orSegment();
            case REGION ->
                new OutlineTool(
                        workspace,
                        "the region for " + region.name(document.scene())
                                + (region == PointPart.P ? " (for q, select q first)" : ""),
                        true,
                        points -> reshape(
                                "Draw region", region.existsIn(document.scene()) ? region : region.point(), points));
            case ROOM ->
                new OutlineTool(workspace, "the room", true, points -> reshape("Draw room", RoomPart.ROOM, points));
            case PATH ->
                new OutlineTool(workspace, "q’s path", false, points -> {
                    document.edit(
                            "Draw path",
                            document.scene()
                                    .withArtwork(document.scene().artwork().withPath(points)));
                    kind.set(ToolKind.SELECT);
                });
            case BOX ->
                new SpanTool(
                        workspace,
                        "Drag from one corner of the box to the other.",
                        new Span.Cornered(
                                false,
                                (a, b) -> Box.holding(List.of(a, b)).corners(),
                                points -> add("Draw box", Body.of(polygon(points)))));
            case CIRCLE ->
                new SpanTool(
                        workspace,
                        "Drag from the centre to the rim.",
                        new Span.Round(document, disk -> add("Draw circle", disk)));
            case REGULAR ->
                new SpanTool(
                        workspace,
                        "Drag from the centre to a corner.",
                        new Span.Cornered(
                                true,
                                (a, b) -> Edits.regular(a, b, sides.get()),
                                points -> add("Draw regular polygon", Body.of(polygon(points)))));
            case LINE ->
                new SpanTool(workspace, "Drag along the line to pin.", new Span.Cornered(true, List::of, points -> {
                    document.look(view -> view.withProbe(Line.through(points.get(0), points.get(1))));
                    kind.set(ToolKind.SELECT);
                }));
        };
    }

    private Geometry polygon(List<Vec> points) {
        Geometry drawn = Shapes.polygon(points);
        Geometry valid = Shapes.requireArea(drawn, "the outline");
        if (valid != drawn) {
            workspace.tell(REPAIRED);
        }
        return valid;
    }

    private void add(String name, Body body) {
        Scene next = document.scene().plus(new Obstacle(body));
        done(name, next, Selection.added(document.scene(), next));
    }

    private void reshape(String name, Part part, List<Vec> points) {
        done(name, part.with(document.scene(), polygon(points)), Selection.of(part));
    }

    /** What was just drawn is most often adjusted next, so the select tool takes over unless the user keeps this one. */
    private void done(String name, Scene next, Selection selection) {
        document.edit(name, next, selection);

        if (!(keeping.get() && kind.get().repeats())) {
            kind.set(ToolKind.SELECT);
        }
    }
}
