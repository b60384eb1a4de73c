package penumbra.internal.editor.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.edit.Annotated;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.state.Value;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;

/** The kind of annotation in hand, what is picked, and the commands on annotations that need no pointer. */
public final class Annotator {
    /** The text of a new free label. */
    public static final String UNWORDED = "label";

    public final Value<AnnotationTool> tool = new Value<>(AnnotationTool.ARRANGE);
    public final Value<Optional<Picked>> picked = new Value<>(Optional.empty());

    private final Document document;
    private final Display display;
    private final AnalysisCache cache;
    private Runnable typist = () -> {};
    private @Nullable PanelScope scope;

    /** The scene whose places what is picked refers to. */
    private Scene followed;

    public Annotator(Document document, Display display, AnalysisCache cache) {
        this.document = document;
        this.display = display;
        this.cache = cache;
        followed = document.scene();
        document.onState(this::follow);
    }

    private void follow(Document.State was, Document.State is) {
        Scene before = followed;
        followed = is.scene();
        boolean selects = !is.selection().equals(was.selection())
                && !is.selection().parts().isEmpty();
        picked.set(
                selects || is.isOtherWorkThan(was)
                        ? Optional.empty()
                        : picked.get().flatMap(what -> what.after(before, is.scene())));
    }

    /** @param action gives the keyboard to the text of the picked label */
    public void setTypist(Runnable action) {
        typist = action;
    }

    void type() {
        display.sideHidden.set(false);
        typist.run();
    }

    Optional<Annotated> label() {
        return picked.get().map(Picked::label);
    }

    void pick(Picked what) {
        document.select(Selection.NONE);
        picked.set(Optional.of(what));
    }

    /** From now on it works in a figure's panel, or with null in the panes. */
    public void workIn(@Nullable PanelScope panel) {
        scope = panel;
    }

    private Optional<PanelScope> scope() {
        return Optional.ofNullable(scope).filter(PanelScope::exists);
    }

    public boolean isInFigure() {
        return scope().isPresent();
    }

    private ViewedScene viewed() {
        return scope().map(PanelScope::viewed).orElseGet(() -> document.state().viewed());
    }

    /** The artwork with the labels where they stand now: in a figure, where its panel has them. */
    public Artwork artwork() {
        return viewed().scene().artwork();
    }

    private Scene with(Artwork edited) {
        return scope().map(panel -> panel.with(edited))
                .orElseGet(() -> document.scene().withArtwork(edited));
    }

    Look look() {
        return scope().map(PanelScope::look).orElseGet(display::look);
    }

    AnchorPicker picker(Pointer pointer) {
        return new AnchorPicker(cache.live(viewed()), pointer.viewport(), pointer.pane());
    }

    AnnotationDrags drags(Pointer press) {
        return new AnnotationDrags(artwork(), picker(press), press.pane(), press.page(), isInFigure());
    }

    /** Shows the artwork as part of a gesture. */
    void update(String name, Artwork artwork) {
        document.update(name, with(artwork));
    }

    /** Ends a gesture. The pane shows more than the view's box, and a figure must not lose what was put there. */
    void finish(Pointer last) {
        document.commit();
        Box stored = document.view().primal();
        if (!isInFigure() && last.pane() == ViewKind.PRIMAL && stored != null && !stored.contains(last.world())) {
            document.look(view -> view.withPrimal(last.viewport().world()));
        }
    }

    /** Lets a label find a clear place by itself. */
    public void resetPlace(Annotated label) {
        document.edit(
                "Place label",
                with(label.withWording(artwork(), label.wording(artwork()).placed(null, null))));
    }

    /** Deletes the picked annotation, or hides the picked label; false if there is none. */
    public boolean remove() {
        Optional<Annotated> label = label();
        label.ifPresent(own -> {
            if (own.index().isPresent()) {
                document.edit("Delete annotation", own.removed(document.scene()));
            } else {
                document.edit("Hide label", with(own.removed(viewed().scene()).artwork()));
            }
            picked.set(Optional.empty());
        });
        return label.isPresent();
    }

    /** Adds an annotation to the primal, and picks it. */
    public void add(String name, Annotation.Type type, Anchor... anchors) {
        document.edit(name, with(artwork().plus(List.of(Annotation.of(type, ViewKind.PRIMAL, "", List.of(anchors))))));
        pick(Picked.of(
                new Annotated.Own(
                        ViewKind.PRIMAL,
                        document.scene().artwork().annotations().size() - 1),
                ""));
    }

    private Optional<Anchor> selectedObject() {
        return Optional.ofNullable(document.selection().only())
                .map(part -> part.asPosition().<Part>map(PositionPart::point).orElse(part))
                .flatMap(AnchorPicker::object);
    }

    public boolean canRestyle() {
        return selectedObject().isPresent();
    }

    /** Picks the selected object, for its style to be changed. */
    public void restyle() {
        display.sideHidden.set(false);
        selectedObject()
                .map(anchor -> anchor.mark()
                        .map(mark -> Picked.of(new Annotated.Own(ViewKind.PRIMAL, mark.index()), ""))
                        .orElseGet(() -> Picked.of(anchor)))
                .ifPresent(this::pick);
    }

    /** Brings back the hidden labels. */
    public void unhide() {
        Map<Artwork.LabelKey, Wording> labels = new LinkedHashMap<>(artwork().labels());
        labels.replaceAll((key, wording) -> wording.withHidden(false));
        document.edit("Show labels", with(artwork().withLabels(labels)));
    }

    /** Draws a frame about the picked label, and rings on the ends of its annotation. Any thread may run it. */
    public BiConsumer<Panel, Pen> frame() {
        Optional<Annotated> now = label();
        return (panel, pen) -> now.ifPresent(label -> panel.dragTargets().stream()
                .filter(target -> target.subject().equals(label)
                        || label.index().isPresent()
                                && label.index().equals(target.subject().index()))
                .forEach(target -> frame(target, pen)));
    }

    private static void frame(DragTarget target, Pen pen) {
        Paint accent = pen.theme().p();
        boolean stroke = target.role() == DragTarget.Role.STROKE;
        if (stroke && target.path().length() > 0) {
            pen.paths(
                    List.of(Polyline.of(target.path().points(), false)),
                    pen.look().line(accent.faded(0.25), 6));
        } else {
            pen.paths(
                    List.of(Polyline.rounded(target.box().grown(stroke ? 7 : 3), 3)),
                    pen.look().line(accent, 1.1));
        }
    }
}
