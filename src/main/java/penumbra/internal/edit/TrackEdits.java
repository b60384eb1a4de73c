package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Fixes;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Vec;

/** Changes the tracks of a scene. An edit of "the fix" is one of the fix that is nearest to the moment on show. */
public final class TrackEdits {
    /** A drawn track that has no other to keep step with is walked at so many units a second. */
    private static final double SPEED = 1;

    private TrackEdits() {}

    public static Track track(Scene scene, PointPart point) {
        return scene.tracks()
                .of(point)
                .orElseThrow(() -> new BadInputException(point.name(scene) + " follows no track"));
    }

    public static Scene changed(Scene scene, PointPart point, UnaryOperator<Track> change) {
        return scene.withTracks(scene.tracks().with(point, change.apply(track(scene, point))));
    }

    /** The point stays where it is now, or where its nearest fix is. */
    public static Scene without(Scene scene, PointPart point) {
        return scene.tracks().of(point).isEmpty()
                ? scene
                : point.withDistribution(
                        scene.withTracks(scene.tracks().with(point, null)),
                        point.existsIn(scene)
                                ? point.distribution(scene)
                                : fix(scene, point).position());
    }

    /** At the moment of the point's nearest fix, if its position is unknown at the moment on show. */
    public static Scene whereKnown(Scene scene, PointPart point) {
        return scene.tracks().whyUnknown(point).isEmpty()
                ? scene
                : scene.at(fix(scene, point).time());
    }

    public static int fixIndex(Scene scene, PointPart point) {
        return track(scene, point).fixes().nearest(scene.tracks().time());
    }

    public static Fix fix(Scene scene, PointPart point) {
        return track(scene, point).fixes().get(fixIndex(scene, point));
    }

    /** With one fix replaced, and shown at the time of that. */
    public static Scene withFix(Scene scene, PointPart point, int index, Fix fix) {
        return changed(scene, point, track -> track.withFixes(track.fixes().with(index, fix)))
                .at(fix.time());
    }

    public static Scene withoutFix(Scene scene, PointPart point) {
        List<Fix> fixes = track(scene, point).fixes().all();
        fixes.remove(fixIndex(scene, point));
        return changed(scene, point, track -> track.withFixes(Fixes.of(fixes)));
    }

    /** With a fix at the moment on show, where the point then is, and with the error of the nearest fix. */
    public static Scene plusFix(Scene scene, PointPart point) {
        double time = scene.tracks().time();
        Fix nearest = fix(scene, point);
        if (nearest.time() == time) {
            throw new BadInputException(point.name(scene) + " has a fix at this moment already");
        }
        Fixes old = track(scene, point).fixes();
        List<Fix> fixes = old.all();
        Vec at = track(scene, point).place(time);
        fixes.add(old.before(time) + 1, nearest.movedTo(at).withTime(time));
        return changed(scene, point, track -> track.withFixes(Fixes.of(fixes)));
    }

    /**
     * The point walks through some corners at one speed, with the error that it has now. If the other point has a track,
     * it takes the same time as that. A track that is replaced hands on its name.
     *
     * @param sigma serves if the point has no size that a Gaussian can take
     */
    public static Scene drawn(Scene scene, PointPart point, List<Vec> corners, double sigma) {
        Scene still = without(scene, point);
        Distribution now = point.distribution(still);
        Component error = !now.isPresent()
                ? Gaussian.round(Vec.ZERO, sigma)
                : (PositionKind.of(now) == PositionKind.POINT ? now : PositionKind.GAUSSIAN.from(now, sigma))
                        .components()
                        .get(0)
                        .component();
        double length = corners.size() < 2 ? 0 : Shapes.polyline(corners).getLength();
        Period period = still.tracks().isEmpty()
                ? new Period(0, length / SPEED)
                : still.tracks().shared();
        List<Fix> fixes = new ArrayList<>();
        double walked = 0;
        for (int i = 0; i < corners.size(); i++) {
            double step = i == 0 ? 0 : corners.get(i).distance(corners.get(i - 1));
            walked += step;
            if (i == 0 || step > 0) {
                double time = i == 0
                        ? period.from()
                        : Clock.rounded(period.at(walked / length), step / length * period.length() / 100);
                boolean last =
                        i > 0 && i + 1 == corners.size() && !still.tracks().isEmpty();
                fixes.add(Fix.of(last ? period.to() : time, error.movedTo(corners.get(i))));
            }
        }
        Track old = scene.tracks().of(point).orElse(Track.of(fixes));
        Tracks tracks =
                still.tracks().with(point, Track.of(fixes).withName(old.name()).lookingAhead(old.looksAhead()));
        return still.withTracks(tracks.at(tracks.shared().nearest(tracks.time())));
    }
}
