package penumbra.internal.views.dual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.dual.Chart;
import penumbra.internal.edit.NearbyMarks;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;

/** Fits the dual to the points, lines and segments of a scene. */
final class MarkFit {
    /** The slopes that are always shown, and the steepest that the picture is widened for. */
    private static final double USUAL_SLOPE = 2;

    private static final double STEEPEST = 12;

    /** Of more points, the crossings of their duals are not looked at. */
    private static final int MOST_CROSSED = 12;

    private static final double MARGIN = 0.12;

    private MarkFit() {}

    private static List<MarkShape> marks(Analysis analysis) {
        return NearbyMarks.shownIn(ViewKind.DUAL, analysis.scene().withArtwork(analysis.artwork()), part -> true)
                .stream()
                .map(NearbyMarks.Found::shape)
                .toList();
    }

    private static Stream<Vec> dots(Stream<Line> lines, Chart chart) {
        return lines.map(chart::point).filter(dot -> chart.polar() || Math.abs(dot.x()) <= STEEPEST);
    }

    /** A box that also holds the lines' dots, and a point of each point's curve. */
    static Box widened(Box box, Analysis analysis) {
        Chart chart = analysis.chart();
        List<Vec> held = new ArrayList<>(box.corners());
        for (MarkShape mark : marks(analysis)) {
            dots(mark.line().stream(), chart).forEach(held::add);
            if (mark.form() == MarkShape.Form.POINT) {
                Stream.of(box.minX(), box.center().x(), box.maxX())
                        .map(x -> new Vec(x, chart.ordinate(mark.from(), x)))
                        .min(Comparator.comparingDouble(
                                at -> Math.abs(at.y() - box.center().y())))
                        .ifPresent(held::add);
            }
        }
        Box all = Box.holding(held);
        return all.equals(box) ? box : roomy(all, MARGIN / 2, chart);
    }

    /** Without p and q: the lines' dots, the crossings of the points' curves, and all lines that meet the obstacles. */
    static Box alone(Analysis analysis) {
        Chart chart = analysis.chart();
        Scene scene = analysis.scene();
        List<MarkShape> marks = marks(analysis);
        List<Vec> points = marks.stream()
                .filter(mark -> mark.form() != MarkShape.Form.LINE)
                .flatMap(mark -> Stream.of(mark.from(), mark.to()))
                .distinct()
                .toList();
        List<Vec> held = new ArrayList<>(dots(marks.stream().flatMap(mark -> mark.line().stream()), chart)
                .toList());
        for (int i = 0; i < points.size() && points.size() <= MOST_CROSSED; i++) {
            Vec point = points.get(i);
            dots(points.stream().limit(i).map(other -> Line.through(other, point)), chart)
                    .forEach(held::add);
        }
        double reach = chart.polar() ? 90 : USUAL_SLOPE;
        boolean bare = scene.obstacleVertexCount() == 0 && scene.pointBounds(0).isEmpty();
        for (Vec point : Stream.concat(points.stream(), bare ? Stream.empty() : scene.bounds(2).corners().stream())
                .toList()) {
            for (double share = -1; share <= 1; share += 0.25) {
                double x = share * (chart.polar() ? reach : reach / 4);
                held.add(new Vec(x, chart.ordinate(point, x)));
            }
        }
        Box some = Box.holding(held.isEmpty() ? List.of(Vec.ZERO) : held);
        return roomy(
                some.union(Box.around(new Vec(0, some.center().y()), reach, some.height() == 0 ? 3 : 0)),
                MARGIN,
                chart);
    }

    private static Box roomy(Box box, double margin, Chart chart) {
        double edge = chart.polar() ? 90 : Double.POSITIVE_INFINITY;
        return new Box(
                        Math.max(-edge, box.minX() - margin * box.width()),
                        box.minY() - margin * box.height(),
                        Math.min(edge, box.maxX() + margin * box.width()),
                        box.maxY() + margin * box.height())
                .resolvable();
    }
}
