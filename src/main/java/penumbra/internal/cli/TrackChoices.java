package penumbra.internal.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.tracks.TrackOptions;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Track;
import picocli.CommandLine.Option;

/** The options of the {@code import} command that say how tracks are read. */
final class TrackChoices {
    @Option(
            names = "--p",
            paramLabel = "ID",
            description = "Tracks: the individual that becomes p, by name or number, or none (default: the first).")
    private @Nullable String p;

    @Option(names = "--q", paramLabel = "ID", description = "The same for q (default: the next).")
    private @Nullable String q;

    @Option(
            names = "--sigma",
            paramLabel = "S",
            description = "The error per axis of fixes that state none (default: that of an HDOP of 1).")
    private @Nullable Double sigma;

    @Option(
            names = "--per-hdop",
            paramLabel = "M",
            description = "The root-mean-square distance for an HDOP of 1, in metres (default: 10).")
    private @Nullable Double perHdop;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, such as Europe/Brussels or +02:00 (default: UTC).")
    private @Nullable String zone;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "dmy or mdy: how to read a date such as 7/2/2019, where the file does not show it.")
    private TrackOptions.@Nullable DateOrder dates;

    @Option(
            names = "--diffusion",
            paramLabel = "D",
            description = "In squared units a second (default: estimated for each track).")
    private @Nullable Double diffusion;

    @Option(
            names = "--longest-gap",
            paramLabel = "TIME",
            description = "Give no number between fixes that are further apart, such as 90s, 30min or 2h.")
    private @Nullable String longestGap;

    boolean isGiven() {
        return Stream.<@Nullable Object>of(p, q, sigma, perHdop, zone, dates, diffusion, longestGap)
                .anyMatch(Objects::nonNull);
    }

    TrackOptions options(ImportOptions.Coordinates coordinates) {
        return new TrackOptions(
                p,
                q,
                sigma,
                perHdop == null ? TrackOptions.USUAL_PER_HDOP : perHdop,
                zone == null ? null : TrackOptions.zone(zone),
                dates == null ? TrackOptions.DateOrder.AUTO : dates,
                coordinates,
                diffusion,
                longestGap == null ? Track.ANY_GAP : Clock.parseLength(longestGap));
    }
}
