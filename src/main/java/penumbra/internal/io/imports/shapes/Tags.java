package penumbra.internal.io.imports.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The properties of a map's features: which give a name, and which sort features into kinds. */
public final class Tags {
    /** The keys by which OpenStreetMap marks a building. */
    static final List<String> BUILT = List.of("building", "building:part");

    private static final List<String> NAMES = List.of("name", "title", "label");

    /** OpenStreetMap's other keys that say what a feature is. */
    private static final List<String> KINDS = List.of(("barrier highway landuse leisure natural amenity waterway water"
                    + " railway boundary place route power aeroway aerialway public_transport parking landcover tourism"
                    + " area:highway man_made historic sport military shop office road_marking traffic_calming golf"
                    + " playground addr:interpolation demolished:building razed:building proposed:building")
            .split(" "));

    /** The columns by which other maps sort their features. */
    private static final List<String> SORTS = List.of("layer", "type", "class", "fclass", "category", "kind", "indoor");

    /** Keys that say nothing of what a feature is. */
    private static final Pattern REMARKS = Pattern.compile("(name|source|note|fixme|created_by|ref|area|type)(:.*)?");

    private Tags() {}

    /** Whether a property has any effect on an import. */
    public static boolean isRead(String key) {
        String plain = key.strip().toLowerCase(Locale.ROOT);
        return Stream.of(NAMES, BUILT, KINDS, SORTS, Standing.KEYS).anyMatch(keys -> keys.contains(plain));
    }

    /** Keys count in any letter case. An empty value and {@code NULL} are no value, nor is {@code no} but of a building. */
    public static ShapeLabels labels(Map<String, String> properties) {
        Map<String, String> tags = new HashMap<>();
        properties.forEach((key, value) -> {
            if (!value.isBlank()
                    && !value.equals("NULL")
                    && (!value.equals("no") || key.equalsIgnoreCase("building"))) {
                tags.putIfAbsent(key.strip().toLowerCase(Locale.ROOT), value.strip());
            }
        });
        List<ShapeGroup> groups = new ArrayList<>();
        for (List<String> keys : List.of(BUILT, KINDS)) {
            keys.stream().filter(tags::containsKey).forEach(key -> groups.add(tag(key, tags, true)));
        }
        if (groups.isEmpty()) {
            SORTS.stream().filter(tags::containsKey).forEach(key -> groups.add(tag(key, tags, false)));
        }
        Standing.offEyeLevel(tags).ifPresent(standing -> groups.add(standing.group()));
        String name = NAMES.stream()
                .filter(tags::containsKey)
                .map(tags::get)
                .findFirst()
                .orElse("");
        return new ShapeLabels(name, List.copyOf(groups));
    }

    /** In OpenStreetMap's own files, a feature with none of the usual keys is sorted by the first that it has. */
    public static ShapeLabels osmLabels(Map<String, String> tags) {
        ShapeLabels labels = labels(tags);
        return !labels.groups().isEmpty()
                ? labels
                : labels.in(tags.keySet().stream()
                        .filter(key -> !REMARKS.matcher(key).matches())
                        .sorted()
                        .findFirst()
                        .map(key -> tag(key, tags, true))
                        .orElse(null));
    }

    private static ShapeGroup tag(String key, Map<String, String> tags, boolean underKey) {
        return new ShapeGroup(
                key + "=" + tags.get(key),
                ShapeGroup.Kind.TAG,
                underKey ? new ShapeGroup(key, ShapeGroup.Kind.TAG, null) : null);
    }
}
