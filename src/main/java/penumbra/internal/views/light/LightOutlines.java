package penumbra.internal.views.light;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import penumbra.internal.analysis.Contours;
import penumbra.internal.analysis.LightField;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * The light as shapes, for the vector formats. The hues are laid down first, one channel over the other; they are mostly
 * pure, with straight borders, and so take few points. Nested veils of paper then fade them out with the density, whose
 * contours are smooth.
 */
record LightOutlines(Viewport viewport, LightChannels channels, Paint paper, double peak) {
    /** The longer side of the first grid, whose cells are square on the page. A border is then true to about a thousandth of the picture. */
    private static final int FINEST = 900;

    /** A picture with more points than this is traced again on a coarser grid. */
    private static final int MOST_POINTS = 30_000;

    private static final int HUE_STEPS = 12;
    private static final int VEIL_STEPS = 80;

    /** In cells. The hues' must exceed the half cell by which a sharp border wobbles on the grid. */
    private static final double HUE_TOLERANCE = 0.7;

    private static final double VEIL_TOLERANCE = 0.4;

    /** @param fields the light on a grid of so many columns and rows */
    List<Item> trace(BiFunction<Integer, Integer, LightField> fields) {
        for (int side = FINEST; ; ) {
            List<Item> items = trace(fields.apply(
                    cells(side, viewport.area().width()),
                    cells(side, viewport.area().height())));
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

    private int cells(int side, double length) {
        return (int) Math.max(2, Math.ceil(side * length / viewport.area().size()));
    }

    private List<Item> trace(LightField field) {
        float[] below = field.mass()[LightField.OTHERS].clone();
        List<Item> items = new ArrayList<>(viewport.clipper()
                .shape(
                        List.of(viewport.path(field.box().corners(), true)),
                        Style.filled(channels.paint(LightField.OTHERS))));
        List<Supplier<List<Item>>> covers = new ArrayList<>();
        for (int channel = field.mass().length - 1; channel >= 0; channel--) {
            if (channel != LightField.OTHERS) {
                float[] shares = addShares(field.mass()[channel], below);
                Paint paint = channels.paint(channel);
                covers.add(() -> cover(field, shares, paint, HUE_STEPS, HUE_TOLERANCE));
            }
        }
        covers.add(() -> cover(field, veil(below, peak * field.cellArea()), paper, VEIL_STEPS, VEIL_TOLERANCE));
        List<List<Item>> traced = new ArrayList<>(Collections.nCopies(covers.size(), List.of()));
        Parallel.forEach(
                covers.size(),
                1,
                Work.UNWATCHED,
                () -> i -> traced.set(i, covers.get(i).get()));
        traced.forEach(items::addAll);
        return items;
    }

    /** Adds a channel to the mass below it, and gives its share of their sum. */
    private static float[] addShares(float[] mass, float[] below) {
        float[] shares = new float[mass.length];
        for (int cell = 0; cell < shares.length; cell++) {
            below[cell] += mass[cell];
            shares[cell] = below[cell] > 0 ? mass[cell] / below[cell] : 0;
        }
        return shares;
    }

    private static float[] veil(float[] mass, double brightest) {
        float[] opacities = new float[mass.length];
        for (int cell = 0; cell < opacities.length; cell++) {
            opacities[cell] = 1 - LightChannels.opacity(mass[cell], brightest);
        }
        return opacities;
    }

    /**
     * Shapes that add up to the given opacities. The steps come in bundles: all but the last of one are bands side by
     * side, and the last lies under all later bundles.
     */
    private List<Item> cover(LightField field, float[] opacities, Paint paint, int steps, double tolerance) {
        List<Item> items = new ArrayList<>();
        List<List<List<Vec>>> levels =
                Contours.of(opacities, field.rows(), field.columns(), 0.5 / steps, 1.0 / steps, steps, tolerance);
        for (int first = 0; first < steps; first += bundle(steps - first)) {
            int last = first + bundle(steps - first) - 1;
            for (int i = first; i <= last; i++) {
                Stream<List<Vec>> holes =
                        i == last ? Stream.empty() : levels.get(i + 1).stream().map(LightOutlines::reversed);
                List<List<Vec>> rings = Stream.concat(levels.get(i).stream(), holes)
                        .map(ring -> ring.stream()
                                .map(at -> field.at(at.y(), at.x()))
                                .toList())
                        .toList();
                double opacity = (i - first + 1.0) / (steps - first);
                items.addAll(viewport.clipper().shape(viewport.rings(rings), Style.filled(paint.faded(opacity))));
            }
        }
        return items;
    }

    /**
     * How many of the steps that are left make the next bundle. A viewer with 8 bits rounds after each shape, so under
     * many the hue drifts. But two bands of opacity a leave a seam of a² / 4, which this keeps to a quarter of a step.
     */
    private static int bundle(int left) {
        return left <= HUE_STEPS ? 1 : (int) Math.sqrt(left);
    }

    private static List<Vec> reversed(List<Vec> ring) {
        List<Vec> back = new ArrayList<>(ring);
        Collections.reverse(back);
        return back;
    }
}
