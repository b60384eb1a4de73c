package penumbra.internal.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import penumbra.internal.edit.Annotated;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Viewport;

/**
 * What a press and a drag in one pane make of the artwork. Each answer starts again from the artwork at the press.
 *
 * @param pane the view that the pointer is in
 * @param inFigure whether that is a figure's panel, which keeps its own place even for a free label
 */
record AnnotationDrags(Artwork start, AnchorPicker picker, ViewKind pane, Vec press, boolean inFigure) {
    /** A shorter drag is a click. */
    static final double SLACK = 3;

    /** Stands out on the light, and from p and q. */
    private static final String CELL_COLOR = "#5a4fb0";

    /** With a label, an end or a whole annotation dragged. */
    Artwork dragged(DragTarget target, Vec to, Viewport viewport, Look look) {
        Annotated subject = target.subject();
        Vec by = to.minus(press);
        boolean loose = subject.annotation(start)
                .filter(own -> own.type() == Annotation.Type.LABEL
                        && picker.isFree(own.anchors().get(0)))
                .isPresent();
        if (target.role() == DragTarget.Role.END) {
            return subject.changed(start, own -> {
                List<Anchor> anchors = new ArrayList<>(own.anchors());
                anchors.set(
                        target.end(),
                        own.type().hasEnds()
                                ? picker.dot(to)
                                : picker.beside(anchors.get(target.end()).owner(), to));
                return own.withAnchors(anchors);
            });
        }
        if (target.role() == DragTarget.Role.STROKE || loose && !inFigure) {
            return subject.changed(
                    start,
                    own -> own.withAnchors(own.anchors().stream()
                            .map(anchor -> picker.shifted(anchor, by))
                            .toList()));
        }
        return subject.withWording(
                start,
                target.placed(subject.wording(start), target.box().center().plus(by), viewport, look));
    }

    /** What a tool makes; empty if this gesture is not enough, or the tool has no use in this pane. */
    Optional<Annotation> made(AnnotationTool tool, Vec to) {
        boolean dragged = press.distance(to) > SLACK;
        ViewKind here = picker.isDual() ? ViewKind.DUAL : pane;
        ViewKind both = picker.isDual() || picker.isPrimal() ? ViewKind.BOTH : pane;
        List<Anchor> ends = List.of(picker.dot(press), picker.dot(to));
        Optional<Anchor> line = picker.isDual()
                ? Optional.of(picker.free(to))
                : Optional.of(Anchor.through(ends.get(0), ends.get(1))).filter(any -> dragged && picker.isPrimal());
        Function<Annotation.Type, Optional<Annotation>> span =
                type -> Optional.of(Annotation.of(type, here, "", ends)).filter(any -> dragged);
        return switch (tool) {
            case ARRANGE -> Optional.empty();
            case LABEL -> Optional.of(label(picker.anything(to), here, to));
            case MARK -> {
                Anchor anchor = picker.anything(to);
                yield Optional.of(Annotation.of(Annotation.Type.MARK, both, name(anchor), List.of(anchor)))
                        .filter(any -> anchor.mark().isEmpty());
            }
            case ARROW -> span.apply(Annotation.Type.ARROW);

            case MEASURE -> picker.isDual() ? Optional.empty() : span.apply(Annotation.Type.MEASURE);

            case CELL ->
                line.map(anchor -> Annotation.of(Annotation.Type.MARK, both, "", List.of(anchor.cell()))
                        .withAppearance(Appearance.USUAL.withColor(CELL_COLOR)));
            case POINTS ->
                Optional.of(picker)
                        .filter(AnchorPicker::isPrimal)
                        .map(primal -> Annotation.of(Annotation.Type.POINTS, here, "", List.of(primal.beside(to))));
        };
    }

    private Annotation label(Anchor anchor, ViewKind here, Vec at) {
        boolean free = picker.isFree(anchor);
        String text = free ? Annotator.UNWORDED : picker.isDual() ? LabelMarkup.starred(name(anchor)) : name(anchor);
        Annotation label = Annotation.of(Annotation.Type.LABEL, here, text, List.of(anchor));
        if (picker.isDual() && anchor.blocker().isPresent()) {
            // It stays in the lobe of the hourglass that was clicked.
            return label.withWording(here, label.wording().placed(picker.across(at), null));
        }
        return free && picker.isDual() ? label.withWording(here, label.wording().placed(null, Vec.ZERO)) : label;
    }

    /** The name that the same thing has already, or else the first of its kind that is not in use. */
    private String name(Anchor anchor) {
        Supplier<String> unused = () -> switch (anchor.kind()) {
            case EDGE -> MarkEdits.freeName(start, MarkShape.Form.SEGMENT);
            case LINE, PROBE, THROUGH -> MarkEdits.freeName(start, MarkShape.Form.LINE);
            case OBJECT -> MarkEdits.freeName(start, i -> objectName(anchor, i));
            case SPOT, POINT, ORIGIN, VERTEX, CHORD, BESIDE, CROSSING, CELL ->
                MarkEdits.freeName(start, MarkShape.Form.POINT);
        };
        return anchor.mark()
                .map(mark -> Stream.of(start.annotations().get(mark.index())))
                .orElseGet(() -> start.annotations().stream()
                        .filter(each -> each.anchors().equals(List.of(anchor))))
                .map(each -> each.wording().text().replace("^*", ""))
                .filter(text -> text.startsWith("$"))
                .findFirst()
                .orElseGet(unused);
    }

    private static String objectName(Anchor anchor, int place) {
        if (!anchor.equals(Anchor.P) && !anchor.equals(Anchor.Q)) {
            return MarkEdits.numbered("h", place);
        }
        String letter = anchor.equals(Anchor.P) ? "p" : "q";
        return place == 0 ? "$" + letter + "$" : MarkEdits.numbered(letter, place);
    }
}
