package penumbra.internal.io.imports.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;

/** The systems that EPSG and Esri have numbered, from the tables that come with Proj4J. */
final class Registry {
    /** The codes for Web Mercator from before EPSG gave it 3857. */
    private static final Set<Integer> WEB_MERCATOR = Set.of(900_913, 102_100, 102_113, 3785);

    /** The geographic systems that measure in grads, which the tables do not say. */
    private static final Set<Integer> GRADS = Set.of(4807, 4810, 4811, 4816, 4819, 4821, 4901, 4902);

    /** Among the codes that the tables lack, these are geographic: the three-dimensional ones, and the newest. */
    private static final String ALSO_GEOGRAPHIC = """
            3823 3888 4017-4080 4327-4388 4466-4482 4557 4883-5012 5245-5263 5323-5392 5488 5545-5592 5830 5885 6134
            6310-6324 6364 6667-6705 6782 6979-6989 7034-7072 7085-7087 7135-7138 7372 7657-7685 7797-7931 8085
            8231-8254 8351 8360 8399-8431 8449 8542-8545 8684-8685 8694-8699 8817-8818 8860-8902 8906-8907 8916-8949
            8972-9019 9053-9075 9139-9140 9147-9148 9152-9153 9183-9184 9248 9251 9253 9267 9286-9294 9299 9308-9309
            9332-9333 9364 9372 9379-9384 9403 9422-9453 9462-9470 9474-9475 9500-9547 9656-9657 9695-9696 9701-9707
            9723-9739 9754-9758 9763 9776-9785 9866 9871 9883-9893 9907 9924 9939 9948-9950 9964 9969 9974 9989-9990
            20001 20033-20041 20043""";

    /** The entries that PROJ has corrected since, or whose axes the tables lack. Only their unit is used. */
    private static final Set<Integer> DIFFERENT = Set.of(3167, 8044, 8045, 54_028, 103_300);

    /** In metres; the library does not know it. */
    private static final double LINK = 0.201168;

    private static final Pattern UNIT = Pattern.compile("\\+(units|to_meter)=([\\w.-]+)");

    private Registry() {}

    static Crs find(String authority, int code) {
        String name = authority + ":" + code;
        if (code == 4326) {
            return Crs.degrees(name, 1);
        }
        String definition = definition("epsg", WEB_MERCATOR.contains(code) ? 3857 : code)
                .or(() -> code > 32_767 ? definition("esri", code) : Optional.empty())
                .orElse("");
        if (GRADS.contains(code)) {
            return Crs.degrees(name, 0.9);
        }
        if (definition.isEmpty()) {
            return isAlsoGeographic(code) ? Crs.degrees(name, 1) : Crs.unknown(name);
        }
        // Esri's table does not say where an oblique Mercator has its origin.
        boolean doubtful = DIFFERENT.contains(code)
                || code > 32_767 && definition.contains("omerc") && !definition.contains("somerc");
        Crs crs = fromDefinition(name, definition);
        return doubtful ? Crs.plane(name, crs.unitSize(), "") : crs;
    }

    /** The library's own look-up parses every entry on the way, which takes several times as long. */
    private static Optional<String> definition(String table, int code) {
        String start = "<" + code + "> ";
        InputStream data = Objects.requireNonNull(CRSFactory.class.getResourceAsStream("/proj4/nad/" + table));
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(data, StandardCharsets.ISO_8859_1))) {
            return lines.lines()
                    .filter(line -> line.startsWith(start))
                    .findFirst()
                    .map(line ->
                            line.substring(start.length()).replace("<>", "").strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isAlsoGeographic(int code) {
        return Stream.of(ALSO_GEOGRAPHIC.split("\\s+"))
                .map(range -> range.split("-"))
                .anyMatch(ends -> code >= Integer.parseInt(ends[0]) && code <= Integer.parseInt(ends[ends.length - 1]));
    }

    static Crs fromDefinition(String name, String definition) {
        if (definition.matches("(?s).*\\+proj=(longlat|latlong).*")) {
            return Crs.degrees(name, 1);
        }
        if (definition.contains("+proj=geocent")) {
            return Crs.unknown(name);
        }
        Matcher unit = UNIT.matcher(definition);
        double metres = 1;
        if (unit.find()) {
            metres = unit.group(2).equals("link")
                    ? LINK
                    : unit.group(2).matches("\\d*\\.?\\d+")
                            ? Double.parseDouble(unit.group(2))
                            : org.locationtech.proj4j.units.Units.findUnits(unit.group(2)).value;
        }
        return Crs.plane(name, metres, definition);
    }
}
