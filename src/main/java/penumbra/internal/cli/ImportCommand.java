package penumbra.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.io.imports.meaning.GroupListing;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.meaning.Role;
import penumbra.internal.io.imports.meaning.ShapeChoices;
import penumbra.internal.io.imports.plan.FaceChoices;
import penumbra.internal.io.imports.plan.PlanFace;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.io.imports.tracks.Recording;
import penumbra.internal.io.imports.tracks.TrackImport;
import penumbra.internal.io.imports.tracks.TrackOptions;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code import} command. */
@Command(
        name = "import",
        description =
                "Make a scene from a drawing (SVG, Ipe, DXF), a map (GeoJSON, Shapefile, OSM XML, KML, WKT), a list (CSV, x y lines, .pol) or tracks (GPX, CSV, GeoJSON with times).")
final class ImportCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The file to import.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SCENE",
            description = "The scene file to write.")
    private @Nullable Path output;

    @Option(
            names = "--list",
            description = "List the file's layers, groups and tags, and what becomes of them; or its individuals.")
    private boolean list;

    @Option(
            names = "--as",
            paramLabel = "ROLE",
            description =
                    "obstacles (the default, but for tracks); room: the union of the polygons; or plan: a floor plan, whose floor is what one can walk to.")
    private ImportOptions.@Nullable Target as;

    @Option(names = "--into", paramLabel = "SCENE", description = "Add to this scene, and not to an empty one.")
    private @Nullable Path into;

    @Option(
            names = "--closed",
            paramLabel = "KIND",
            description = "What closed shapes become: solid (the default) or wall.")
    private ImportOptions.Closed closed = ImportOptions.DEFAULT.closed();

    @Mixin
    private Source source = new Source();

    @Mixin
    private TrackChoices tracks = new TrackChoices();

    @Mixin
    private Terminal terminal = new Terminal();

    /** The options that say how a file is read, whatever its shapes become. */
    static final class Source {
        @Option(names = "--page", paramLabel = "N", description = "The page of an Ipe file (default: 1).")
        private int page = 1;

        @Option(
                names = "--coordinates",
                paramLabel = "KIND",
                description =
                        "auto (the default), lonlat, projected, or metres: convert from the file's system to true local metres.")
        private ImportOptions.Coordinates coordinates = ImportOptions.DEFAULT.coordinates();

        @Option(
                names = "--only",
                paramLabel = "NAME",
                description = "Keep only this layer, group or tag. May be repeated.")
        private List<String> only = new ArrayList<>();

        @Option(
                names = "--skip",
                paramLabel = "NAME",
                description = "Leave this layer, group or tag out. May be repeated.")
        private List<String> skipped = new ArrayList<>();

        @Option(
                names = "--solid",
                paramLabel = "NAME",
                description = "Make solids of this layer, group or tag. May be repeated.")
        private List<String> solids = new ArrayList<>();

        @Option(
                names = "--wall",
                paramLabel = "NAME",
                description = "Make walls of this layer, group or tag. May be repeated.")
        private List<String> walls = new ArrayList<>();

        @Option(names = "--all", description = "Leave nothing out as background or as not blocking sight.")
        private boolean all;

        @Option(
                names = "--inside",
                paramLabel = "X,Y",
                description = "In a plan, the floor is what one can walk to from this point. May be repeated.")
        private List<String> inside = new ArrayList<>();

        @Option(
                names = "--face",
                paramLabel = "X,Y=KIND",
                description = "In a plan, take the face around this point as floor, solid or outside. May be repeated.")
        private Map<String, PlanFace.Kind> faces = new LinkedHashMap<>();

        private static Vec point(String text) {
            if (!text.matches("[^,]+,[^,]+")) {
                throw new BadInputException("a point must look like 2.5,4, not \"" + text + "\"");
            }
            return new Vec(Tokens.number(text.split(",")[0]), Tokens.number(text.split(",")[1]));
        }

        ImportOptions options(ImportOptions.Target as, ImportOptions.Closed closed) {
            if (as != ImportOptions.Target.PLAN && !(inside.isEmpty() && faces.isEmpty())) {
                throw new BadInputException("--inside and --face need --as plan");
            }
            Map<Vec, PlanFace.Kind> kinds = new LinkedHashMap<>();
            faces.forEach((at, kind) -> kinds.put(point(at), kind));
            FaceChoices places =
                    new FaceChoices(inside.stream().map(Source::point).toList(), kinds);
            Map<String, Role> named = new LinkedHashMap<>();
            solids.forEach(name -> named.put(name, Role.SOLID));
            walls.forEach(name -> named.put(name, Role.WALL));
            skipped.forEach(name -> named.put(name, Role.OUT));
            return new ImportOptions(
                    as, closed, coordinates, page, new ShapeChoices(all, only, named, Map.of(), places));
        }
    }

    @Override
    public void run() {
        ImportOptions options = terminal.fromOptions(() -> {
            if (output == null && !list) {
                throw new BadInputException("Missing required option: '--output=SCENE'");
            }
            return source.options(Objects.requireNonNullElse(as, ImportOptions.DEFAULT.as()), closed);
        });
        TrackOptions chosen = terminal.fromOptions(() -> tracks.options(options.coordinates()));
        ViewedScene base = into == null ? null : terminal.read(into);
        Optional<Recording> recording = as == null
                ? terminal.withProgress(file.toString(), work -> Importer.tracks(file, work))
                : Optional.empty();
        if (recording.isPresent()) {
            importTracks(recording.get(), chosen, base);
            return;
        }
        if (tracks.isGiven()) {
            throw new BadInputException(
                    file + ": the options for tracks need a file whose positions have times, and no --as");
        }
        Site site = base == null ? Site.NONE : base.scene().site();
        Imported imported = terminal.withProgress(file.toString(), work -> Importer.read(file, options, site, work));
        if (list) {
            list(GroupListing.of(imported));
        }
        if (output != null) {
            Scene scene = terminal.watch(
                    file.toString(), work -> base == null ? imported.scene() : imported.into(base.scene()));
            write(
                    new ViewedScene(scene, base == null ? Imported.VIEW : base.view()),
                    imported.provenance(),
                    imported.report(),
                    output);
        }
    }

    private void importTracks(Recording recording, TrackOptions options, @Nullable ViewedScene base) {
        if (list) {
            for (TrackImport.Listed each :
                    terminal.watch(file.toString(), work -> TrackImport.list(recording, options))) {
                Map<String, Object> json =
                        JsonText.object("name", each.name(), "kind", "individual", "fixes", each.fixes());
                each.period()
                        .ifPresent(period -> json.putAll(JsonText.object("from", period.from(), "to", period.to())));
                terminal.result(
                        json,
                        String.format(
                                Locale.ROOT,
                                "%-24s  %,7d fixes  %s",
                                Element.brief(each.name(), 200),
                                each.fixes(),
                                each.period().map(Period::toString).orElse("")));
            }
        }
        Path target = output;
        if (target != null) {
            TrackImport made = terminal.watch(
                    file.toString(), work -> TrackImport.of(recording, options, base == null ? null : base.scene()));
            Imported.Provenance kind = new Imported.Provenance(
                    made.format(), 1, made.scene().site().origin() != null, true);
            write(
                    new ViewedScene(
                            made.scene(),
                            base == null ? Imported.VIEW : base.view().withPrimal(null)),
                    kind,
                    made.report(),
                    target);
        }
    }

    private void list(List<GroupListing> lines) {
        if (lines.isEmpty() && !terminal.wantsJson()) {
            terminal.out().println("The file has no layers, groups or tags.");
        }
        int width = lines.stream()
                .mapToInt(line -> 2 * line.depth() + line.group().name().length())
                .filter(n -> n <= 50)
                .max()
                .orElse(1);
        for (GroupListing line : lines) {
            String kind = Json.word(line.group().kind());
            String name = "  ".repeat(line.depth()) + Element.brief(line.group().name(), 200);
            terminal.result(
                    JsonText.object(
                            "name",
                            line.group().name(),
                            "kind",
                            kind,
                            "depth",
                            line.depth(),
                            "shapes",
                            line.shapes().size(),
                            "becomes",
                            line.roles().stream().map(Role::word).toList()),
                    String.format(
                            Locale.ROOT,
                            "%-8s  %-" + width + "s  %,7d  %s",
                            kind,
                            name,
                            line.shapes().size(),
                            line.outcome()));
        }
    }

    private void write(ViewedScene viewed, Imported.Provenance kind, List<String> report, Path output) {
        Scene scene = viewed.scene();
        requireAnotherFile(output);
        SceneWriter.write(output, viewed);
        Map<String, Object> json = JsonText.object("file", file.toString(), "scene", output.toString());
        json.putAll(JsonText.object("format", kind.format(), "pages", kind.pages(), "lonlat", kind.lonLat()));
        json.putAll(JsonText.object("obstacles", scene.obstacles().size(), "vertices", scene.vertexCount()));
        json.put("report", report);
        String newline = System.lineSeparator();
        terminal.result(json, String.join(newline, report) + newline + "Wrote " + output + ".");
    }

    private void requireAnotherFile(Path output) {
        try {
            if (Files.isRegularFile(output) && Files.isSameFile(file, output)) {
                throw new BadInputException(output + ": the scene would replace the file that it is imported from");
            }
        } catch (IOException e) {
            throw new BadInputException(output + ": cannot be written: " + TextFile.reason(e), e);
        }
    }
}
