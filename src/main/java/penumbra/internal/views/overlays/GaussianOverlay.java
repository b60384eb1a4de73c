package penumbra.internal.views.overlays;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Paint;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Pen;

/** An overlay that is drawn about each Gaussian of p and q, those in mixtures included. */
abstract class GaussianOverlay extends Overlay {
    GaussianOverlay(Group group, String caption, String tip) {
        super(group, caption, tip);
    }

    /** The Gaussians among a distribution's components. */
    static List<Gaussian> gaussians(Distribution d) {
        return d.components().stream()
                .flatMap(part -> part.component()
                        .<Stream<Gaussian>>match(
                                Stream::of,
                                uniform -> Stream.empty(),
                                round -> Stream.empty(),
                                point -> Stream.empty()))
                .toList();
    }

    static PolygonStack stack(Analysis analysis) {
        return PolygonStack.forError(analysis.view().picks().epsilon());
    }

    /** Calls back with each Gaussian and the colour of its point. */
    static void forEach(Analysis analysis, Pen pen, BiConsumer<Gaussian, Paint> draw) {
        gaussians(analysis.scene().p()).forEach(g -> draw.accept(g, pen.theme().p()));
        gaussians(analysis.scene().q()).forEach(g -> draw.accept(g, pen.theme().q()));
    }

    /** A point's colour, and what the user asked of its lines. */
    record Styled(Paint paint, Appearance own) {}

    static void forEachStyled(Analysis analysis, Pen pen, BiConsumer<Gaussian, Styled> draw) {
        gaussians(analysis.scene().p())
                .forEach(g ->
                        draw.accept(g, new Styled(pen.theme().p(), pen.artwork().styleOf(PointPart.P))));
        gaussians(analysis.scene().q())
                .forEach(g ->
                        draw.accept(g, new Styled(pen.theme().q(), pen.artwork().styleOf(PointPart.Q))));
    }

    /** The colour of a legend's entry that stands for both points. */
    static Paint key(Pen pen) {
        return pen.theme().grey(0.6);
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return !gaussians(scene.p()).isEmpty() || !gaussians(scene.q()).isEmpty();
    }
}
