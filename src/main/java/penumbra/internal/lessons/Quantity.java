package penumbra.internal.lessons;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.io.Json;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;

/**
 * A number that the engine computes for whatever scene is on show. A text can state it, and a goal can ask for it.
 *
 * @param detail what follows the name: an ε, the place of a point set, an obstacle's name or a point; often nothing
 */
public record Quantity(Kind kind, String detail) implements Prose.Span {
    private static final String DECIMAL = "\\d{1,30}(\\.\\d{1,30})?";

    /** What a quantity depends on besides the scene. */
    enum Input {
        NOTHING,
        /** The ε given, or else the view's. */
        EPSILON,
        POINT_SET,
        OBSTACLE,
        /** The picked polygons and the frame. */
        VIEW,
        /** The view with its pinned line. */
        LINE,
        LINE_AND_POINT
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
        CELL_SHARE(Input.LINE, "the cell’s share of the pairs"),
        ALPHA(Input.LINE, "the value of α"),
        BETA(Input.LINE, "the value of β"),
        THETA(Input.LINE, "the value of θ"),
        RHO(Input.LINE, "the value of ρ"),
        SEGMENTS(Input.LINE, "the number of maximal segments"),
        HEIGHT(Input.LINE_AND_POINT, "the height above the line of the point");

        final Input input;
        private final String caption;

        Kind(Input input, String caption) {
            this.input = input;
            this.caption = caption;
        }
    }

    /** From a name with its detail, such as {@code paper 0.1}. */
    public static Quantity parse(String text) {
        String[] parts = text.strip().split("\\s+", 2);
        Kind kind = Stream.of(Kind.values())
                .filter(each -> Json.word(each).equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no number called {{" + parts[0] + "}}; there are "
                        + Stream.of(Kind.values()).map(Json::word).collect(Collectors.joining(", "))));
        Quantity quantity = new Quantity(kind, parts.length == 1 ? "" : parts[1]);
        String wanted = quantity.wanted();
        if (!wanted.isEmpty()) {
            throw new BadInputException("{{" + parts[0] + "}} takes " + wanted + ", but is given "
                    + (parts.length == 1 ? "nothing" : parts[1]));
        }
        return quantity;
    }

    /** With a detail, if the kind needs one. */
    public static Quantity example(Kind kind) {
        return new Quantity(kind, kind.input == Input.OBSTACLE ? "A" : kind.input == Input.LINE_AND_POINT ? "0 0" : "");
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
            case LINE_AND_POINT -> detail.matches("-?" + DECIMAL + "\\s+-?" + DECIMAL) ? "" : "the x and y of a point";
            case NOTHING, VIEW, LINE -> detail.isEmpty() ? "" : "no argument";
        };
    }

    /** As it is written in a lesson. */
    public String word() {
        return (Json.word(kind) + " " + detail).strip();
    }

    /** For the middle of a sentence. */
    public String caption() {
        return switch (kind.input) {
            case OBSTACLE -> kind.caption + " " + detail;
            case LINE_AND_POINT -> kind.caption + " (" + detail.replaceFirst("\\s+", ", ") + ")";
            case EPSILON -> kind.caption + (detail.isEmpty() ? "" : " for ε = " + detail);
            case NOTHING, POINT_SET, VIEW, LINE -> kind.caption;
        };
    }

    boolean needsLine() {
        return kind.input == Input.LINE || kind.input == Input.LINE_AND_POINT;
    }

    double epsilon(View view) {
        return kind.input == Input.EPSILON && !detail.isEmpty()
                ? Double.parseDouble(detail)
                : view.picks().epsilon();
    }

    /** Counted from 0. */
    int pointSet() {
        return detail.isEmpty() ? 0 : (int) Double.parseDouble(detail) - 1;
    }

    Vec point() {
        String[] xy = detail.split("\\s+", 2);
        return new Vec(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
    }

    /** Within one step, the value stays the same for as long as these are equal. */
    public List<?> inputs(ViewedScene viewed) {
        return switch (kind.input) {
            case NOTHING, POINT_SET, OBSTACLE -> List.of(viewed.scene());
            case EPSILON -> List.of(viewed.scene(), epsilon(viewed.view()));
            case VIEW, LINE, LINE_AND_POINT ->
                List.of(viewed.scene(), viewed.view().withPrimal(null).withDual(null));
        };
    }
}
