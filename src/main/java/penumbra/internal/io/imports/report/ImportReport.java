package penumbra.internal.io.imports.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import penumbra.internal.scene.BadInputException;

/** All that an import assumes, and counts of all that it leaves out or changes. */
public final class ImportReport {
    /** The advice for whatever is left out unasked. */
    public static final String KEEP = "Use --all to leave nothing out.";

    public static final String APART = "Import them into a new scene.";

    private final Map<Event, Integer> counts = new EnumMap<>(Event.class);
    private final Set<Remark> remarks = new LinkedHashSet<>();

    private int faults;
    private String firstFault = "";

    /** What can happen to a part of a file, in the order of the report. */
    public enum Event {
        BACKGROUND("Left out", "shape as the page's background", "shapes as the page's background", KEEP),
        FLAT(
                "Left out",
                "road, land use or other feature not known to stand at eye level",
                "roads, land uses and other features not known to stand at eye level",
                KEEP),
        FRAME(
                "Left out",
                "shape of the sheet's frame or the site's outline",
                "shapes of the sheet's frame or the site's outline",
                KEEP),
        NOTE("Left out", "shape of the notes", "shapes of the notes", KEEP),
        OVERHEAD("Left out", "shape overhead or below the floor", "shapes overhead or below the floor", KEEP),
        DASHED("Left out", "dashed line or arrow", "dashed lines and arrows", KEEP),
        SITE("Left out", "shape of the site and its planting", "shapes of the site and its planting", KEEP),
        PATTERN("Left out", "line of a floor pattern", "lines of floor patterns", KEEP),
        SWING("Left out", "door swing", "door swings", KEEP),
        OUTSIDE("Left out", "shape outside the room", "shapes outside the room", KEEP),
        UNDERGROUND("Left out", "feature under the ground", "features under the ground", KEEP),
        RAISED("Left out", "roof or other feature overhead", "roofs and other features overhead", KEEP),
        GONE("Left out", "demolished or planned building", "demolished or planned buildings", KEEP),
        UNWANTED("Left out", "shape as asked", "shapes as asked"),
        FLOOR("Took", "filled shape as a floor", "filled shapes as floors"),
        SOLID_FACE(
                "Took",
                "face that one cannot walk to as solid",
                "faces that one cannot walk to as solid",
                "To change one, use --face X,Y=floor."),
        PILLAR("Took", "shape inside the outline as a pillar", "shapes inside the outline as pillars"),
        SWALLOWED(
                "United",
                "polygon with another that it lies inside, so it is no pillar",
                "polygons with others that they lie inside, so they are no pillars",
                "For pillars, give the outer polygon holes or use --as plan."),
        SLIT("Closed hairline gaps at", "corner", "corners"),
        UNCLOSED("Repaired", "shape with an unclosed ring", "shapes with an unclosed ring"),
        INVALID("Repaired", "invalid polygon", "invalid polygons"),
        CURVED("Flattened the curves of", "shape", "shapes"),
        SPIRO("Approximated", "spiro spline", "spiro splines"),
        FITTED("Approximated", "spline that has only fit points", "splines that have only fit points"),
        POINT("Skipped", "point", "points"),
        EMPTY("Skipped", "empty shape", "empty shapes"),
        COLLAPSED("Skipped", "shape with no area or length", "shapes with no area or length"),
        OPEN("Skipped", "line outside the room", "lines outside the room"),
        ROW("Skipped", "row without a geometry", "rows without a geometry"),
        INCOMPLETE("Skipped", "way or relation with parts missing", "ways or relations with parts missing"),
        RELATION("Skipped", "relation that is no multipolygon", "relations that are no multipolygons"),
        DELETED("Skipped", "deleted feature", "deleted features"),
        CLIPPED(
                "Skipped",
                "shape outside its block's clipping boundary",
                "shapes outside their blocks' clipping boundaries"),
        HIDDEN("Skipped", "hidden element", "hidden elements"),
        SHEET("Skipped", "element in paper space", "elements in paper space"),
        TEXT("Skipped", "text", "texts"),
        DIMENSION("Skipped", "dimension or leader", "dimensions or leaders"),
        IMAGE("Skipped", "image", "images"),
        MARK("Skipped", "mark or symbol", "marks or symbols"),
        FOREIGN("Skipped", "mesh, 3-D body or other special object", "meshes, 3-D bodies or other special objects"),
        LINK("Skipped", "link to something outside the file", "links to something outside the file"),
        DANGLING("Skipped", "link to a missing element", "links to missing elements"),
        CLIP("Ignored", "clipping path or mask", "clipping paths or masks"),
        ORIGIN("Ignored", "transform-origin", "transform-origins"),
        SELECTOR("Ignored", "complex style rule", "complex style rules");

        private final String verb;
        private final String one;
        private final String many;
        private final String advice;

        Event(String verb, String one, String many) {
            this(verb, one, many, "");
        }

        Event(String verb, String one, String many, String advice) {
            this.verb = verb;
            this.one = one;
            this.many = many;
            this.advice = advice;
        }
    }

    public void add(Event event) {
        counts.merge(event, 1, Integer::sum);
    }

    public void add(Remark remark) {
        remarks.add(remark);
    }

    public void assume(String text) {
        add(Remark.assumption(text, ""));
    }

    /** Counts a shape that is skipped for a fault of its own. Past a limit, the whole file is still refused. */
    public void skip(BadInputException fault) {
        if (fault.getMessage().contains("than the limit of")) {
            throw fault;
        }
        firstFault = faults++ == 0 ? fault.getMessage() : firstFault;
    }

    public void addAll(ImportReport other) {
        firstFault = faults == 0 ? other.firstFault : firstFault;
        faults += other.faults;
        other.counts.forEach((event, n) -> counts.merge(event, n, Integer::sum));
        remarks.addAll(other.remarks);
    }

    public List<Remark> remarks() {
        List<Remark> all = new ArrayList<>(remarks);
        counts.forEach((event, n) -> all.add(new Remark(
                Remark.Kind.CHANGE, event.verb + " " + count(n, event.one, event.many) + ".", event.advice)));
        if (faults > 0) {
            all.add(new Remark(
                    Remark.Kind.CHANGE,
                    "Skipped " + count(faults, "faulty shape (", "faulty shapes (the first at ") + firstFault + ").",
                    ""));
        }
        all.sort(Comparator.comparing(Remark::kind));
        return all;
    }

    /** A measure to three digits. */
    public static String brief(double number) {
        return new BigDecimal(number)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String count(int n, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", n, n == 1 ? one : many);
    }
}
