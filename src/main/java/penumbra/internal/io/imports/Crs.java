package penumbra.internal.io.imports;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file says about its coordinate reference system.
 *
 * @param name such as {@code EPSG:32616}, or empty if the file names none
 * @param degrees whether the name, or else the format's own rule, promises longitude and latitude
 * @param metres whether it is a projection known to measure metres on the ground
 */
record Crs(String name, boolean degrees, boolean metres) {
    static final Crs PLAIN = new Crs("", false, false);
    static final Crs GEOJSON_DEFAULT = new Crs("", true, false);

    private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*\\D(\\d{1,6})$");

    /** EPSG keeps the codes from 4000 to 4999 mainly for geographic systems; the others are recent national ones. */
    private static final Pattern GEOGRAPHIC = Pattern.compile("4\\d{3}|6318|6668|7844");

    /** The UTM zones on four datums, Gauss-Krüger in Germany, MGA in Australia, and common national grids. */
    private static final Pattern METRIC = Pattern.compile("(32[67]|258|230|283)\\d\\d|269([01]\\d|2[0-3])|3146[6-9]"
            + "|785[0-6]|2056|2154|2180|2193|3005|3006|3035|3067|5070|21781|27700|28992|31370");

    /** From any of the usual spellings, such as {@code urn:ogc:def:crs:EPSG::32616}. */
    static Crs named(String name) {
        String brief = name.substring(Math.max(0, name.length() - 80)).strip();
        Matcher code = EPSG.matcher(brief);
        return code.find()
                ? epsg(code.group(1))
                : new Crs(brief, brief.matches("(?i).*(CRS|WGS):? ?(84|83|27)"), false);
    }

    static Crs epsg(String code) {
        return new Crs(
                "EPSG:" + code,
                GEOGRAPHIC.matcher(code).matches(),
                METRIC.matcher(code).matches());
    }
}
