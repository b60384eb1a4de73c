package penumbra.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tracks that p and q follow. A scene holds them beside its p and q, which are their positions at the moment on
 * show, so that whatever computes or draws one moment needs to know nothing of tracks.
 *
 * @param p null if p stays where it is
 * @param time the moment on show, in seconds
 * @param threshold an episode is a stretch of time in which the probability is above this
 * @param zone in which dates are shown, as seconds ahead of UTC
 */
public record Tracks(@Nullable Track p, @Nullable Track q, double time, double threshold, int zone) {
    public static final Tracks NONE = new Tracks(null, null, 0, 0.5, 0);

    public Tracks {
        time = Limits.requireNumber(time, "the time") + 0.0;
        if (!(threshold > 0 && threshold < 1)) {
            throw new BadInputException("the probability that makes an episode must be between 0 and 1");
        }
        if (p != null
                && q != null
                && p.period().meet(q.period()).filter(both -> both.length() > 0).isEmpty()) {
            throw new BadInputException("the tracks have no time in common: p runs from "
                    + p.period().text(zone) + ", and q from " + q.period().text(zone));
        }
    }

    public boolean isEmpty() {
        return p == null && q == null;
    }

    public Optional<Track> of(PointPart point) {
        return Optional.ofNullable(point == PointPart.P ? p : q);
    }

    public List<Track> all() {
        return Stream.of(PointPart.values())
                .flatMap(point -> of(point).stream())
                .toList();
    }

    /** From the later start to the earlier end, with any gaps between. */
    public Period shared() {
        return all().stream()
                .map(Track::period)
                .reduce((a, b) -> a.meet(b).orElseThrow())
                .orElseThrow(() -> new BadInputException("neither p nor q is a track, so nothing changes with time"));
    }

    /** The stretches of time in which both positions are known. */
    public List<Period> known() {
        return all().stream().map(Track::known).reduce(Period::common).orElse(List.of());
    }

    /** Why a point has no position at the moment on show; empty if it has one, or is no track. */
    public Optional<String> whyUnknown(PointPart point) {
        return of(point).filter(track -> track.at(time).isEmpty()).map(track -> {
            String name = point == PointPart.P ? "p" : "q";
            int index = track.fixes().before(time);
            return track.period().contains(time)
                    ? "the track of " + name + " has a gap of "
                            + Clock.length(track.fixes().time(index + 1)
                                    - track.fixes().time(index))
                    : "the track of " + name + (index < 0 ? " has not begun" : " has ended");
        });
    }

    public Optional<String> whyUnknown() {
        return whyUnknown(PointPart.P).or(() -> whyUnknown(PointPart.Q));
    }

    /** With a point's track replaced or, with null, taken away. */
    public Tracks with(PointPart point, @Nullable Track track) {
        Tracks next = point == PointPart.P
                ? new Tracks(track, q, time, threshold, zone)
                : new Tracks(p, track, time, threshold, zone);
        return next.isEmpty() ? NONE : next;
    }

    public Tracks at(double other) {
        return isEmpty() ? this : new Tracks(p, q, other, threshold, zone);
    }

    /** At the first moment that has a number, if there is one. */
    public Tracks atStart() {
        return at(known().stream().findFirst().orElse(shared()).from());
    }

    public Tracks withThreshold(double other) {
        return new Tracks(p, q, time, other, zone);
    }

    public Tracks withZone(int other) {
        return new Tracks(p, q, time, threshold, other);
    }

    /** A time as the user is shown it. */
    public String text(double when) {
        return Clock.text(when, zone);
    }

    Tracks swapped() {
        return new Tracks(q, p, time, threshold, zone);
    }

    /** The position at the moment on show; for a point without a track, the one given. */
    Distribution position(PointPart point, Distribution otherwise) {
        return of(point)
                .<Distribution>map(track -> track.at(time).map(Fix::position).orElse(ExactPoint.ABSENT))
                .orElse(otherwise);
    }

    /** With the views that follow the direction of travel turned to it. */
    Sight turned(Sight sight) {
        Sight turned = sight;
        for (PointPart point : PointPart.values()) {
            FieldOfView view = sight.viewOf(point);
            Track track = point == PointPart.P ? p : q;
            if (view != null && track != null && track.looksAhead()) {
                turned = turned.withView(point, view.withHeading(track.heading(time)));
            }
        }
        return turned;
    }

    /** Reads a typed time in their zone. One without a date is on the day of the present moment. */
    public double parse(String text) {
        return Clock.parse(text, zone(), time());
    }
}
