package penumbra.internal.editor.tools;

import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.TrackEdits;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.tools.Handles.Handle;
import penumbra.internal.editor.tools.Handles.Role;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.TrackPainter;

/** The handles and the drags of a track: its fixes move, and its point slides along it through time. */
final class TrackDrags {
    /** While more fixes than this are in view, only those near the moment get handles. */
    private static final int MOST_HANDLES = 300;

    /** Where a track comes back on itself, a place counts as further by this share of the way along the track to it. */
    private static final double DETOUR = 0.1;

    private TrackDrags() {}

    static List<Handle> handles(Scene scene, PointPart point, Track track, Viewport viewport) {
        int first = TrackPainter.first(track, scene.tracks().time());
        List<Fix> fixes = TrackPainter.drawn(track, scene.tracks().time());
        int[] inView = IntStream.range(0, fixes.size())
                .filter(i -> viewport.world().contains(fixes.get(i).center()))
                .toArray();
        int now = track.fixes().before(scene.tracks().time()) - first;
        return IntStream.of(inView)
                .filter(i ->
                        inView.length <= MOST_HANDLES || i > now - TrackPainter.NEAR && i <= now + TrackPainter.NEAR)
                .mapToObj(i -> new Handle(
                        Role.FIX, viewport.toPage(fixes.get(i).center()), null, drags -> drags.fix(point, first + i)))
                .toList();
    }

    /** Shows the fix's own moment, so that the number is the one that the fix bears on most. */
    static Drag fix(Document document, Pointer press, PointPart point, int index) {
        Scene start = document.scene();
        Fix fix = TrackEdits.track(start, point).fixes().get(index);
        return pointer -> {
            Vec by = pointer.world().minus(press.world());
            Snapper.Snapped to = pointer.snapper().toGrid(fix.center().plus(by));
            document.update(
                    "Move a fix of " + point.name(start),
                    TrackEdits.withFix(start, point, index, by.length() == 0 ? fix : fix.movedTo(to.position())));
            return to;
        };
    }

    /** Goes to the moment at which the point is nearest to the pointer. */
    static Drag slide(Document document, Pointer press, PointPart point) {
        Vec offset = point.center(document.scene()).minus(press.world());
        return pointer -> {
            Scene scene = document.scene();
            Track track = TrackEdits.track(scene, point);
            double time = nearest(
                    track,
                    scene.tracks().time(),
                    pointer.world().plus(offset),
                    pointer.viewport().perPoint());
            document.update("Go to a moment", scene.at(time));
            return null;
        };
    }

    private static double nearest(Track track, double now, Vec to, double perPoint) {
        List<Fix> fixes = TrackPainter.drawn(track, now);
        int first = TrackPainter.first(track, now);
        double[] walked = new double[fixes.size()];
        for (int i = 1; i < walked.length; i++) {
            walked[i] = walked[i - 1]
                    + fixes.get(i).center().distance(fixes.get(i - 1).center());
        }
        int leg = Math.max(0, track.fixes().before(now) - first);
        double here = walked[leg]
                + track.at(now)
                        .map(at -> at.center().distance(fixes.get(leg).center()))
                        .orElse(0.0);
        double best = now;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < fixes.size(); i++) {
            double length = walked[i + 1] - walked[i];
            if (length > 0 && track.bridges(first + i)) {
                Vec from = fixes.get(i).center();
                Vec foot = new Segment(from, fixes.get(i + 1).center()).nearest(to);
                double cost = foot.distance(to) + DETOUR * Math.abs(walked[i] + from.distance(foot) - here);
                if (cost < least) {
                    Period span =
                            new Period(fixes.get(i).time(), fixes.get(i + 1).time());
                    least = cost;
                    best = span.nearest(
                            Clock.rounded(span.at(from.distance(foot) / length), span.length() * perPoint / length));
                }
            }
        }
        return best;
    }
}
