package penumbra.internal.views.layers;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Locator;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.TextBlock;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.LayerPaints;

/**
 * Lines in the stack of layers. Each is a vertical through its dual point, with a dot for each of its maximal segments.
 * A label on one of those segments in the primal is repeated at its dot.
 *
 * @param flat a layer as it is drawn before it is turned and raised
 * @param raised the place on the page of a flat point, at a level
 */
record StackLines(Analysis analysis, Pen pen, LayerPaints paints, Viewport flat, BiFunction<Vec, Integer, Vec> raised) {
    /** The pinned line, and the annotations' lines that are in both panes. */
    void draw() {
        pen.group("needles");
        if (pen.look().has(Look.Extra.PROBE)) {
            draw(
                    Anchor.PROBE,
                    top -> pen.label(
                            Text.markup("$ℓ^*$"),
                            pen.viewport().toWorld(top),
                            15,
                            pen.theme().ink()));
        }
        List<Annotation> all = analysis.artwork().annotations();
        for (int i = 0; i < all.size(); i++) {
            Annotation line = all.get(i);
            if (line.piercesStack() && !analysis.artwork().leftOut().contains(i)) {
                draw(
                        line.anchors().get(0),
                        top -> label(
                                line,
                                line.inDual().text().isEmpty()
                                        ? LabelMarkup.starred(line.wording().text())
                                        : line.inDual().text(),
                                top));
            }
        }
    }

    private void draw(Anchor anchor, Consumer<Vec> name) {
        Look look = pen.look();
        Line line = new Locator(analysis).line(anchor).orElse(null);
        Vec at = line == null ? null : flat.toPage(paints.chart().point(line));
        if (line == null
                || at == null
                || !flat.area().contains(at)
                || paints.layers().isEmpty()) {
            return;
        }
        Vec top = raised.apply(at, paints.layers().size() - 1).minus(new Vec(0, look.size(10)));
        pen.paths(
                List.of(Polyline.of(List.of(raised.apply(at, 0), top), false)),
                look.line(look.theme().ink(), 0.9).dashed(look.size(2)));
        name.accept(top);
        for (Layers.Layer layer : paints.on(line)) {
            Vec pierced = raised.apply(at, paints.layers().indexOf(layer));
            pen.oval(
                    Ellipse.circle(pierced.x(), pierced.y(), look.size(4.5)),
                    look.line(look.theme().ink(), 1.3).withFill(paints.of(layer.ends())));
            analysis.artwork().annotations().stream()
                    .filter(label -> !label.figureOnly() && isOn(label, anchor, layer.on(paints.chart(), line)))
                    .forEach(label -> label(label, label.wording().text(), pierced));
        }
    }

    private boolean isOn(Annotation label, Anchor line, List<Segment> segments) {
        return label.type() == Annotation.Type.LABEL
                && label.anchors().stream()
                        .filter(at ->
                                at.kind() == Anchor.Kind.CHORD && at.of().get(0).equals(line))
                        .flatMap(at -> new Locator(analysis).middle(at).stream())
                        .anyMatch(at -> segments.stream()
                                .anyMatch(s -> at.minus(s.from()).dot(at.minus(s.to())) <= 0));
    }

    private void label(Annotation owner, String markup, Vec beside) {
        if (markup.isBlank() || owner.wording().hidden()) {
            return;
        }
        Look look = pen.look();
        TextBlock block =
                pen.wordings().own(markup, owner, look.size(14), pen.theme().ink(), null);
        pen.soon(() -> pen.labels().repeat(block, beside, look.size(7)));
    }
}
