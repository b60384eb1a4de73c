package penumbra.internal.views.light;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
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

    /** A draft has so many rows, and up to so many columns. Both are multiples of the sketch's. */
    private static final int DRAFT_ROWS = 4 * SKETCH;

    private static final int DRAFT_COLUMNS = 2 * SKETCH;

    /** How much of the paper's colour covers what is not pointed at. */
    private static final double DIMMING = 0.68;

    /** How much darker a grey shadow gets while it is pointed at. */
    private static final double DARKENING = 0.7;

    private static final Pixels CLEAR = new Pixels(1, 1, new int[1]);

    /** The light is computed in upright strips of so many cells, which keeps a poster within memory. */
    private static final int STRIP_CELLS = 1 << 17;

    private final Analysis analysis;
    private final Lighting lighting;
    private final Viewport viewport;
    private final LightChannels channels;
    private final Look look;
    private final @Nullable Draft draft;
    private final LightField sketch;
    private final double peak;
    private @Nullable List<Item> outlines;

    /** The one pass over the lines that a frame of an editor has time for, and the sketch that is summed from it. */
    private record Draft(LightField field, LightField sketch) {}

    /** The light at a screen's resolution, with each channel's share of each pixel, from 0 to 255. */
    private record Fine(int[] argb, byte[][] shares) {}

    /** The mask for a blocker that has no channel of its own. */
    private record Spotlight(int[] argb) {}

    private LightShader(Analysis analysis, Lighting lighting, Pen pen, LightChannels channels) {
        this.analysis = analysis;
        this.lighting = lighting;
        this.viewport = pen.viewport();
        this.channels = channels;
        this.look = pen.look();
        draft = analysis.isLive()
                ? analysis.kept(Draft.class, List.of(viewport.world(), channels), this::makeDraft)
                : null;
        sketch = draft == null ? field(viewport.world(), SKETCH, SKETCH) : draft.sketch;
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
        analysis.shares()
                .known()
                .flatMap(shares -> of(analysis, pen, LightChannels.of(analysis.culprits(), shares, pen.theme())))
                .ifPresent(shader -> pen.add(new Item.Shading(pen.viewport().area(), new Shader() {
                    @Override
                    public Pixels pixels(int columns, int rows) {
                        return blocker == null || shader.channels.isAlone(blocker)
                                ? shader.maskOfChannel(
                                        blocker == null ? LightField.IN_SIGHT : shader.channels.of(blocker),
                                        columns,
                                        rows)
                                : shader.maskOfOther(blocker, paint, columns, rows);
                    }

                    /** Hover marks are never exported. */
                    @Override
                    public List<Item> outlines() {
                        return List.of();
                    }
                })));
    }

    private Draft makeDraft() {
        LightField field = lighting.draft(
                viewport.world(),
                DRAFT_COLUMNS,
                DRAFT_ROWS,
                channels.numbers(),
                channels.paints().size());
        return new Draft(field, field.summed(Math.min(SKETCH, field.columns()), SKETCH));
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
        return channels.hearts(sketch, channel, peak);
    }

    /** In an editor the draft stands in, until the scene has rested and the fine picture is there. */
    @Override
    public Pixels pixels(int columns, int rows) {
        if (draft == null) {
            int[] argb = new int[columns * rows];
            inStrips(
                    lighting,
                    channels,
                    columns,
                    rows,
                    (field, first) -> channels.paint(field, peak, argb, first, columns));
            return new Pixels(columns, rows, argb);
        }
        return fine(columns, rows)
                .map(fine -> new Pixels(columns, rows, fine.argb))
                .orElseGet(() -> {
                    LightField field = Objects.requireNonNull(draft).field;
                    int[] argb = new int[field.columns() * field.rows()];
                    channels.paint(field, peak, argb, 0, field.columns());
                    return new Pixels(field.columns(), field.rows(), argb);
                });
    }

    private Optional<Fine> fine(int columns, int rows) {
        return analysis.later(Fine.class, List.of(viewport.world(), columns, rows, channels), work -> {
            Fine fine =
                    new Fine(new int[columns * rows], new byte[channels.paints().size()][columns * rows]);
            inStrips(lighting.under(work), channels, columns, rows, (field, first) -> {
                channels.paint(field, peak, fine.argb, first, columns);
                eachCell(field, first, columns, (cell, pixel) -> {
                    float total = field.total(cell);
                    for (int channel = 0; total > 0 && channel < fine.shares.length; channel++) {
                        fine.shares[channel][pixel] = (byte) (255 * field.mass()[channel][cell] / total);
                    }
                });
            });
            return fine;
        });
    }

    @Override
    public synchronized List<Item> outlines() {
        if (outlines == null) {
            outlines = new LightOutlines(viewport, channels, look.theme().paper(), peak)
                    .trace((columns, rows) -> field(viewport.world(), columns, rows));
        }
        return outlines;
    }

    /** From the picture that is there already, so that pointing computes nothing. */
    private Pixels maskOfChannel(int channel, int columns, int rows) {
        int[] dimmed = new int[256];
        Arrays.setAll(dimmed, share -> mask(share / 255.0, 0, look.theme().paper()));
        return fine(columns, rows)
                .map(fine -> {
                    int[] argb = new int[columns * rows];
                    byte[] shares = fine.shares[channel];
                    for (int pixel = 0; pixel < argb.length; pixel++) {
                        argb[pixel] = dimmed[shares[pixel] & 255];
                    }
                    return new Pixels(columns, rows, argb);
                })
                .orElse(CLEAR);
    }

    /** This blocker shares its channel with others, so its shadow has to be traced, once the pointer rests. */
    private Pixels maskOfOther(Blocker blocker, Paint paint, int columns, int rows) {
        int channel = LightField.OTHERS + 1;
        LightChannels own = new LightChannels(Map.of(blocker, channel), List.of(paint, paint, paint));
        double darkening = analysis.culprits().color(blocker).isEmpty() ? DARKENING : 0;
        return fine(columns, rows)
                .flatMap(ready ->
                        analysis.later(Spotlight.class, List.of(viewport.world(), columns, rows, own), work -> {
                            int[] argb = new int[columns * rows];
                            inStrips(
                                    lighting.under(work),
                                    own,
                                    columns,
                                    rows,
                                    (field, first) -> eachCell(field, first, columns, (cell, pixel) -> {
                                        float total = field.total(cell);
                                        argb[pixel] = mask(
                                                total > 0 ? field.mass()[channel][cell] / total : 0,
                                                darkening
                                                        * Math.sqrt(
                                                                LightChannels.opacity(total, peak * field.cellArea())),
                                                paint);
                                    }));
                            return new Spotlight(argb);
                        }))
                .map(spot -> new Pixels(columns, rows, spot.argb))
                .orElse(CLEAR);
    }

    /** Paper over what is not of this share, and some of a colour over what is, as premultiplied ARGB. */
    private int mask(double share, double strength, Paint own) {
        Paint paper = look.theme().paper();
        double lit = strength * share;
        double dim = DIMMING * (1 - share);
        return (int) (255 * (lit + dim)) << 24
                | (int) (lit * own.red() + dim * paper.red()) << 16
                | (int) (lit * own.green() + dim * paper.green()) << 8
                | (int) (lit * own.blue() + dim * paper.blue());
    }

    /** Computes the light strip by strip, and hands each one over with the number of its first column. */
    private void inStrips(Lighting source, LightChannels apart, int columns, int rows, ObjIntConsumer<LightField> use) {
        Box world = viewport.world();
        double step = world.width() / columns;
        for (int first = 0, count; first < columns; first += count) {
            count = Math.min(columns - first, Math.max(1, STRIP_CELLS / rows));
            Box strip = new Box(
                    world.minX() + first * step, world.minY(), world.minX() + (first + count) * step, world.maxY());
            use.accept(
                    source.field(
                            strip, count, rows, apart.numbers(), apart.paints().size()),
                    first);
        }
    }

    /** Is told a cell of a strip, and its pixel in the whole picture. */
    private interface CellVisitor {
        void visit(int cell, int pixel);
    }

    private static void eachCell(LightField strip, int first, int columns, CellVisitor visitor) {
        for (int column = 0; column < strip.columns(); column++) {
            for (int row = 0; row < strip.rows(); row++) {
                visitor.visit(column * strip.rows() + row, (strip.rows() - 1 - row) * columns + first + column);
            }
        }
    }
}
