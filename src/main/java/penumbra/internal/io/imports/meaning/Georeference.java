package penumbra.internal.io.imports.meaning;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.crs.LocalMetres;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;

/**
 * The decision what a file's numbers mean on the ground, and the way from them to the scene's plane.
 *
 * @param toPlane null if the numbers stay as they are
 * @param scale the factor of {@code toPlane} if it only scales, and NaN otherwise
 * @param lonLat whether the numbers are taken as longitude and latitude
 * @param overDateLine whether western longitudes count from 180° to 360°, which joins what is cut at 180°
 */
record Georeference(
        Site site, @Nullable UnaryOperator<Vec> toPlane, double scale, boolean lonLat, boolean overDateLine) {
    /** Numbers that spread over more degrees than this are not taken for a place, unless the user says so. */
    private static final double WIDEST = 60;

    /** Maps that cross the date line count on past 180°. Where a file names no system, this far is believed. */
    private static final double FARTHEST = 190;

    /** A unit that is this near to a metre on the ground passes for one. UTM is within 0.1%. */
    private static final double TRUE_ENOUGH = 0.005;

    private static final String TO_METRES = "Use --coordinates metres for true metres.";

    static Georeference decide(
            @Nullable Crs crs, List<Geometry> shapes, Coordinates choice, Site site, ImportReport report) {
        Envelope all = new Envelope();
        Envelope eastwards = new Envelope();
        shapes.forEach(shape -> shape.apply((CoordinateFilter) c -> {
            all.expandToInclude(c);
            eastwards.expandToInclude(c.x < 0 ? c.x + 360 : c.x, c.y);
        }));
        if (crs == null && choice == Coordinates.METRES) {
            throw noMetres("");
        }
        if (crs == null || all.isNull()) {
            return unchanged(site);
        }
        boolean overDateLine = all.getWidth() > 180 && eastwards.getWidth() < 180;
        Box extent = Box.of(overDateLine ? eastwards : all);
        boolean inRange = new Envelope(-FARTHEST, FARTHEST, -90, 90).contains(all)
                || crs.isDegrees() && !crs.name().isEmpty() && new Envelope(-360, 360, -90, 90).contains(all);
        boolean detect = choice == Coordinates.AUTO || choice == Coordinates.METRES;
        boolean drawn = crs.name().isEmpty() && !crs.isDegrees() && !Double.isNaN(crs.unitSize());
        if (choice == Coordinates.LONLAT && !drawn || detect && crs.isDegrees() && inRange && extent.size() <= WIDEST) {
            return lonLat(crs, extent, overDateLine, detect, site, report);
        }
        if (choice == Coordinates.METRES) {
            return metres(crs, Box.of(all), site, report);
        }
        if (choice == Coordinates.AUTO && crs.isDegrees()) {
            String reason = inRange ? "span more than 60 degrees" : "are out of range for longitude and latitude";
            report.assume("Assumed projected coordinates, since the numbers " + reason + ".");
            return unchanged(site);
        }
        if (crs.isDegrees() || crs.equals(Crs.PLAIN)) {
            report.assume((choice == Coordinates.AUTO ? "Assumed" : "Read")
                    + " projected coordinates; they stay as they are.");
            // A small spot far from the origin, yet within the range of degrees.
            if (choice == Coordinates.AUTO
                    && inRange
                    && extent.size() < 0.5
                    && extent.center().length() > 20 * extent.size() + 1) {
                report.add(Remark.assumption(
                        "They look like longitude and latitude.", "If they are, use --coordinates lonlat."));
            }
            return unchanged(site);
        }
        return projected(crs, Box.of(all), site, report);
    }

    private static Georeference unchanged(Site site) {
        return new Georeference(site, null, 1, false, false);
    }

    private static Georeference lonLat(
            Crs crs, Box extent, boolean overDateLine, boolean assumed, Site site, ImportReport report) {
        double unit = crs.isDegrees() ? crs.unitSize() : 1;
        Vec origin = origin(site, extent.center().times(unit), report);
        report.assume((assumed ? "Assumed" : "Read") + " longitude and latitude; " + LocalMetres.nowMetres(origin));
        if (extent.size() >= 1) {
            report.add(Remark.assumption(
                    "The shapes span a degree or more, so the numbers may not be degrees.",
                    "If they are not, use --coordinates projected."));
        }
        LocalMetres map = new LocalMetres(origin);
        return new Georeference(
                new Site("m", origin), v -> map.project(unit * v.x(), unit * v.y()), Double.NaN, true, overDateLine);
    }

    private static Vec origin(Site site, Vec middle, ImportReport report) {
        Vec origin = site.origin();
        if (origin == null) {
            return new Vec(Math.IEEEremainder(middle.x(), 360), middle.y());
        }
        if (!new LocalMetres(origin).covers(middle)) {
            report.add(Remark.assumption(
                    "The shapes are more than " + LocalMetres.FARTHEST / 1000
                            + " km from the scene’s map, which distorts them.",
                    ImportReport.APART));
        }
        return origin;
    }

    private static Georeference metres(Crs crs, Box extent, Site site, ImportReport report) {
        UnaryOperator<Vec> inverse = crs.inverse(extent.center());
        if (inverse != null) {
            Vec origin = origin(site, inverse.apply(extent.center()), report);
            LocalMetres map = new LocalMetres(origin);
            report.assume("Converted from " + crs.name() + "; " + LocalMetres.nowMetres(origin));
            return new Georeference(new Site("m", origin), v -> local(map, inverse.apply(v)), Double.NaN, false, false);
        }
        double unit = crs.unitSize();
        if (crs.isDegrees() || Double.isNaN(unit)) {
            throw noMetres(crs.isDegrees() ? "" : crs.name());
        }
        report.assume("Scaled to metres from a unit of " + ImportReport.brief(unit) + " m"
                + (crs.name().isEmpty()
                        ? "."
                        : "; the projection " + crs.name() + " is not known, so its distortion stays."));
        return new Georeference(new Site("m", site.origin()), v -> v.times(unit), unit, false, false);
    }

    private static BadInputException noMetres(String system) {
        return new BadInputException("the coordinates cannot be converted to metres, since "
                + (system.isEmpty()
                        ? "the file names no unit or coordinate system that fits them"
                        : "the system " + system + " is not known"));
    }

    private static Vec local(LocalMetres map, Vec degrees) {
        return map.project(degrees.x(), degrees.y());
    }

    /** The numbers stay as they are, and the report tells what a unit is on the ground. */
    private static Georeference projected(Crs crs, Box extent, Site site, ImportReport report) {
        double[] ground = ground(crs, extent.center());
        boolean metres = Math.abs(ground[0] - 1) <= TRUE_ENOUGH && Math.abs(ground[1] - 1) <= TRUE_ENOUGH;
        String unit = metres ? "m" : Math.abs(ground[0] / crs.unitSize() - 1) < 4 * TRUE_ENOUGH ? crs.unit() : "";
        if (crs.name().isEmpty()) {
            String name = unit.isEmpty() ? ImportReport.brief(crs.unitSize()) + " m" : unit;
            report.add(Remark.assumption(
                    "The drawing's unit is " + name + "; its coordinates stay as they are.", metres ? "" : TO_METRES));
        } else {
            report.assume("Read projected coordinates (" + crs.name() + (metres ? ", in metres" : "")
                    + "); they stay as they are.");
        }
        if (Double.isNaN(ground[0])) {
            report.add(Remark.assumption(
                    "That system is not known, so its unit may not be a metre.",
                    "If the numbers are degrees, use --coordinates lonlat."));
        } else if (!metres && !crs.name().isEmpty()) {
            String size = ImportReport.brief(ground[0])
                    + (ground[1] / ground[0] > 1.02 ? " to " + ImportReport.brief(ground[1]) : "");
            report.add(
                    Remark.assumption("One unit is not a true metre: it is " + size + " m on the ground.", TO_METRES));
        }
        if (site.origin() != null && !crs.name().isEmpty()) {
            report.add(Remark.assumption(
                    "The scene is in local metres, so these shapes may not line up with it.", TO_METRES));
        }
        boolean clash =
                !site.unit().isEmpty() && !unit.isEmpty() && !site.unit().equals(unit);
        if (clash) {
            report.assume("The scene's unit is " + site.unit() + ", so these shapes are out of scale.");
        }
        return unchanged(unit.isEmpty() || clash ? site : new Site(unit, site.origin()));
    }

    /** The lesser and the greater length on the ground of a step of one unit along x and along y. */
    private static double[] ground(Crs crs, Vec at) {
        UnaryOperator<Vec> inverse = crs.inverse(at);
        if (inverse == null) {
            return new double[] {crs.unitSize(), crs.unitSize()};
        }
        LocalMetres map = new LocalMetres(inverse.apply(at));
        double step = 100 / crs.unitSize();
        return Stream.of(new Vec(step, 0), new Vec(0, step))
                .mapToDouble(way -> local(map, inverse.apply(at.plus(way))).length() / step)
                .sorted()
                .toArray();
    }

    /** The shape in the file's own numbers, but in one piece across 180°. */
    Geometry unwrapped(Geometry shape) {
        return overDateLine ? mapped(shape, v -> v.x() < 0 ? new Vec(v.x() + 360, v.y()) : v) : shape;
    }

    /** The shape in the scene's plane. */
    Geometry apply(Geometry shape) {
        return toPlane == null ? shape : mapped(shape, toPlane);
    }

    /** Null if the circle does not stay one. */
    @Nullable
    Disk apply(@Nullable Disk disk) {
        return disk == null || Double.isNaN(scale)
                ? null
                : new Disk(disk.center().times(scale), disk.radius() * scale);
    }

    /** A ring's first and last coordinate may be one object, which a copy makes two. */
    private static Geometry mapped(Geometry shape, UnaryOperator<Vec> map) {
        Geometry copy = shape.copy();
        copy.apply((CoordinateFilter) c -> {
            Vec image = map.apply(Vec.of(c));
            c.x = image.x() + 0.0;
            c.y = image.y() + 0.0;
        });
        copy.geometryChanged();
        return copy;
    }
}
