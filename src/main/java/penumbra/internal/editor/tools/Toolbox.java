package penumbra.internal.editor.tools;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.state.Value;
import penumbra.internal.io.Json;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Focus;

/** The current tool, the tools' options, and what each drawing tool makes of its outline. */
public final class Toolbox {
    public static final String REPAIRED = "The outline crossed itself, so it was repaired.";

    public final Value<ToolKind> kind = new Value<>(ToolKind.SELECT);
    public final Value<Integer> sides = new Value<>(6);
    public final Value<Boolean> snapping;

    /** Whether a tool stays in hand after it has made a shape. */
    public final Value<Boolean> keeping;

    private final Map<Snapper.Target, Value<Boolean>> targets = new EnumMap<>(Snapper.Target.class);
    private final Document document;
    private final Annotator annotator;
    private final Hover hover;
    private final Notices notices;
    private final Tool inPrimal;
    private final Tool inDual;
    private Tool tool;
    private Tool asking;
    private Tool dualsOwn;

    public Toolbox(Document document, Annotator annotator, Hover hover, Notices notices, Preferences preferences) {
        this.document = document;
        this.annotator = annotator;
        this.hover = hover;
        this.notices = notices;
        tool = new SelectTool(document, hover, notices);
        asking = tool;
        dualsOwn = tool;
        inPrimal = new LabelDragTool(document, annotator, kind::get, () -> tool);
        inDual = new LabelDragTool(
                document, annotator, kind::get, () -> kind.get().drawsInDual() ? tool : dualsOwn);
        kind.onChange((was, is) -> {
            if (!offers(is)) {
                is.needs().map(StepTool::refusal).ifPresent(notices::tell);
                kind.set(ToolKind.SELECT);
                return;
            }
            cancel();
            inPrimal.left();
            annotator.picked.set(annotator.picked.get().filter(any -> is == ToolKind.ANNOTATE));
            tool = make(is);
        });
        keeping = preferences.option("keep-tool", false);
        snapping = preferences.option("snap", true);
        for (Snapper.Target target : Snapper.Target.values()) {
            targets.put(target, preferences.option("snap." + Json.word(target), target != Snapper.Target.GRID));
        }
    }

    /** Whether a lesson's step, or the locks of a page, leave any use for a tool. No other can be taken. */
    public boolean offers(ToolKind wanted) {
        return wanted.needs().map(document::allows).orElse(true)
                && !wanted.isFutileUnder(document.state().mode().locks());
    }

    /** Whether a tool has a button of its own now. */
    public boolean isAtHand(ToolKind wanted) {
        return wanted.isCommonIn(document.scene()) && offers(wanted);
    }

    /** Calls back now, and whenever other tools are offered or at hand. */
    public void watchOffer(Runnable listener) {
        document.watchLimits(listener);
        document.onState((was, is) -> {
            if (ToolKind.POINT.isCommonIn(was.scene()) != ToolKind.POINT.isCommonIn(is.scene())) {
                listener.run();
            }
        });
    }

    /** The tool for the pointer in the primal. */
    public Tool tool() {
        return inPrimal;
    }

    /** The tool for the pointer in the dual, where only marks and annotations are drawn. */
    public Tool dualTool() {
        return inDual;
    }

    /** The tool for the pointer in a figure. It takes labels and draws annotations, and leaves all else to another. */
    public Tool figureTool(Tool own) {
        return new LabelDragTool(document, annotator, kind::get, () -> kind.get() == ToolKind.ANNOTATE ? tool : own);
    }

    /** Sets what the pointer does in the dual while it does not annotate. */
    public void useInDual(Tool own) {
        dualsOwn = own;
    }

    public Annotator annotator() {
        return annotator;
    }

    /** Calls back when another tool is in hand. */
    public void onToolChange(Runnable listener) {
        kind.onChange(listener);
        annotator.tool.onChange(listener);
    }

    /** Gives up what is in progress in either pane; false if nothing is. */
    public boolean cancel() {
        return inDual.cancel() | inPrimal.cancel();
    }

    /** Goes back to the select tool, with nothing in progress and nothing pointed at. */
    public void putDown() {
        cancel();
        kind.set(ToolKind.SELECT);
        document.commit();
        hover.focus.set(Focus.NONE);
    }

    public void annotate(AnnotationTool next) {
        annotator.tool.set(next);
        annotator.picked.set(Optional.empty());
        kind.set(ToolKind.ANNOTATE);
        document.select(Selection.NONE);
    }

    public Value<Boolean> snapsTo(Snapper.Target target) {
        return Objects.requireNonNull(targets.get(target));
    }

    public Set<Snapper.Target> activeTargets() {
        Set<Snapper.Target> active = EnumSet.allOf(Snapper.Target.class);
        active.removeIf(target -> !snapping.get() || !snapsTo(target).get());
        return active;
    }

    /** The room tool, for a room that p and q are then uniform on. */
    public void drawConvexityRoom() {
        kind.set(ToolKind.ROOM);
        tool = new OutlineTool(document, "the polygon", true, points -> {
            reshape("Draw room", RoomPart.ROOM, points);
            document.showConvexity(RoomPart.ROOM);
        });
    }

