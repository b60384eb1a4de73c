package penumbra.internal.analysis;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;

/**
 * The catalogue of the numbers that the engine computes for whatever scene is on show. A label or a lesson's text can
 * state one as {@code {{name}}}, and a goal can ask for it.
 *
 * @param detail what follows the name: an ε, the place of a point set, an obstacle's name, a point or two marks; often nothing
 */
public record Quantity(Kind kind, String detail) {
    private static final String DECIMAL = "\\d{1,30}(\\.\\d{1,30})?";

    /** What a quantity depends on besides the scene. */
    public enum Input {
        NOTHING,
        /** The ε given, or else the view's. */
        EPSILON,
        POINT_SET,
        OBSTACLE,
        /** The picked polygons and the frame. */
        VIEW,
        /** The view with its pinned line. */
        LINE,
        LINE_AND_POINT,
        /** Two marks, by their names. */
        MARKS,
        /** What a label is tied to. */
        ANCHOR
    }

    /** The numbers that can be asked for, each with what a sentence calls it. */
    public enum Kind {
        PROBABILITY(Input.NOTHING, "the probability"),
        BOTH_FREE(Input.NOTHING, "the probability that both points are in free space"),
        SHARE(Input.OBSTACLE, "the share of the pairs blocked by"),
        WITHOUT(Input.OBSTACLE, "the probability without"),
        GAIN(Input.OBSTACLE, "the gain from removing"),
        MOVED(Input.NOTHING, "the number of changed obstacles"),
        AREA_SHARE(Input.NOTHING, "the room’s share of its hull"),
        PEAK(Input.NOTHING, "the greatest density of p"),
        HOURGLASS_RULE(Input.NOTHING, "the value of the hourglass rule"),
        CLEAR_LINES(Input.NOTHING, "the number of clear sight lines"),
        CLEAR_PAIRS(Input.POINT_SET, "the number of clear pairs"),
        PAIRS(Input.POINT_SET, "the number of pairs"),
        EPSILON(Input.EPSILON, "the value of ε"),
        DISKS(Input.EPSILON, "the number of disks"),
        DISK_ERROR(Input.EPSILON, "the disks’ error"),
        POLYGONS(Input.EPSILON, "the number of polygons"),
        POLYGON_ERROR(Input.EPSILON, "the polygons’ error"),
        VERTICES(Input.EPSILON, "the number of vertices"),
        PAPER(Input.EPSILON, "the polygons’ estimate"),
        PAPER_GAP(Input.EPSILON, "the estimate’s distance from P"),
        PICKED_PROBABILITY(Input.VIEW, "the probability for the picked polygons"),
        CELLS(Input.VIEW, "the number of cells"),
        LAYERS(Input.VIEW, "the number of layers"),
        SEEN_AREA(Input.NOTHING, "the area in sight"),
        SEEN_SHARE(Input.NOTHING, "the share of the room in sight"),
        VIEWERS(Input.NOTHING, "the number of points that look"),
        WINDOWS(Input.NOTHING, "the number of windows"),
        EVENTS(Input.VIEW, "the number of events"),
        CROSSED_EDGES(Input.VIEW, "the number of edges that the ray crosses"),
        GRAPH_EDGES(Input.NOTHING, "the number of edges of the visibility graph"),
        BITANGENTS(Input.NOTHING, "the number of bitangents"),
        DISTANCE(Input.MARKS, "the distance between"),
        CELL_SHARE(Input.LINE, "the cell’s share of the pairs"),
        ALPHA(Input.LINE, "the value of α"),
        BETA(Input.LINE, "the value of β"),
        THETA(Input.LINE, "the value of θ"),
        RHO(Input.LINE, "the value of ρ"),
        SEGMENTS(Input.LINE, "the number of maximal segments"),
        HEIGHT(Input.LINE_AND_POINT, "the height above the line of the point"),
        LENGTH(Input.ANCHOR, "the length of its edge or arrow"),
        X(Input.ANCHOR, "the x of its point"),
        Y(Input.ANCHOR, "the y of its point");

        /** Those that are quick enough to be drawn in every frame. They are about what the label is tied to, if anything. */
        public static final List<Kind> IN_LABELS =
                List.of(PROBABILITY, CELLS, EPSILON, SHARE, LENGTH, X, Y, ALPHA, BETA, THETA, RHO, PAIRS, CLEAR_PAIRS);

        public static final List<Kind> IN_LESSONS =
                Stream.of(values()).filter(kind -> kind.input != Input.ANCHOR).toList();

