package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Vec;

/** Lets lines fade out with the light beneath them, so that they do not clutter the dark part of the dual. */
final class LineFading {
    /** No fading. */
    static final LineFading NONE = new LineFading(null);

    private static final int LEVELS = 6;

    /** The longest piece of one strength, in points. */
    private static final double PIECE = 5;

    /** Lines have their full strength where the light has this opacity. */
    private static final double FULL = 0.4;

    private final @Nullable ToDoubleFunction<Vec> opacity;

    /** @param opacity of the light at a position on the page */
    LineFading(@Nullable ToDoubleFunction<Vec> opacity) {
        this.opacity = opacity;
    }

    /** @param floor the part of their opacity that the lines keep in the dark */
    void draw(Pen pen, List<Polyline> lines, Style style, double floor) {
        Paint stroke = style.stroke();
        if (opacity == null || stroke == null) {
            pen.paths(lines, style);
            return;
        }
        List<List<Polyline>> byLevel = Stream.<List<Polyline>>generate(ArrayList::new)
                .limit(LEVELS + 1)
                .toList();
        for (Item clipped : pen.viewport().clipper().shape(lines, style)) {
            ((Item.Shape) clipped).paths().forEach(line -> split(line, opacity, byLevel));
        }
        for (int level = floor > 0 ? 0 : 1; level <= LEVELS; level++) {
            pen.paths(
                    byLevel.get(level),
                    style.withStroke(stroke.faded(floor + (1 - floor) * level / LEVELS), style.width()));
        }
    }

    private static void split(Polyline line, ToDoubleFunction<Vec> opacity, List<List<Polyline>> byLevel) {
        List<Vec> run = new ArrayList<>(List.of(new Vec(line.x(0), line.y(0))));
        int current = -1;
        for (int i = 1; i < line.size(); i++) {
            Vec from = new Vec(line.x(i - 1), line.y(i - 1));
            Vec to = new Vec(line.x(i), line.y(i));
            int pieces = (int) Math.ceil(from.distance(to) / PIECE);
            for (int piece = 0; piece < pieces; piece++) {
                int level = (int) Math.round(LEVELS
                        * Math.min(1, opacity.applyAsDouble(from.towards(to, (piece + 0.5) / pieces)) / FULL));
                if (level != current && current >= 0) {
                    Vec joint = from.towards(to, (double) piece / pieces);
                    run.add(joint);
                    byLevel.get(current).add(Polyline.of(run, false));
                    run = new ArrayList<>(List.of(joint));
                }
                current = level;
            }
            run.add(to);
        }
        byLevel.get(Math.max(0, current)).add(Polyline.of(run, false));
    }
}
