package penumbra.internal.io;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.views.overlays.Show;

/** A {@link View} as the {@code view} object of a scene or a lesson step. */
public final class ViewFormat {
    private ViewFormat() {}

    /** Keys that are left out keep their value from {@code base}. */
    public static View read(Json json, View base, Consumer<String> warnings) {
        json.allow(
                warnings,
                "primal",
                "dual",
                "frame",
                "chart",
                "show",
                "also",
                "epsilon",
                "polygons",
                "probe",
                "stack",
                "ray",
                "viewers");
        Json frame = json.find("frame");
        Json chart = json.find("chart");
        Json show = json.find("show");
        Json polygons = json.find("polygons");
        Json viewers = json.find("viewers");
        Vec picked = polygons == null ? new Vec(base.picks().p(), base.picks().q()) : polygons.point();
        double epsilon = json.number("epsilon", base.picks().epsilon());
        Set<Show> shown = new HashSet<>(show == null ? Show.in(base) : List.of());
        Stream.concat(Stream.ofNullable(show), Stream.ofNullable(json.find("also")))
                .flatMap(list -> list.list().stream())
                .forEach(item -> shown.add(item.choice(Show.class)));
        return new View(
                box(json.find("primal"), base.primal()),
                box(json.find("dual"), base.dual()),
                frame == null ? base.frame() : frame.choice(View.Frame.class),
                chart == null ? base.chart() : chart.choice(View.ChartChoice.class),
                Show.only(base, shown).switched(),
                json.checking(() -> new View.Picks(epsilon, picked.x(), picked.y())),
                probe(json.find("probe"), base.probe(), warnings),
                camera(json.find("stack"), base.camera(), warnings),
                json.number("ray", base.ray()),
                viewers == null
                        ? base.viewers()
                        : viewers.list().stream().map(Json::text).toList());
    }

    private static @Nullable Box box(@Nullable Json json, @Nullable Box otherwise) {
        if (json == null) {
            return otherwise;
        }
        List<Json> n = json.list(4);
        Box box = new Box(
                n.get(0).number(),
                n.get(1).number(),
                n.get(2).number(),
                n.get(3).number());
        if (!(box.width() > 1e-100 && box.height() > 1e-100)) {
            throw json.fail("a box is [least x, least y, greatest x, greatest y], with some width and height");
        }
        return box;
    }

    private static @Nullable Line probe(@Nullable Json json, @Nullable Line otherwise, Consumer<String> warnings) {
        if (json == null) {
            return otherwise;
        }
        json.allow(warnings, "point", "angle");
        return new Line(json.get("point").point(), json.get("angle").number());
    }

    private static View.Camera camera(@Nullable Json json, View.Camera base, Consumer<String> warnings) {
        if (json == null) {
            return base;
        }
        json.allow(warnings, "turn", "tilt", "spread");
        return new View.Camera(
                json.number("turn", base.turn()),
                json.number("tilt", base.tilt()),
                json.number("spread", base.spread()));
    }

    static Map<String, Object> write(View view) {
        Map<String, Object> json = JsonText.object();
        put(json, "primal", view.primal());
        put(json, "dual", view.dual());
        json.put("frame", Json.word(view.frame()));
        json.put("chart", Json.word(view.chart()));
        if (!view.switched().isEmpty()) {
            // The first release refuses a word in "show" that it does not know, but only warns of an unknown key.
            json.put(
                    "show",
                    Show.in(view).stream()
                            .filter(show -> show.since() == 1)
                            .map(Json::word)
                            .toList());
            json.put(
                    "also",
                    Show.in(view).stream()
                            .filter(show -> show.since() > 1)
                            .map(Json::word)
                            .toList());
            json.remove("also", List.of());
        }
        json.put("epsilon", view.picks().epsilon());
        json.put("polygons", List.of(view.picks().p(), view.picks().q()));
        Line probe = view.probe();
        if (probe != null) {
            json.put("probe", JsonText.object("point", SceneWriter.pair(probe.point()), "angle", probe.angle()));
        }
        ArtworkWriter.put(json, "ray", view.ray(), 0.0);
        ArtworkWriter.put(json, "viewers", view.viewers(), List.of());
        View.Camera camera = view.camera();
        json.put("stack", JsonText.object("turn", camera.turn(), "tilt", camera.tilt(), "spread", camera.spread()));
        return json;
    }

    private static void put(Map<String, Object> json, String key, @Nullable Box box) {
        if (box != null) {
            json.put(key, List.of(box.minX(), box.minY(), box.maxX(), box.maxY()));
        }
    }
}
