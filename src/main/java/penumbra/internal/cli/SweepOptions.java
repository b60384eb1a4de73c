package penumbra.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import penumbra.internal.edit.VariableName;
import penumbra.internal.io.Wkt;
import penumbra.internal.probability.Sweep;
import penumbra.internal.probability.time.TimeSweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.Vec;
import picocli.CommandLine.Option;

/** The options that say what a sweep varies. */
final class SweepOptions {
    @Option(
            names = "--vary",
            paramLabel = "WHAT",
            description =
                    "time, in a scene with a track; or a name and an aspect, such as q.x, p.sigma, A.angle or A.radius. A number between them picks a vertex (A.2.gap) or a part of a mixture (p.1.weight).")
    private @Nullable String vary;

    @Option(
            names = "--from",
            paramLabel = "A",
            description = "The first value. A time may be a date, such as 2024-05-01T10:30Z.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "B", description = "The last value.")
    private @Nullable String to;

    @Option(names = "--path", paramLabel = "WKT", description = "In place of those three: a LINESTRING for q to walk.")
    private @Nullable String path;

    boolean isGiven() {
        return vary != null || from != null || to != null || path != null;
    }

    boolean isTime() {
        return "time".equalsIgnoreCase(vary) && path == null;
    }

    /** An end that is not given is that of the time that the tracks share. */
    TimeSweep time(Scene scene) {
        int zone = scene.tracks().zone();
        Period shared = scene.tracks().shared();
        return new TimeSweep(
                scene,
                new Period(
                        from == null ? shared.from() : Clock.parse(from, zone),
                        to == null ? shared.to() : Clock.parse(to, zone)));
    }

    /** For a film. */
    Timeline timeline(Scene scene, int frames) {
        return isTime() ? time(scene) : sweep(scene, frames);
    }

    private static double number(String option, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new BadInputException("Invalid value for option '" + option + "': '" + text + "' is not a number", e);
        }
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
            throw new BadInputException("give either --vary with --from and --to, --vary time, or --path");
        }
        return new Sweep(
                scene, VariableName.read(vary, scene), number("--from", from), number("--to", to), steps, List.of());
    }
}
