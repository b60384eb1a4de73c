package penumbra.internal.io.imports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;

/** The kinds of text, told apart by content. The extension decides only where the content does not. */
enum SourceFormat {
    SCENE,
    WKT,
    GEOJSON,
    /** SVG or Ipe, as the root element says. */
    XML;

    private static final Map<String, String> CONVERSIONS = Map.of(
            "pdf", "if Ipe made it, convert it with ipetoipe -xml",
            "svgz", "save it as plain SVG",
            "ai", "save it as SVG",
            "shp", "export it as GeoJSON",
            "gpkg", "export it as GeoJSON");

    static SourceFormat of(String text, String extension) {
        int first =
                text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(' ');
        return switch (first) {
            case '<' -> XML;
            case '{' -> isScene(text, extension) ? SCENE : GEOJSON;
            case '[' -> GEOJSON;
            default ->
                switch (extension) {
                    case "svg", "ipe", "xml" -> WktReader.startsLikeWkt(text) ? WKT : XML;
                    case "json", "geojson" -> WktReader.startsLikeWkt(text) ? WKT : GEOJSON;
                    default -> WKT;
                };
        };
    }

    /** In lower case, without the dot. */
    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The file's text. For a well-known binary format, the refusal says how to convert it. */
    static String textOf(Path file) {
        String advice = CONVERSIONS.get(extension(file));
        if (advice != null && Files.isRegularFile(file)) {
            throw new BadInputException("a ." + extension(file) + " file cannot be imported; " + advice);
        }
        return TextFile.read(file);
    }

    /** Looks at the outermost keys, as far as the JSON is sound. */
    private static boolean isScene(String text, String extension) {
        boolean scene = !extension.equals("geojson");
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                if (key.equals("format") && parser.getText().equals(SceneReader.FORMAT)) {
                    return true;
                }
                if (key.equals("features") || key.equals("coordinates") || key.equals("geometry")) {
                    return false;
                }
                scene &= !key.equals("type");
                parser.skipChildren();
            }
        } catch (IOException e) {
            // The reader that is chosen meets the same fault, and names its place.
        }
        return scene;
    }
}
