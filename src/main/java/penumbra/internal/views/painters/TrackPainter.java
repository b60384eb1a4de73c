package penumbra.internal.views.painters;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;

/** Draws the tracks of p and q in the primal: a line through the fixes, which is dotted across a gap. */
public final class TrackPainter {
    /** Of a longer track, only this many fixes about the moment are drawn, so that a frame's time has a bound. */
    private static final int MOST = 1000;

    /** They move on by this many at a time, so that most frames of a scrub draw the same line. */
    private static final int STRIDE = 100;

    /** Fixes get dots while they are at least this many points apart on average. */
    private static final double DOT_ROOM = 7;

    /** An arrowhead's length, and the least way from one to the next, in points where the font is 12. */
    private static final double ARROW = 7;

    private static final double ARROW_ROOM = 90;

    /** A track of more fixes than this is faint, but for so many on either side of the moment. */
    private static final int MOST_PLAIN = 150;

    public static final int NEAR = 15;

    private TrackPainter() {}

    /** The index of the first fix that is drawn. */
    public static int first(Track track, double time) {
        int wanted = (track.fixes().before(time) - MOST / 2 + STRIDE / 2) / STRIDE * STRIDE;
        return Math.max(0, Math.min(wanted, track.fixes().size() - MOST));
    }

    /** The fixes that are drawn, from the {@link #first}. */
    public static List<Fix> drawn(Track track, double time) {
        int first = first(track, time);
        return track.fixes().between(first, Math.min(track.fixes().size(), first + MOST));
    }

    public static void draw(Scene scene, Pen pen) {
        Tracks tracks = scene.tracks();
        for (PointPart point : PointPart.values()) {
            tracks.of(point).ifPresent(track -> draw(track, tracks.time(), point, pen));
        }
        tracks.whyUnknown().ifPresent(reason -> pen.note(Text.plain("No number: " + reason)));
    }

    private static void draw(Track track, double time, PointPart point, Pen pen) {
        Paint paint = pen.theme().of(point);
        int from = first(track, time);
        int to = Math.min(track.fixes().size(), from + MOST);
        Text name = name(track, point, to - from, pen);
        pen.group("tracks");
        if (to - from > MOST_PLAIN) {
            drawPart(track, point, from, to, paint.faded(0.5), false, pen);
            int now = track.fixes().before(time);
            from = Math.max(from, now + 1 - NEAR);
            to = Math.min(to, now + 1 + NEAR);
        }
        drawPart(track, point, from, to, paint, true, pen);
        pen.legend().add(Legend.Mark.LINE, List.of(line(point, paint, pen.look())), name);
    }

    /** In print the tracks are the subject, and in greyscale q's is dashed. */
    private static Style line(PointPart point, Paint paint, Look look) {
        Style line = look.has(Look.Use.PRINT) ? look.line(paint.faded(0.85), 1.3) : look.line(paint.faded(0.55), 1);
        return line.hatched(point == PointPart.Q ? 1 : 0);
    }

    private static void drawPart(
            Track track, PointPart point, int first, int end, Paint paint, boolean dotted, Pen pen) {
        Look look = pen.look();
        List<Vec> centers =
                track.fixes().between(first, end).stream().map(Fix::center).toList();
        List<Polyline> lines = new ArrayList<>();
        List<Segment> gaps = new ArrayList<>();
        double length = 0;
        int start = 0;
        for (int i = 0; i < centers.size(); i++) {
            boolean last = i + 1 == centers.size();
            length += last ? 0 : centers.get(i).distance(centers.get(i + 1));
            if (last || !track.bridges(first + i)) {
                if (i > start) {
                    lines.add(pen.viewport().path(thinned(centers.subList(start, i + 1), pen), false));
                }
                if (!last) {
                    gaps.add(new Segment(centers.get(i), centers.get(i + 1)));
                }
                start = i + 1;
            }
        }

        pen.segments(gaps, look.line(paint.faded(0.4), 0.8).dashed(look.size(2)));
        pen.paths(lines, line(point, paint, look));
        if (dotted) {
            pen.paths(
                    lines.stream()
                            .flatMap(line -> arrowheads(line, look).stream())
                            .toList(),
                    Style.filled(paint.faded(0.85)));
        }
        if (dotted && length >= look.size(DOT_ROOM) * pen.viewport().perPoint() * (centers.size() - 1)) {
            for (Vec center : centers) {
                Vec at = pen.viewport().toPage(center);
                if (pen.viewport().area().contains(at)) {
                    pen.oval(Ellipse.circle(at.x(), at.y(), look.size(1.6)), Style.filled(paint.faded(0.75)));
                }
            }
        }
    }

    /** They show the way of travel, in the middle of steps that are long enough to hold one. */
    private static List<Polyline> arrowheads(Polyline line, Look look) {
        List<Polyline> heads = new ArrayList<>();
        double since = look.size(ARROW_ROOM);
        for (int i = 1; i < line.size(); i++) {
            Vec from = new Vec(line.x(i - 1), line.y(i - 1));
            Vec step = new Vec(line.x(i), line.y(i)).minus(from);
            since += step.length();
            if (since >= look.size(ARROW_ROOM) && step.length() >= look.size(ARROW)) {
                Vec half = step.unit().times(look.size(ARROW) / 2);
                Vec back = from.plus(step.times(0.5)).minus(half);
                Vec wing = half.left().times(0.8);
                heads.add(Polyline.of(List.of(back.plus(half.times(2)), back.plus(wing), back.minus(wing)), true));
                since = 0;
            }
        }
        return heads;
    }

    /** Without the fixes that are within a point of the one before. */
    private static List<Vec> thinned(List<Vec> centers, Pen pen) {
        List<Vec> kept = new ArrayList<>(List.of(centers.get(0)));
        for (int i = 1; i < centers.size(); i++) {
            if (i + 1 == centers.size()
                    || centers.get(i).distance(kept.get(kept.size() - 1))
                            > pen.viewport().perPoint()) {
                kept.add(centers.get(i));
            }
        }
        return kept;
    }

    private static Text name(Track track, PointPart point, int drawn, Pen pen) {
        Look look = pen.look();
        Text name = Text.markup(point == PointPart.P ? "track of $p$" : "track of $q$");
        if (!track.name().isEmpty() && !pen.wordings().renamed(name).toString().endsWith(" " + track.name())) {
            name = name.then(Text.plain(": " + track.name()).shortened(look.size(110), look.size(11)));
        }
        return drawn == track.fixes().size() ? name : name.then(Text.plain(" (the nearest 1,000 fixes)"));
    }
}
