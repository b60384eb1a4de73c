package penumbra.internal.views.primal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.LineCut;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.overlays.Bitangents;
import penumbra.internal.views.overlays.LinkedFocus;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.painters.CellCover;
import penumbra.internal.views.painters.LayerPaints;
import penumbra.internal.views.painters.ObstaclePainter;
import penumbra.internal.views.painters.SharedStyles;
import penumbra.internal.views.painters.SightPainter;

/** What the primal shows of the probe line and of the {@link Focus}. */
public final class PrimalHighlights {
    private static final int SEGMENTS_PER_LAYER = 140;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private PrimalHighlights() {}

    public static void focus(Analysis analysis, Pen pen, Focus focus) {
        Look look = pen.look();
        Paint ink = pen.theme().ink();
        if (LinkedFocus.share(focus, analysis) instanceof Focus.OnBlocker on) {
            on.blocker()
                    .asLimit()
                    .ifPresentOrElse(
                            limit -> new SightPainter(analysis, pen).light(limit),
                            () -> new ObstaclePainter(analysis, pen).light(on.blocker()));
        }
        if (focus instanceof Focus.OnLine on) {
            probe(analysis, pen, on.line(), false);
        } else if (focus instanceof Focus.OnPoint on) {
            pen.dot(on.point(), 4.5, ink);
        } else if (focus instanceof Focus.OnBitangent on) {
            Bitangents.lightInPrimal(pen, on.bitangent());
        } else if (focus instanceof Focus.OnMark on) {
            mark(pen, on.shape(), ink.faded(0.2));
        } else if (focus instanceof Focus.OnEdge on) {
            pen.segments(List.of(on.edge()), look.line(ink, 2.6));

        } else if (focus instanceof Focus.OnLayers on) {
            for (int i = 0; i < on.layers().size(); i++) {
                List<Segment> some = sample(
                        on.layers().get(i),
                        on.chart(),
                        SEGMENTS_PER_LAYER / on.layers().size());
                pen.segments(some, look.line(on.paints().get(i).faded(0.6), 0.9));
            }
        }
    }

    /** A glow about a mark, which keeps its own colour. */
    public static void mark(Pen pen, MarkShape shape, Paint paint) {
        Style glow = pen.look().line(paint, shape.form() == MarkShape.Form.POINT ? 15 : 6);
        if (shape.form() == MarkShape.Form.POINT) {
            Vec at = pen.viewport().toPage(shape.from());
            pen.oval(Ellipse.circle(at.x(), at.y(), glow.width() / 2), Style.filled(paint));
        } else if (shape.form() == MarkShape.Form.LINE) {
            shape.line().ifPresent(line -> pen.line(line, glow));
        } else {
            pen.segments(List.of(new Segment(shape.from(), shape.to())), glow);
        }
    }

    /** Each segment of a line in the colour of its layer. */
    static void colorSegments(LayerPaints paints, Pen pen, Line line) {
        for (Layers.Layer layer : paints.layers()) {
            List<Segment> segments = layer.on(paints.chart(), line);
            pen.segments(segments, pen.look().line(paints.of(layer.ends()), 5));
        }
    }

    /** Segments spread evenly over a layer. Lines far from all its corners are rare in view, and get less weight. */
    private static List<Segment> sample(Layers.Layer layer, Chart chart, int count) {
        double[] widths = layer.patches().stream()
                .mapToDouble(p -> p.lines().lower().distance(p.lines().upper()))
                .sorted()
                .toArray();
        double usual = 2 * widths[widths.length / 2];
        double[] shares = new double[widths.length];
        double[] weights = new double[widths.length];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            Trapezoid lines = layer.patches().get(i).lines();
            shares[i] = Math.min(1, usual / lines.lower().distance(lines.upper()));
            weights[i] = lines.measure(chart) * shares[i];
            total += weights[i];
        }
        List<Segment> segments = new ArrayList<>();
        double before = 0;
        for (int i = 0; i < weights.length; i++) {
            Layers.Patch patch = layer.patches().get(i);
            for (double at = (segments.size() + 0.5) * total / count; at < before + weights[i]; at += total / count) {
                segments.add(patch.on(
                        patch.lines().line(chart, (at - before) / weights[i], (segments.size() * GOLDEN + 0.3) % 1)));
            }
            before += weights[i];
        }
        return segments;
    }

    /** A line with its maximal segments, the edges that it crosses, and all lines of its cell. */
    static void probe(Analysis analysis, Pen pen, Line line, boolean pinned) {
        Look look = pen.look();
        Theme theme = pen.theme();
        StabbingPartition.Cell cell = LinkedFocus.cellOf(analysis, line);
        if (cell != null) {
            pen.paths(CellCover.of(cell, analysis.chart(), pen.viewport()), SharedStyles.cell(theme));
            pen.segments(cell.secondEdges(), look.line(theme.q(), 4));
            pen.segments(cell.firstEdges(), look.line(theme.p(), 4));
        }
        Line near = pen.near(line);
        LineCut cut = LineCut.of(analysis.scene(), near, pen.viewport().world().size());
        pen.segments(cut.crossed(), look.line(theme.ink().faded(0.55), 2.4));
        pen.line(near, look.line(theme.ink().faded(0.6), 0.8).dashed(look.size(2)));
        pen.segments(cut.free(), look.line(theme.ink(), 1.5));
        for (Segment free : cut.free()) {
            pen.dot(free.from(), 2.6, theme.ink());
            pen.dot(free.to(), 2.6, theme.ink());
        }
        Box inner = pen.viewport().world().grown(-look.size(22) * pen.viewport().perPoint());
        double step = Math.copySign(
                look.size(4) * pen.viewport().perPoint(), near.direction().x());
        for (int i = (int) (pen.viewport().area().size() / look.size(4)); i > -400; i--) {
            if (inner.contains(near.at(i * step))) {
                pen.label(Text.markup("$ℓ$"), near.at(i * step), 15, theme.ink());
                break;
            }
        }
        if (pinned && !cut.crossed().isEmpty()) {
            pen.legend().add(Legend.Mark.LINE, look.line(theme.ink(), 1.5), "free pieces of $ℓ$");
        }
        if (pinned && cell != null) {
            pen.legend().add(Legend.Mark.AREA, SharedStyles.cell(theme), "lines of its cell");
            pen.legend()
                    .add(
                            Legend.Mark.LINE,
                            List.of(look.line(theme.p(), 4), look.line(theme.q(), 4)),
                            Text.plain("the " + Set.copyOf(cell.edges()).size() + " edges they cross"));
        }
    }
}
