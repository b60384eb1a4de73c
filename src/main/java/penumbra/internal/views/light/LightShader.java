package penumbra.internal.views.light;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.LightField;
import penumbra.internal.analysis.Lighting;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Shader;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;

/** Paints the light of the pairs in which neither point is exact. The others' lines form curves: {@link LightRibbons}. */
public final class LightShader implements Shader {
    /** The grid that sets the brightness and places the labels, so that all resolutions agree on them. */
    private static final int SKETCH = 40;

    /** In a drag the light has at most so many rows, and is stretched to the picture's. */
    private static final int ROWS_IN_MOTION = 240;

    /** How much of the paper's colour covers what is not pointed at. */
    private static final double DIMMING = 0.68;

    /** The light is computed in upright strips of so many cells, which keeps a poster within memory. */
    private static final int STRIP_CELLS = 1 << 17;

    private final Lighting lighting;
    private final Viewport viewport;
    private final LightChannels channels;
    private final Look look;
    private final LightField sketch;
    private final double peak;
    private @Nullable List<Item> outlines;

    private LightShader(Analysis analysis, Lighting lighting, Pen pen, LightChannels channels) {
        this.lighting = lighting;
        this.viewport = pen.viewport();
        this.channels = channels;
        this.look = pen.look();
        sketch = field(SKETCH, SKETCH);
        // A view of the far fringe alone must not show that as bright as the middle.
        peak = Math.max(
                sketch.peak(),
                0.5 / analysis.lightBox().width() / analysis.lightBox().height());
    }

    /** Empty if p or q is an exact point. */
    public static Optional<LightShader> of(Analysis analysis, Pen pen, LightChannels channels) {
        return analysis.lighting().spread().map(lighting -> new LightShader(analysis, lighting, pen, channels));
    }

    /** Dims all of the picture but one blocker's shadow, or for null the light in sight. A grey shadow is darkened. */
    public static void spotlight(Analysis analysis, Pen pen, @Nullable Blocker blocker, Paint paint) {
        int channel = blocker == null ? LightField.IN_SIGHT : 2;
        boolean grey = blocker != null && analysis.culprits().color(blocker).isEmpty();
        of(
                        analysis,
                        pen,
                        new LightChannels(
                                blocker == null ? Map.of() : Map.of(blocker, channel), List.of(paint, paint, paint)))
                .ifPresent(shader ->
                        pen.add(new Item.Shading(pen.viewport().area(), shader.spot(channel, grey ? 0.7 : 0))));
    }

    private LightField field(int columns, int rows) {
        return field(viewport.world(), columns, rows);
    }

    private LightField field(Box box, int columns, int rows) {
        return lighting.field(
                box, columns, rows, channels.numbers(), channels.paints().size());
    }

    public double opacityAt(Vec point) {
        return LightChannels.opacity(sketch.near(point), peak * sketch.cellArea());
    }

    /** The chart points at which to name a channel, the best first. */
    public List<Vec> hearts(int channel) {
        return sketch.hearts(channel, peak);
    }

    @Override
    public Pixels pixels(int columns, int rows) {
        return paint(
                columns,
                rows,
                (across, down) -> lighting.picture(
                        across * down,
                        List.of(viewport.world(), across, down, channels),
                        () -> cells(across, down, channels::color)));
    }

    @Override
    public synchronized List<Item> outlines() {
        if (outlines == null) {
            outlines = new LightOutlines(viewport, channels, look.theme().paper(), peak).trace(this::field);
        }
        return outlines;
    }

    /** Hover marks are never exported, so this has no outlines. */
    private Shader spot(int channel, double darkening) {
        Paint paper = look.theme().paper();
        Paint own = channels.paint(channel);
        return new Shader() {
            @Override
            public Pixels pixels(int columns, int rows) {
                return paint(
                        columns,
                        rows,
                        (across, down) -> cells(across, down, (field, cell, full) -> {
                            float total = field.total(cell);
                            double share = total > 0 ? field.mass()[channel][cell] / total : 0;
                            double lit = darkening * share * Math.sqrt(LightChannels.opacity(total, full));
                            double dim = DIMMING * (1 - share);
                            return (int) (255 * (lit + dim)) << 24
                                    | (int) (lit * own.red() + dim * paper.red()) << 16
                                    | (int) (lit * own.green() + dim * paper.green()) << 8
                                    | (int) (lit * own.blue() + dim * paper.blue());
                        }));
            }

            @Override
            public List<Item> outlines() {
                return List.of();
            }
        };
    }

    /** The colour of one cell, given the mass at which it is opaque. */
    private interface Dye {
        int of(LightField field, int cell, double full);
    }

    private Pixels paint(int columns, int rows, BiFunction<Integer, Integer, int[]> cells) {
        int across = look.moving() ? lighting.columnsInMotion(columns) : columns;
        int down = look.moving() ? Math.min(rows, ROWS_IN_MOTION) : rows;
        return new Pixels(across, down, cells.apply(across, down));
    }

    private int[] cells(int columns, int rows, Dye dye) {
        int[] pixels = new int[columns * rows];
        Box world = viewport.world();
        double step = world.width() / columns;
        for (int first = 0, count; first < columns; first += count) {
            count = Math.min(columns - first, Math.max(1, STRIP_CELLS / rows));
            LightField field = field(
                    new Box(
                            world.minX() + first * step,
                            world.minY(),
                            world.minX() + (first + count) * step,
                            world.maxY()),
                    count,
                    rows);
            double full = peak * field.cellArea();
            for (int column = 0; column < count; column++) {
                for (int row = 0; row < rows; row++) {
                    pixels[(rows - 1 - row) * columns + first + column] = dye.of(field, column * rows + row, full);
                }
            }
        }
        return pixels;
    }
}
