package penumbra.internal.io.imports.crs;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Vec;

/**
 * What a file says about its coordinate reference system.
 *
 * @param name such as {@code EPSG:32616}, or empty if the file names none
 * @param unit the unit's short name, or empty if it is not known
 * @param unitSize the unit in degrees if the kind is {@code DEGREES}, and otherwise in metres; NaN if it is not known
 * @param definition a projection's PROJ parameters, or empty
 */
public record Crs(String name, Kind kind, String unit, double unitSize, String definition) {
    public static final Crs PLAIN = unknown("");

    /** Longitude and latitude by the format's own rule, which files often break. */
    public static final Crs DEGREES = degrees("", 1);

    /** The code after an authority and perhaps a version, as in {@code EPSG:6.6:4326} or {@code EPSG/0/4326}. */
    private static final Pattern CODE =
            Pattern.compile("(?i)(EPSG|ESRI)(?:\\D{1,8}\\d{1,2}(?:\\.\\d+)*+(?=\\D))?\\D{0,8}(\\d{4,6})");

    private static final Pattern LON_LAT = Pattern.compile("(?i).*(CRS|WGS)[:_ -]?(19)?(84h?|83|27)");

    /** What the numbers are. */
    public enum Kind {
        DEGREES,
        /** A map projection or a drawing's own plane. */
        PLANE
    }

    static Crs unknown(String name) {
        return new Crs(name, Kind.PLANE, "", Double.NaN, "");
    }

    static Crs degrees(String name, double unitSize) {
        return new Crs(name, Kind.DEGREES, "", unitSize, "");
    }

    /** A plane whose unit has this length in metres. */
    public static Crs plane(String name, double metres, String definition) {
        return new Crs(name, Kind.PLANE, unitName(metres), metres, definition);
    }

    private static String unitName(double metres) {
        return Map.of(
                        "mm", 0.001, "cm", 0.01, "dm", 0.1, "m", 1.0, "km", 1000.0, "in", 0.0254, "ft", 0.3048, "yd",
                        0.9144, "mi", 1609.344)
                .entrySet()
                .stream()
                .filter(unit -> Math.abs(metres / unit.getValue() - 1) < 1e-4)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** From a code in any usual spelling, or from well-known text. Of a compound system, the first part counts. */
    public static Crs named(String text) {
        String name = text.strip();
        if (CrsText.isWellKnownText(name)) {
            return CrsText.parse(name);
        }
        String brief = name.substring(0, Math.min(name.length(), 200));
        if (brief.startsWith("+proj=")) {
            return Registry.fromDefinition("a PROJ definition", name);
        }
        Matcher code = CODE.matcher(brief);
        boolean coded = code.find();
        if (LON_LAT.matcher(coded ? brief.substring(0, code.start()).replaceFirst("[,&].*", "") : brief)
                        .matches()
                && (!coded || brief.contains("OGC"))) {
            return degrees(brief, 1);
        }
        return coded
                ? Registry.find(code.group(1).toUpperCase(Locale.ROOT), Integer.parseInt(code.group(2)))
                : unknown(brief);
    }

    public static Crs epsg(int code) {
        return Registry.find("EPSG", code);
    }

    /** Whether numbers mean the same in both, whatever they are called. */
    public boolean isLike(Crs other) {
        return kind == other.kind && definition.equals(other.definition);
    }

    public boolean isDegrees() {
        return kind == Kind.DEGREES;
    }

    /** The way from this projection to longitude and latitude, or null if there is none that works at this place. */
    public @Nullable UnaryOperator<Vec> inverse(Vec near) {
        return definition.isEmpty() ? null : Inverse.of(definition, unitSize, near);
    }
}
