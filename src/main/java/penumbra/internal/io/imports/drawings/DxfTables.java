package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** What a DXF file defines apart from its entities: layers, line types, and the boundaries that clip blocks. */
final class DxfTables {
    private static final Pattern BROKEN = Pattern.compile("DASH|DOT|HIDDEN|CENTER|PHANTOM|DIVIDE|BORDER|ACAD_ISO");

    private final Map<String, DxfRecord> layers = new HashMap<>();
    private final Map<String, Boolean> dashed = new HashMap<>();

    /** Dictionaries and filters by their handles. */
    private final Map<String, DxfRecord> objects = new HashMap<>();

    /** Names count in any letter case. */
    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    /** In a line type's pattern, a negative length is a gap. */
    void define(DxfRecord record) {
        switch (record.type()) {
            case "LAYER" -> layers.put(key(record.text(2)), record);
            case "LTYPE" ->
                dashed.put(
                        key(record.text(2)), DoubleStream.of(record.numbers(49)).anyMatch(length -> length < 0));
            case "DICTIONARY", "SPATIAL_FILTER" -> objects.put(key(record.text(5)), record);
            default -> {}
        }
    }

    boolean isFrozen(String layer) {
        DxfRecord entry = layers.get(key(layer));
        return entry != null && entry.hasFlag(1);
    }

    /** A layer is switched off by a negative colour. */
    boolean isOff(String layer) {
        DxfRecord entry = layers.get(key(layer));
        return entry != null && entry.number(62, 1) < 0;
    }

    /** @param byBlock whether the insert that places the entity is dashed */
    boolean isDashed(DxfRecord entity, String layer, boolean byBlock) {
        String type = key(entity.text(6));
        if (type.equals("BYBLOCK")) {
            return byBlock;
        }
        DxfRecord entry = layers.get(key(layer));
        String own = entry != null && (type.isEmpty() || type.equals("BYLAYER")) ? key(entry.text(6)) : type;
        return dashed.computeIfAbsent(own, name -> BROKEN.matcher(name).find());
    }

    /**
     * The corners of the boundary that clips an insert, in its block's coordinates; none if it is not clipped. Two
     * corners stand for a rectangle. The first of the filter's two matrices leads from them back into the block.
     */
    List<Vec> clip(DxfRecord insert) {
        DxfRecord filter = entry(entry(objects.get(key(insert.text(360))), "ACAD_FILTER"), "SPATIAL");
        List<Vec> corners = filter == null || filter.number(71, 1) == 0 ? List.of() : filter.points(10);
        if (filter == null || corners.size() < 2) {
            return List.of();
        }
        double[] m = filter.numbers(40);
        int at = m.length - 24;
        AffineTransform toBlock = at < 0
                ? new AffineTransform()
                : new AffineTransform(m[at], m[at + 4], m[at + 1], m[at + 5], m[at + 3], m[at + 7]);
        return (corners.size() == 2 ? Box.holding(corners).corners() : corners)
                .stream().map(corner -> PathBuilder.map(toBlock, corner)).toList();
    }

    private @Nullable DxfRecord entry(@Nullable DxfRecord dictionary, String name) {
        return Stream.ofNullable(dictionary)
                .flatMap(found -> found.parts(3).stream())
                .filter(entry -> entry.text(3).equalsIgnoreCase(name))
                .map(entry -> objects.get(key(entry.text(350) + entry.text(360))))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
