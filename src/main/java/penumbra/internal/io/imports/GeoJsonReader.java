package penumbra.internal.io.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.imports.Tally.Event;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Shapes;

/** GeoJSON (RFC 7946), with the older {@code crs} member. Features are read one at a time, to save memory. */
final class GeoJsonReader {
    private static final List<String> NAME_KEYS = List.of("name", "Name", "NAME", "title", "label");

    private final Harvest harvest;
    private boolean unclosed;

    private GeoJsonReader(Harvest harvest) {
        this.harvest = harvest;
    }

    static void read(String text, Harvest harvest) {
        GeoJsonReader reader = new GeoJsonReader(harvest);
        Json root = JsonText.parse(text, "features", feature -> reader.object(feature, ""));
        for (Json item : root.isList() ? root.list() : List.of(root)) {
            reader.object(item, "");
        }
        harvest.describe("GeoJSON", 1, crs(root.isObject() ? root.find("crs") : null));
    }

    private static Crs crs(@Nullable Json crs) {
        if (crs == null) {
            return Crs.GEOJSON_DEFAULT;
        }
        if (crs.isText()) {
            return Crs.named(crs.text());
        }
        Json properties = crs.get("properties");
        Json code = properties.find("code");
        if (code != null) {
            return Crs.named("EPSG:" + (code.isText() ? code.text() : JsonText.number(code.number())));
        }
        String name = properties.text("name", "");
        return name.isBlank() ? Crs.GEOJSON_DEFAULT : Crs.named(name);
    }

    private void object(Json json, String name) {
        Json type = json.get("type");
        switch (type.text().toLowerCase(Locale.ROOT)) {
            case "featurecollection" -> json.get("features").list().forEach(feature -> object(feature, ""));
            case "geometrycollection" -> json.get("geometries").list().forEach(member -> object(member, name));
            case "feature" -> {
                Json geometry = json.find("geometry");
                if (geometry == null) {
                    harvest.tally().add(Event.EMPTY);
                } else {
                    object(geometry, name(json.find("properties")));
                }
            }
            case "point" -> harvest.tally().add(Event.POINT);
            case "multipoint" ->
                json.get("coordinates").list().forEach(point -> harvest.tally().add(Event.POINT));
            case "linestring" -> shape(json, name, this::line);
            case "polygon" -> shape(json, name, this::polygon);
            case "multilinestring" -> shape(json, name, parts -> several(parts, this::line));
            case "multipolygon" -> shape(json, name, parts -> several(parts, this::polygon));
            case "topology" -> throw type.fail("this is TopoJSON; convert it to GeoJSON");
            default -> throw type.fail("\"" + Element.brief(type.text()) + "\" is not a GeoJSON type");
        }
    }

    /** OpenStreetMap's converters keep the name one level down, under {@code tags}. */
    private static String name(@Nullable Json properties) {
        if (properties == null || !properties.isObject()) {
            return "";
        }
        for (String key : NAME_KEYS) {
            Json name = properties.find(key);
            if (name != null && name.isText() && !name.text().isBlank()) {
                return name.text().strip();
            }
        }
        return name(properties.find("tags"));
    }

    private void shape(Json json, String name, Function<Json, Geometry> builder) {
        unclosed = false;
        Geometry shape = builder.apply(json.get("coordinates"));
        if (unclosed) {
            harvest.tally().add(Event.UNCLOSED);
        }
        try {
            harvest.add(shape, name);
        } catch (BadInputException e) {
            throw e.at(json.place());
        }
    }

    private static Geometry several(Json parts, Function<Json, Geometry> builder) {
        return Shapes.FACTORY.buildGeometry(parts.list().stream()
                .map(builder)
                .filter(part -> !part.isEmpty())
                .toList());
    }

    private Geometry line(Json json) {
        List<Coordinate> points = positions(json);
        if (points.size() == 1) {
            points.add(points.get(0).copy());
        }
        return Shapes.FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    private Geometry polygon(Json json) {
        List<LinearRing> rings = json.list().stream().map(this::ring).toList();
        return rings.isEmpty() || rings.get(0).isEmpty()
                ? Shapes.FACTORY.createPolygon()
                : Shapes.FACTORY.createPolygon(
                        rings.get(0),
                        rings.stream().skip(1).filter(r -> !r.isEmpty()).toArray(LinearRing[]::new));
    }

    private LinearRing ring(Json json) {
        List<Coordinate> points = positions(json);
        while (!points.isEmpty() && (points.size() < 4 || !points.get(0).equals2D(points.get(points.size() - 1)))) {
            unclosed |= !points.get(0).equals2D(points.get(points.size() - 1));
            points.add(points.get(0).copy());
        }
        return Shapes.FACTORY.createLinearRing(points.toArray(Coordinate[]::new));
    }

    private static List<Coordinate> positions(Json json) {
        List<Coordinate> points = new ArrayList<>();
        for (Json position : json.list()) {
            List<Json> numbers = position.list();
            if (numbers.size() < 2) {
                throw position.fail("a position needs two numbers, x and y");
            }
            points.add(
                    new Coordinate(numbers.get(0).number() + 0.0, numbers.get(1).number() + 0.0));
        }
        return points;
    }
}
