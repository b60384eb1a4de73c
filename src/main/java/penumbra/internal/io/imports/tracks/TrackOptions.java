package penumbra.internal.io.imports.tracks;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;

/**
 * The user's choices for importing tracks.
 *
 * @param p the name or the number of the individual that becomes p, {@link #NOBODY}, or null for the first
 * @param q the same; null for the next
 * @param sigma for fixes with no stated error; null for that of an HDOP of 1
 * @param perHdop the root-mean-square distance that an HDOP of 1 stands for, in metres
 * @param zone of times that name none; null if the user did not say
 * @param diffusion null to estimate it
 */
public record TrackOptions(
        @Nullable String p,
        @Nullable String q,
        @Nullable Double sigma,
        double perHdop,
        @Nullable ZoneId zone,
        DateOrder dates,
        ImportOptions.Coordinates coordinates,
        @Nullable Double diffusion,
        double longestGap) {
    public static final String NOBODY = "none";
    public static final double USUAL_PER_HDOP = 10;
    public static final TrackOptions DEFAULT = new TrackOptions(
            null,
            null,
            null,
            USUAL_PER_HDOP,
            null,
            DateOrder.AUTO,
            ImportOptions.Coordinates.AUTO,
            null,
            Track.ANY_GAP);

    /** How a date such as 7/2/2019 is read. */
    public enum DateOrder {
        /** As the file's other dates show. */
        AUTO,
        DMY,
        MDY
    }

    public TrackOptions {
        if (sigma != null) {
            Gaussian.round(Vec.ZERO, sigma);
        }
        if (!(Limits.requireNumber(perHdop, "the error for an HDOP of 1") > 0)) {
            throw new BadInputException("the error for an HDOP of 1 must be positive");
        }
    }

    /** From such as Europe/Brussels, +02:00 or UTC. */
    public static ZoneId zone(String name) {
        return Timestamp.zone(name.strip())
                .orElseThrow(() -> new BadInputException(
                        "“" + name + "” is no time zone; give one such as Europe/Brussels, +02:00 or UTC"));
    }
}
