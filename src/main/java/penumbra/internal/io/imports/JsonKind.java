package penumbra.internal.io.imports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.imports.lists.ContestReader;
import penumbra.internal.io.imports.maps.GeoJsonReader;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.source.OtherFormats;

/** The kinds of JSON, told apart by their outermost keys. */
enum JsonKind {
    SCENE,
    GEOJSON,
    POLYGON,
    OVERPASS;

    private static final Pattern POINTS = Pattern.compile("\\s*+\\[\\s*+(\\[|\\{\\s*+\"[xy]\")");

    /** Looks as far as the JSON is sound. */
    static JsonKind of(String text, String extension) {
        if (text.stripLeading().startsWith("[")) {
            return POINTS.matcher(text).lookingAt() ? POLYGON : GEOJSON;
        }
        boolean scene = !extension.equals("geojson");
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                if (key.equals("format") && parser.getText().equals(SceneReader.FORMAT)) {
                    return SCENE;
                }
                if (key.matches("features|coordinates|geometry")) {
                    return GEOJSON;
                }
                if (key.matches("outer_boundary|region_boundary|container|instance_uid")
                        || key.equals("type")
                                && parser.getText().toLowerCase(Locale.ROOT).startsWith("cgshop")) {
                    return POLYGON;
                }
                if (key.equals("osm3s")) {
                    return OVERPASS;
                }
                scene &= !key.equals("type");
                parser.skipChildren();
            }
        } catch (IOException e) {
            // The reader that is chosen meets the same fault, and names its place.
        }
        return scene ? SCENE : GEOJSON;
    }

    void read(String text, ImportedShapes contents) {
        switch (this) {
            case SCENE ->
                throw OtherFormats.unknown("", "this JSON is no format to import; if it is a scene, open it instead");
            case OVERPASS -> throw OtherFormats.named("Overpass JSON", "ask for [out:xml], or export GeoJSON");
            case POLYGON -> ContestReader.read(text, contents);
            case GEOJSON -> {
                if (text.lines()
                                .limit(2)
                                .filter(line -> line.matches("\\{.*\"Feature\".*}\\s*"))
                                .count()
                        == 2) {
                    throw OtherFormats.map("line-delimited GeoJSON");
                }
                GeoJsonReader.read(text, contents);
            }
        }
    }
}
