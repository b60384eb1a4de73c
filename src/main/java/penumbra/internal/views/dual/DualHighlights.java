package penumbra.internal.views.dual;

import java.util.Comparator;
import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.LayerRanking;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.light.LightShader;
import penumbra.internal.views.overlays.Bitangents;
import penumbra.internal.views.overlays.LinkedFocus;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.painters.DualPen;
import penumbra.internal.views.painters.SharedStyles;

/** What the dual shows of the probe line and of the {@link Focus}. */
public final class DualHighlights {
    private DualHighlights() {}

    /**
     * Lights up the shadow or the light that goes with the focus, and fills its hourglass or its layer. A pointer in
     * the dual crosses many shadows, so only one elsewhere dims the rest.
     */
    static void share(Analysis analysis, Pen pen, Focus focus) {
        Focus share = LinkedFocus.share(focus, analysis);
        Scene scene = analysis.scene();
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        boolean lit = Show.LIGHT.isDrawn(scene, analysis.view());
        boolean dims = lit && focus.equals(share) && !pen.look().moving();
        if (share instanceof Focus.OnBlocker on) {
            Paint paint = SharedStyles.lit(pen.theme(), analysis.culprits(), on.blocker());
            if (dims) {
                LightShader.spotlight(analysis, pen, on.blocker(), paint);
            }
            if (!(focus instanceof Focus.OnLine) || Show.HOURGLASSES.isOn(analysis.view())) {
                dual.drawHourglasses(
                        pen, scene, on.blocker(), pen.look().line(paint, 2).withFill(paint.faded(lit ? 0.16 : 0.4)));
            }
        } else if (share instanceof Focus.OnSight && dims) {
            LightShader.spotlight(analysis, pen, null, pen.theme().light());
        } else if (share instanceof Focus.OnSight
                && focus instanceof Focus.OnLine on
                && Show.LAYERS.isOn(analysis.view())) {
            analysis.layersInPassing().known().stream()
                    .flatMap(ranking -> ranking.chosen().stream())
                    .filter(layer -> layer.inSight() > 0
                            && !layer.layer().on(analysis.chart(), on.line()).isEmpty())
                    .max(Comparator.comparingDouble(LayerRanking.Ranked::inSight))
                    .ifPresent(layer -> pen.paths(
                            dual.layer(layer.layer()),
                            Style.filled(pen.theme().light().faded(0.25))));
        }
    }

    /** Marks the dual of whatever is pointed at. */
    public static void focus(Analysis analysis, Pen pen, Focus focus) {
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        Look look = pen.look();
        Paint ink = pen.theme().ink();
        if (focus instanceof Focus.OnLine on) {
            probe(analysis, pen, on.line());
        } else if (focus instanceof Focus.OnPoint on) {
            pen.paths(dual.arcs(List.of(Arc.whole(on.point()))), look.line(ink, 1.8));
        } else if (focus instanceof Focus.OnBitangent on) {
            Bitangents.lightInDual(pen, analysis.chart(), on.bitangent());
        } else if (focus instanceof Focus.OnMark on) {
            MarkShape shape = on.shape();
            Paint glow = ink.faded(0.2);
            shape.line()
                    .map(analysis.chart()::point)
                    .map(pen.viewport()::toPage)
                    .ifPresent(at -> pen.oval(Ellipse.circle(at.x(), at.y(), look.size(7.5)), Style.filled(glow)));
            if (shape.form() != MarkShape.Form.LINE) {
                pen.paths(dual.arcs(List.of(Arc.whole(shape.from()), Arc.whole(shape.to()))), look.line(glow, 6));
            }
        } else if (focus instanceof Focus.OnEdge on) {
            Style style = Style.filled(ink.faded(0.25)).withStroke(ink, look.size(1.3));
            dual.drawHourglasses(
                    pen, Shapes.polyline(List.of(on.edge().from(), on.edge().to())), style);
        }
    }

    public static void pinned(Analysis analysis, Pen pen) {
        Line line = analysis.view().probe();
        if (line != null && pen.look().has(Look.Extra.PROBE)) {
            pen.group("probe");
            probe(analysis, pen, line);
        }
    }

    private static void probe(Analysis analysis, Pen pen, Line line) {
        StabbingPartition.Cell cell = LinkedFocus.cellOf(analysis, line);
        if (cell != null) {
            Style style = SharedStyles.cell(pen.theme())
                    .withStroke(pen.theme().ink(), pen.look().size(1.3));
            pen.paths(new DualPen(analysis.chart(), pen.viewport()).bands(List.of(cell.band())), style);
        }
        Vec at = analysis.chart().point(line);
        pen.dot(at, 4, pen.theme().ink());
        pen.labels()
                .reserve(Box.around(
                        pen.viewport().toPage(at),
                        pen.look().size(3),
                        pen.look().size(3)));
        pen.label(Text.markup("$ℓ^*$"), at, 15, pen.theme().ink());
    }
}
