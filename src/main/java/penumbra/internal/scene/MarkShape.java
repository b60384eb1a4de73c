package penumbra.internal.scene;

import java.util.Locale;
import java.util.Optional;

/** Where a point, a line or a segment is now: at {@code from}, or from there through or up to {@code to}. */
public record MarkShape(Form form, Vec from, Vec to) {
    /** The kinds of mark. */
    public enum Form {
        POINT,
        LINE,
        SEGMENT;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static MarkShape point(Vec at) {
        return new MarkShape(Form.POINT, at, at);
    }

    /** The line that it is, or that it lies on; empty for a point. */
    public Optional<Line> line() {
        return from.equals(to) ? Optional.empty() : Optional.of(Line.through(from, to));
    }

    public Vec nearest(Vec place) {
        return line().filter(any -> form == Form.LINE)
                .map(line -> line.nearest(place))
                .orElseGet(() -> new Segment(from, to).nearest(place));
    }
}
