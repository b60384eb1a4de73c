package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.imports.ImportOptions;
import penumbra.internal.io.imports.Imported;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code convexity} command. */
@Command(
        name = "convexity",
        description =
                "Print the degree of convexity: the probability that two uniform points of a shape see each other.")
final class ConvexityCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Scenes with a room, or WKT, GeoJSON, Ipe or SVG files, whose polygons are united.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private MethodOptions options = new MethodOptions();

    @Mixin
    private ImportCommand.Source source = new ImportCommand.Source();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        terminal.fromOptions(options::method);
        ImportOptions asRoom =
                terminal.fromOptions(() -> source.options(ImportOptions.Target.ROOM, ImportOptions.Closed.SOLID));
        return terminal.forEach(files, file -> {
            Geometry shape = Importer.isScene(file) ? room(file) : polygons(file, asRoom);
            options.report(
                    terminal, file, terminal.watch(file.toString(), work -> Scene.convexity(shape)), "convexity");
        });
    }

    private Geometry room(Path file) {
        Geometry room = terminal.read(file).scene().room();
        if (room == null) {
            throw new BadInputException(file + ": the scene has no \"room\", so there is no shape to measure");
        }
        return room;
    }

    private Geometry polygons(Path file, ImportOptions asRoom) {
        Imported imported =
                terminal.withProgress(file.toString(), work -> Importer.read(file, asRoom, Site.NONE, work));
        if (imported.obstacles().isEmpty()) {
            throw new BadInputException(file + ": there are no closed paths on page " + asRoom.page());
        }
        imported.caveats().forEach(sentence -> terminal.warn(file + ": " + sentence));
        return imported.obstacles().get(0).outline();
    }
}
