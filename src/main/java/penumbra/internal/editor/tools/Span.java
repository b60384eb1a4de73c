package penumbra.internal.editor.tools;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Pen;

/** What a {@link SpanTool} makes of its two points. */
interface Span {
    /** Where the second point snaps to. */
    Snapper.Snapped end(Scene scene, Vec start, Pointer pointer);

    /** The size so far, for the status bar. */
    String size(Vec start, Snapper.Snapped end, Snapper snapper);

    /** The result is run later on another thread. */
    Consumer<Pen> draft(Vec start, Snapper.Snapped end, Snapper snapper);

    void finish(Vec start, Snapper.Snapped end, Snapper snapper);

    /**
     * A shape with corners.
     *
     * @param angled whether it is given by a direction and a length, and not by a width and a height
     */
    record Cornered(boolean angled, BiFunction<Vec, Vec, List<Vec>> shape, Consumer<List<Vec>> finished)
            implements Span {
        @Override
        public Snapper.Snapped end(Scene scene, Vec start, Pointer pointer) {
            return pointer.snapper().snap(scene, pointer.world(), angled ? start : null, vertex -> true);
        }

        @Override
        public String size(Vec start, Snapper.Snapped end, Snapper snapper) {
            Vec span = end.position().minus(start);
            return angled
                    ? "Length " + Numbers.format(snapper.tidy(span.length()))
                    : "Size " + Numbers.format(snapper.tidy(Math.abs(span.x()))) + " × "
                            + Numbers.format(snapper.tidy(Math.abs(span.y())));
        }

        @Override
        public Consumer<Pen> draft(Vec start, Snapper.Snapped end, Snapper snapper) {
            List<Vec> points = shape.apply(start, end.position());
            return pen -> Guides.closedDraft(pen, points);
        }

        @Override
        public void finish(Vec start, Snapper.Snapped end, Snapper snapper) {
            finished.accept(shape.apply(start, end.position()));
        }
    }

    /** A circle about the first point. */
    record Round(Document document, Consumer<Disk> finished) implements Span {
        @Override
        public Snapper.Snapped end(Scene scene, Vec start, Pointer pointer) {
            return pointer.snapper().rim(scene, start, pointer.world(), vertex -> true);
        }

        @Override
        public String size(Vec start, Snapper.Snapped end, Snapper snapper) {
            return "Radius " + Numbers.format(snapper.radius(document.scene(), start, end));
        }

        @Override
        public Consumer<Pen> draft(Vec start, Snapper.Snapped end, Snapper snapper) {
            double radius = snapper.radius(document.scene(), start, end);
            return pen -> {
                if (radius > snapper.perPoint()) {
                    Paint accent = Guides.accent(pen);
                    Guides.circle(
                            pen,
                            new Disk(start, radius),
                            Style.filled(accent.faded(0.12))
                                    .withStroke(accent, pen.look().size(1.6)));
                }
                pen.dot(start, 2.2, Guides.accent(pen));
            };
        }

        @Override
        public void finish(Vec start, Snapper.Snapped end, Snapper snapper) {
            finished.accept(new Disk(start, snapper.radius(document.scene(), start, end)));
        }
    }
}
