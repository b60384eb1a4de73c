package penumbra.internal.cli;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.crs.LocalMetres;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** Writes shapes with their properties for a GIS: as GeoJSON, as a CSV table with a WKT column, or as WKT alone. */
record FeatureFile(Path file, Kind kind) {
    /** The formats. */
    enum Kind {
        WKT,
        CSV,
        GEOJSON
    }

    /** One shape, with numbers and plain words about it. */
    record Feature(Geometry shape, Map<String, Object> properties) {}

    static FeatureFile of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return new FeatureFile(
                file,
                switch (name.substring(name.lastIndexOf('.') + 1)) {
                    case "wkt", "txt" -> Kind.WKT;
                    case "csv" -> Kind.CSV;
                    case "geojson", "json" -> Kind.GEOJSON;
                    default ->
                        throw new BadInputException("the output must end in .wkt, .csv or .geojson, unlike " + file);
                });
    }

    /** @param origin the longitude and latitude of (0, 0); with it, GeoJSON is in degrees */
    void write(List<Feature> features, @Nullable Vec origin) {
        UnaryOperator<Vec> place = origin == null ? UnaryOperator.identity() : new LocalMetres(origin)::unproject;
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.write(
                    switch (kind) {
                        case WKT -> "";
                        case CSV ->
                            features.isEmpty()
                                    ? "WKT\n"
                                    : "WKT,"
                                            + String.join(
                                                    ",",
                                                    features.get(0).properties.keySet()) + "\n";
                        case GEOJSON -> "{\"type\": \"FeatureCollection\", \"features\": [\n";
                    });
            for (int i = 0; i < features.size(); i++) {
                Feature feature = features.get(i);
                text.write(
                        switch (kind) {
                            case WKT -> Wkt.write(feature.shape) + "\n";
                            case CSV -> row(feature) + "\n";
                            case GEOJSON -> json(feature, place) + (i + 1 < features.size() ? ",\n" : "\n");
                        });
            }
            text.write(kind == Kind.GEOJSON ? "]}\n" : "");
            text.flush();
        });
    }

    private static String row(Feature feature) {
        return Stream.concat(Stream.of(Wkt.write(feature.shape)), feature.properties.values().stream())
                .map(JsonText::write)
                .collect(Collectors.joining(","));
    }

    private static String json(Feature feature, UnaryOperator<Vec> place) {
        Geometry shape = feature.shape;
        List<Object> parts = IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .<Object>map(part -> Shapes.outlines(part).stream()
                        .map(line -> Stream.of(line)
                                .map(Vec::of)
                                .map(place)
                                .map(at -> List.of(at.x(), at.y()))
                                .toList())
                        .toList())
                .toList();
        Object coordinates = shape instanceof MultiPolygon
                ? parts
                : shape instanceof Polygon ? parts.get(0) : ((List<?>) parts.get(0)).get(0);
        return JsonText.write(JsonText.object(
                "type",
                "Feature",
                "properties",
                feature.properties,
                "geometry",
                JsonText.object("type", shape.getGeometryType(), "coordinates", coordinates)));
    }
}
