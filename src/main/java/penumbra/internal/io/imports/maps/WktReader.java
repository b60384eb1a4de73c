package penumbra.internal.io.imports.maps;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;

/** Any number of WKT geometries, one after another or one to each cell of a table. */
public final class WktReader {
    private static final String SRID = "(?:SRID\\s*+=\\s*+(-?\\d{1,9})\\s*+;\\s*+)?";
    private static final String OPENING = "\\s*+(?:(?:ZM?|M)\\s*+)?(\\(|EMPTY\\b)";
    private static final String TYPE = "(?:MULTI)?(?:POINT|LINESTRING|POLYGON|CURVE|SURFACE)|LINEARRING|TRIANGLE|TIN"
            + "|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|POLYHEDRALSURFACE";
    private static final Pattern START = Pattern.compile("(?i)" + SRID + "\\b(" + TYPE + ")" + OPENING);
    /** A heading such as "Surface (m2)" starts like a geometry, but no position follows. */
    private static final Pattern CELL = Pattern.compile("(?i)" + SRID + "(" + TYPE + ")\\s*+(?:(?:ZM?|M)\\s*+)?"
            + "(EMPTY\\b|\\(\\s*+(\\(|EMPTY|" + TYPE + "|([-+.\\d]|nan|inf)[^\\s,()]*+\\s++[-+.\\dni]))");

    private static final Pattern CURVED = Pattern.compile("(?i)CIRCULARSTRING");

    /** A fourth ordinate, which JTS takes only after the tag ZM, with the third. */
    private static final Pattern FOUR_ORDINATES = Pattern.compile(
            "([(,]\\s*+[-+.\\d][^\\s,()]*+\\s++[^\\s,()]++)\\s++[^\\s,()]++\\s++[^\\s,()]++(?=\\s*+[,)])");

    private static final Pattern FIRST_POSITION = Pattern.compile("[(,]\\s*+[-+.\\d]");
    private static final Pattern TAG = Pattern.compile("(?i)(?<=[ntgel\\s])(ZM|Z|M)(?=\\s*+(\\(|EMPTY))");
    private static final Pattern SYNONYM =
            Pattern.compile("(?i)MULTISURFACE|POLYHEDRALSURFACE|\\bTIN|MULTICURVE|COMPOUNDCURVE|CURVEPOLYGON|TRIANGLE");

    private final ImportedShapes contents;
    private int srid;

    public WktReader(ImportedShapes contents) {
        this.contents = contents;
    }

    /** Whether a geometry comes first, after any comments. */
    public static boolean startsLikeWkt(String text) {
        return START.matcher(text)
                .region(skipSeparators(text, 0), text.length())
                .lookingAt();
    }

    /** Whether a table's cell is a geometry. */
    public static boolean isWkt(String cell) {
        return CELL.matcher(cell).lookingAt();
    }

    public static boolean mentionsWkt(String text) {
        return START.matcher(text).find();
    }

    /** Whether more than separators and comments stands between the first geometry and the next, as in a table. */
    public static boolean hasOtherColumns(String text) {
        Matcher start = START.matcher(text).region(skipSeparators(text, 0), text.length());
        if (!start.lookingAt()) {
            return true;
        }
        int end = end(text, start);
        int next = skipSeparators(text, end);
        return next < endOfLine(text, end)
                && text.substring(end, next).matches("\"? *[,;\t].*")
                && !start.region(next, text.length()).lookingAt();
    }

    public static void read(String text, ImportedShapes contents) {
        WktReader reader = new WktReader(contents);
        Matcher start = START.matcher(text);
        for (int at = skipSeparators(text, 0); at < text.length(); at = skipSeparators(text, at)) {
            contents.reached((double) at / text.length());
            try {
                if (!start.region(at, text.length()).lookingAt()) {
                    throw new BadInputException("expected WKT such as POLYGON ((…)), but found \""
                            + Element.brief(text.substring(at, Math.min(at + 40, endOfLine(text, at)))) + "\"");
                }
                at = reader.geometry(text, start, ShapeLabels.NONE);
            } catch (BadInputException e) {
                throw e.at("line "
                        + (1 + text.chars().limit(at).filter(c -> c == '\n').count()));
            }
        }
        contents.describeMap("WKT", reader.crs());
    }

