package penumbra.internal.cli;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Film;
import penumbra.internal.views.overlays.Show;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the {@code export} command that set a figure in motion. */
final class FilmOptions {
    @Mixin
    private SweepOptions varied = new SweepOptions();

    @Option(
            names = "--turn",
            paramLabel = "A,B",
            description = "Or turn the pinned line between two angles, in degrees.")
    private @Nullable String turn;

    @Option(names = "--ray", paramLabel = "A,B", description = "Or turn the ray of the rotational sweep, in degrees.")
    private @Nullable String ray;

    @Option(names = "--refine", paramLabel = "A,B", description = "Or take epsilon from one value to another.")
    private @Nullable String refine;

    @Option(names = "--frames", paramLabel = "N", description = "The number of frames of such a motion (default: 24).")
    private @Nullable Integer frames;

    @Option(names = "--fps", paramLabel = "N", description = "The frames per second of a GIF (default: 12).")
    private @Nullable Double rate;

    /** @param stored whether a named figure may bring its own motion */
    boolean isGiven(boolean stored) {
        long motions = Stream.of(varied.isGiven(), turn != null, ray != null, refine != null)
                .filter(given -> given)
                .count();
        if (motions > 1 || motions == 0 && !stored && (frames != null || rate != null)) {
            throw new BadInputException(
                    "give one motion: --vary with --from and --to, --path, --turn, --ray or --refine");
        }
        return motions == 1;
    }

    double rate(@Nullable FilmPlan own) {
        double usual = own == null ? FilmPlan.USUAL_RATE : own.rate();
        return FilmPlan.requireRate(rate == null ? usual : rate);
    }

    /** A figure with its own motion in as many frames as the options say. */
    FigurePlan applied(FigurePlan plan) {
        FilmPlan own = plan.film();
        if (own == null && (frames != null || rate != null)) {
            throw new BadInputException("the figure “" + plan.name() + "” has no motion for --frames or --fps");
        }
        return own == null || frames == null ? plan : plan.withFilm(own.paced(frames, own.rate()));
    }

    Film film(ViewedScene viewed) {
        int count = FilmPlan.requireFrames(frames == null ? FilmPlan.USUAL_FRAMES : frames);
        if (ray != null) {
            if (!Show.SWEEP.isDrawn(viewed.scene(), viewed.view())) {
                throw new BadInputException(
                        "--ray needs an exact p or a point, and the sweep on show: add --show sweep");
            }
            return new Film(Motion.Ray.inDegrees(end(ray, 0), end(ray, 1)), count);
        }
        if (turn != null) {
            return new Film(Motion.turning(viewed.view(), end(turn, 0), end(turn, 1)), count);
        }
        return new Film(
                refine != null
                        ? new Motion.Refine(end(refine, 0), end(refine, 1))
                        : varied.timeline(viewed.scene(), count),
                count);
    }

    private static double end(String range, int which) {
        String[] ends = range.split(",", -1);
        try {
            return Double.parseDouble(ends.length == 2 ? ends[which] : "");
        } catch (NumberFormatException e) {
            throw new BadInputException("'" + range + "' is not two numbers with a comma between them", e);
        }
    }
}
