package penumbra.internal.views.compose;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Raster;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Theme;

/** The program's icon: a light, an obstacle, and the half shadow behind it. */
public final class Logo {
    private static final Paint NIGHT = Paint.of(0x232a45);

    private Logo() {}

    public static BufferedImage image(int pixels) {
        List<Item> items = new ArrayList<>();
        items.add(new Item.Oval(Ellipse.circle(50, 50, 48), Style.filled(Paint.of(0xfbe39a))));
        for (int i = 0; i < 7; i++) {
            double half = Math.toRadians(62 - 7 * i);
            List<Vec> shadow = new ArrayList<>(List.of(new Vec(52, 40)));
            for (int step = 0; step <= 24; step++) {
                shadow.add(
                        new Vec(50, 50).plus(Vec.polar(half * (step / 12.0 - 1)).times(48)));
            }
            shadow.add(new Vec(52, 60));
            items.add(new Item.Shape(List.of(Polyline.of(shadow, true)), Style.filled(NIGHT.faded(0.25))));
        }
        items.add(new Item.Glow(Ellipse.circle(27, 50, 7), Theme.LIGHT.q().faded(0.8), new double[] {0, 0, 100, 100}));
        items.add(new Item.Oval(Ellipse.circle(27, 50, 5.5), Style.filled(Theme.LIGHT.q())));
        items.add(new Item.Oval(Ellipse.circle(54, 50, 10.5), Style.filled(NIGHT)));
        items.add(new Item.Oval(Ellipse.circle(50, 50, 47), Style.stroked(NIGHT, 4)));
        return Raster.paint(new Figure(100, 100, items), pixels / 100.0, null);
    }
}
