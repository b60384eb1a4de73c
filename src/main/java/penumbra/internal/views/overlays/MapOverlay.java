package penumbra.internal.views.overlays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.MapAnalysis;
import penumbra.internal.analysis.MapBands;
import penumbra.internal.analysis.SeenPlaces;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.ColorBar;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;
import penumbra.internal.visibility.Eye;
import penumbra.internal.visibility.RegionSight;

/**
 * The penumbra map: each spot shaded by the probability that p sees it. For an exact p that is its visibility polygon,
 * and for a uniform one the borders of "possibly seen" and "certainly seen" are exact.
 */
final class MapOverlay extends Overlay {
    private static final String MEANWHILE = "The map is being computed";

    MapOverlay() {
        super(Group.PRIMAL, "Penumbra map", "Shade each spot by the probability that p sees it");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.p().isPresent();
    }

    /** p, if the map is its visibility polygon. A spot stands for q, so it has q's field of view. */
    static Optional<Eye> exactEye(Scene scene) {
        return SeenPlaces.eyeOfP(scene).filter(eye -> scene.sight().q() == null);
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        exactEye(analysis.scene())
                .ifPresentOrElse(eye -> drawPolygon(analysis, pen, eye), () -> drawBands(analysis, pen));
    }

    private static void drawPolygon(Analysis analysis, Pen pen, Eye eye) {
        Box world = pen.viewport().world();
        pen.expect(new Visibility(analysis).polygons(List.of(eye), world), MEANWHILE)
                .ifPresent(polygons -> {
                    Style seen = Style.filled(pen.look().seen(1));
                    Style unseen = Style.filled(pen.look().seen(0));
                    pen.group("penumbra-map");
                    pen.polygon(world.corners(), unseen);
                    pen.paths(pen.viewport().rings(polygons.get(0).lobes()), seen);
                    if (pen.look().has(Look.Use.COLOR_BAR)) {
                        pen.legend()
                                .setColorBar(new ColorBar(
                                        List.of(pen.look().seen(0), pen.look().seen(1)),
                                        Text.markup("chance that $p$ sees this spot")));
                    } else {
                        pen.legend()
                                .add(
                                        Legend.Mark.AREA,
                                        seen.withStroke(
                                                pen.theme().grey(0.3),
                                                pen.look().size(0.5)),
                                        "$p$ sees this spot");
                        pen.legend().add(Legend.Mark.AREA, unseen, "it does not");
                    }
                    pen.backLabels();
                });
    }

    private static void drawBands(Analysis analysis, Pen pen) {
        Scene scene = analysis.scene();
        Box world = pen.viewport().world();
        pen.expect(new MapAnalysis(analysis).map(world), MEANWHILE).ifPresent(bands -> {
            pen.group("penumbra-map");
            pen.polygon(world.corners(), Style.filled(band(0, pen.look())));
            for (int i = 0; i < bands.levels().size(); i++) {
                Style shade = Style.filled(band(i + 1, pen.look()));
                pen.paths(pen.viewport().rings(bands.levels().get(i)), shade);
                if (!bands.beams().isEmpty()) {
                    pen.paths(pen.viewport().rings(bands.beams().get(i)), shade);
                }
            }
            addScale(
                    pen,
                    (scene.sight().assumeFree() ? "chance that a free $p$" : "chance that $p$") + " sees this spot");
            Optional.ofNullable(PointPart.P.shape(scene))
                    .flatMap(region -> pen.use(new Visibility(analysis).borders(region, world)))
                    .ifPresent(sight -> drawBorders(sight, pen));
            pen.backLabels();
        });
    }

    /** In print, the lowest band is left as bare paper. */
    private static Paint band(int step, Look look) {
        return look.seen(step == 0 && look.has(Look.Use.PRINT) ? 0 : (step + 0.5) / MapBands.STEPS);
    }

    private static void addScale(Pen pen, String title) {
        if (pen.look().has(Look.Use.COLOR_BAR)) {
            List<Paint> shades = IntStream.range(0, MapBands.STEPS)
                    .mapToObj(step -> band(step, pen.look()))
                    .toList();
            pen.legend().setColorBar(new ColorBar(shades, Text.markup(title)));
        } else {
            pen.legend().addScale(pen.look()::seen, MapBands.STEPS, title);
        }
    }

    /** The exact regions lie over the bands, which are only as fine as their grid. */
    private static void drawBorders(RegionSight sight, Pen pen) {
        Look look = pen.look();
        Theme theme = pen.theme();
        pen.group("penumbra-borders");
        List<Polyline> unseen = new ArrayList<>(pen.outlines(sight.possibly()));
        List<Vec> clockwise = new ArrayList<>(pen.viewport()
                .world()
                .grown(pen.viewport().world().size())
                .union(Box.of(sight.possibly().getEnvelopeInternal()))
                .corners());
        Collections.reverse(clockwise);
        unseen.add(pen.viewport().path(clockwise, true));
        pen.paths(unseen, Style.filled(look.seen(0)));
        pen.paths(pen.outlines(sight.certainly()), Style.filled(look.seen(1)));
        Style inner = look.line(theme.ink().faded(0.8), 0.9);
        Style outer = inner.dashed(look.size(3.5));
        pen.segments(sight.innerBorder(), inner);
        pen.segments(sight.outerBorder(), outer);
        if (!sight.innerBorder().isEmpty()) {
            pen.legend().add(Legend.Mark.LINE, inner, "border of certainly seen");
        }
        if (!sight.outerBorder().isEmpty()) {
            pen.legend()
                    .add(
                            Legend.Mark.LINE,
                            outer,
                            sight.innerBorder().isEmpty() ? "border of possibly seen" : "of possibly seen");
        }
    }
}
