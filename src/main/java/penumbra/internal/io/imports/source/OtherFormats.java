package penumbra.internal.io.imports.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import penumbra.internal.scene.BadInputException;

/** Refusals that name a format which does not open, and say how to convert it. */
public final class OtherFormats {
    private static final String OPEN =
            "Penumbra imports SVG, Ipe, DXF, GeoJSON, Shapefile, OSM XML, KML, WKT, CSV, GPX and lists of points";
    private static final String GDAL = "convert it with ogr2ogr out.geojson FILE, or export GeoJSON from QGIS";
    private static final String AS_CSV = "save the sheet as CSV";
    private static final String AS_SVG = "export it as SVG";
    private static final String AS_DXF = "export a plan view as DXF";
    private static final String UNPACK = "unpack it first";
    private static final String TRACE = "to trace it, open it in the window, which puts it under the scene";

    /** A format, told by a pattern that matches where its sign starts. */
    private record Known(Pattern sign, String name, String advice) {
        Known(String sign, String name, String advice) {
            this(Pattern.compile(sign, Pattern.DOTALL), name, advice);
        }
    }

    private static final List<Known> BY_START = List.of(
            new Known("%PDF", "a PDF", "convert it with ipetoipe -xml if Ipe made it, or else with pdftocairo -svg"),
            new Known("%!PS|\\xC5\\xD0\\xD3\\xC6", "PostScript", "convert it to SVG with Inkscape"),
            new Known("\\x89PNG", "a PNG image", TRACE),
            new Known("\\xFF\\xD8\\xFF", "a JPEG image", TRACE),
            new Known(
                    "GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP|BM....\\x00\\x00|....ftyp(heic|avif)|P[25]\\s+[#\\d]",
                    "an image",
                    "save it as PNG; " + TRACE),
            new Known("AC1\\d{3}\\x00", "a DWG drawing", "save it as DXF, or convert it with dwg2dxf"),
            new Known("AutoCAD Binary DXF", "binary DXF", "save it as ASCII DXF"),
            new Known("SQLite format 3", "a GeoPackage or another SQLite database", GDAL),
            new Known("fgb\\x03", "FlatGeobuf", GDAL),
            new Known("PAR1", "Parquet", GDAL),
            new Known(".{4,8}OSMHeader", "OpenStreetMap PBF", "convert it with osmium cat FILE -o out.osm"),
            new Known("\\xD0\\xCF\\x11\\xE0", "an Office or Revit file", AS_CSV + ", or " + AS_DXF),
            new Known(
                    "BZh\\d1AY|\\xFD7zXZ|7z\\xBC\\xAF|Rar!|\\x28\\xB5\\x2F\\xFD|.{257}ustar",
                    "an archive of a kind other than zip or gzip",
                    UNPACK),
            new Known("ISO-10303-21", "an IFC or STEP model", AS_DXF),
            new Known("glTF|ply\\r?\\n|solid [^\\n]*\\n\\s*facet|C?OFF\\r?\\n|BLENDER", "a 3-D model", AS_DXF),
            new Known("#FIG \\d", "an Xfig drawing", "convert it with fig2dev -L svg"),
            new Known("\\{\\\\rtf", "rich text", "save it as plain text"),
            new Known("version https://git-lfs", "a Git LFS pointer", "fetch the file itself with git lfs pull"),
            new Known("\\x1E\\{", "line-delimited GeoJSON", GDAL));

    private static final List<Known> BY_EXTENSION = List.of(
            new Known("(xls[xmb]?|ods|numbers)$", "a spreadsheet", AS_CSV),
            new Known("(mif|tab|gdb|gpkg|dgn|e00|wkb)$", "a GIS file", GDAL),
            new Known("(geojsonl|geojsons|ndjson|jsonl)$", "line-delimited GeoJSON", GDAL),
            new Known("ggb$", "a GeoGebra file", AS_SVG),
            new Known(
                    "(ai|cdr|odg|vsdx?|pptx?|docx?|sh3d|emf|wmf|excalidraw|tikz|tex)$",
                    "another program's drawing or document",
                    AS_SVG),
            new Known("(obj|stl|skp|3dm|fbx|rvt|ifc|dwg|dwf)$", "a CAD or 3-D model", AS_DXF),
            new Known("(qgz|qgs|mxd|aprx)$", "a GIS project", "export its layers as GeoJSON"));

    private static final List<Known> BY_ROOT = List.of(
            new Known("gpx$", "GPX with tracks", "to make shapes of them, " + GDAL),
            new Known("FeatureCollection|CityModel", "GML", GDAL),
            new Known("(?i)html$", "a web page", "download the file itself, and not the page that shows it"),
            new Known("mxfile|mxGraphModel", "a draw.io diagram", AS_SVG),
            new Known("Workbook$", "a spreadsheet", AS_CSV),
            new Known("osmChange$", "a list of changes to OpenStreetMap", "export the area as OSM XML"));

    private OtherFormats() {}

    /** Refuses a file whose first bytes are those of a known format that does not open. */
    public static void refuseByStart(SourceFile source) {
        String head = source.head(300);
        find(BY_START, head).ifPresent(refusal -> {
            throw refusal;
        });
    }

    /** For a file that no reader knows: its extension may still tell what it is. */
    public static BadInputException unknown(String extension, String otherwise) {
        return find(BY_EXTENSION, extension).orElseGet(() -> new BadInputException(otherwise + ". " + OPEN));
    }

    public static boolean isKnown(String extension) {
        return find(BY_EXTENSION, extension).isPresent();
    }

    public static BadInputException xml(Element root) {
        return find(BY_ROOT, root.name())
                .orElseGet(() -> root.fail("this XML is neither SVG, Ipe, KML nor OSM XML. " + OPEN));
    }

    /** For the kinds of JSON and the like that GDAL reads. */
    public static BadInputException map(String name) {
        return named(name, GDAL);
    }

    public static BadInputException named(String name, String advice) {
        return new BadInputException("this is " + name + ", which cannot be imported; " + advice + ". " + OPEN);
    }

    private static Optional<BadInputException> find(List<Known> formats, String text) {
        return formats.stream()
                .filter(format -> format.sign.matcher(text).lookingAt())
                .findFirst()
                .map(format -> named(format.name, format.advice));
    }
}