    /** Lets the user mark two points, by one drag or two clicks, and then goes back to selecting. */
    public void askTwoPoints(String hint, BiConsumer<Vec, Vec> then) {
        kind.set(ToolKind.SELECT);
        asking = new SpanTool(document, hint, new Span.Cornered(true, List::of, points -> {
            kind.set(ToolKind.SELECT);
            then.accept(points.get(0), points.get(1));
        }));
        kind.set(ToolKind.TWO_POINTS);
    }

    private Tool make(ToolKind wanted) {
        PositionPart region = document.selection().position().orElse(PointPart.P);
        return switch (wanted) {
            case SELECT -> new SelectTool(document, hover, notices);
            case TWO_POINTS -> asking;
            case POINT -> pointTool();
            case FREE_LINE -> new MarkTool(document, annotator, MarkShape.Form.LINE, this::add);
            case SEGMENT -> new MarkTool(document, annotator, MarkShape.Form.SEGMENT, this::add);
            case ANNOTATE -> new AnnotateTool(document, annotator, hover);
            case SOLID ->
                new OutlineTool(document, "the solid", true, points -> add("Draw solid", Body.of(polygon(points))));
            case WALL ->
                new OutlineTool(
                        document, "the wall", false, points -> add("Draw wall", Body.of(Shapes.polyline(points))));
            case HOLE ->
                new OutlineTool(
                                document,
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
                        document,
                        "the region for " + region.name(document.scene())
                                + (region == PointPart.P ? " (for q, select q first)" : ""),
                        true,
                        points -> reshape(
                                "Draw region", region.existsIn(document.scene()) ? region : region.point(), points));
            case ROOM ->
                new OutlineTool(document, "the room", true, points -> reshape("Draw room", RoomPart.ROOM, points));
            case TRACK ->
                trackTool(
                        document.selection().position().isEmpty()
                                        && document.scene().tracks().p() != null
                                ? PointPart.Q
                                : region.point());
            case BOX ->
                new SpanTool(
                        document,
                        "Drag from one corner of the box to the other.",
                        new Span.Cornered(
                                false,
                                (a, b) -> Box.holding(List.of(a, b)).corners(),
                                points -> add("Draw box", Body.of(polygon(points)))));
            case CIRCLE ->
                new SpanTool(
                        document,
                        "Drag from the centre to the rim.",
                        new Span.Round(document, disk -> add("Draw circle", disk)));
            case REGULAR ->
                new SpanTool(
                        document,
                        "Drag from the centre to a corner.",
                        new Span.Cornered(
                                true,
                                (a, b) -> Edits.regular(a, b, sides.get()),
                                points -> add("Draw regular polygon", Body.of(polygon(points)))));
            case LINE ->
                new SpanTool(document, "Drag along the line to pin.", new Span.Cornered(true, List::of, points -> {
                    document.look(view -> view.withProbe(Line.through(points.get(0), points.get(1))));
                    kind.set(ToolKind.SELECT);
                }));
        };
    }

    private Tool trackTool(PointPart walker) {
        String name = walker.name(document.scene());
        boolean replaces = document.scene().tracks().of(walker).isPresent();
        String other = walker == PointPart.P ? "q" : "p";
        String what = (replaces ? "a track to replace that of " : "the track of ") + name + " (for " + other
                + ", select " + other + " first)";
        return new OutlineTool(document, what, false, points -> {
                    ObjectEdits.walk(document, walker, points);
                    kind.set(ToolKind.SELECT);
                    if (replaces) {
                        notices.tell("This replaced the track of " + name + ". Undo brings the old one back.");
                    } else if (document.scene().tracks().all().size() == 1) {
                        notices.tell(name + " walks one unit a second. The inspector has the time of each fix.");
                    }
                })
                .of(walker);
    }

    private Tool pointTool() {
        return new PointTool(
                new MarkTool(document, annotator, MarkShape.Form.POINT, this::add),
                pane -> pane == ViewKind.PRIMAL ? new SelectTool(document, hover, notices) : dualsOwn);
    }

    private Geometry polygon(List<Vec> points) {
        Geometry drawn = Shapes.polygon(points);
        Geometry valid = Shapes.requireArea(drawn, "the outline");
        if (valid != drawn) {
            notices.tell(REPAIRED);
        }
        return valid;
    }

    private void add(String name, Body body) {
        add(name, document.scene().plus(new Obstacle(body)));
    }

    private void add(String name, Scene next) {
        done(name, next, Selection.added(document.scene(), next));
    }

    private void reshape(String name, Part part, List<Vec> points) {
        done(name, part.with(document.scene(), polygon(points)), Selection.of(part));
    }

    /** What was just drawn is most often adjusted next, so the select tool takes over unless the user keeps this one. */
    private void done(String name, Scene next, Selection selection) {
        document.edit(name, next, selection);

        if (kind.get() != ToolKind.POINT && !(keeping.get() && kind.get().repeats())) {
            kind.set(ToolKind.SELECT);
        }
    }
}