    /** Takes a cell of which {@link #isWkt} holds. */
    public void cell(String cell, ShapeLabels labels) {
        Matcher start = START.matcher(cell);
        start.lookingAt();
        if (skipSeparators(cell, geometry(cell, start, labels)) < cell.length()) {
            throw new BadInputException("not valid WKT: more text follows the geometry in its cell");
        }
    }

    /** What the geometries so far have declared. */
    public Crs crs() {
        return srid == 0 ? Crs.PLAIN : Crs.epsg(srid);
    }

    /** Returns where the geometry ends. */
    private int geometry(String text, Matcher start, ShapeLabels labels) {
        int code = start.group(1) == null ? 0 : Integer.parseInt(start.group(1));
        if (code > 0) {
            if (srid != 0 && srid != code) {
                throw new BadInputException("the SRID " + code + " differs from the earlier " + srid);
            }
            srid = code;
        }
        int end = end(text, start);
        contents.add(parse(plain(text.substring(start.start(2), end))), labels);
        return end;
    }

    private static int end(String text, Matcher start) {
        int end = start.end();
        for (int depth = start.group(3).equals("(") ? 1 : 0; depth > 0 && end < text.length(); end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        return end;
    }

    /** The same geometry in the words that JTS knows. */
    private static String plain(String wkt) {
        Matcher first = FIRST_POSITION.matcher(wkt);
        String flat = first.find()
                        && FOUR_ORDINATES
                                .matcher(wkt)
                                .region(first.start(), wkt.length())
                                .lookingAt()
                ? TAG.matcher(FOUR_ORDINATES.matcher(wkt).replaceAll("$1")).replaceAll("")
                : wkt;
        if (CURVED.matcher(flat).find()) {
            throw new BadInputException("WKT with circular arcs cannot be imported; straighten it with"
                    + " ogr2ogr -nlt CONVERT_TO_LINEAR or ST_CurveToLine");
        }
        return SYNONYM.matcher(flat).find() ? straight(flat) : flat;
    }

    /** The types that may hold arcs, but hold none. A compound curve's sections join into one line. */
    private static String straight(String wkt) {
        String upper = wkt.toUpperCase(Locale.ROOT);
        String tag = "\\s*+(?:ZM?|M)?\\s*+";
        String joined = Pattern.compile("COMPOUNDCURVE" + tag + "\\(((?:[^()]*+\\([^()]*+\\))++)\\s*+\\)")
                .matcher(upper)
                .replaceAll(curve -> "COMPOUNDCURVE ("
                        + Matcher.quoteReplacement(curve.group(1).replaceAll("LINESTRING" + tag + "|[()]", "")) + ")");
        boolean collection = joined.startsWith("GEOMETRYCOLLECTION");
        String members = collection ? "COMPOUNDCURVE|CURVEPOLYGON" : "COMPOUNDCURVE|CURVEPOLYGON|POLYGON|LINESTRING";
        return joined.replaceAll("(?<=[(,])\\s*+(?:" + members + ")" + tag, "")
                .replaceAll("MULTISURFACE|POLYHEDRALSURFACE|\\bTIN", "MULTIPOLYGON")
                .replace("MULTICURVE", "MULTILINESTRING")
                .replace("COMPOUNDCURVE", "LINESTRING")
                .replaceAll("CURVEPOLYGON|TRIANGLE", "POLYGON");
    }

    private Geometry parse(String wkt) {
        try {
            return Wkt.read(wkt);
        } catch (BadInputException strict) {
            Geometry closed = Wkt.read(wkt, true);
            if (closed.getDimension() == 2) {
                contents.report().add(Event.UNCLOSED);
            }
            return closed;
        }
    }

    /** The place after any space, punctuation and comments. */
    private static int skipSeparators(String text, int from) {
        int at = from;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '#' || text.startsWith("--", at) || text.startsWith("//", at)) {
                at = endOfLine(text, at);
            } else if (Character.isWhitespace(c) || ",;\"'\u00A0\uFEFF".indexOf(c) >= 0) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}
