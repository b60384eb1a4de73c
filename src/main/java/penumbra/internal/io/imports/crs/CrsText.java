package penumbra.internal.io.imports.crs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import penumbra.internal.io.imports.source.Element;

/** A coordinate system in well-known text, as a .prj file holds it, in the dialects of Esri and of the OGC. */
final class CrsText {
    private static final String NUMBER = "([-+]?\\d{1,20}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,3})?)";
    private static final Pattern START = Pattern.compile(
            "(?i)\\b(PROJCS|PROJCRS|GEOGCS|GEOGCRS|GEODCRS|LOCAL_CS|ENGCRS)\\s*+[\\[(]\\s*+\"([^\"]*+)\"");
    private static final Pattern OWN_CODE =
            Pattern.compile("(?i)(?:AUTHORITY|ID)\\[\\s*\"(EPSG|ESRI)\"\\s*,\\s*\"?(\\d{4,6})\"?\\s*]\\s*]$");
    private static final Pattern UNIT = entry("(?:LENGTH|ANGLE)?UNIT");
    private static final Pattern PARAMETER = entry("PARAMETER");
    private static final Pattern MERIDIAN = entry("PRIMEM");
    private static final Pattern SPHEROID = Pattern.compile(entry("SPHEROID").pattern() + "\\s*,\\s*" + NUMBER);
    private static final Pattern SHIFT = Pattern.compile("(?i)TOWGS84\\[([-+\\d.,eE ]++)]");
    private static final Pattern PROJECTION = Pattern.compile("(?i)PROJECTION\\[\\s*\"([^\"]*+)\"");

    /** Parts of the projections' names, the more particular ones first, each with PROJ's name or none. */
    private static final List<String> PROJECTIONS = List.of(
            ("laborde:none gall:none two_point:none modified:none auxiliary_sphere:web pseudo:web transverse_mercator:tmerc"
                            + " gauss_kruger:tmerc lambert_conformal:lcc albers:aea lambert_azimuthal:laea double_stereo:sterea"
                            + " oblique_stereo:sterea stereographic:stere oblique_mercator:omerc rectified_skew:omerc mercator:merc cassini:cass"
                            + " krovak:krovak new_zealand:nzmg azimuthal_equidistant:aeqd equirect:eqc"
                            + " equidistant_cyl:eqc plate_carree:eqc mollweide:moll robinson:robin")
                    .split(" "));

    private static final Map<String, String> ANGLES = Map.of(
            "central_meridian",
            "lon_0",
            "longitude_of_center",
            "lon_0",
            "longitude_of_origin",
            "lon_0",
            "latitude_of_origin",
            "lat_0",
            "latitude_of_center",
            "lat_0",
            "standard_parallel_1",
            "lat_1",
            "standard_parallel_2",
            "lat_2",
            "azimuth",
            "alpha",
            "rectified_grid_angle",
            "gamma",
            "xy_plane_rotation",
            "gamma");

    private CrsText() {}

    private static Pattern entry(String keyword) {
        return Pattern.compile("(?i)\\b" + keyword + "\\[\\s*\"([^\"]*+)\"\\s*,\\s*" + NUMBER);
    }

    static boolean isWellKnownText(String text) {
        return START.matcher(text).find();
    }

    static Crs parse(String whole) {
        Matcher start = START.matcher(whole);
        start.find();
        String text = whole.substring(start.start(), end(whole, start.end()));
        String name = Element.brief(start.group(2), 60).replace('_', ' ');
        Matcher code = OWN_CODE.matcher(text);
        if (code.find()) {
            Crs listed = Registry.find(code.group(1).toUpperCase(Locale.ROOT), Integer.parseInt(code.group(2)));
            if (!Double.isNaN(listed.unitSize())) {
                return listed;
            }
        }
        List<MatchResult> units = UNIT.matcher(text).results().toList();
        double last = units.isEmpty() ? Double.NaN : value(units.get(units.size() - 1));
        double angle = units.stream()
                .filter(unit -> unit.group(1).matches("(?i)gra?d.*|gon"))
                .findFirst()
                .map(grad -> 0.9)
                .orElse(1.0);
        if (start.group(1).toUpperCase(Locale.ROOT).startsWith("GEO")) {
            return Crs.degrees(name, angle);
        }
        return last > 0 ? Crs.plane(name, last, definition(text, angle, last)) : Crs.unknown(name);
    }

