package penumbra.internal.io.imports;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.drawings.DxfReader;
import penumbra.internal.io.imports.drawings.IpeReader;
import penumbra.internal.io.imports.drawings.SvgReader;
import penumbra.internal.io.imports.lists.NumberList;
import penumbra.internal.io.imports.lists.PointTable;
import penumbra.internal.io.imports.lists.WktTable;
import penumbra.internal.io.imports.maps.GeoJsonReader;
import penumbra.internal.io.imports.maps.KmlReader;
import penumbra.internal.io.imports.maps.OsmReader;
import penumbra.internal.io.imports.maps.ShapefileReader;
import penumbra.internal.io.imports.maps.WktReader;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.source.Archives;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.OtherFormats;
import penumbra.internal.io.imports.source.SourceFile;
import penumbra.internal.io.imports.source.XmlReader;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;

/** Tells a file's format by its content, and hands it to its reader. The extension decides only where that does not. */
final class Formats {
    /** The kinds of file that an archive may hold alone. */
    static final List<String> EXTENSIONS = List.of(
            "svg",
            "svgz",
            "ipe",
            "dxf",
            "geojson",
            "json",
            "shp",
            "zip",
            "osm",
            "gpx",
            "kml",
            "kmz",
            "xml",
            "wkt",
            "csv",
            "tsv",
            "txt",
            "dat",
            "xy",
            "pol",
            "poly",
            "environment",
            "gz");

    private static final List<String> COMPANIONS = List.of("shp", "shx", "dbf", "prj", "cpg");

    /** Archives within archives. */
    private static final int MOST_WRAPPINGS = 3;

    private final int page;
    private final ImportedShapes contents;

    /** Is given the text in place of the readers of shapes, if only that is wanted. */
    private final @Nullable Consumer<String> taker;

    Formats(int page, ImportedShapes contents) {
        this(page, contents, null);
    }

    private Formats(int page, ImportedShapes contents, @Nullable Consumer<String> taker) {
        this.taker = taker;
        this.page = page;
        this.contents = contents;
    }

    /** A file's text, out of any archive; empty if it has none. The import of its shapes then says what is wrong. */
    static Optional<String> textOf(Path file) {
        List<String> found = new ArrayList<>();
        try {
            new Formats(1, new ImportedShapes(Work.UNWATCHED), found::add).read(SourceFile.of(file), 0);
            return found.stream().findFirst();
        } catch (BadInputException noText) {
            return Optional.empty();
        }
    }

    void read(Path file) {
        SourceFile source = SourceFile.of(file);
        boolean part = COMPANIONS.contains(source.extension());
        List<SourceFile> parts = part ? companions(file) : List.of();
        if (parts.stream().anyMatch(ShapefileReader::holdsShapes)) {
            ShapefileReader.read(parts, contents);
        } else if (part && !source.extension().equals("shp")) {
            throw new BadInputException("this is a part of a Shapefile, and the .shp file is not beside it");
        } else {
            read(source, 0);
        }
    }

