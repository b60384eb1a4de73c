package penumbra.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.Example;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code examples} command. */
@Command(name = "examples", description = "List the built-in scenes, or write them to a folder.")
final class ExamplesCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Write them here. A file that differs is left alone.")
    private @Nullable Path folder;

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public void run() {
        for (Example example : Example.all()) {
            Map<String, Object> json = JsonText.object(
                    "name", example.name(), "title", example.viewed().scene().title(), "about", example.about());
            if (folder == null) {
                terminal.result(json, String.format(Locale.ROOT, "%-16s %s", example.name(), example.about()));
            } else if (write(example, folder)) {
                json.put("file", folder.resolve(example.name() + ".json").toString());
                terminal.result(json, "Wrote " + json.get("file"));
            }
        }
    }

    private boolean write(Example example, Path into) {
        Path file = into.resolve(example.name() + ".json");
        try {
            Files.createDirectories(into);
            if (Files.exists(file)
                    && !new String(Files.readAllBytes(file), StandardCharsets.UTF_8).equals(example.text())) {
                terminal.warn(file + " differs from the example, and was left alone");
                return false;
            }
        } catch (IOException e) {
            throw new BadInputException(
                    into + ": cannot be written: "
                            + (Files.isRegularFile(into) ? "this is a file" : TextFile.reason(e)),
                    e);
        }
        AtomicFile.write(file, example.text());
        return true;
    }
}
