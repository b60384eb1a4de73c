package penumbra.internal.views.primal;

import java.math.BigDecimal;
import java.util.List;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Site;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Ticks;
import penumbra.internal.views.page.Viewport;

/** The scale bar of a scene that has a unit, on one plate with the north arrow of one that lies on the Earth. */
final class ScalePlate {
    private static final double TEXT = 11;

    private ScalePlate() {}

    static void draw(Site site, Pen pen) {
        Look look = pen.look();
        Viewport viewport = pen.viewport();
        BigDecimal length = Ticks.roundStep(viewport.perPoint() * look.size(40));
        Text text = Text.markup("$" + Ticks.math(length) + "$")
                .then(Text.plain(" " + site.unit()).shortened(look.size(70), look.size(TEXT)));
        double bar = length.doubleValue() / viewport.perPoint();
        double width = Math.max(bar, pen.wordings().set(text).width(look.size(TEXT)));
        double arrow = site.origin() == null ? 0 : look.size(18);
        double pad = look.size(5);
        double right = viewport.area().maxX() - look.size(4);
        double bottom = viewport.area().maxY() - look.size(4);
        Box plate = new Box(right - arrow - width - 2 * pad, bottom - look.size(arrow > 0 ? 32 : 25), right, bottom);
        double middle = plate.minX() + pad + width / 2;
        double y = bottom - pad;
        double tick = look.size(4);
        Paint ink = pen.theme().ink();
        pen.group("scale-bar");
        pen.paths(
                List.of(Polyline.rounded(plate, look.size(2))),
                Style.filled(pen.theme().paper().faded(0.9)));
        pen.paths(
                List.of(Polyline.open(
                        middle - bar / 2,
                        y - tick,
                        middle - bar / 2,
                        y,
                        middle + bar / 2,
                        y,
                        middle + bar / 2,
                        y - tick)),
                look.line(ink, 1.1));
        pen.text(pen.wordings().set(text), middle, y - look.size(10), 0.5, TEXT, ink);
        if (arrow > 0) {
            double x = right - pad - look.size(4);
            double half = look.size(3.5);
            pen.paths(
                    List.of(Polyline.ring(x, y - look.size(13), x + half, y, x, y - half, x - half, y)),
                    Style.filled(ink));
            pen.text(Text.plain("N"), x, y - look.size(19.5), 0.5, 10.5, ink);
        }
        pen.labels().reserve(plate);
    }
}
