package penumbra.internal.io.imports.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The properties of a map's features: which give a name, which sort features into kinds, and which kinds block sight. */
public final class Tags {
    private static final List<String> NAMES = List.of("name", "title", "label");
    private static final List<String> BUILT = List.of("building", "building:part");

    /** OpenStreetMap's keys for what lies flat, or is a use of the ground and no thing on it. */
    private static final List<String> FLAT = List.of(("highway landuse leisure natural amenity waterway water railway"
                    + " boundary place route power aeroway aerialway public_transport parking landcover tourism"
                    + " area:highway man_made barrier historic sport military shop office")
            .split(" "));

    /** The columns by which other maps sort their features. */
    private static final List<String> SORTS = List.of("layer", "type", "class", "fclass", "category", "kind", "indoor");

    private static final Pattern BARRIER = Pattern.compile("barrier=(?!kerb|ditch|bollard|chain|rope|guard_rail).*");
    private static final Pattern UPRIGHT = Pattern.compile("man_made=(tower|water_tower|silo|storage_tank|chimney"
            + "|gasometer|lighthouse|windmill|obelisk)|historic=(citywalls|monument|tower|city_gate)"
            + "|natural=(tree|tree_row|rock|stone)");
    private static final Pattern BUILDING_LAYER = Pattern.compile("(?i).*building.*");
    private static final Pattern FLAT_LAYER = Pattern.compile(
            "(?i).*(road|street|landuse|water|railway|natural|places|pois|pofw|traffic|transport|boundar).*");

    /** What a feature's tags say about seeing through it. */
    public enum Sight {
        BUILDING,
        /** A fence or a wall, which does not fill what it surrounds. */
        BARRIER,
        FLAT,
        UNKNOWN
    }

    private Tags() {}

    /** Keys count in any letter case. An empty value, {@code no} and {@code NULL} are no value. */
    public static ShapeLabels labels(Map<String, String> properties) {
        Map<String, String> tags = new HashMap<>();
        properties.forEach((key, value) -> {
            if (!value.isBlank() && !value.equals("no") && !value.equals("NULL")) {
                tags.putIfAbsent(key.strip().toLowerCase(Locale.ROOT), value.strip());
            }
        });
        List<ShapeGroup> groups = new ArrayList<>();
        for (List<String> keys : List.of(BUILT, FLAT)) {
            keys.stream().filter(tags::containsKey).forEach(key -> groups.add(tag(key, tags, true)));
        }
        if (groups.isEmpty()) {
            SORTS.stream().filter(tags::containsKey).forEach(key -> groups.add(tag(key, tags, false)));
        }
        String name = NAMES.stream()
                .filter(tags::containsKey)
                .map(tags::get)
                .findFirst()
                .orElse("");
        return new ShapeLabels(name, List.copyOf(groups));
    }

    private static ShapeGroup tag(String key, Map<String, String> tags, boolean underKey) {
        return new ShapeGroup(
                key + "=" + tags.get(key),
                ShapeGroup.Kind.TAG,
                underKey ? new ShapeGroup(key, ShapeGroup.Kind.TAG, null) : null);
    }

    public static Sight sight(ShapeLabels labels) {
        List<ShapeGroup> groups = labels.allGroups();
        if (groups.stream().anyMatch(group -> is(group, BUILT, BUILDING_LAYER))) {
            return Sight.BUILDING;
        }
        if (groups.stream().anyMatch(group -> UPRIGHT.matcher(group.name()).matches())) {
            return Sight.UNKNOWN;
        }
        if (groups.stream().anyMatch(group -> BARRIER.matcher(group.name()).matches())) {
            return Sight.BARRIER;
        }
        return groups.stream().anyMatch(Tags::isFlat) ? Sight.FLAT : Sight.UNKNOWN;
    }

    public static boolean isFlat(ShapeGroup group) {
        ShapeGroup key = group.parent();
        return is(key == null ? group : key, FLAT, FLAT_LAYER);
    }

    /** A kind is told by one of OpenStreetMap's keys, or by the name of a layer or of a class of features. */
    private static boolean is(ShapeGroup group, List<String> keys, Pattern layer) {
        boolean named = group.kind() == ShapeGroup.Kind.LAYER || group.name().contains("=");
        return named ? group.parent() == null && layer.matcher(group.name()).matches() : keys.contains(group.name());
    }
}
