package penumbra.internal.lessons;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.Regions;
import penumbra.internal.dual.LineCut;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.probability.Sampling.SightLine;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.Look;
import penumbra.internal.views.Pen;
import penumbra.internal.views.Theme;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.work.Work;

/**
 * What a step draws over the primal, computed from the scene on show.
 *
 * @param points the first are drawn as dots, and the second as triangles
 * @param hull whether to outline the convex hull of the two regions
 * @param pivot the point that the pinned line turns about
 */
public record Sketch(
        List<PointSets> points, boolean hull, @Nullable Vec pivot) {

    /** For one drawing thread: it keeps the sight lines for as long as the scene stays the same. */
    public BiConsumer<ViewedScene, Pen> painter() {
        return new BiConsumer<>() {
            private @Nullable Scene judged;
            private List<List<SightLine>> lines = List.of();

            @Override
            public void accept(ViewedScene viewed, Pen pen) {
                Scene scene = viewed.scene();
                if (!scene.equals(judged)) {
                    lines = points.stream()
                            .map(sets -> sets.sightLines(scene, Work.UNWATCHED))
                            .toList();
                    judged = scene;
                }
                draw(viewed, pen, lines);
            }
        };
    }

    /** The maximal segments of a line, cut off outside the scene. */
    static List<Segment> segments(Scene scene, Line line) {
        Box all = scene.bounds(3);
        return LineCut.of(scene, line, 1 + 2 * all.size() + all.center().distance(line.point()))
                .free();
    }

    private void draw(ViewedScene viewed, Pen pen, List<List<SightLine>> lines) {
        lines.forEach(some -> drawSightLines(pen, some));
        for (int i = 0; i < lines.size(); i++) {
            for (SightLine line : lines.get(i)) {
                drawPoint(pen, line.segment().from(), pen.theme().p(), i > 0);
                drawPoint(pen, line.segment().to(), pen.theme().q(), i > 0);
            }
        }
        if (hull) {
            drawHull(viewed, pen);
        }
        Line probe = viewed.view().probe();
        if (pivot != null && probe != null && probe.point().equals(pivot)) {
            drawTurn(viewed, pen, probe);
        }
    }

    private static void drawTurn(ViewedScene viewed, Pen pen, Line probe) {
        Scene scene = viewed.scene();
        Vec pivot = probe.point();
        // With the partition on show, this colour marks the edges of the line's cell.
        if (!Show.PARTITION.isOn(viewed.view())) {
            pen.segments(
                    segments(scene, probe), pen.look().line(pen.theme().light().faded(0.55), 5));
        }
        if (!List.of(scene.p(), scene.q()).contains(new ExactPoint(pivot))) {
            pen.dot(pivot, 4.5, pen.theme().ink());
        }
        if (Stream.concat(scene.obstacles().stream().map(Obstacle::outline), Stream.ofNullable(scene.room()))
                .flatMap(shape -> Stream.of(shape.getCoordinates()))
                .anyMatch(vertex ->
                        Vec.of(vertex).distance(pivot) < pen.viewport().perPoint() / 2)) {
            Vec above =
                    new Vec(-8, 10).times(pen.look().size(1) * pen.viewport().perPoint());
            Vec page = pen.viewport().toPage(pivot.plus(above));
            pen.text(
                    Text.markup("$v$"), page.x(), page.y(), 0.5, 16, pen.theme().ink());
        }
    }

    private static void drawSightLines(Pen pen, List<SightLine> lines) {
        Look look = pen.look();
        Theme theme = pen.theme();
        Style clear = look.line(theme.light().mixed(theme.ink(), 0.15), 1.1);
        Style blocked = look.line(theme.ink().faded(0.45), 0.7).dashed(look.size(2.5));
        lines.forEach(line -> pen.segments(List.of(line.segment()), line.clear() ? clear : blocked));
    }

    private static void drawPoint(Pen pen, Vec at, Paint paint, boolean triangle) {
        if (triangle) {
            double radius = pen.look().size(5.5) * pen.viewport().perPoint();
            List<Vec> corners = Stream.of(90, 210, 330)
                    .map(degrees -> at.plus(Vec.polar(Math.toRadians(degrees)).times(radius)))
                    .toList();
            pen.polygon(
                    corners, pen.look().line(paint, 1.5).withFill(pen.theme().paper()));
        } else {
            pen.dot(at, 4.2, paint);
        }
    }

    private static void drawHull(ViewedScene viewed, Pen pen) {
        Regions regions = Regions.of(viewed.scene(), viewed.view().picks());
        Geometry both = Shapes.FACTORY.buildGeometry(Stream.of(regions.first(), regions.second())
                .map(each -> each instanceof Uniform uniform
                        ? uniform.region()
                        : Shapes.FACTORY.createPoint(each.center().coordinate()))
                .toList());
        Geometry outline = both.convexHull();
        if (outline.getDimension() > 0) {
            pen.geometry(
                    outline,
                    pen.look().line(pen.theme().grey(0.6), 1).dashed(pen.look().size(5)));
        }
    }
}
