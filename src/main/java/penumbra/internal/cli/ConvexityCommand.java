package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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
            description = "Scenes with a room, or any files that import reads, which are taken as rooms.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "ROLE",
            description = "room (the default), or plan: the free space of a floor plan.")
    private Reading as = Reading.ROOM;

    /** The kinds of import that give a room. */
    enum Reading {
        ROOM,
        PLAN
    }

    @Mixin
    private MethodOptions options = new MethodOptions();

    @Mixin
    private ImportCommand.Source source = new ImportCommand.Source();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        terminal.fromOptions(options::method);
        ImportOptions asRoom = terminal.fromOptions(
                () -> source.options(ImportOptions.Target.valueOf(as.name()), ImportOptions.Closed.SOLID));
        return terminal.forEach(files, file -> {
            Scene scene = Importer.isScene(file) ? ofScene(file) : ofImport(file, asRoom);
            options.report(terminal, file, scene, "convexity");
        });
    }

    private Scene ofScene(Path file) {
        Geometry room = terminal.read(file).scene().room();
        if (room == null) {
            throw new BadInputException(file + ": the scene has no \"room\", so there is no shape to measure");
        }
        return terminal.watch(file.toString(), work -> Scene.convexity(room));
    }

    private Scene ofImport(Path file, ImportOptions asRoom) {
        Imported imported =
                terminal.withProgress(file.toString(), work -> Importer.read(file, asRoom, Site.NONE, work));
        if (imported.isEmpty()) {
            throw new BadInputException(file + ": there are no closed paths on page " + asRoom.page());
        }
        imported.remarks().stream()
                .filter(remark -> remark.kind() != Remark.Kind.SUMMARY)
                .forEach(remark -> terminal.warn(file + ": " + remark.withAdvice()));
        if (imported.hasRoundPillars()) {
            terminal.warn(file + ": Each round pillar counts as a polygon of 256 sides with its area.");
        }
        return terminal.watch(file.toString(), work -> imported.convexity());
    }
}
