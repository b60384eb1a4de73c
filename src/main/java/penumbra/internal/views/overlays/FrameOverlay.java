package penumbra.internal.views.overlays;

import penumbra.internal.analysis.Analysis;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;

/** The axes in which the dual measures slope and intercept, where they follow p and q. */
final class FrameOverlay extends Overlay {
    FrameOverlay() {
        super(Group.PRIMAL, "The dual’s axes", "The axes in which the dual measures a line");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.hasPair()
                && view.frame() == View.Frame.FOLLOW
                && !scene.p().center().equals(scene.q().center());
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        if (!pen.look().has(Look.Extra.AXES) || pen.look().has(Look.Use.NO_DUAL)) {
            return;
        }
        Chart frame = analysis.chart();
        Style style = pen.look()
                .line(pen.theme().ink().faded(0.22), 0.7)
                .dashed(pen.look().size(4));
        pen.group("frame");
        pen.line(new Line(frame.origin(), frame.axis().angle()), style);
        pen.line(new Line(frame.origin(), frame.axis().left().angle()), style);
        pen.legend().add(Legend.Mark.LINE, style, "the dual’s axes");
    }
}
