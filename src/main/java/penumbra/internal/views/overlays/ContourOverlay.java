package penumbra.internal.views.overlays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.MapAnalysis;
import penumbra.internal.analysis.MapBands;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.TextBlock;

/** Contour lines on the penumbra map. */
final class ContourOverlay extends Overlay {
    /** Between the places that a label may take, in points where the font is 12. */
    private static final double SPACING = 8;

    /** What it costs a label, in lines through it, that its contour runs together with another. */
    private static final double CROWDING = 150;

    ContourOverlay() {
        super(Group.PRIMAL, "Contours", "Contour lines on the penumbra map");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return Show.MAP.isDrawn(scene, view) && MapOverlay.exactEye(scene).isEmpty();
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        new MapAnalysis(analysis).map(pen.viewport().world()).known().ifPresent(bands -> {
            List<Polyline> contours = new ArrayList<>();
            Map<Double, List<Polyline>> byLevel = new TreeMap<>();
            for (int i = 1; i < bands.levels().size(); i += 4) {
                byLevel.put(
                        (i + 1.0) / MapBands.STEPS,
                        pen.viewport().rings(bands.contour(i, pen.viewport().world())));
            }
            byLevel.values().forEach(contours::addAll);
            if (pen.look().has(Look.Extra.LABELS) && !pen.look().moving()) {
                byLevel.keySet().forEach(level -> pen.later(() -> label(analysis.scene(), pen, byLevel, level)));
            }
            Style style = pen.look().line(pen.theme().ink().faded(0.5), 0.6);
            pen.paths(contours, style);
            pen.legend().add(Legend.Mark.LINE, style, "contours at 0.1, 0.3, …, 0.9");
        });
    }

    /** On the contour, where it runs in the open, apart from the other contours, and has the fewest lines beside it. */
    private static void label(Scene scene, Pen pen, Map<Double, List<Polyline>> byLevel, double level) {
        List<Polyline> rings = byLevel.getOrDefault(level, List.of());
        List<Geometry> others = byLevel.entrySet().stream()
                .filter(other -> other.getKey() != level)
                .flatMap(other -> other.getValue().stream())
                .filter(ring -> ring.size() > 1)
                .<Geometry>map(ring -> Shapes.polyline(around(ring)))
                .toList();
        IndexedFacetDistance toOthers = new IndexedFacetDistance(Shapes.FACTORY.buildGeometry(others));
        Look look = pen.look();
        Box inner = pen.viewport().area().grown(-look.size(12));
        List<Geometry> solids = scene.obstacles().stream()
                .filter(obstacle -> obstacle.isSolid()
                        && obstacle.bounds().intersects(pen.viewport().world()))
                .map(Obstacle::outline)
                .toList();
        Geometry room = scene.room();
        List<Vec> places = along(rings, look.size(SPACING)).stream()
                .filter(inner::contains)
                .filter(page -> {
                    Coordinate at = pen.viewport().toWorld(page).coordinate();
                    return (room == null || SimplePointInAreaLocator.isContained(at, room))
                            && solids.stream().noneMatch(solid -> SimplePointInAreaLocator.isContained(at, solid));
                })
                .toList();
        TextBlock block = new TextBlock(
                List.of(Text.plain(String.valueOf(level))),
                look.size(10),
                pen.theme().ink(),
                look.seen(level));
        pen.labels()
                .onLine(
                        block,
                        pen.viewport().toPage(scene.p().center()),
                        places,
                        rings.stream()
                                .filter(ring -> ring.size() > 1)
                                .map(ring -> Polyline.of(around(ring), false))
                                .toList(),
                        at -> others.isEmpty()
                                ? 0
                                : CROWDING
                                        * Math.max(
                                                0,
                                                1
                                                        - toOthers.distance(Shapes.FACTORY.createPoint(at.coordinate()))
                                                                / block.size()));
    }

    /** A ring's vertices, and the first one again. */
    private static List<Vec> around(Polyline ring) {
        return IntStream.rangeClosed(0, ring.size())
                .mapToObj(i -> new Vec(ring.x(i % ring.size()), ring.y(i % ring.size())))
                .toList();
    }

    /** Points at equal steps along the rings. */
    private static List<Vec> along(List<Polyline> rings, double step) {
        List<Vec> points = new ArrayList<>();
        for (Polyline ring : rings) {
            double ahead = step;
            for (int i = 0; i < ring.size(); i++) {
                Vec from = new Vec(ring.x(i), ring.y(i));
                Vec to = new Vec(ring.x((i + 1) % ring.size()), ring.y((i + 1) % ring.size()));
                for (; ahead < from.distance(to); ahead += step) {
                    points.add(from.towards(to, ahead / from.distance(to)));
                }
                ahead -= from.distance(to);
            }
        }
        return points;
    }
}
