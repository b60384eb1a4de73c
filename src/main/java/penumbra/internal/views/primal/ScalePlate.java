package penumbra.internal.views.primal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plate;
import penumbra.internal.views.page.Ticks;
import penumbra.internal.views.page.Viewport;

/** The scale bar of a scene that has a unit, on one plate with the north arrow. */
final class ScalePlate {
    private static final double TEXT = 10.5;
    private static final int ACROSS = 8;

    private ScalePlate() {}

    static void draw(Scene scene, Pen pen) {
        Look look = pen.look();
        Viewport viewport = pen.viewport();
        BigDecimal length = Ticks.roundStep(viewport.perPoint() * look.size(24));
        // Plain digits are words, so that they have the unit's font.
        String number = Ticks.math(length);
        Text text = pen.wordings()
                .set((number.matches("[\\d.,]+") ? Text.plain(number) : Text.markup("$" + number + "$"))
                        .then(Text.plain(" " + scene.site().unit()).shortened(look.size(70), look.size(TEXT))));
        double bar = length.doubleValue() / viewport.perPoint();
        double pad = look.size(4);
        boolean north = look.has(Look.Use.NORTH) || scene.site().origin() != null && !look.has(Look.Use.NO_NORTH);
        double arrow = north ? look.size(25) : 0;
        Plate plate = new Plate(
                pen, Plate.SCALE, new Vec((bar + text.width(look.size(TEXT)) + arrow + 3 * pad) / 2, look.size(7.5)));
        if (plate.wording().hidden()) {
            return;
        }
        Box box = plate.place(place -> filled(scene, viewport, place));
        double left = box.minX() + pad;
        double y = box.center().y();
        double tick = look.size(2.5);
        Paint ink = pen.theme().ink();
        pen.group("scale-bar");
        plate.draw(box);
        pen.paths(
                List.of(Polyline.open(left, y - tick, left, y + tick, left + bar, y + tick, left + bar, y - tick)),
                look.line(ink, 1.1));
        pen.text(text, left + bar + pad, y, 0, TEXT, ink);
        if (arrow > 0) {
            double x = box.maxX() - pad - look.size(13.5);
            double wing = look.size(3.2);
            double tall = look.size(5.5);
            pen.paths(
                    List.of(Polyline.ring(x, y - tall, x + wing, y + tall, x, y + tick, x - wing, y + tall)),
                    Style.filled(ink));
            pen.text(Text.plain("N"), box.maxX() - pad, y, 1, TEXT, ink);
        }
    }

    /** The share of a box on the page that obstacles fill, from a few points in it. */
    private static double filled(Scene scene, Viewport viewport, Box box) {
        List<Vec> points = IntStream.range(0, 3 * ACROSS)
                .mapToObj(i -> viewport.toWorld(new Vec(
                        box.minX() + box.width() * (i % ACROSS + 0.5) / ACROSS,
                        box.minY() + box.height() * (Math.floorDiv(i, ACROSS) + 0.5) / 3)))
                .toList();
        Box world = Box.holding(points);
        List<Obstacle> near = scene.obstacles().stream()
                .filter(obstacle -> obstacle.isSolid()
                        && !obstacle.is(Obstacle.Flag.HIDDEN)
                        && obstacle.bounds().intersects(world))
                .toList();
        return points.stream()
                        .filter(at -> near.stream()
                                .anyMatch(solid ->
                                        SimplePointInAreaLocator.isContained(at.coordinate(), solid.outline())))
                        .count()
                / (double) points.size();
    }
}
