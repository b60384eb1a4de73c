package penumbra.internal.views.overlays;

import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.gaussian.DiskStack;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;

/** The weighted disks that approximate a Gaussian best (the paper's Lemma 2.2). */
final class DiskStackOverlay extends GaussianOverlay {
    DiskStackOverlay() {
        super(Group.STACKS, "Disks", "The paper’s optimal disks");
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        DiskStack disks = stack(analysis).disks();
        pen.group("disks");
        forEach(analysis, pen, (g, paint) -> {
            for (int i = disks.k(); i >= 1; i--) {
                pen.oval(pen.ellipse(g, disks.radius(i)), style(pen, paint, disks.k()));
            }
        });
        pen.legend()
                .add(
                        Legend.Mark.AREA,
                        style(pen, key(pen), disks.k()).withFill(key(pen).faded(0.2)),
                        disks.k() + " disks");
    }

    private static Style style(Pen pen, Paint paint, int disks) {
        return Style.filled(paint.faded(Math.max(0.012, Math.min(0.2, 0.6 / disks))))
                .withStroke(paint.faded(disks > 20 ? 0.3 : 0.7), pen.look().size(0.7));
    }
}
