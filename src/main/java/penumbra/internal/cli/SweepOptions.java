package penumbra.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import penumbra.internal.edit.VariableName;
import penumbra.internal.io.Wkt;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import picocli.CommandLine.Option;

/** The options that say what a sweep varies. */
final class SweepOptions {
    @Option(
            names = "--vary",
            paramLabel = "WHAT",
            description =
                    "A name and an aspect, such as q.x, p.sigma, A.angle or A.radius. A number between them picks a vertex (A.2.gap) or a part of a mixture (p.1.weight).")
    private @Nullable String vary;

    @Option(names = "--from", paramLabel = "A", description = "The first value.")
    private @Nullable Double from;

    @Option(names = "--to", paramLabel = "B", description = "The last value.")
    private @Nullable Double to;

    @Option(names = "--path", paramLabel = "WKT", description = "In place of those three: a LINESTRING for q to walk.")
    private @Nullable String path;

    boolean isGiven() {
        return vary != null || from != null || to != null || path != null;
    }

    Sweep sweep(Scene scene, int steps) {
        if (path != null && vary == null && from == null && to == null) {
            if (!(Wkt.read(path) instanceof LineString line)) {
                throw new BadInputException("the path must be a LINESTRING");
            }
            return Sweep.along(
                    scene, Stream.of(line.getCoordinates()).map(Vec::of).toList(), steps);
        }
        if (path != null || vary == null || from == null || to == null) {
            throw new BadInputException("give either --vary with --from and --to, or --path");
        }
        return new Sweep(scene, VariableName.read(vary, scene), from, to, steps, List.of());
    }
}
