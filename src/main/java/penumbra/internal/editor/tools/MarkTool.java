package penumbra.internal.editor.tools;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.NearbyMarks;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Pen;

/**
 * Draws a point by a click, and a line or a segment by one drag or two clicks. An end on a point, on a vertex or on p or q
 * stays tied to it. In the dual it draws the same picture, so that a point there is a line of the primal.
 */
final class MarkTool implements Tool {
    private static final double SHORTEST = 5;
    private static final double NEAR = 8;

    private final Document document;
    private final Annotator annotator;
    private final MarkShape.Form form;
    private final BiConsumer<String, Scene> done;
    private @Nullable End start;
    private @Nullable End aim;

    /** What the pointer stands for, and where that is in its pane. */
    private record End(Pointer pointer, Anchor anchor, Snapper.Snapped at) {}

    MarkTool(Document document, Annotator annotator, MarkShape.Form form, BiConsumer<String, Scene> done) {
        this.document = document;
        this.annotator = annotator;
        this.form = form;
        this.done = done;
    }

    @Override
    public String hint() {
        return switch (form) {
            case POINT ->
                "Click to place a point; one on a crossing stays there. A click in the dual makes a line. Drag to move things.";
            case LINE ->
                "Drag along the line, or click two places. It stays tied to the points that it is drawn through.";
            case SEGMENT ->
                "Drag from one end to the other, or click both. An end on a point or a vertex stays tied to it.";
        };
    }

    private End end(Pointer pointer) {
        AnchorPicker picker = annotator.picker(pointer);
        if (!picker.isPrimal()) {
            Anchor dot = picker.dot(pointer.page());
            return new End(
                    pointer,
                    dot,
                    new Snapper.Snapped(
                            picker.placeOf(dot).orElse(pointer.world()),
                            picker.isFree(dot) ? null : Snapper.Target.VERTEX));
        }
        End first = start;
        Snapper.Snapped at = pointer.snapper()
                .snap(document.scene(), pointer.world(), first == null ? null : first.at.position(), vertex -> true);
        Anchor dot = picker.dot(pointer.page());
        if (pointer.snapper().targets().contains(Snapper.Target.VERTEX) && !picker.isFree(dot)) {
            return new End(
                    pointer,
                    dot,
                    new Snapper.Snapped(picker.placeOf(dot).orElse(at.position()), Snapper.Target.VERTEX));
        }
        NearbyMarks near = new NearbyMarks(
                document.scene(), pointer.world(), NEAR * pointer.viewport().perPoint(), part -> true);
        boolean crosses = near.crossing().filter(at.position()::equals).isPresent();
        return new End(
                pointer,
                crosses
                        ? Anchor.crossing(
                                Anchor.on(near.strokes().get(0).mark()),
                                Anchor.on(near.strokes().get(1).mark()))
                        : Anchor.point(at.position()),
                at);
    }

    @Override
    public void moved(Pointer pointer) {
        aim = end(pointer);
    }

    @Override
    public void pressed(Pointer pointer) {
        if (start == null || start.pointer.pane() != pointer.pane()) {
            start = null;
            start = pointer.viewport().area().contains(pointer.page()) ? end(pointer) : null;
        }
    }

    @Override
    public void dragged(Pointer pointer) {
        moved(pointer);
    }

    @Override
    public void released(Pointer pointer) {
        End from = start;
        End to = end(pointer);
        if (from != null
                && (form == MarkShape.Form.POINT
                        || pointer.distanceTo(from.at.position()) >= SHORTEST && !to.anchor.equals(from.anchor))) {
            start = null;
            finish(from, form == MarkShape.Form.POINT ? from : to, annotator.picker(pointer));
            annotator.finish(pointer);
        }
    }

    private void finish(End from, End to, AnchorPicker picker) {
        List<Anchor> ends = List.of(from.anchor, to.anchor);
        boolean free = ends.stream().allMatch(picker::isFree);
        if (!picker.isPrimal() && form == MarkShape.Form.SEGMENT) {
            Annotation stroke = Annotation.of(
                    Annotation.Type.SEGMENT, picker.isDual() ? ViewKind.DUAL : from.pointer.pane(), "", ends);
            done.accept(
                    "Draw segment",
                    document.scene().withArtwork(document.scene().artwork().plus(List.of(stroke))));
        } else if (!picker.isPrimal() && !picker.isDual()) {
            throw new BadInputException(
                    "points and lines are drawn in the primal, or in the dual’s Lines and Layers tabs");
        } else if (form == MarkShape.Form.SEGMENT) {
            add(form, ends);
        } else if (form == MarkShape.Form.POINT && from.anchor.mark().isPresent()) {
            document.select(Selection.of(from.anchor.mark().get()));
        } else if (form == MarkShape.Form.POINT) {
            add(
                    picker.isPrimal() ? form : MarkShape.Form.LINE,
                    List.of(from.anchor.kind() == Anchor.Kind.PROBE ? picker.free(from.pointer.page()) : from.anchor));
        } else if (picker.isPrimal()) {
            add(
                    form,
                    List.of(
                            free
                                    ? Anchor.line(Line.through(from.at.position(), to.at.position()))
                                    : Anchor.through(from.anchor, to.anchor)));
        } else {
            Vec point = picker.chart()
                    .line(from.at.position())
                    .crossing(picker.chart().line(to.at.position()))
                    .orElseThrow(() -> new BadInputException("a vertical line of the dual is the dual of no point"));
            boolean tied = ends.stream().allMatch(end -> end.mark().isPresent());
            add(MarkShape.Form.POINT, List.of(tied ? Anchor.crossing(from.anchor, to.anchor) : Anchor.point(point)));
        }
    }

    private void add(MarkShape.Form made, List<Anchor> anchors) {
        done.accept("Draw " + made.word(), MarkEdits.plus(document.scene(), made, anchors));
    }

    @Override
    public void left() {
        aim = null;
    }

    @Override
    public boolean cancel() {
        boolean any = start != null;
        start = null;
        return any;
    }

    @Override
    public Consumer<Pen> overlay() {
        End from = start;
        End to = aim;
        return pen -> {
            if (to == null || !to.pointer.viewport().equals(pen.viewport())) {
                return;
            }
            if (from != null && from.pointer.pane() == to.pointer.pane()) {
                Vec beyond = pen.viewport()
                        .toPage(to.at.position())
                        .minus(pen.viewport().toPage(from.at.position()))
                        .unit()
                        .times(pen.viewport().area().size());
                Vec more = form == MarkShape.Form.LINE ? pen.viewport().stepInWorld(beyond) : Vec.ZERO;
                Guides.draft(
                        pen,
                        List.of(from.at.position().minus(more), to.at.position().plus(more)),
                        false);
            }
            Guides.snapped(pen, to.at);
        };
    }
}
