package penumbra.internal.views.painters;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.SightPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;

/**
 * Draws the range and the fields of view in the primal, from the centres of p and q. What the {@link SightPart#looker}
 * cannot see from there has a wash in the colour of that share.
 */
public final class SightPainter {
    /** The opacity of the wash, and of the wash that is pointed at. */
    private static final double WASH = 0.09;

    private static final double LIT_WASH = 0.2;

    /** The radius of the arc that marks a view's angle, in points where the font is 12. */
    private static final double MARK = 26;

    /** An arc's chords stray from it by at most this many points, unless that takes more than so many of them. */
    private static final double SAG = 0.05;

    private static final int MOST_CHORDS = 2000;

    private final Scene scene;
    private final Sight sight;
    private final Culprits culprits;
    private final Pen pen;
    private final Look look;
    private final PointPart looker;

    public SightPainter(Analysis analysis, Pen pen) {
        scene = analysis.scene();
        sight = scene.sight();
        culprits = analysis.culprits();
        this.pen = pen;
        look = pen.look();
        looker = SightPart.looker(scene);
    }

    /** @param overMap whether a map lies under it, whose shades a wash would falsify */
    public void draw(boolean overMap) {
        pen.group("sight");
        for (SightPart limit : SightPart.values()) {
            if (limit.existsIn(scene) && looker.existsIn(scene)) {
                Paint paint = SharedStyles.lit(pen.theme(), culprits, limit);
                draw(limit, paint, overMap ? 0 : WASH, 1.1);
                String name = limit == SightPart.RANGE ? "range" : "field of view";
                boolean exact = looker.bounds(scene).size() == 0;
                pen.legend().add(Legend.Mark.LINE, line(limit, paint, 1.1), exact ? name : name + ", from the centre");
            }
        }
    }

    /** Marks the limit that is pointed at. */
    public void light(SightPart limit) {
        draw(limit, SharedStyles.lit(pen.theme(), culprits, limit), LIT_WASH - WASH, 2.4);
    }

    private Style line(SightPart limit, Paint paint, double width) {
        return limit == SightPart.RANGE ? look.line(paint, width).dashed(look.size(4)) : look.line(paint, width);
    }

    private void draw(SightPart limit, Paint paint, double wash, double width) {
        Style line = line(limit, paint, width);
        if (limit == SightPart.RANGE) {
            drawRange(Style.filled(paint.faded(wash)), line, wash > 0);
            return;
        }
        for (PointPart point : PointPart.values()) {
            FieldOfView view = sight.viewOf(point);
            if (view != null && point.existsIn(scene)) {
                drawView(point, view, Style.filled(paint.faded(wash)), line, wash > 0 && point == looker);
            }
        }
    }

    private void drawRange(Style wash, Style line, boolean washed) {
        Vec center = looker.center(scene);
        if (sight.range() >= pastThePicture(center)) {
            return;
        }
        if (washed) {
            Box area = pen.viewport().area();
            Polyline circle = pen.viewport().path(arc(center, sight.range(), 0, FieldOfView.ALL_ROUND), true);
            pen.paths(List.of(circle, Polyline.rectangle(area.minX(), area.minY(), area.maxX(), area.maxY())), wash);
        }
        pen.body(new Disk(center, sight.range()), line);
    }

    private void drawView(PointPart point, FieldOfView view, Style wash, Style line, boolean washed) {
        Vec center = point.center(scene);
        double length = Math.min(sight.range(), pastThePicture(center));
        double right = view.heading() % FieldOfView.ALL_ROUND - view.angle() / 2;
        if (view.angle() < FieldOfView.ALL_ROUND) {
            if (washed) {
                List<Vec> unseen = arc(center, length, right + view.angle(), FieldOfView.ALL_ROUND - view.angle());
                unseen.add(center);
                pen.polygon(unseen, wash);
            }
            pen.polyline(
                    List.of(
                            center.plus(view.direction(-1).times(length)),
                            center,
                            center.plus(view.direction(1).times(length))),
                    line);
        }
        double mark = Math.min(length / 2, look.size(MARK) * pen.viewport().perPoint());
        pen.polyline(arc(center, mark, right, view.angle()), line);
    }

    /** A distance from a place that is beyond all of the picture. */
    private double pastThePicture(Vec place) {
        return 1.01
                * pen.viewport().world().corners().stream()
                        .mapToDouble(place::distance)
                        .max()
                        .orElseThrow();
    }

    /** The angles are in degrees. */
    private List<Vec> arc(Vec center, double radius, double from, double angle) {
        double step = Math.sqrt(8 * SAG * pen.viewport().perPoint() / radius);
        int chords = (int) Math.max(2, Math.min(MOST_CHORDS, Math.ceil(Math.toRadians(angle) / step)));
        List<Vec> points = new ArrayList<>();
        for (int i = 0; i <= chords; i++) {
            points.add(center.plus(
                    Vec.polar(Math.toRadians(from + angle * i / chords)).times(radius)));
        }
        return points;
    }
}
