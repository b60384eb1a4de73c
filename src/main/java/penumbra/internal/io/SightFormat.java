package penumbra.internal.io;

import java.util.Map;
import java.util.function.Consumer;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Sight;

/** Reads and writes a scene's key {@code sight}. */
public final class SightFormat {
    private SightFormat() {}

    public static Sight read(Json json, Consumer<String> warnings) {
        json.allow(warnings, "range", "p", "q", "assumeFree");
        Json range = json.find("range");
        double distance = json.number("range", Sight.NO_RANGE);
        Sight sight = range == null ? Sight.PLAIN : range.checking(() -> Sight.PLAIN.withRange(distance));
        for (PointPart point : PointPart.values()) {
            Json view = json.find(Json.word(point));
            sight = view == null ? sight : sight.withView(point, view(view, warnings));
        }
        return sight.assumingFree(json.flag("assumeFree", false));
    }

    private static FieldOfView view(Json json, Consumer<String> warnings) {
        json.allow(warnings, "heading", "angle");
        double heading = json.get("heading").number();
        double angle = json.get("angle").number();
        return json.get("angle").checking(() -> new FieldOfView(heading, angle));
    }

    static Map<String, Object> write(Sight sight) {
        Map<String, Object> json = JsonText.object();
        if (sight.hasRange()) {
            json.put("range", sight.range());
        }
        for (PointPart point : PointPart.values()) {
            FieldOfView view = sight.viewOf(point);
            if (view != null) {
                json.put(Json.word(point), JsonText.object("heading", view.heading(), "angle", view.angle()));
            }
        }
        if (sight.assumeFree()) {
            json.put("assumeFree", true);
        }
        return json;
    }
}
