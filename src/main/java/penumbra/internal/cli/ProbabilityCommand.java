package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code probability} command. */
@Command(name = "probability", description = "Print the probability that p sees q in each scene.")
final class ProbabilityCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "SCENE", description = "Scene files.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private MethodOptions options = new MethodOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        terminal.fromOptions(options::method);
        return terminal.forEach(
                files,
                file -> options.report(terminal, file, terminal.readPair(file).scene(), "P"));
    }
}
