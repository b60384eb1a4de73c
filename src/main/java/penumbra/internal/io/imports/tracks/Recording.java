package penumbra.internal.io.imports.tracks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** What a file of tracks says, before any choice of the user's: its individuals, their rows, and what was unusable. */
public final class Recording {
    private static final int MOST_ROWS = 1_000_000;

    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)\\d\\d?:\\d\\d[\\d:.,]* ?[a-z.+\\d:-]{0,9}|\\d{6}");
    private static final Set<String> YES = Set.of("true", "t", "1", "yes", "y", "wahr", "vrai");
    private static final Set<String> NO = Set.of("false", "f", "0", "no", "n", "falsch", "faux");

    final String format;

    /** Whether the positions are longitude and latitude; null if the file does not say. */
    @Nullable
    Boolean degrees;

    final ImportReport report = new ImportReport();
    final Skipped skipped = new Skipped();
    private final Map<String, List<Row>> rows = new LinkedHashMap<>();

    /** The first spelling of each name, under a form that its other spellings share. */
    private final Map<String, String> names = new HashMap<>();

    private int count;

    /** @param place where it stands in the file: a line, or the number of a feature */
    record Row(Timestamp time, Vec position, FixError error, int place) {}

    /** An animal, a person or a recorded track. One without a name in the file is called by its number. */
    public record Individual(String name, List<Row> rows) {
        public int size() {
            return rows.size();
        }
    }

    Recording(String format) {
        this.format = format;
    }

    /** Empty if the text is no file of tracks. */
    public static Optional<Recording> read(String text, Work work) {
        return switch (text.chars()
                .filter(c -> !Character.isWhitespace(c))
                .findFirst()
                .orElse(' ')) {
            case '<' -> XmlTracks.read(text, work);
            case '{' -> GeoJsonTracks.read(text, work);
            default -> TableTracks.read(text, work);
        };
    }

    /**
     * Takes a row, or counts why it cannot.
     *
     * @param cells gives the empty text for what the row does not have
     * @param position gives null if the row has none
     */
    void add(String individual, Function<Column, String> cells, Supplier<@Nullable Vec> position, int place) {
        try {
            Vec at = position.get();
            String time = time(cells);
            if (at == null || Boolean.TRUE.equals(degrees) && at.equals(Vec.ZERO)) {
                skipped.add(Skipped.Reason.NO_POSITION);
            } else if (isOutlier(cells)) {
                skipped.add(Skipped.Reason.OUTLIER);
            } else if (time.isEmpty()) {
                skipped.add(Skipped.Reason.NO_TIME);
            } else if (Boolean.TRUE.equals(degrees) && (Math.abs(at.x()) > 360 || Math.abs(at.y()) > 90)) {
                throw new BadInputException(
                        JsonText.number(at.x()) + " " + JsonText.number(at.y()) + " is not a longitude and a latitude");
            } else {
                Row row = new Row(Timestamp.parse(time), at, FixError.of(cells), place);
                rows.computeIfAbsent(known(individual), name -> new ArrayList<>())
                        .add(row);
                count++;
            }
        } catch (BadInputException fault) {
            skipped.add(fault.at(place(place)));
        }
        if (count > MOST_ROWS) {
            throw new BadInputException("the file has more fixes than the limit of 1,000,000; split it by individual");
        }
    }

    /** Names that were typed by hand may differ in case, in the encoding of an accent, or by a stray mark. */
    private String known(String name) {
        if (rows.containsKey(name)) {
            return name;
        }
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Cntrl}]|\\.$", "");
        String first = names.computeIfAbsent(plain, any -> name);
        if (!first.equals(name)) {
            report.assume("Took “" + Element.brief(name) + "” and “" + Element.brief(first) + "” for one individual.");
        }
        return first;
    }

    String place(int place) {
        return (format.equals(GeoJsonTracks.FORMAT) ? "feature " : "line ") + place;
    }

    /** A date and a time of day may stand in two columns. */
    static String time(Function<Column, String> cells) {
        String date = cells.apply(Column.DATE);
        String time = cells.apply(Column.TIME);
        if (Column.isBlank(time)) {
            return Column.isBlank(date) ? "" : date;
        }
        if (Column.isBlank(date) || !TIME_OF_DAY.matcher(time).matches()) {
            return time;
        }
        return date.contains(":") ? date : date + " " + time.replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d)$", "$1:$2:$3");
    }

    private static boolean isOutlier(Function<Column, String> cells) {
        Function<Column, String> word = column -> cells.apply(column).toLowerCase(Locale.ROOT);
        return !YES.contains(word.apply(Column.VALID))
                && (NO.contains(word.apply(Column.VISIBLE))
                        || YES.contains(word.apply(Column.OUTLIER))
                        || YES.contains(word.apply(Column.COMPUTED_OUTLIER))
                        || YES.contains(word.apply(Column.IMPORTED_OUTLIER))
                        || word.apply(Column.CLASS).equals("z"));
    }

    /** Names that are all different are those of the rows, such as "point 17", and of no individuals. */
    void joinIfUnnamed() {
        if (rows.size() > 1 && rows.size() == count) {
            List<Row> all = rows.values().stream().flatMap(List::stream).toList();
            rows.clear();
            rows.put("", all);
        }
    }

    /** A name for one more individual, which no other has. */
    String freshName(String wanted) {
        String name = wanted;
        for (int n = 2; rows.containsKey(name); n++) {
            name = (wanted.isEmpty() ? "track" : wanted) + " " + Math.max(n, rows.size() + 1);
        }
        return name;
    }

    /** In the order in which they first appear with a usable row. */
    public List<Individual> individuals() {
        List<Individual> all = new ArrayList<>();
        rows.forEach((name, own) -> all.add(new Individual(name.isEmpty() ? "track " + (all.size() + 1) : name, own)));
        return all;
    }

    Stream<Row> rows() {
        return rows.values().stream().flatMap(List::stream);
    }

    Stream<Timestamp> times(Timestamp.Kind kind) {
        return rows().map(Row::time).filter(time -> time.kind() == kind);
    }

    /** Whether no date shows if the day or the month comes first, and it matters. */
    public boolean hasAmbiguousDates() {
        return !ambiguousDate().isEmpty()
                && times(Timestamp.Kind.EITHER).allMatch(time -> Math.max(time.first(), time.second()) <= 12);
    }

    /** Such as "7/2/2019"; empty if there is none. */
    public String ambiguousDate() {
        return times(Timestamp.Kind.EITHER)
                .filter(time -> time.first() != time.second())
                .findFirst()
                .map(time -> time.first() + "/" + time.second() + "/" + time.year())
                .orElse("");
    }

    /** Whether {@link TrackOptions#zone} can have an effect. */
    public boolean hasLocalTimes() {
        return rows().map(Row::time)
                .anyMatch(time -> time.zone() == null
                        && time.kind() != Timestamp.Kind.CLOCK
                        && (time.kind() != Timestamp.Kind.NUMBER || TimeReading.mayBeSerial(time.seconds())));
    }

    /** Whether {@link TrackOptions#sigma} has an effect. */
    public boolean hasUnstatedErrors() {
        return rows().anyMatch(row -> row.error.rule() == FixError.Rule.NONE);
    }

    /** Whether {@link TrackOptions#perHdop} has an effect on stated errors. */
    public boolean hasDops() {
        return rows().anyMatch(row -> row.error.rule() == FixError.Rule.HDOP || row.error.rule() == FixError.Rule.DOP);
    }

    /** Whether the file can also be imported as shapes. */
    public boolean mayHoldShapes() {
        return !format.equals("GPX");
    }

    /** Whether the file leaves open if its positions are degrees. */
    public boolean hasPlainCoordinates() {
        return degrees == null;
    }
}
