package penumbra.internal.io.imports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Counts of everything that an import leaves out or changes. */
final class Tally {
    private final Map<Event, Integer> counts = new EnumMap<>(Event.class);

    /** What can happen to a part of a file, in the order of the report. */
    enum Event {
        UNCLOSED("Repaired", "shape with an unclosed ring", "shapes with an unclosed ring"),
        INVALID("Repaired", "invalid polygon", "invalid polygons"),
        CURVED("Flattened the curves of", "shape", "shapes"),
        SPIRO("Approximated", "spiro spline", "spiro splines"),
        POINT("Skipped", "point", "points"),
        EMPTY("Skipped", "empty shape", "empty shapes"),
        COLLAPSED("Skipped", "shape with no area or length", "shapes with no area or length"),
        OPEN("Skipped", "line, which bounds no room", "lines, which bound no room"),
        ROW("Skipped", "row without a geometry", "rows without a geometry"),
        HIDDEN("Skipped", "hidden element", "hidden elements"),
        TEXT("Skipped", "text", "texts"),
        IMAGE("Skipped", "image", "images"),
        MARK("Skipped", "mark or symbol", "marks or symbols"),
        LINK("Skipped", "link to something outside the file", "links to something outside the file"),
        DANGLING("Skipped", "link to a missing element", "links to missing elements"),
        CLIP("Ignored", "clipping path or mask", "clipping paths or masks"),
        ORIGIN("Ignored", "transform-origin", "transform-origins"),
        SELECTOR("Ignored", "complex style rule", "complex style rules");

        private final String verb;
        private final String one;
        private final String many;

        Event(String verb, String one, String many) {
            this.verb = verb;
            this.one = one;
            this.many = many;
        }
    }

    void add(Event event) {
        counts.merge(event, 1, Integer::sum);
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        counts.forEach((event, n) -> sentences.add(event.verb + " " + count(n, event.one, event.many) + "."));
        return sentences;
    }

    static boolean wrote(String sentence) {
        return Stream.of(Event.values()).anyMatch(event -> sentence.startsWith(event.verb));
    }

    static String count(int n, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", n, n == 1 ? one : many);
    }
}
