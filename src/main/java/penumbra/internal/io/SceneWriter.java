package penumbra.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sheet;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;

/** Writes scene files, with one obstacle to a line so that they compare well. */
public final class SceneWriter {
    private SceneWriter() {}

    public static void write(Path file, Sheet sheet) {
        AtomicFile.write(file, text(sheet));
    }

    public static String text(Sheet sheet) {
        Scene scene = sheet.scene();
        StringJoiner out = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        add(out, "format", SceneReader.FORMAT);
        add(out, "version", SceneReader.VERSION);
        if (!scene.title().isEmpty()) {
            add(out, "title", scene.title());
        }
        if (!scene.site().unit().isEmpty()) {
            add(out, "unit", scene.site().unit());
        }
        Vec origin = scene.site().origin();
        if (origin != null) {
            add(out, "origin", pair(origin));
        }
        add(out, "p", distribution(scene.p()));
        add(out, "q", distribution(scene.q()));
        out.add(scene.obstacles().stream()
                .map(o -> "\n    " + JsonText.write(obstacle(o)))
                .collect(Collectors.joining(
                        ",", "\"obstacles\": [", scene.obstacles().isEmpty() ? "]" : "\n  ]")));
        Geometry room = scene.room();
        if (room != null) {
            add(out, "room", Wkt.write(room));
        }
        if (!sheet.view().equals(View.DEFAULT)) {
            add(out, "view", ViewFormat.write(sheet.view()));
        }
        return out.toString();
    }

    private static void add(StringJoiner out, String key, Object value) {
        out.add("\"" + key + "\": " + JsonText.write(value));
    }

    static List<Double> pair(Vec v) {
        return List.of(v.x(), v.y());
    }

    private static Map<String, Object> distribution(Distribution d) {
        if (d instanceof Uniform uniform) {
            return JsonText.object("type", "uniform", "region", Wkt.write(uniform.region()));
        }
        if (!(d instanceof Gaussian g)) {
            return JsonText.object("type", "point", "center", pair(d.center()));
        }
        Map<String, Object> json = JsonText.object("type", "gaussian", "center", pair(g.center()));
        if (g.isRound() && g.major() * g.major() == g.xx()) {
            json.put("sigma", g.major());
        } else {
            json.put("covariance", List.of(List.of(g.xx(), g.xy()), List.of(g.xy(), g.yy())));
        }
        return json;
    }

    private static Object obstacle(Obstacle obstacle) {
        Map<String, Object> json = JsonText.object(
                "shape", Wkt.write(obstacle.shape()), "name", obstacle.name(), "color", obstacle.color());
        json.values().removeIf(""::equals);
        return json.size() == 1 ? json.values().iterator().next() : json;
    }
}
