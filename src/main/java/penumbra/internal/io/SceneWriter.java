package penumbra.internal.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Underlay;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Weighted;
import penumbra.internal.views.overlays.Show;

/** Writes scene files, with one obstacle to a line so that they compare well. */
public final class SceneWriter {
    private SceneWriter() {}

    public static void write(Path file, ViewedScene viewed) {
        AtomicFile.write(file, content(UnderlayFormat.relative(viewed, file)));
    }

    /** The text piece by piece, as that of two long tracks would take much of the memory. */
    public static AtomicFile.Content content(ViewedScene viewed) {
        return stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            write(out, viewed);
            out.flush();
        };
    }

    public static String text(ViewedScene viewed) {
        StringBuilder out = new StringBuilder();
        try {
            write(out, viewed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private static void write(Appendable out, ViewedScene viewed) throws IOException {
        Scene scene = viewed.scene();
        out.append("{\n  \"format\": ").append(JsonText.write(SceneReader.FORMAT));
        add(out, "version", version(viewed));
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
        for (PointPart point : PointPart.values()) {
            Track track = scene.tracks().of(point).orElse(null);
            if (track != null) {
                TrackFormat.write(key(out, point.name(scene)), track, SceneWriter::component);
            } else if (point.existsIn(scene)) {
                add(out, point.name(scene), distribution(point.distribution(scene)));
            }
        }
        lines(
                key(out, "obstacles"),
                scene.obstacles().stream().map(SceneWriter::obstacle).toList());
        Geometry room = scene.room();
        if (room != null) {
            add(out, "room", Wkt.write(room));
        }
        if (!scene.sight().isPlain()) {
            add(out, "sight", SightFormat.write(scene.sight()));
        }
        if (!scene.tracks().isEmpty()) {
            add(out, "time", TrackFormat.time(scene.tracks().time()));
        }
        if (scene.tracks().zone() != 0) {
            add(out, "zone", Clock.zoneName(scene.tracks().zone()));
        }
        if (scene.tracks().threshold() != Tracks.NONE.threshold()) {
            add(out, "threshold", scene.tracks().threshold());
        }
        Underlay underlay = scene.underlay();
        if (underlay != null) {
            add(out, "underlay", UnderlayFormat.write(underlay));
        }
        if (!viewed.view().equals(View.DEFAULT)) {
            add(out, "view", ViewFormat.write(viewed.view()));
        }
        for (var list : ArtworkWriter.lists(scene.artwork()).entrySet()) {
            lines(key(out, list.getKey()), list.getValue());
        }
        out.append("\n}\n");
    }

    private static Appendable key(Appendable out, String key) throws IOException {
        return out.append(",\n  \"" + key + "\": ");
    }

    private static void add(Appendable out, String key, Object value) throws IOException {
        key(out, key).append(JsonText.write(value));
    }

    private static void lines(Appendable out, List<?> items) throws IOException {
        out.append(items.stream()
                .map(item -> "\n    " + JsonText.write(item))
                .collect(Collectors.joining(",", "[", items.isEmpty() ? "]" : "\n  ]")));
    }

    static List<Double> pair(Vec v) {
        return List.of(v.x(), v.y());
    }

    /** The oldest version that holds everything, so that as many releases as possible open the file. */
    public static int version(ViewedScene viewed) {
        Scene scene = viewed.scene();
        if (!scene.sight().isPlain()
                || !scene.tracks().isEmpty()
                || !scene.hasPair()
                || Show.in(viewed.view()).stream().anyMatch(show -> show.since() >= 3)
                || !scene.artwork().annotations().stream().allMatch(ArtworkWriter::fitsVersion2)) {
            return 3;
        }
        if (scene.artwork().figures().stream().anyMatch(FigurePlan::needsVersion3)) {
            return 3;
        }
        boolean first = scene.underlay() == null
                && scene.artwork().withPath(List.of()).equals(Artwork.NONE)
                && fitsVersion1(scene.p())
                && fitsVersion1(scene.q())
                && scene.obstacles().stream()
                        .allMatch(
                                o -> o.flags().isEmpty() && o.body().match(solid -> true, wall -> true, disk -> false));

        return first ? 1 : 2;
    }

    private static boolean fitsVersion1(Distribution d) {
        return d.matchWhole(
                single -> single.match(gaussian -> true, uniform -> true, round -> false, point -> true),
                mixture -> false);
    }

    private static Map<String, Object> distribution(Distribution d) {
        return d.matchWhole(
                SceneWriter::component,
                mixture -> JsonText.object(
                        "type",
                        "mixture",
                        "parts",
                        mixture.given().stream().map(SceneWriter::weighted).toList()));
    }

    private static Map<String, Object> weighted(Weighted part) {
        Map<String, Object> json = JsonText.object("weight", part.weight());
        json.putAll(component(part.component()));
        return json;
    }

    private static Map<String, Object> component(Component component) {
        return component.match(
                SceneWriter::gaussian,
                uniform -> JsonText.object("type", "uniform", "region", Wkt.write(uniform.region())),
                round -> JsonText.object("type", "uniform", "disk", disk(round.disk())),
                point -> JsonText.object("type", "point", "center", pair(point.center())));
    }

    private static Map<String, Object> disk(Disk disk) {
        return JsonText.object("center", pair(disk.center()), "radius", disk.radius());
    }

    private static Map<String, Object> gaussian(Gaussian g) {
        Map<String, Object> json = JsonText.object("type", "gaussian", "center", pair(g.center()));
        if (g.isRound() && g.major() * g.major() == g.xx()) {
            json.put("sigma", g.major());
        } else {
            json.put("covariance", List.of(List.of(g.xx(), g.xy()), List.of(g.xy(), g.yy())));
        }
        return json;
    }

    private static Object obstacle(Obstacle obstacle) {
        Map<String, Object> json = obstacle.body()
                .match(
                        solid -> JsonText.object("shape", Wkt.write(solid.outline())),
                        wall -> JsonText.object("shape", Wkt.write(wall.outline())),
                        disk -> JsonText.object("disk", disk(disk)));
        json.put("name", obstacle.name());
        json.put("color", obstacle.color());
        json.put("flags", obstacle.flags().stream().sorted().map(Json::word).toList());
        json.values().removeIf(value -> value.equals("") || value.equals(List.of()));
        return json.size() == 1 ? json.getOrDefault("shape", json) : json;
    }
}
