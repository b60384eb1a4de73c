package penumbra.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.scene.Clock;

/**
 * The probability over time as a table. Times are seconds, and where they are dates they are also spelled out.
 *
 * @param rows of numbers and text; NaN stands for no number
 */
public record TimeTable(List<String> columns, List<List<Object>> rows) {
    /** A row for each moment. One in a gap has no probability. */
    public static TimeTable moments(TimeCurve curve) {
        return of(
                curve,
                List.of("value", "probability", "error"),
                List.of("time"),
                IntStream.range(0, curve.size()).mapToObj(i -> new double[] {
                    curve.time(i), curve.value(i), Double.isNaN(curve.value(i)) ? Double.NaN : curve.error(i)
                }));
    }

    public static TimeTable episodes(TimeCurve curve, double threshold) {
        return of(
                curve,
                List.of("from", "to", "seconds", "peak"),
                List.of("start", "end"),
                curve.episodes(threshold).stream().map(episode -> {
                    double step = Math.max(1e-9, episode.period().length() / 1000);
                    double from = Clock.rounded(episode.period().from(), step);
                    double to = Clock.rounded(episode.period().to(), step);
                    return new double[] {from, to, Clock.rounded(to - from, step), Math.rint(100 * episode.peak()) / 100
                    };
                }));
    }

    /** @param spelled the names of the columns that repeat the first ones as dates */
    private static TimeTable of(TimeCurve curve, List<String> columns, List<String> spelled, Stream<double[]> rows) {
        List<String> dates = Clock.isDate(curve.period().from()) ? spelled : List.of();
        return new TimeTable(
                Stream.concat(columns.stream(), dates.stream()).toList(),
                rows.map(numbers -> {
                            List<Object> row = new ArrayList<>();
                            for (int i = 0; i < numbers.length; i++) {
                                row.add(i < spelled.size() ? TrackFormat.time(numbers[i]) : numbers[i]);
                            }
                            IntStream.range(0, dates.size()).forEach(i -> row.add(Clock.iso(numbers[i])));
                            return row;
                        })
                        .toList());
    }

    public String csv() {
        return rows.stream()
                .map(row -> row.stream().map(TimeTable::cell).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining("", String.join(",", columns) + "\n", ""));
    }

    private static String cell(Object value) {
        if (value.equals(Double.NaN)) {
            return "";
        }
        return value instanceof String text ? text : JsonText.write(value);
    }

    /** For {@link JsonText#write}, which writes null where there is no number. */
    public Stream<Map<String, Object>> objects() {
        return rows.stream().map(row -> {
            Map<String, Object> object = JsonText.object();
            for (int i = 0; i < row.size(); i++) {
                object.put(columns.get(i), row.get(i).equals(Double.NaN) ? JsonText.NULL : row.get(i));
            }
            return object;
        });
    }
}
