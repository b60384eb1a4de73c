package penumbra.internal.views.overlays;

import java.util.Optional;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.scene.Weighted;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Styling;
import penumbra.internal.views.painters.PointPainter;

/** Each Gaussian as a soft glow. A part of a mixture is the fainter, the less it weighs. */
final class DensityOverlay extends GaussianOverlay {
    DensityOverlay() {
        super(Group.PRIMAL, "Densities", "The Gaussians as soft glows");
    }

    /** A glow would falsify the map's shades. */
    @Override
    public boolean applies(Scene scene, View view) {
        return super.applies(scene, view) && !Show.MAP.isOn(view);
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        pen.group("densities");
        Optional.ofNullable(Styling.fill(
                        pen.artwork().styleOf(PointPart.P), pen.theme().p()))
                .ifPresent(paint -> draw(analysis.scene().p(), paint, pen));
        Optional.ofNullable(Styling.fill(
                        pen.artwork().styleOf(PointPart.Q), pen.theme().q()))
                .ifPresent(paint -> draw(analysis.scene().q(), paint, pen));
    }

    private static void draw(Distribution d, Paint paint, Pen pen) {
        Box area = pen.viewport().area();
        double[] clip = {area.minX(), area.minY(), area.maxX(), area.maxY()};
        for (Weighted part : d.components()) {
            Paint glow = paint.faded(0.55 * PointPainter.strength(d, part));
            gaussians(part.component()).forEach(g -> pen.add(new Item.Glow(pen.ellipse(g, 1), glow, clip)));
        }
    }
}