        public final Input input;
        private final String caption;

        Kind(Input input, String caption) {
            this.input = input;
            this.caption = caption;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** For a menu of what a label can show. */
        public String captionInLabel() {
            return "T" + caption.substring(1) + (this == SHARE ? " its obstacle, or in its cell" : "");
        }

        static Kind named(String word, List<Kind> among) {
            return among.stream()
                    .filter(each -> each.word().equals(word))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("there is no number called {{" + word + "}}; there are "
                            + among.stream().map(Kind::word).collect(Collectors.joining(", "))));
        }
    }

    /** From a name with its detail as a lesson writes them, such as {@code paper 0.1}. */
    public static Quantity parse(String text) {
        String[] parts = text.strip().split("\\s+", 2);
        Quantity quantity = new Quantity(Kind.named(parts[0], Kind.IN_LESSONS), parts.length == 1 ? "" : parts[1]);
        String wanted = quantity.wanted();
        if (!wanted.isEmpty()) {
            throw new BadInputException("{{" + parts[0] + "}} takes " + wanted + ", but is given "
                    + (parts.length == 1 ? "nothing" : parts[1]));
        }
        return quantity;
    }

    /** With a detail, if the kind needs one. */
    public static Quantity example(Kind kind) {
        return new Quantity(
                kind,
                kind.input == Input.MARKS
                        ? "a b"
                        : kind.input == Input.OBSTACLE ? "A" : kind.input == Input.LINE_AND_POINT ? "0 0" : "");
    }

    /** What the detail should have been; empty if it will do. */
    private String wanted() {
        double number = detail.matches(DECIMAL) ? Double.parseDouble(detail) : Double.NaN;
        return switch (kind.input) {
            case EPSILON ->
                detail.isEmpty() || number >= View.Picks.LEAST_EPSILON && number <= View.Picks.GREATEST_EPSILON
                        ? ""
                        : "an ε from 0.01 to 1";
            case POINT_SET -> detail.isEmpty() || number == 1 || number == 2 ? "" : "1 or 2";
            case OBSTACLE -> detail.isEmpty() ? "the name of an obstacle" : "";
            case MARKS ->
                detail.matches("\\S+\\s+\\S+") ? "" : "the names of a point and of a point, a line or a segment";
            case LINE_AND_POINT -> detail.matches("-?" + DECIMAL + "\\s+-?" + DECIMAL) ? "" : "the x and y of a point";
            case NOTHING, VIEW, LINE, ANCHOR -> detail.isEmpty() ? "" : "no argument";
        };
    }

    /** As it is written in a lesson. */
    public String word() {
        return (kind.word() + " " + detail).strip();
    }

    /** For the middle of a sentence. */
    public String caption() {
        return switch (kind.input) {
            case OBSTACLE -> kind.caption + " " + detail;
            case MARKS ->
                kind.caption + " " + detail.replaceFirst("\\s+", " and ").replaceAll("\\bl(?=[0-9])", "ℓ");
            case LINE_AND_POINT -> kind.caption + " (" + detail.replaceFirst("\\s+", ", ") + ")";
            case EPSILON -> kind.caption + (detail.isEmpty() ? "" : " for ε = " + detail);
            case NOTHING, POINT_SET, VIEW, LINE, ANCHOR -> kind.caption;
        };
    }

    public boolean needsLine() {
        return kind.input == Input.LINE || kind.input == Input.LINE_AND_POINT;
    }

    public double epsilon(View view) {
        return kind.input == Input.EPSILON && !detail.isEmpty()
                ? Double.parseDouble(detail)
                : view.picks().epsilon();
    }

    /** Counted from 0. */
    public int pointSet() {
        return detail.isEmpty() ? 0 : (int) Double.parseDouble(detail) - 1;
    }

    Vec point() {
        String[] xy = detail.split("\\s+", 2);
        return new Vec(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
    }

    /** Within one step, the value stays the same for as long as these are equal. */
    public List<?> inputs(ViewedScene viewed) {
        return switch (kind.input) {
            case NOTHING, POINT_SET, OBSTACLE, MARKS -> List.of(viewed.scene());
            case EPSILON -> List.of(viewed.scene(), epsilon(viewed.view()));
            case VIEW, LINE, LINE_AND_POINT, ANCHOR ->
                List.of(viewed.scene(), viewed.view().withPrimal(null).withDual(null));
        };
    }
}
