package penumbra.internal.io.imports.tracks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Reads GeoJSON with times: lines that have a time for each position, or points that each have one. Points among shapes
 * are no track, as the features of a map often carry the time of their last edit.
 */
final class GeoJsonTracks {
    static final String FORMAT = "GeoJSON";

    private static final List<String> LISTS =
            List.of("coordTimes", "times", "timestamps", "datetimes", "time", "timestamp");
    private static final Pattern TIMED_LINE = Pattern.compile(
            "\"(?:" + String.join("|", LISTS) + ")\"\\s*+:\\s*+\\[" + "|\\[(?:\\s*+[-\\d.eE]++\\s*+,){3}\\s*+\\d{9}");
    private static final Pattern SHAPE = Pattern.compile("\"(?:Multi)?(?:Polygon|LineString)\"");

    private final Recording recording = new Recording(FORMAT);
    private int features;
    private boolean timed;
    private boolean lines;

    private GeoJsonTracks() {}

    static Optional<Recording> read(String text, Work work) {
        boolean points = text.contains("\"Point\"") && !SHAPE.matcher(text).find();
        if (!points && !TIMED_LINE.matcher(text).find()) {
            return Optional.empty();
        }
        GeoJsonTracks reader = new GeoJsonTracks();
        Json root = JsonText.parse(text, "features", feature -> {
            work.check();
            reader.feature(feature, points);
        });
        if (root.find("geometry") != null) {
            reader.feature(root, points);
        }
        Json system = root.find("crs");
        Json named = system != null && system.isObject() ? system.find("properties") : null;
        String name = named != null && named.isObject() ? cell(named.find("name")) : "";
        reader.recording.degrees = name.matches(".*(CRS84|4326)") ? true : null;
        if (!reader.lines) {
            reader.recording.joinIfUnnamed();
        }
        return Optional.of(reader.recording).filter(any -> reader.timed);
    }

    private void feature(Json feature, boolean points) {
        features++;
        Json geometry = feature.isObject() ? feature.find("geometry") : null;
        Json own = feature.isObject() ? feature.find("properties") : null;
        Map<String, Json> properties = own != null && own.isObject() ? own.members() : Map.of();
        List<String> names = List.copyOf(properties.keySet());
        Map<Column, Integer> places = Column.among(names);
        Function<Column, String> cells =
                column -> places.containsKey(column) ? cell(properties.get(names.get(places.get(column)))) : "";
        Json coordinates = geometry != null && geometry.isObject() ? geometry.find("coordinates") : null;
        String type = geometry == null || coordinates == null ? "" : cell(geometry.find("type"));
        if (coordinates == null || points && type.equals("Point")) {
            timed |= coordinates != null && !Recording.time(cells).isEmpty();
            recording.add(cells.apply(Column.INDIVIDUAL), cells, () -> position(coordinates), features);
        } else if (!type.matches("(Multi)?LineString|MultiPoint")
                || !line(flat(coordinates, type.equals("MultiLineString")), properties, cells)) {
            recording.skipped.add(Skipped.Reason.SHAPE);
        }
    }

    /** False if it has no times. Lines of the same name are one individual. */
    private boolean line(List<Json> positions, Map<String, Json> properties, Function<Column, String> cells) {
        Json nested = properties.get("coordinateProperties");
        Map<String, Json> lists = nested != null && nested.isObject() ? nested.members() : Map.of();
        List<String> times = LISTS.stream()
                .flatMap(key -> Stream.of(properties.get(key), lists.get(key)))
                .filter(list -> list != null && list.isList() && !list.list().isEmpty())
                .findFirst()
                .map(list -> flat(list, list.list().get(0).isList()).stream()
                        .map(GeoJsonTracks::cell)
                        .toList())
                .orElseGet(() -> positions.stream()
                        .filter(at -> at.isList() && at.list().size() == 4)
                        .map(at -> cell(at.list().get(3)))
                        .filter(time -> time.matches("\\d{9}.*"))
                        .toList());
        if (times.isEmpty()) {
            return false;
        }
        if (times.size() != positions.size()) {
            throw new BadInputException(recording.place(features) + " has " + positions.size() + " positions but "
                    + times.size() + " times");
        }
        timed = true;
        lines = true;
        String name = cells.apply(Column.INDIVIDUAL);
        String individual = name.isEmpty() ? recording.freshName(name) : name;
        for (int i = 0; i < times.size(); i++) {
            int index = i;
            recording.add(
                    individual,
                    column -> column == Column.TIME ? times.get(index) : cells.apply(column),
                    () -> position(positions.get(index)),
                    features);
        }
        return true;
    }

    private static List<Json> flat(Json list, boolean ofLists) {
        return ofLists
                ? list.list().stream().flatMap(part -> part.list().stream()).toList()
                : list.list();
    }

    private static @Nullable Vec position(@Nullable Json at) {
        return at == null || !at.isList() || at.list().size() < 2
                ? null
                : TableTracks.pair(cell(at.list().get(0)), cell(at.list().get(1)));
    }

    /** A value as a table would hold it. */
    private static String cell(@Nullable Json value) {
        if (value != null && value.isNumber()) {
            return BigDecimal.valueOf(value.number()).stripTrailingZeros().toPlainString();
        }
        if (value != null && value.isFlag()) {
            return Boolean.toString(value.flag());
        }
        return value != null && value.isText() ? value.text().strip() : "";
    }
}
