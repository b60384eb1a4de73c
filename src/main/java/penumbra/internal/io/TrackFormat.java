package penumbra.internal.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Fixes;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Track;

/** Reads and writes a distribution of the type {@code track}, and a scene's keys {@code time}, {@code zone} and {@code threshold}. */
final class TrackFormat {
    private TrackFormat() {}

    static boolean isTrack(@Nullable Json json) {
        Json type = json != null && json.isObject() ? json.find("type") : null;
        return type != null && type.isText() && type.text().equalsIgnoreCase("track");
    }

    /** @param position reads a fix as the distribution that it also is */
    static Track read(Json json, Function<Json, Component> position, Consumer<String> warnings) {
        json.allow(warnings, "type", "name", "diffusion", "longestGap", "looksAhead", "fixes");
        Json listed = json.get("fixes");
        int count = listed.list().size();
        List<Fix> fixes = new ArrayList<>(listed.checking(() -> Fixes.requireCount(count)));
        for (Json item : listed.list()) {
            double time = time(item.get("time"));
            if (!fixes.isEmpty()) {
                item.get("time")
                        .checking(() ->
                                Fixes.requireOrder(fixes.get(fixes.size() - 1).time(), time));
            }
            Component at = position.apply(item);
            fixes.add(item.checking(() -> Fix.of(time, at)));
        }
        String name = json.text("name", "");
        double diffusion = json.number("diffusion", 0);
        double gap = json.number("longestGap", Track.ANY_GAP);
        boolean ahead = json.flag("looksAhead", false);
        return json.checking(() -> new Track(name, Fixes.of(fixes), diffusion, gap, ahead));
    }

    /** Seconds, or a date as text. */
    static double time(Json json) {
        if (!json.isText()) {
            return json.number();
        }
        String text = json.text();
        return json.checking(() -> Clock.parse(text));
    }

    /** The scene at the moment, and with the zone and the threshold, that an object names. */
    static Scene timed(Scene scene, Json owner, Consumer<String> warnings) {
        Json time = owner.find("time");
        Json zone = owner.find("zone");
        Json threshold = owner.find("threshold");
        if (scene.tracks().isEmpty()) {
            if (time != null || zone != null || threshold != null) {
                warnings.accept(
                        owner.place() + ": \"time\", \"zone\" and \"threshold\" are ignored, as there is no track");
            }
            return scene;
        }
        Scene zoned = zone == null
                ? scene
                : zone.checking(() -> scene.withTracks(scene.tracks().withZone(Clock.parseZone(zone.text()))));
        Scene then = time == null ? zoned : zoned.at(time(time));
        double level = owner.number("threshold", then.tracks().threshold());
        return threshold == null
                ? then
                : threshold.checking(() -> then.withTracks(then.tracks().withThreshold(level)));
    }

    /** With one fix to a line. */
    static void write(Appendable out, Track track, Function<Component, Map<String, Object>> position)
            throws IOException {
        Map<String, Object> head = JsonText.object("type", "track");
        if (!track.name().isEmpty()) {
            head.put("name", track.name());
        }
        head.put("diffusion", track.diffusion());
        if (track.longestGap() != Track.ANY_GAP) {
            head.put("longestGap", track.longestGap());
        }
        if (track.looksAhead()) {
            head.put("looksAhead", true);
        }
        String opening = JsonText.write(head);
        out.append(opening.substring(0, opening.length() - 1)).append(", \"fixes\": [");
        for (int i = 0; i < track.fixes().size(); i++) {
            Fix fix = track.fixes().get(i);
            Map<String, Object> json = JsonText.object("time", time(fix.time()));
            json.putAll(position.apply(fix.position()));
            out.append(i == 0 ? "\n    " : ",\n    ").append(JsonText.write(json));
        }
        out.append("\n  ]}");
    }

    /** A date's seconds read better without an exponent. */
    static Object time(double seconds) {
        if (Clock.isDate(seconds) && seconds == Math.rint(seconds)) {
            return (long) seconds;
        }
        return Clock.isDate(seconds) ? new BigDecimal(JsonText.number(seconds)).add(BigDecimal.ZERO) : seconds;
    }
}
