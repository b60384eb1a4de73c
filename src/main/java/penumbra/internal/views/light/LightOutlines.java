package penumbra.internal.views.light;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import penumbra.internal.analysis.Contours;
import penumbra.internal.analysis.LightField;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Viewport;

/**
 * The light as shapes, for the vector formats. The hues are laid down first, one channel over the other; they are mostly
 * pure, with straight borders, and so take few points. Nested veils of paper then fade them out with the density, whose
 * contours are smooth.
 */
record LightOutlines(Viewport viewport, LightChannels channels, Paint paper, double peak) {
    /** The side of the first grid. A border is then true to about a thousandth of the picture. */
    private static final int FINEST = 900;

    /** A picture with more points than this is traced again on a coarser grid. */
    private static final int MOST_POINTS = 30_000;

    private static final int HUE_STEPS = 12;
    private static final int VEIL_STEPS = 40;

    /** In cells. The hues' must exceed the half cell by which a sharp border wobbles on the grid. */
    private static final double HUE_TOLERANCE = 0.7;

    private static final double VEIL_TOLERANCE = 0.4;

    /** @param fields the light on a grid of so many columns and rows */
    List<Item> trace(BiFunction<Integer, Integer, LightField> fields) {
        for (int side = FINEST; ; ) {
            List<Item> items = trace(fields.apply(side, side));
            double points = items.stream()
                    .flatMap(item -> ((Item.Shape) item).paths().stream())
                    .mapToInt(Polyline::size)
                    .sum();
            if (points <= MOST_POINTS || side <= 60) {
                return items;
            }
            side = (int) (side * Math.min(0.75, Math.sqrt(MOST_POINTS / points)));
        }
    }

    private List<Item> trace(LightField field) {
        float[] below = field.mass()[LightField.OTHERS].clone();
        List<Item> items = new ArrayList<>(viewport.clipper()
                .shape(
                        List.of(viewport.path(field.box().corners(), true)),
                        Style.filled(channels.paint(LightField.OTHERS))));
        float[] values = new float[below.length];
        for (int channel = field.mass().length - 1; channel >= 0; channel--) {
            if (channel != LightField.OTHERS) {
                for (int cell = 0; cell < values.length; cell++) {
                    below[cell] += field.mass()[channel][cell];
                    values[cell] = below[cell] > 0 ? field.mass()[channel][cell] / below[cell] : 0;
                }
                cover(field, values, channels.paint(channel), HUE_STEPS, HUE_TOLERANCE, items);
            }
        }
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = 1 - LightChannels.opacity(below[cell], peak * field.cellArea());
        }
        cover(field, values, paper, VEIL_STEPS, VEIL_TOLERANCE, items);
        return items;
    }

    /** Nested shapes that add up to the given opacities. With n steps, the i-th from 0 has the opacity 1 / (n − i). */
    private void cover(
            LightField field, float[] opacities, Paint paint, int steps, double tolerance, List<Item> items) {
        List<List<List<Vec>>> levels =
                Contours.of(opacities, field.rows(), field.columns(), 0.5 / steps, 1.0 / steps, steps, tolerance);
        for (int i = 0; i < steps; i++) {
            List<List<Vec>> rings = levels.get(i).stream()
                    .map(ring ->
                            ring.stream().map(at -> field.at(at.y(), at.x())).toList())
                    .toList();
            items.addAll(viewport.clipper().shape(viewport.rings(rings), Style.filled(paint.faded(1.0 / (steps - i)))));
        }
    }
}
