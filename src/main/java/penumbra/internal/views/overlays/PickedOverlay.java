package penumbra.internal.views.overlays;

import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Regions;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Styling;

/** The polygons that stand in for Gaussians and disks in the stabbing partition. */
final class PickedOverlay extends Overlay {
    private static final double WIDTH = 1.1;

    PickedOverlay() {
        super(Group.STACKS, "P₁ and P₂", "The two polygons whose stabbing partition the dual shows");
    }

    private static boolean hasStandIn(Distribution d) {
        return Regions.heaviest(d).match(gaussian -> true, uniform -> false, round -> true, point -> false);
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.hasPair() && (hasStandIn(scene.p()) || hasStandIn(scene.q()));
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        pen.group("regions");
        draw(
                analysis.scene().p(),
                analysis.regions().first(),
                "$P_1$",
                pen.theme().p(),
                pen.artwork().styleOf(PointPart.P),
                pen);
        draw(
                analysis.scene().q(),
                analysis.regions().second(),
                "$P_2$",
                pen.theme().q(),
                pen.artwork().styleOf(PointPart.Q),
                pen);
        pen.legend()
                .add(Legend.Mark.LINE, pen.look().line(pen.theme().grey(0.6), WIDTH), "polygons for the dual’s cells");
    }

    private static void draw(Distribution d, Component region, String name, Paint paint, Appearance own, Pen pen) {
        Look look = pen.look();
        Regions.polygonOf(region).filter(polygon -> hasStandIn(d)).ifPresent(polygon -> {
            pen.geometry(polygon.region(), Styling.line(own, look.line(paint, WIDTH), look));
            Box box = pen.viewport().toPage(polygon.bounds(0));
            if (look.has(Look.Extra.LABELS) && box.size() > look.size(16)) {
                Text text = Text.markup(name);
                pen.labels().root(text, box.center(), pen.outlines(polygon.region()));
                pen.later(() -> pen.labels()
                        .around(
                                text,
                                box,
                                look.size(3),
                                look.size(13),
                                paint.mixed(pen.theme().ink(), 0.25)));
            }
        });
    }
}
