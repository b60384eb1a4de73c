package penumbra.internal.io.imports.tracks;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import penumbra.internal.io.imports.crs.LocalMetres;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;

/**
 * Where the positions of a recording lie in a scene.
 *
 * @param site that of the scene once the tracks have joined it
 */
record TrackMap(Site site, UnaryOperator<Vec> toPlane) {
    /** Numbers under x and y are taken for degrees if they span less than this, and are far from 0 for their span. */
    private static final double WIDEST = 2;

    /** @param positions those of the chosen individuals */
    static TrackMap of(
            Recording recording, List<Vec> positions, TrackOptions options, Scene base, ImportReport report) {
        Site site = base.site();
        if (!isDegrees(recording, Box.holding(positions), options, report)) {
            report.add(Remark.assumption(
                    "Took the positions as plane coordinates; they stay as they are.",
                    "If they are longitude and latitude, use --coordinates lonlat."));
            return new TrackMap(site, UnaryOperator.identity());
        }
        if (site.origin() == null && base.obstacleVertexCount() > 0) {
            throw new BadInputException("the tracks are in longitude and latitude, but the scene has no map origin;"
                    + " import its map from longitude and latitude, or convert it to metres as you import it");
        }
        Vec origin = Objects.requireNonNullElseGet(site.origin(), () -> middle(positions));
        LocalMetres map = new LocalMetres(origin);
        if (!map.covers(middle(positions))) {
            throw new BadInputException("the tracks are more than " + LocalMetres.FARTHEST / 1000
                    + " km from the scene’s map, which would distort them; import them into a new scene");
        }
        report.assume("Read longitude and latitude; " + LocalMetres.nowMetres(origin));
        return new TrackMap(new Site("m", origin), at -> {
            Vec metres = map.project(at.x(), at.y());
            return new Vec(Math.rint(1000 * metres.x()) / 1000, Math.rint(1000 * metres.y()) / 1000);
        });
    }

    private static boolean isDegrees(Recording recording, Box extent, TrackOptions options, ImportReport report) {
        boolean inRange = new Box(-180, -90, 360, 90).contains(extent);
        if (options.coordinates() == ImportOptions.Coordinates.LONLAT && recording.degrees == null && !inRange) {
            throw new BadInputException("the positions are out of range for longitude and latitude");
        }
        if (options.coordinates() == ImportOptions.Coordinates.LONLAT
                || options.coordinates() == ImportOptions.Coordinates.PROJECTED) {
            return options.coordinates() == ImportOptions.Coordinates.LONLAT;
        }
        if (recording.degrees != null || !inRange || recording.format.equals(GeoJsonTracks.FORMAT)) {
            return recording.degrees != null || inRange;
        }
        boolean likely = extent.size() < WIDEST && extent.center().length() > 20 * extent.size();
        if (likely) {
            report.add(Remark.assumption(
                    "The positions look like longitude and latitude, and were taken as such.",
                    "If they are not, use --coordinates projected."));
        }
        return likely;
    }

    /** The medians, which a stray fix does not move. Longitudes count from one of them, as they may cross 180°. */
    private static Vec middle(List<Vec> positions) {
        double from = positions.get(positions.size() / 2).x();
        return new Vec(
                median(positions, at -> from + Math.IEEEremainder(at.x() - from, 360)), median(positions, Vec::y));
    }

    private static double median(List<Vec> positions, ToDoubleFunction<Vec> degrees) {
        double median = positions.stream().mapToDouble(degrees).sorted().toArray()[positions.size() / 2];
        return Math.rint(1e5 * Math.IEEEremainder(median, 360)) / 1e5;
    }
}
