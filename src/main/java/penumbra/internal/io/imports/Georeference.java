package penumbra.internal.io.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.imports.ImportOptions.Coordinates;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;

/**
 * The decision whether a file's numbers are degrees, and the sentences that say so.
 *
 * @param projection null if the numbers stay as they are
 */
record Georeference(Site site, @Nullable LocalMetres projection, List<String> sentences) {
    /** Numbers that spread over more degrees than this are not taken for a place, unless the user says so. */
    private static final double WIDEST = 60;

    static Georeference decide(Harvest harvest, Coordinates choice, Site site) {
        Crs crs = harvest.crs();
        Envelope all = new Envelope();
        Envelope eastwards = new Envelope();
        harvest.forEachCoordinate(c -> {
            all.expandToInclude(c);
            eastwards.expandToInclude(c.x < 0 ? c.x + 360 : c.x, c.y);
        });
        if (crs == null || all.isNull()) {
            return new Georeference(site, null, List.of());
        }
        boolean overDateLine = all.getWidth() > 180 && eastwards.getWidth() < 180;
        Box extent = Box.of(overDateLine ? eastwards : all);
        boolean inRange = new Envelope(-180, 180, -90, 90).contains(all);
        boolean plausible = inRange && extent.size() <= WIDEST;
        if (choice == Coordinates.LONLAT || choice == Coordinates.AUTO && crs.degrees() && plausible) {
            return lonLat(extent, choice == Coordinates.AUTO ? "Assumed" : "Read", site);
        }
        if (choice == Coordinates.AUTO && crs.degrees()) {
            String reason = inRange ? "span more than 60 degrees" : "are out of range for longitude and latitude";
            return new Georeference(
                    site, null, List.of("Assumed projected coordinates, since the numbers " + reason + "."));
        }
        return projected(crs, choice, site);
    }

    private static Georeference lonLat(Box extent, String verb, Site site) {
        Vec middle = extent.center();
        Vec origin =
                Objects.requireNonNullElse(site.origin(), new Vec(Math.IEEEremainder(middle.x(), 360), middle.y()));
        List<String> sentences = new ArrayList<>();
        sentences.add(String.format(
                Locale.ROOT,
                "%s longitude and latitude; coordinates are now metres from %.5f° %s, %.5f° %s.",
                verb,
                Math.abs(origin.y()),
                origin.y() < 0 ? "S" : "N",
                Math.abs(origin.x()),
                origin.x() < 0 ? "W" : "E"));
        if (extent.size() >= 1) {
            sentences.add("The shapes span a degree or more. If the numbers are not degrees, choose projected.");
        }
        return new Georeference(new Site("m", origin), new LocalMetres(origin), sentences);
    }

    private static Georeference projected(Crs crs, Coordinates choice, Site site) {
        boolean named = !crs.name().isEmpty() && !crs.degrees();
        List<String> sentences = new ArrayList<>();
        sentences.add((choice == Coordinates.AUTO && !named ? "Assumed" : "Read") + " projected coordinates"
                + (named ? " (" + crs.name() + (crs.metres() ? ", in metres)" : ")") : "")
                + "; they stay as they are.");
        if (named && site.origin() != null) {
            sentences.add("The scene is in local metres, so these shapes may not line up with it.");
        }
        return new Georeference(crs.metres() ? new Site("m", site.origin()) : site, null, sentences);
    }

    boolean isLonLat() {
        return projection != null;
    }

    /** The shape in the scene's plane. */
    Geometry apply(Geometry shape) {
        LocalMetres map = projection;
        if (map == null) {
            return shape;
        }
        Geometry copy = shape.copy();
        copy.apply((CoordinateFilter) c -> {
            Vec metres = map.project(c.x, c.y);
            c.x = metres.x() + 0.0;
            c.y = metres.y() + 0.0;
        });
        copy.geometryChanged();
        return copy;
    }
}
