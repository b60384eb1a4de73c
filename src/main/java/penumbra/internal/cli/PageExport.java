package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.JsonText;
import penumbra.internal.lessons.Locks;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.takeaway.LivePage;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The part of the {@code export} command that writes a scene as a web page. */
final class PageExport {
    private static final Set<String> APPLICABLE = Set.of(
            "--output",
            "--view",
            "--frame",
            "--chart",
            "--epsilon",
            "--show",
            "--hide",
            "--lock",
            "--still",
            "--json",
            "--progress");

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(
            names = "--lock",
            split = ",",
            paramLabel = "WHAT",
            description =
                    "For a scene's web page: keep p, q, obstacles, shapes, marks, or an obstacle of this name from being changed.")
    private List<String> locks = new ArrayList<>();

    @Option(names = "--still", description = "For a web page: still pictures only.")
    private boolean still;

    static boolean isPage(Path target) {
        return target.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?");
    }

    /** A page always has the primal, and beside it at most one other view at a time. */
    static Step.Tab tab(List<ViewKind> kinds) {
        List<ViewKind> beside =
                kinds.stream().filter(kind -> kind != ViewKind.PRIMAL).toList();
        if (beside.size() > 1) {
            throw new BadInputException("a web page starts with one view beside the primal; the others are its tabs");
        }
        if (beside.isEmpty()) {
            return kinds.isEmpty() ? Step.Tab.PARTITION : Step.Tab.NONE;
        }
        return Step.Tab.of(beside.get(0));
    }

    boolean isStill() {
        return still;
    }

    /** For an export that is no page. */
    void refuseOptions() {
        if (still || !locks.isEmpty()) {
            throw new ParameterException(
                    Objects.requireNonNull(spec).commandLine(),
                    "--lock and --still are for a web page, whose name ends in .html");
        }
    }

    void run(Path file, ViewedScene viewed, Step.Tab tab, Path target, Terminal terminal) {
        Locks locked = terminal.fromOptions(() -> Locks.of(locks, viewed.scene()));
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
                .map(option -> option.longestName())
                .filter(name -> !APPLICABLE.contains(name))
                .forEach(name -> terminal.warn(name + " is ignored, as it does not apply to a scene's web page"));
        AtomicFile.write(
                target,
                terminal.<String>watch(
                        file.toString(),
                        work -> still ? LivePage.still(viewed, tab, work) : LivePage.of(viewed, tab, locked, work)));
        terminal.result(
                JsonText.object("scene", file.toString(), "output", target.toString(), "live", !still),
                "Wrote " + target + (still ? " (still page)" : " (live page)"));
    }
}
