package penumbra.internal.io.imports.crs;

import java.util.Locale;
import java.util.Optional;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;

/**
 * Longitude and latitude on the WGS 84 ellipsoid as metres east and north of an origin.
 *
 * <p>A point is dropped on the plane that touches the ellipsoid at the origin, then moved outwards by the factor
 * √(2 / (1 + cos θ)), where θ is the angle between the two verticals. On a sphere this is Lambert's equal-area map.
 */
public final class LocalMetres {
    /** In metres from the origin. Further out, the plane is no longer true to the ground. */
    public static final int FARTHEST = 500_000;

    private static final double RADIUS = 6_378_137;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    private final double longitude;
    private final Vec up;
    private final Vec base;

    public LocalMetres(Vec origin) {
        longitude = origin.x();
        up = Vec.polar(Math.toRadians(origin.y()));
        base = onMeridian(up);
    }

    /** The distances from the axis and from the equator's plane, given the cosine and sine of the latitude. */
    private static Vec onMeridian(Vec vertical) {
        double normal = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * vertical.y() * vertical.y());
        return new Vec(normal * vertical.x(), normal * (1 - ECCENTRICITY_SQUARED) * vertical.y());
    }

    public Vec project(double lon, double lat) {
        if (Math.abs(lon) > 360 || Math.abs(lat) > 90) {
            throw new BadInputException(
                    JsonText.number(lon) + " " + JsonText.number(lat) + " is not a longitude and a latitude");
        }
        Vec turn = Vec.polar(Math.toRadians(lon - longitude));
        Vec vertical = Vec.polar(Math.toRadians(lat));
        double cosine = up.dot(new Vec(vertical.x() * turn.x(), vertical.y()));
        if (cosine < 0) {
            throw new BadInputException("the shapes reach more than 90° from the map's origin, too far for a local map;"
                    + " import them as projected coordinates");
        }
        Vec point = onMeridian(vertical);
        double north = up.cross(new Vec(point.x() * turn.x(), point.y()).minus(base));
        return new Vec(point.x() * turn.y(), north).times(Math.sqrt(2 / (1 + cosine)));
    }

    /** The longitude and latitude of a place in a scene; empty if that has no origin, or the place is too far from it. */
    public static Optional<Vec> degrees(Site site, Vec metres) {
        try {
            return Optional.ofNullable(site.origin())
                    .map(origin -> new LocalMetres(origin).unproject(metres))
                    .map(at -> new Vec(Math.IEEEremainder(at.x(), 360), at.y()));
        } catch (BadInputException offTheMap) {
            return Optional.empty();
        }
    }

    /** The longitude and latitude of a place, by Newton's method on {@link #project}. */
    public Vec unproject(Vec metres) {
        Vec guess = new Vec(longitude, Math.toDegrees(up.angle()));
        for (int i = 0; i < 50; i++) {
            Vec here = project(guess.x(), guess.y());
            Vec miss = metres.minus(here);
            if (miss.length() < 1e-7) {
                return guess;
            }
            double step = guess.y() > 0 ? -1e-5 : 1e-5;
            Vec east = project(guess.x() + step, guess.y()).minus(here);
            Vec north = project(guess.x(), guess.y() + step).minus(here);
            guess = guess.plus(new Vec(miss.cross(north), east.cross(miss)).times(step / east.cross(north)));
        }
        throw new BadInputException("a place is too far from the map's origin to have a longitude and a latitude");
    }

    /** The end of a sentence for a report. */
    public static String nowMetres(Vec origin) {
        return String.format(
                Locale.ROOT,
                "coordinates are now metres from %.5f° %s, %.5f° %s.",
                Math.abs(origin.y()),
                origin.y() < 0 ? "S" : "N",
                Math.abs(origin.x()),
                origin.x() < 0 ? "W" : "E");
    }

    /** Whether a longitude and latitude lie within {@link #FARTHEST}. */
    public boolean covers(Vec degrees) {
        try {
            return project(degrees.x(), degrees.y()).length() <= FARTHEST;
        } catch (BadInputException beyondTheHorizon) {
            return false;
        }
    }
}
