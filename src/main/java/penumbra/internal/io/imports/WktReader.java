package penumbra.internal.io.imports;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.Tally.Event;
import penumbra.internal.scene.BadInputException;

/** Any number of WKT geometries: one after another, or in a column of a table such as QGIS copies. */
final class WktReader {
    private static final String SRID = "(?:SRID\\s*+=\\s*+(-?\\d{1,9})\\s*+;\\s*+)?";
    private static final String OPENING = "\\s*+(?:(?:ZM?|M)\\s*+)?(\\(|EMPTY\\b)";
    private static final String TYPE = "(?:MULTI)?(?:POINT|LINESTRING|POLYGON|CURVE|SURFACE)|LINEARRING|TRIANGLE|TIN"
            + "|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|POLYHEDRALSURFACE";
    private static final Pattern START = Pattern.compile("(?i)" + SRID + "\\b(" + TYPE + ")" + OPENING);
    private static final Pattern HEADER = Pattern.compile("(?i)\\b(wkt|wkt_geom|geom|the_geom|geometry|st_astext)\\b");

    private final String text;
    private final Harvest harvest;
    private final Matcher start;
    private String srid = "";
    private int at;
    private int line = 1;

    private WktReader(String text, Harvest harvest) {
        this.text = text;
        this.harvest = harvest;
        start = START.matcher(text);
    }

    static boolean startsLikeWkt(String text) {
        return START.matcher(text.stripLeading()).lookingAt();
    }

    static void read(String text, Harvest harvest) {
        WktReader reader = new WktReader(text, harvest);
        reader.readAll();
        harvest.describe("WKT", 1, reader.srid.isEmpty() ? Crs.PLAIN : Crs.epsg(reader.srid));
    }

    private void readAll() {
        skipSeparators();
        String first = text.substring(at, endOfLine());
        boolean table = !START.matcher(first).find() && HEADER.matcher(first).find();
        if (table) {
            moveTo(endOfLine());
        }
        while (skipSeparators()) {
            harvest.reached((double) at / text.length());
            try {
                if (table) {
                    row();
                } else if (start.region(at, text.length()).lookingAt()) {
                    geometry();
                } else {
                    String found = text.substring(at, Math.min(at + 30, endOfLine()));
                    throw new BadInputException("expected WKT such as POLYGON ((…)), but found \""
                            + found.replaceAll("\\p{Cntrl}", " ") + "\"");
                }
            } catch (BadInputException e) {
                throw e.at("line " + line);
            }
        }
    }

    private void row() {
        if (start.region(at, endOfLine()).find()) {
            geometry();
        } else {
            harvest.tally().add(Event.ROW);
        }
        moveTo(endOfLine());
    }

    private void geometry() {
        String code = start.group(1);
        if (code != null && Integer.parseInt(code) > 0) {
            if (!srid.isEmpty() && !srid.equals(code)) {
                throw new BadInputException("the SRID " + code + " differs from the earlier " + srid);
            }
            srid = code;
        }
        int end = start.end();
        for (int depth = start.group(3).equals("(") ? 1 : 0; depth > 0 && end < text.length(); end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        harvest.add(parse(text.substring(start.start(2), end)), "");
        moveTo(end);
    }

    private Geometry parse(String wkt) {
        try {
            return Wkt.read(wkt);
        } catch (BadInputException strict) {
            Geometry closed = Wkt.read(wkt, true);
            if (closed.getDimension() == 2) {
                harvest.tally().add(Event.UNCLOSED);
            }
            return closed;
        }
    }

    /** Passes space, punctuation and comments, and says whether more follows. */
    private boolean skipSeparators() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '#' || text.startsWith("--", at) || text.startsWith("//", at)) {
                moveTo(endOfLine());
            } else if (Character.isWhitespace(c) || ",;\"'\u00A0\uFEFF".indexOf(c) >= 0) {
                moveTo(at + 1);
            } else {
                return true;
            }
        }
        return false;
    }

    private int endOfLine() {
        int end = at;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private void moveTo(int end) {
        for (; at < end; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }
}
