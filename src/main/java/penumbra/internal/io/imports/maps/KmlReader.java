package penumbra.internal.io.imports.maps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;

/** The polygons and paths of KML, in which Google Earth and My Maps save what people trace. Folders become groups. */
public final class KmlReader {
    private static final Pattern COMMA = Pattern.compile("\\s*+,\\s*+");
    private static final Pattern SPACE = Pattern.compile("\\s++");

    private final ImportedShapes contents;

    private KmlReader(ImportedShapes contents) {
        this.contents = contents;
    }

    public static void read(Element root, ImportedShapes contents) {
        contents.describeMap("KML", Crs.epsg(4326));
        KmlReader reader = new KmlReader(contents);
        root.children().forEach(child -> reader.feature(child, null));
    }

    private static String text(Element element, String child) {
        return element.children(child).stream().map(Element::text).findFirst().orElse("");
    }

    private void feature(Element feature, @Nullable ShapeGroup outer) {
        String name = text(feature, "name");
        switch (feature.name()) {
            case "Document", "Folder" -> {
                boolean group = feature.name().equals("Folder") && !name.isEmpty();
                ShapeGroup inner = group ? new ShapeGroup(name, ShapeGroup.Kind.GROUP, outer) : outer;
                feature.children().forEach(child -> feature(child, inner));
            }
            case "Placemark" -> {
                if (text(feature, "visibility").matches("0|false")) {
                    contents.report().add(Event.HIDDEN);
                } else {
                    ShapeLabels labels = Tags.labels(properties(feature)).in(outer);
                    feature.children().forEach(child -> geometry(child, labels));
                }
            }
            case "NetworkLink" -> contents.report().add(Event.LINK);
            case "GroundOverlay", "ScreenOverlay", "PhotoOverlay" ->
                contents.report().add(Event.IMAGE);
            default -> {}
        }
    }

    /** "Untitled Polygon" and "Polygon 3" are names that the program made up. */
    private static Map<String, String> properties(Element placemark) {
        Map<String, String> properties = new LinkedHashMap<>();
        if (!text(placemark, "name").matches("(?i)|untitled \\w+|(polygon|line) \\d+")) {
            properties.put("name", text(placemark, "name"));
        }
        placemark
                .children("ExtendedData")
                .forEach(data -> data.forEach(entry -> {
                    if (entry.name().matches("Data|SimpleData")) {
                        properties.putIfAbsent(entry.get("name"), entry.text() + text(entry, "value"));
                    }
                }));
        return properties;
    }

    private void geometry(Element shape, ShapeLabels labels) {
        switch (shape.name()) {
            case "MultiGeometry" -> shape.children().forEach(member -> geometry(member, labels));
            case "Polygon" ->
                contents.add(
                        Rings.polygons(boundary(shape, "outerBoundaryIs"), boundary(shape, "innerBoundaryIs")), labels);
            case "LinearRing" -> contents.add(Rings.polygons(rings(List.of(shape)), List.of()), labels);
            case "LineString" -> {
                Coordinate[] points = points(shape);
                contents.add(Shapes.FACTORY.createLineString(points.length < 2 ? new Coordinate[0] : points), labels);
            }
            case "Point" -> contents.report().add(Event.POINT);
            case "Model", "gx:Track", "gx:MultiTrack" -> contents.report().add(Event.FOREIGN);
            default -> {}
        }
    }

    private List<Coordinate[]> boundary(Element polygon, String side) {
        return rings(polygon.children(side).stream()
                .flatMap(boundary -> boundary.children("LinearRing").stream())
                .toList());
    }

    private List<Coordinate[]> rings(List<Element> elements) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Element element : elements) {
            Coordinate[] points = points(element);
            Coordinate[] ring = Rings.closed(points);
            if (CoordinateArrays.isRing(ring)) {
                rings.add(ring);
                if (ring.length > points.length) {
                    contents.report().add(Event.UNCLOSED);
                }
            }
        }
        return rings;
    }

    /** Positions are apart by space, and their numbers by commas, after which people also put a space. */
    private static Coordinate[] points(Element line) {
        return line.checking(() -> {
            List<Coordinate> points = new ArrayList<>();
            SPACE.splitAsStream(COMMA.matcher(text(line, "coordinates")).replaceAll(","))
                    .filter(position -> !position.isEmpty())
                    .forEach(position -> {
                        double[] numbers = Tokens.numbers(position);
                        if (numbers.length < 2 || numbers.length > 3) {
                            throw new BadInputException("expected a position such as 5.1,52.3 but found \""
                                    + Element.brief(position) + "\"");
                        }
                        if (points.size() == Limits.COORDINATES) {
                            throw Limits.tooManyVertices();
                        }
                        points.add(new Coordinate(numbers[0] + 0.0, numbers[1] + 0.0));
                    });
            return points.toArray(Coordinate[]::new);
        });
    }
}
