package penumbra.internal.io.imports.shapes;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a map's tags say about whether a feature stands at eye level. */
public enum Standing {
    BUILDING(""),
    /** A fence or a wall, which does not fill what it surrounds. */
    BARRIER(""),
    /** A tower, a tree, a rock or the like. */
    UPRIGHT(""),
    FLAT("not at eye level"),
    UNDERGROUND("underground"),
    OVERHEAD("overhead"),
    GONE("demolished or planned"),
    UNKNOWN("");

    /** The keys that tell a feature's height or state. */
    static final List<String> KEYS =
            List.of(("location underground is_underground tunnel building:levels height min_height"
                            + " building:min_level min_floor demolished proposed")
                    .split(" "));

    /** In metres. */
    private static final double EYE = 1.5;

    private static final Pattern MEASURE = Pattern.compile("(-?\\d{1,6}(?:[.,]\\d{1,20})?)\\s*(m|ft|'.*|cm)?");
    private static final Pattern BARRIERS = Pattern.compile(
            "(?i)barrier=(.*wall|.*fence|hedge.*|.*gate|noise_barrier|yes)|[a-z]+=(wall|fence|hedge)s?");
    private static final Pattern UPRIGHTS = Pattern.compile("(?i)man_made=(.*tower|silo|storage_tank|chimney|gasometer"
            + "|lighthouse|windmill|obelisk)|historic=(citywalls|monument|tower|city_gate|building)"
            + "|[a-z]+=(trees?|tree_row|rock|stone)|advertising=(billboard|column)");
    private static final Pattern BUILDINGS = Pattern.compile("(?i).*building.*");
    private static final Pattern FLAT_LAYERS = Pattern.compile(
            "(?i).*(road|street|landuse|water|railway|natural|places|pois|pofw|traffic|transport|boundar).*");

    /** Whole words, since {@code transportation} and {@code water_tower} are classes of building. */
    private static final Pattern FLAT_CLASSES = Pattern.compile("(?i)[a-z]+=(road|street|highway|footway|path|land_?use"
            + "|water(way)?|river|lake|rail(way)?|natural|park|grass|boundar(y|ie))s?");

    private final String group;

    Standing(String group) {
        this.group = group;
    }

    /** The group under which such features are listed when they are left out. */
    public ShapeGroup group() {
        return new ShapeGroup(group, ShapeGroup.Kind.DETECTED, null);
    }

    /** Whatever its kind, a feature may be gone, under the ground, above one's head, or low. */
    static Optional<Standing> offEyeLevel(Map<String, String> tags) {
        BiPredicate<String, String> has =
                (key, values) -> tags.containsKey(key) && tags.get(key).matches(values);
        if (has.test("building", "demolished|destroyed|razed|removed|proposed|planned")
                || has.test("demolished", "yes")
                || has.test("proposed", "yes")) {
            return Optional.of(GONE);
        }
        double levels = measure(tags, "building:levels");
        double height = measure(tags, "height");
        if (has.test("location", "under(ground|water)")
                || Stream.of("underground", "is_underground", "tunnel").anyMatch(key -> has.test(key, "yes|true"))
                || has.test("parking", "underground") && !(levels > 0)
                || measure(tags, "layer") < 0 && tags.containsKey("building") && !(levels > 0 || height > 0)) {
            return Optional.of(UNDERGROUND);
        }
        if (Tags.BUILT.stream().anyMatch(key -> has.test(key, "roof|bridge|canopy|carport|balcony"))
                || has.test("location", "roof(top)?|overhead")
                || measure(tags, "min_height") > EYE
                || measure(tags, "building:min_level") >= 1
                || measure(tags, "min_floor") >= 1) {
            return Optional.of(OVERHEAD);
        }
        return height > 0 && height < EYE && tags.containsKey("barrier") ? Optional.of(FLAT) : Optional.empty();
    }

    /** In metres where it is a length; NaN if there is none. */
    private static double measure(Map<String, String> tags, String key) {
        Matcher number = MEASURE.matcher(tags.getOrDefault(key, ""));
        if (!number.matches()) {
            return Double.NaN;
        }
        double unit = switch (Objects.requireNonNullElse(number.group(2), "m")) {
            case "m" -> 1;
            case "cm" -> 0.01;
            default -> 0.3048;
        };
        return unit * Double.parseDouble(number.group(1).replace(',', '.'));
    }

    /** A feature's own kind decides before its class or its use. */
    public static Standing of(ShapeLabels labels) {
        List<ShapeGroup> groups = labels.groups();
        for (Standing standing : List.of(GONE, UNDERGROUND, OVERHEAD, FLAT)) {
            if (groups.contains(standing.group())) {
                return standing;
            }
        }
        if (groups.stream().anyMatch(Standing::isBuilding)) {
            return BUILDING;
        }
        if (groups.stream().anyMatch(group -> UPRIGHTS.matcher(group.name()).matches())) {
            return UPRIGHT;
        }
        if (groups.stream().anyMatch(group -> BARRIERS.matcher(group.name()).matches())) {
            return BARRIER;
        }
        return groups.stream().anyMatch(Standing::isFlat) ? FLAT : UNKNOWN;
    }

    /** Whether the group marks buildings, by OpenStreetMap's key or by the name of a layer or a class. */
    public static boolean isBuilding(ShapeGroup group) {
        return isOsmBuilding(group)
                || group.parent() == null
                        && group.kind() != ShapeGroup.Kind.GROUP
                        && BUILDINGS.matcher(group.name()).matches();
    }

    public static boolean isOsmBuilding(ShapeGroup group) {
        ShapeGroup key = group.parent();
        return key != null
                && group.kind() == ShapeGroup.Kind.TAG
                && Tags.BUILT.contains(key.name())
                && !group.name().endsWith("=no");
    }

    private static boolean isFlat(ShapeGroup group) {
        if (group.kind() == ShapeGroup.Kind.LAYER || group.name().startsWith("layer=")) {
            return FLAT_LAYERS.matcher(group.name()).matches();
        }
        return group.kind() == ShapeGroup.Kind.TAG
                && (group.parent() != null || FLAT_CLASSES.matcher(group.name()).matches());
    }
}
