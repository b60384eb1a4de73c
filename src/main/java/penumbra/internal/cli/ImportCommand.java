package penumbra.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.ImportOptions;
import penumbra.internal.io.imports.Imported;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.ViewedScene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code import} command. */
@Command(name = "import", description = "Make a scene from a WKT, GeoJSON, Ipe or SVG file.")
final class ImportCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The file to import.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SCENE",
            description = "The scene file to write.")
    private Path output = Path.of("");

    @Option(
            names = "--as",
            paramLabel = "ROLE",
            description = "obstacles (the default), or room: the union of the polygons.")
    private ImportOptions.Target as = ImportOptions.DEFAULT.as();

    @Option(
            names = "--closed",
            paramLabel = "KIND",
            description = "What closed shapes become: solid (the default) or wall.")
    private ImportOptions.Closed closed = ImportOptions.DEFAULT.closed();

    @Mixin
    private Source source = new Source();

    @Mixin
    private Terminal terminal = new Terminal();

    /** The options that say how a file is read, whatever its shapes become. */
    static final class Source {
        @Option(names = "--page", paramLabel = "N", description = "The page of an Ipe file (default: 1).")
        private int page = 1;

        @Option(
                names = "--coordinates",
                paramLabel = "KIND",
                description = "For WKT and GeoJSON: auto (the default), lonlat or projected.")
        private ImportOptions.Coordinates coordinates = ImportOptions.DEFAULT.coordinates();

        ImportOptions options(ImportOptions.Target as, ImportOptions.Closed closed) {
            return new ImportOptions(as, closed, coordinates, page);
        }
    }

    @Override
    public void run() {
        ImportOptions options = terminal.fromOptions(() -> source.options(as, closed));
        Imported imported =
                terminal.withProgress(file.toString(), work -> Importer.read(file, options, Site.NONE, work));
        Scene scene = terminal.watch(file.toString(), work -> imported.scene());
        requireAnotherFile();
        SceneWriter.write(output, new ViewedScene(scene));
        Map<String, Object> json = JsonText.object("file", file.toString(), "scene", output.toString());
        json.putAll(
                JsonText.object("format", imported.format(), "pages", imported.pages(), "lonlat", imported.lonLat()));
        json.putAll(JsonText.object("obstacles", scene.obstacles().size(), "vertices", scene.vertexCount()));
        json.put("report", imported.report());
        String newline = System.lineSeparator();
        terminal.result(json, String.join(newline, imported.report()) + newline + "Wrote " + output + ".");
    }

    private void requireAnotherFile() {
        try {
            if (Files.isRegularFile(output) && Files.isSameFile(file, output)) {
                throw new BadInputException(output + ": the scene would replace the file that it is imported from");
            }
        } catch (IOException e) {
            throw new BadInputException(output + ": cannot be written: " + TextFile.reason(e), e);
        }
    }
}
