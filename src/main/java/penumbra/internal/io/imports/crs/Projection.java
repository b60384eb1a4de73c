package penumbra.internal.io.imports.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import penumbra.internal.scene.Vec;

/**
 * A PROJ definition, restated so that Proj4J gives what PROJ gives. Proj4J accepts many parameters that it then ignores
 * or misreads, so only the families that the tests compare with PROJ are let through.
 *
 * @param parameters for Proj4J, in metres, with x to the east and y to the north
 * @param toMetres from the file's numbers to those coordinates
 */
record Projection(String parameters, UnaryOperator<Vec> toMetres) {
    private static final Pattern PARAMETER = Pattern.compile("\\+(\\w+)(?:=(\\S*))?");

    /** Heights and grids, which the library refuses or would look for in files, and what is applied here. */
    private static final List<String> UNUSED =
            List.of("vunits", "vto_meter", "geoidgrids", "type", "init", "units", "to_meter", "axis");

    /** Null if Proj4J cannot be trusted with it. */
    static @Nullable Projection of(String definition, double unit) {
        Map<String, String> values = new LinkedHashMap<>();
        PARAMETER
                .matcher(definition)
                .results()
                .forEach(entry -> values.put(entry.group(1), Objects.requireNonNullElse(entry.group(2), "")));
        String axes = values.getOrDefault("axis", "enu");
        UNUSED.forEach(values::remove);
        if (!values.getOrDefault("nadgrids", "").equals("@null")) {
            values.remove("nadgrids");
        }
        if (!axes.matches("enu|wsu") || !restate(values)) {
            return null;
        }
        double factor = axes.equals("wsu") ? -unit : unit;
        boolean krovak = values.containsValue("krovak");
        return new Projection(
                values.entrySet().stream()
                        .map(entry -> "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                        .collect(Collectors.joining(" ")),
                point -> krovak ? eastAndNorth(point.times(unit)) : point.times(factor));
    }

    /** Křovák's own axes point south and west, and definitions seldom say so. Its southing is always the greater. */
    private static Vec eastAndNorth(Vec point) {
        double x = Math.abs(point.x());
        double y = Math.abs(point.y());
        return new Vec(-Math.min(x, y), -Math.max(x, y));
    }

    /** Says whether the family is one that comes out right. */
    private static boolean restate(Map<String, String> values) {
        double origin = number(values, "lat_0", 0);
        return switch (values.getOrDefault("proj", "")) {
            case "tmerc",
                    "etmerc",
                    "utm",
                    "lcc",
                    "aea",
                    "laea",
                    "sterea",
                    "somerc",
                    "nzmg",
                    "cea",
                    "cass",
                    "aeqd",
                    "moll",
                    "robin" -> true;
            case "krovak" -> number(values, "x_0", 0) == 0 && number(values, "y_0", 0) == 0;
            case "eqc" -> number(values, "lat_ts", 0) == 0 && origin == 0;
            case "merc" -> {
                scaleMercator(values);
                yield true;
            }
            case "stere" -> {
                if (Math.abs(origin) == 90) {
                    values.putIfAbsent("lat_ts", String.valueOf(origin));
                }
                yield origin != 0;
            }
            case "omerc" -> {
                values.putIfAbsent("gamma", values.getOrDefault("alpha", "0"));
                values.remove("lon_0");
                // With the origin at the centre, Proj4J takes the one angle for the other.
                yield values.containsKey("alpha")
                        && (values.containsKey("no_uoff")
                                || Math.abs(number(values, "gamma", 0) - number(values, "alpha", 0)) < 1e-7);
            }
            default -> false;
        };
    }

    /** True scale at the latitude φ is the factor cos φ / √(1 − e² sin² φ) at the equator. */
    private static void scaleMercator(Map<String, String> values) {
        Vec parallel = Vec.polar(Math.toRadians(number(values, "lat_ts", 0)));
        if (parallel.y() != 0) {
            String figure = Stream.of("a", "b", "rf", "R", "ellps", "datum")
                    .filter(values::containsKey)
                    .map(key -> " +" + key + "=" + values.get(key))
                    .collect(Collectors.joining());
            double e2 = new CRSFactory()
                    .createFromParameters(null, "+proj=merc" + figure)
                    .getProjection()
                    .getEllipsoid()
                    .getEccentricitySquared();
            values.remove("lat_ts");
            values.remove("k_0");
            values.put("k", String.valueOf(parallel.x() / Math.sqrt(1 - e2 * parallel.y() * parallel.y())));
        }
    }

    private static double number(Map<String, String> values, String key, double otherwise) {
        return values.containsKey(key) ? Double.parseDouble(values.get(key)) : otherwise;
    }
}
