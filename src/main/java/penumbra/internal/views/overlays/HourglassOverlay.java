package penumbra.internal.views.overlays;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.analysis.Shares;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.painters.DualPen;
import penumbra.internal.views.painters.PictureNames;
import penumbra.internal.views.painters.SharedStyles;

/** The lines that meet an obstacle. Over the light or shaded cells they are rims alone, so that the shades stay true. */
final class HourglassOverlay extends Overlay {
    /** Over the light, the obstacles that do not matter get a grey hourglass only in a scene with so few. */
    private static final int FEW = 6;

    /** Without the light, so many are drawn in all: those that block most, and then the nearest. */
    private static final int MOST = 30;

    HourglassOverlay() {
        super(Group.DUAL, "Hourglasses", "The lines that meet each obstacle");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.room() != null || !scene.obstacles().isEmpty();
    }

    @Override
    public void dual(Analysis analysis, Pen pen) {
        Scene scene = analysis.scene();
        Culprits culprits = analysis.culprits();
        boolean lit = Show.LIGHT.isDrawn(scene, analysis.view());
        boolean filled = !lit && !Show.SHARES.isOn(analysis.view());
        int all = (int) scene.obstacles().stream().filter(Obstacle::blocks).count()
                + scene.holes().size();
        List<Blocker> quiet = lit && all > FEW ? List.of() : quiet(analysis);
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        Style grey = pen.look()
                .line(pen.theme().ink().faded(0.2), 0.6)
                .withFill(filled && all <= 2 * FEW ? pen.theme().ink().faded(0.06) : null);
        pen.group("hourglasses");
        quiet.forEach(blocker -> dual.drawHourglasses(pen, scene, blocker, grey));
        List<Style> keys = new ArrayList<>();
        boolean subject = isSubject(analysis, pen.look());
        for (Blocker blocker : culprits.all()) {
            Paint paint = pen.theme().of(culprits, blocker);
            Style style = filled
                    ? pen.look()
                            .line(subject ? paint.mixed(pen.theme().ink(), 0.3) : paint.faded(0.8), subject ? 1.5 : 0.7)
                            .withFill(paint.faded(subject ? 0.5 : 0.34))
                            .hatched(SharedStyles.hatch(blocker))
                    : pen.look().line(paint, 1.1);
            if (dual.drawHourglasses(pen, scene, blocker, style)) {
                if (!lit) {
                    pen.legend()
                            .add(
                                    filled ? Legend.Mark.AREA : Legend.Mark.LINE,
                                    List.of(style),
                                    Text.plain(keys.isEmpty() ? "hourglass of " : "of ")
                                            .then(PictureNames.of(scene, blocker)));
                }
                keys.add(style);
            }
        }
        int drawn = quiet.size()
                + (int) culprits.all().stream()
                        .filter(blocker -> blocker.blockingBody(scene).isPresent())
                        .count();
        if (lit && !keys.isEmpty()) {
            pen.legend()
                    .add(
                            Legend.Mark.LINE,
                            keys,
                            Text.plain(drawn < all ? "hourglasses (" + drawn + " of " + all + ")" : "hourglasses"));
        }
        if (!quiet.isEmpty() && (!lit || keys.isEmpty())) {
            pen.legend()
                    .add(
                            grey.fill() == null ? Legend.Mark.LINE : Legend.Mark.AREA,
                            grey,
                            (keys.isEmpty() ? "hourglasses of " : "of ")
                                    + quiet.size()
                                    + (keys.isEmpty() ? " obstacles" : " more"));
        }
        if (!lit && drawn < all) {
            pen.legend().remark(all - drawn + " that block less are left out");
        }
    }

    /** Whether a printed dual is about its hourglasses: it has a few, and neither light nor shaded cells. */
    static boolean isSubject(Analysis analysis, Look look) {
        return look.has(Look.Use.PRINT)
                && Show.HOURGLASSES.isDrawn(analysis.scene(), analysis.view())
                && !Show.LIGHT.isDrawn(analysis.scene(), analysis.view())
                && !Show.SHARES.isOn(analysis.view())
                && analysis.culprits().all().stream()
                        .anyMatch(blocker ->
                                blocker.blockingBody(analysis.scene()).isPresent())
                && analysis.culprits().all().size() <= FEW / 2;
    }

    private static List<Blocker> quiet(Analysis analysis) {
        Scene scene = analysis.scene();
        Map<Blocker, Double> shares =
                analysis.shares().known().map(Shares::blocked).orElse(Map.of());
        Segment between = new Segment(scene.p().center(), scene.q().center());
        List<Geometry> holes = scene.holes();
        Map<Blocker, Double> distances = new LinkedHashMap<>();
        for (Blocker blocker : Blocker.all(scene)) {
            Optional<Box> box = blocker.matchIndex(
                    i -> Optional.of(scene.obstacles().get(i))
                            .filter(Obstacle::blocks)
                            .map(Obstacle::bounds),
                    hole -> Optional.of(Box.of(holes.get(hole).getEnvelopeInternal())),
                    Optional::empty);
            if (box.isPresent() && !analysis.culprits().has(blocker)) {
                distances.put(
                        blocker,
                        between.nearest(box.get().center()).distance(box.get().center()));
            }
        }
        return distances.keySet().stream()
                .sorted(Comparator.comparingDouble((Blocker blocker) -> -shares.getOrDefault(blocker, 0.0))
                        .thenComparingDouble(blocker -> distances.getOrDefault(blocker, 0.0)))
                .limit(MOST - analysis.culprits().all().size())
                .toList();
    }
}
