package penumbra.internal.io.imports.maps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.OtherFormats;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Shapes;

/** GeoJSON (RFC 7946), with the older {@code crs} member. Features are read one at a time, to save memory. */
public final class GeoJsonReader {

    private final ImportedShapes contents;
    private boolean unclosed;

    /** What the features and geometries have declared, each for itself. */
    private @Nullable Crs declared;

    private String declaration = "";

    private GeoJsonReader(ImportedShapes contents) {
        this.contents = contents;
    }

    public static void read(String text, ImportedShapes contents) {
        GeoJsonReader reader = new GeoJsonReader(contents);
        Json root = JsonText.parse(text, "features", feature -> reader.object(feature, ShapeLabels.NONE));
        for (Json item : root.isList() ? root.list() : List.of(root)) {
            reader.object(item, ShapeLabels.NONE);
        }
        Json remark = root.isObject() ? root.find("remark") : null;
        if (remark != null && remark.isText() && remark.text().startsWith("runtime")) {
            OsmReader.reportRemark(remark.text(), contents.report());
        }
        contents.describeMap("GeoJSON", Objects.requireNonNullElse(reader.declared, Crs.DEGREES));
    }

    /** The member may stand on any object, and often stands on each. All must agree. */
    private void declare(Json member) {
        String name = crsName(member);
        if (!name.isBlank() && !name.equals(declaration)) {
            Crs crs = Crs.named(name);
            if (declared != null && !declared.isLike(crs)) {
                throw member.fail(
                        "the features are in different coordinate systems, " + declared.name() + " and " + crs.name());
            }
            declared = crs;
            declaration = name;
        }
    }

    private static String crsName(Json crs) {
        if (crs.isText()) {
            return crs.text();
        }
        Json properties = crs.get("properties");
        Json code = properties.find("code");
        return code == null
                ? properties.text("name", "")
                : "EPSG:" + (code.isText() ? code.text() : JsonText.number(code.number()));
    }

    private void object(Json json, ShapeLabels name) {
        if (json.find("type") == null && (json.find("attributes") != null || json.find("rings") != null)) {
            throw OtherFormats.map("Esri JSON");
        }
        Json type = json.get("type");
        Optional.ofNullable(json.find("crs")).ifPresent(this::declare);
        switch (type.text().toLowerCase(Locale.ROOT)) {
            case "featurecollection" ->
                json.get("features").list().forEach(feature -> object(feature, ShapeLabels.NONE));
            case "geometrycollection" -> json.get("geometries").list().forEach(member -> object(member, name));
            case "feature" -> {
                Json geometry = json.find("geometry");
                if (geometry == null) {
                    contents.report().add(Event.EMPTY);
                } else {
                    object(geometry, Tags.labels(properties(json.find("properties"))));
                }
            }
            case "point" -> contents.report().add(Event.POINT);
            case "multipoint" ->
                json.get("coordinates")
                        .list()
                        .forEach(point -> contents.report().add(Event.POINT));
            case "linestring" -> shape(json, name, this::line);
            case "polygon" -> shape(json, name, this::polygon);
            case "multilinestring" -> shape(json, name, parts -> several(parts, this::line));
            case "multipolygon" -> shape(json, name, parts -> several(parts, this::polygon));
            case "topology" -> throw OtherFormats.map("TopoJSON");
            default -> throw type.fail("\"" + Element.brief(type.text()) + "\" is not a GeoJSON type");
        }
    }

    /** OpenStreetMap's converters keep the tags one level down, beside a {@code type} that sorts nothing. */
    private static Map<String, String> properties(@Nullable Json json) {
        Map<String, String> properties = new LinkedHashMap<>();
        if (json != null && json.isObject()) {
            json.members().forEach((key, value) -> {
                if (value.isText()) {
                    properties.put(key, value.text());
                } else if (Tags.isRead(key) && value.isNumber()) {
                    properties.put(key, JsonText.number(value.number()));
                } else if (key.endsWith("underground")
                        && json.find(key) != null
                        && !value.isList()
                        && !value.isObject()) {
                    properties.put(key, String.valueOf(value.flag()));
                }
            });
            Map<String, String> tags = properties(json.find("tags"));
            if (!tags.isEmpty()) {
                properties.remove("type");
                tags.forEach(properties::putIfAbsent);
            }
        }
        return properties;
    }

    private void shape(Json json, ShapeLabels name, Function<Json, Geometry> builder) {
        unclosed = false;
        Geometry shape = builder.apply(json.get("coordinates"));
        if (unclosed) {
            contents.report().add(Event.UNCLOSED);
        }
        try {
            contents.add(shape, name);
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
