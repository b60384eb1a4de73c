package penumbra.internal.io.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Site;
import penumbra.internal.work.Work;

/** Reads shapes from other programs' files. It returns valid obstacles, or throws a {@link BadInputException}. */
public final class Importer {
    private Importer() {}

    /**
     * Errors start with the file's name. A file with nothing to import is refused, unless it has other pages to try.
     *
     * @param site that of the scene which the shapes will join; longitude and latitude are projected about its origin
     */
    public static Imported read(Path file, ImportOptions options, Site site, Work work) {
        try {
            return finish(
                    harvest(SourceFormat.textOf(file), SourceFormat.extension(file), options, work), options, site);
        } catch (BadInputException e) {
            throw e.at(file.toString());
        } catch (OutOfMemoryError e) {
            throw new BadInputException(BadInputException.explain(e), e).at(file.toString());
        }
    }

    /** Reads pasted text in any of the formats. */
    public static Imported readText(String text, ImportOptions options, Site site) {
        if (text.length() > Limits.FILE_BYTES) {
            throw new BadInputException("the text is larger than the limit of 64 MB");
        }
        return finish(harvest(text.replace("\uFEFF", ""), "", options, Work.UNWATCHED), options, site);
    }

    /** Whether a file is meant as a scene, be it a faulty one. A file that cannot be read is not. */
    public static boolean isScene(Path file) {
        try {
            return SourceFormat.of(TextFile.read(file), SourceFormat.extension(file)) == SourceFormat.SCENE;
        } catch (BadInputException e) {
            return false;
        }
    }

    private static Harvest harvest(String text, String extension, ImportOptions options, Work work) {
        SourceFormat format = SourceFormat.of(text, extension);
        Harvest harvest = new Harvest(options, work);
        switch (format) {
            case SCENE ->
                throw new BadInputException(
                        "this is neither GeoJSON nor another format to import;" + " if it is a scene, open it instead");
            case WKT -> WktReader.read(text, harvest);
            case GEOJSON -> GeoJsonReader.read(text, harvest);
            case XML -> drawing(XmlReader.parse(text, harvest.tally()), options.page(), harvest);
        }
        harvest.requirePage(options.page());
        return harvest;
    }

    private static void drawing(Element root, int page, Harvest harvest) {
        switch (root.name()) {
            case "svg" -> SvgReader.read(root, harvest);
            case "ipe", "ipeselection" -> IpeReader.read(root, page, harvest);
            default -> throw root.fail("this XML is neither SVG nor Ipe: it starts with <" + root.name() + ">");
        }
    }

    private static Imported finish(Harvest harvest, ImportOptions options, Site site) {
        Georeference reference = Georeference.decide(harvest, options.coordinates(), site);
        List<Obstacle> obstacles = harvest.obstacles(reference::apply);
        boolean room = options.as() == ImportOptions.Target.ROOM;
        if (obstacles.isEmpty() && harvest.pages() == 1) {
            String missing =
                    room ? "there are no polygons or closed paths" : "there are no polygons or lines to import";
            throw new BadInputException(Stream.concat(Stream.of(missing), harvest.tally().sentences().stream())
                    .collect(Collectors.joining(". ")));
        }
        List<String> report = new ArrayList<>();
        report.add(summary(obstacles, room));
        if (harvest.pages() > 1) {
            report.add("This is page " + options.page() + " of " + harvest.pages() + ".");
        }
        report.addAll(reference.sentences());
        report.addAll(harvest.tally().sentences());
        return new Imported(
                obstacles,
                options.as(),
                reference.site(),
                harvest.format(),
                harvest.pages(),
                reference.isLonLat(),
                harvest.crs() != null,
                report);
    }

    private static String summary(List<Obstacle> obstacles, boolean room) {
        if (obstacles.isEmpty()) {
            return "There is nothing to import.";
        }
        int solids = (int) obstacles.stream().filter(Obstacle::isSolid).count();
        int walls = obstacles.size() - solids;
        List<String> kinds = new ArrayList<>();
        if (solids > 0) {
            kinds.add(room ? "a room" : Tally.count(solids, "solid", "solids"));
        }
        if (walls > 0) {
            kinds.add(Tally.count(walls, "wall", "walls"));
        }
        return "Imported " + String.join(" and ", kinds) + " with "
                + Tally.count(Harvest.vertexCount(obstacles), "vertex", "vertices") + ".";
    }
}
