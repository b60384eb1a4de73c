package penumbra.internal.views.overlays;

import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Styling;

/** Rings about each Gaussian at one, two and three deviations. */
final class RingOverlay extends GaussianOverlay {
    RingOverlay() {
        super(Group.PRIMAL, "Rings", "Rings at 1, 2 and 3 σ");
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        pen.group("rings");
        forEachStyled(analysis, pen, (g, styled) -> {
            for (int deviations = 1; deviations <= 3; deviations++) {
                pen.oval(
                        pen.ellipse(g, deviations),
                        Styling.line(
                                styled.own(),
                                Show.MAP.isDrawn(analysis.scene(), analysis.view())
                                        ? pen.look()
                                                .line(
                                                        styled.paint()
                                                                .mixed(
                                                                        pen.theme()
                                                                                .ink(),
                                                                        0.15),
                                                        1.15 - 0.2 * deviations)
                                        : style(pen, styled.paint(), deviations),
                                pen.look()));
            }
        });
        pen.legend().add(Legend.Mark.LINE, style(pen, key(pen), 1), "1, 2 and 3 $σ$");
    }

    private static Style style(Pen pen, Paint paint, int deviations) {
        return pen.look().line(paint.faded(0.75 - 0.17 * deviations), 0.8);
    }
}