    /** The files of a Shapefile that stand beside any one of them. */
    private static List<SourceFile> companions(Path file) {
        String stem = SourceFile.stem(String.valueOf(file.getFileName()));
        return COMPANIONS.stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                        .map(spelling -> file.resolveSibling(stem + "." + spelling))
                        .filter(Files::isRegularFile)
                        .limit(1))
                .map(SourceFile::of)
                .toList();
    }

    private void read(SourceFile source, int wrappings) {
        boolean gzip = Archives.isGzip(source);
        if ((gzip || Archives.isZip(source)) && wrappings == MOST_WRAPPINGS) {
            throw new BadInputException("archives are nested deeper than the limit of 3 levels");
        }
        if (gzip) {
            read(Archives.gunzip(source), wrappings + 1);
        } else if (Archives.isZip(source)) {
            zip(source, wrappings + 1);
        } else if (ShapefileReader.holdsShapes(source)) {
            ShapefileReader.read(List.of(source), contents);
        } else {
            OtherFormats.refuseByStart(source);
            readText(text(source), source.extension());
        }
    }

    private void zip(SourceFile source, int wrappings) {
        if (OtherFormats.isKnown(source.extension())) {
            throw OtherFormats.unknown(source.extension(), "");
        }
        List<SourceFile> files = Archives.unzip(source);
        if (files.stream().anyMatch(ShapefileReader::holdsShapes)) {
            if (taker == null) {
                ShapefileReader.read(files, contents);
            }
            return;
        }
        List<SourceFile> known = files.stream()
                .filter(file -> files.size() == 1
                        || EXTENSIONS.contains(file.extension())
                                && !file.name().matches("(?i).*(readme|licen[cs]e)[^/]*"))
                .toList();
        // A KMZ file has its document at the top, and whatever that links to in folders.
        List<SourceFile> documents = known.stream()
                .filter(file -> file.name().matches("(?i)[^/]*\\.kml"))
                .toList();
        if (source.extension().equals("kmz") && !documents.isEmpty()) {
            known = documents.subList(0, 1);
        }
        if (known.size() != 1) {
            throw OtherFormats.unknown(
                    "",
                    known.isEmpty()
                            ? "the archive holds no file to import, or is cut short"
                            : "the archive holds " + known.size() + " files to import; unpack it and choose one");
        }
        try {
            read(known.get(0), wrappings);
        } catch (BadInputException e) {
            throw e.at(Element.brief(known.get(0).name(), 80));
        }
    }

    /** JSON and XML define their encodings. Spreadsheets and CAD programs write the computer's code page. */
    private String text(SourceFile source) {
        byte[] bytes = source.bytes();
        String head = source.head(4000);
        if (!TextFile.isInCodePage(bytes) || head.stripLeading().matches("(?s)[<{\\[].*")) {
            return TextFile.decode(bytes);
        }
        if (head.matches("(?s).*[\\x00-\\x08].*")) {
            throw OtherFormats.unknown(source.extension(), "this is a binary file of an unknown kind");
        }
        Charset declared = DxfReader.codePage(head);
        if (declared == null) {
            contents.report().assume("The text is not UTF-8, so names were read as Windows-1252.");
        }
        return TextFile.decode(bytes, declared == null ? TextFile.WESTERN : declared);
    }

    void readText(String text, String extension) {
        if (taker != null) {
            taker.accept(text);
            return;
        }
        int first =
                text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(' ');
        if (first == '<') {
            xml(XmlReader.parse(text, contents.report()));
        } else if (first == '{' || first == '[' && !extension.matches("csv|tsv")) {
            JsonKind.of(text, extension).read(text, contents);
        } else if (DxfReader.isDxf(text)) {
            DxfReader.read(text, contents);
        } else {
            plain(text, extension);
        }
    }

    private void xml(Element root) {
        switch (root.name()) {
            case "svg" -> SvgReader.read(root, contents);
            case "ipe", "ipeselection" -> IpeReader.read(root, page, contents);
            case "osm" -> OsmReader.read(root, contents);
            case "kml" -> KmlReader.read(root, contents);
            default -> throw OtherFormats.xml(root);
        }
    }

    private void plain(String text, String extension) {
        boolean sheet = extension.matches("csv|tsv")
                && text.contains("#")
                && text.lines()
                        .anyMatch(line -> line.startsWith("#") && line.contains("\"") && WktReader.mentionsWkt(line));
        if (WktReader.startsLikeWkt(text) && !WktReader.hasOtherColumns(text) && !sheet) {
            WktReader.read(text, contents);
        } else if (WktReader.mentionsWkt(text)) {
            if (!WktTable.read(text, contents)) {
                WktReader.read(text, contents);
            }
        } else if (OtherFormats.isKnown(extension)) {
            throw OtherFormats.unknown(extension, "");
        } else if (extension.matches("svg|ipe|xml|osm|kml")) {
            XmlReader.parse(text, contents.report());
        } else if (extension.matches("(geo)?json")) {
            GeoJsonReader.read(text, contents);
        } else if (!PointTable.read(text, contents)) {
            if (!NumberList.isList(text)) {
                throw unknown(text);
            }
            NumberList.read(text, extension, contents);
        }
    }

    private static BadInputException unknown(String text) {
        String head = text.substring(0, Math.min(text.length(), 4000));
        if (head.matches("(?s).*\\b0[01]0[0-7]0000[0-9A-Fa-f]{34}.*")) {
            return OtherFormats.named("hexadecimal WKB", "export the geometry as WKT, for example with ST_AsText");
        }
        String line = head.lines().filter(any -> !any.isBlank()).findFirst().orElse("");
        return OtherFormats.unknown(
                "",
                "expected WKT such as POLYGON ((…)), lines of x and y, or a table with such columns," + " but found \""
                        + Element.brief(line.strip()) + "\"");
    }
}
