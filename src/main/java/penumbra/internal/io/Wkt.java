package penumbra.internal.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;

/** One geometry as well-known text. Writing and reading preserve every coordinate exactly. */
public final class Wkt {
    private Wkt() {}

    public static Geometry read(String text) {
        return read(text, false);
    }

    /** @param closeRings whether a ring that does not end where it starts is closed, and not refused */
    public static Geometry read(String typed, boolean closeRings) {
        // Text copied from a web page has no-break spaces.
        String text = typed.replace('\u00a0', ' ');
        requireWithinLimits(text);
        WKTReader reader = new WKTReader(Shapes.FACTORY);
        reader.setFixStructure(closeRings);
        Geometry shape;
        try {
            shape = reader.read(text);
        } catch (ParseException | IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage()).replace(" (line 1)", "");
            throw new BadInputException("not valid WKT: " + cause.substring(0, Math.min(160, cause.length())), e);
        } catch (AssertionFailedException e) {
            throw new BadInputException("not valid WKT: a POINT has more than one position", e);
        }
        Shapes.requireFinite(shape);
        shape.apply((CoordinateFilter) c -> {
            c.x += 0.0;
            c.y += 0.0;
        });
        return shape;
    }

    /** JTS's reader recurses without a limit, and stops without a word after the first geometry. */
    private static void requireWithinLimits(String text) {
        int depth = 0;
        int commas = 0;
        boolean comment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            comment = c == '#' || comment && c != '\n' && c != '\r';
            if (comment) {
                continue;
            }
            if (c == '(' && ++depth > Limits.NESTING) {
                throw new BadInputException("the WKT is nested deeper than the limit of 200 levels");
            }
            if (c == ',' && ++commas > Limits.COORDINATES) {
                throw Limits.tooManyVertices();
            }
            if (c == ')' && --depth == 0 && !text.substring(i + 1).isBlank()) {
                throw new BadInputException("not valid WKT: more text follows the geometry, at character " + (i + 2));
            }
        }
    }

    public static String write(Geometry shape) {
        String type = shape instanceof LineString
                ? "LINESTRING"
                : shape.getGeometryType().toUpperCase(Locale.ROOT);
        return type + " " + body(shape);
    }

    private static String body(Geometry shape) {
        if (shape.isEmpty()) {
            return "EMPTY";
        }
        if (shape instanceof LineString || shape instanceof Point) {
            return Arrays.stream(shape.getCoordinates())
                    .map(c -> JsonText.number(c.x) + " " + JsonText.number(c.y))
                    .collect(Collectors.joining(", ", "(", ")"));
        }
        if (shape instanceof Polygon polygon) {
            return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                    .mapToObj(i -> body(i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1)))
                    .collect(Collectors.joining(", ", "(", ")"));
        }
        boolean mixed = shape.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(i -> mixed ? write(shape.getGeometryN(i)) : body(shape.getGeometryN(i)))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