    /** Where the bracket that is open at {@code from} closes. */
    private static int end(String text, int from) {
        int at = from;
        boolean quoted = false;
        for (int depth = 1; depth > 0 && at < text.length(); at++) {
            char c = text.charAt(at);
            quoted ^= c == '"';
            depth += quoted ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
        }
        return at;
    }

    private static double value(MatchResult entry) {
        return Double.parseDouble(entry.group(2));
    }

    /** PROJ's parameters, whose angles are degrees and whose offsets are metres; empty for an unknown projection. */
    private static String definition(String text, double angle, double metres) {
        Matcher named = PROJECTION.matcher(text);
        Matcher spheroid = SPHEROID.matcher(text);
        String method = named.find() ? named.group(1).toLowerCase(Locale.ROOT).replace(' ', '_') : "";
        String projection = PROJECTIONS.stream()
                .map(pair -> pair.split(":"))
                .filter(pair -> method.contains(pair[0]))
                .map(pair -> pair[1])
                .findFirst()
                .orElse("");
        if (projection.equals("web") || text.matches("(?is).{0,60}(pseudo|web).mercator.*")) {
            return Crs.epsg(3857).definition();
        }
        if (projection.isEmpty() || !spheroid.find()) {
            return "";
        }
        Map<String, Double> values = new TreeMap<>(Map.of("a", value(spheroid), "to_meter", metres));
        double inverseFlattening = Double.parseDouble(spheroid.group(3));
        values.put("b", value(spheroid) * (inverseFlattening == 0 ? 1 : 1 - 1 / inverseFlattening));
        PARAMETER.matcher(text).results().forEach(parameter -> {
            String key = parameter.group(1).toLowerCase(Locale.ROOT);
            switch (key) {
                case "false_easting" -> values.put("x_0", value(parameter) * metres);
                case "false_northing" -> values.put("y_0", value(parameter) * metres);
                case "scale_factor" -> values.put("k", value(parameter));
                default -> Optional.ofNullable(ANGLES.get(key)).ifPresent(k -> values.put(k, value(parameter) * angle));
            }
        });
        MERIDIAN.matcher(text).results().limit(1).forEach(pm -> values.merge("lon_0", value(pm), Double::sum));
        String adapted = adapt(projection, method, values);
        Matcher shift = SHIFT.matcher(text);
        return values.entrySet().stream()
                .map(entry -> " +" + entry.getKey() + "="
                        + BigDecimal.valueOf(entry.getValue()).toPlainString())
                .collect(Collectors.joining(
                        "",
                        "+proj=" + adapted,
                        shift.find() ? " +towgs84=" + shift.group(1).replace(" ", "") : ""));
    }

    /** Where PROJ names a projection or its parameters otherwise than the text does. */
    private static String adapt(String projection, String method, Map<String, Double> values) {
        Double parallel = values.get("lat_1");
        double origin = values.getOrDefault("lat_0", 0.0);
        switch (projection) {
            case "tmerc" -> {
                if (method.contains("south")) {
                    values.replaceAll((key, value) -> key.matches("[xy]_0") ? 0 - value : value);
                    return "tmerc +axis=wsu";
                }
            }
            case "lcc" -> {
                values.putIfAbsent("lat_1", origin);
                values.putIfAbsent("lat_2", parallel == null ? origin : parallel);
            }
            case "merc", "eqc" -> values.put("lat_ts", parallel == null ? 0 : parallel);
            case "stere" -> {
                if (method.contains("pol")) {
                    values.put("lat_ts", parallel == null ? origin : parallel);
                    values.put("lat_0", Math.copySign(90, parallel == null ? origin : parallel));
                }
            }
            case "omerc" -> {
                if (values.getOrDefault("alpha", 0.0) == 90) {
                    return "somerc";
                }
                values.put("lonc", values.getOrDefault("lon_0", 0.0));
                return method.contains("center") ? projection : projection + " +no_uoff";
            }
            default -> {}
        }
        return projection;
    }
}
