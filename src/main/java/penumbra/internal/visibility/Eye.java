package penumbra.internal.visibility;

import java.util.List;
import penumbra.internal.scene.Vec;

/**
 * An exact point that looks.
 *
 * @param sectors it sees the directions that lie in all of these; with none, it sees all round
 */
public record Eye(Vec at, double range, List<Sector> sectors) {
    /** The directions within half an angle of a heading, both in radians. */
    public record Sector(double heading, double angle) {}

    public Eye {
        sectors = sectors.stream().filter(sector -> sector.angle < 2 * Math.PI).toList();
    }

    public Eye(Vec at, double range, double heading, double angle) {
        this(at, range, List.of(new Sector(heading, angle)));
    }

    /** One that sees all round, and without end. */
    public static Eye at(Vec place) {
        return new Eye(place, Double.POSITIVE_INFINITY, List.of());
    }

    /** Whether a place lies on an edge of one of its sectors. */
    boolean endsViewAt(Vec place) {
        return sectors.stream().anyMatch(sector -> {
            double off = Math.abs(Math.IEEEremainder(place.minus(at).angle() - sector.heading, 2 * Math.PI));
            return Math.abs(off - sector.angle / 2) < 1e-7;
        });
    }
}
