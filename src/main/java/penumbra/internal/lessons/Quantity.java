package penumbra.internal.lessons;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.io.Json;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;

/**
 * A number in a text, which the engine computes for whatever scene is on show.
 *
 * @param argument an ε, or the place of a point set counted from 1; 0 if the text gives none
 */
public record Quantity(Kind kind, double argument) implements Prose.Span {

    /** What a quantity depends on besides the scene. */
    enum Input {
        NOTHING,
        /** The ε given, or else the view's. */
        EPSILON,
        POINT_SET,
        /** The pinned line, the picked polygons and the frame. */
        VIEW
    }

    /** The numbers that a text can ask for. */
    public enum Kind {
        PROBABILITY(Input.NOTHING),
        BOTH_FREE(Input.NOTHING),
        PEAK(Input.NOTHING),
        HOURGLASS_RULE(Input.NOTHING),
        CLEAR_LINES(Input.NOTHING),
        CLEAR_PAIRS(Input.POINT_SET),
        PAIRS(Input.POINT_SET),
        EPSILON(Input.EPSILON),
        DISKS(Input.EPSILON),
        DISK_ERROR(Input.EPSILON),
        POLYGONS(Input.EPSILON),
        POLYGON_ERROR(Input.EPSILON),
        VERTICES(Input.EPSILON),
        PAPER(Input.EPSILON),
        PAPER_GAP(Input.EPSILON),
        PICKED_PROBABILITY(Input.VIEW),
        CELLS(Input.VIEW),
        CELL_SHARE(Input.VIEW),
        ALPHA(Input.VIEW),
        BETA(Input.VIEW),
        SEGMENTS(Input.VIEW);

        final Input input;

        Kind(Input input) {
            this.input = input;
        }
    }

    /** From a name with an optional argument, such as {@code paper 0.1}. */
    static Quantity parse(String text) {
        String[] parts = text.strip().split("\\s+", 2);
        Kind kind = Stream.of(Kind.values())
                .filter(each -> Json.word(each).equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no number called {{" + parts[0] + "}}; there are "
                        + Stream.of(Kind.values()).map(Json::word).collect(Collectors.joining(", "))));
        if (parts.length == 1) {
            return new Quantity(kind, kind.input == Input.POINT_SET ? 1 : 0);
        }
        double argument = parts[1].matches("\\d+(\\.\\d+)?") ? Double.parseDouble(parts[1]) : Double.NaN;
        String wanted = switch (kind.input) {
            case EPSILON ->
                argument >= View.Picks.LEAST_EPSILON && argument <= View.Picks.GREATEST_EPSILON
                        ? ""
                        : "an ε from 0.01 to 1";
            case POINT_SET -> argument == 1 || argument == 2 ? "" : "1 or 2";
            case NOTHING, VIEW -> "no argument";
        };
        if (!wanted.isEmpty()) {
            throw new BadInputException("{{" + parts[0] + "}} takes " + wanted + ", but is given " + parts[1]);
        }
        return new Quantity(kind, argument);
    }

    double epsilon(View view) {
        return argument > 0 ? argument : view.picks().epsilon();
    }

    /** Within one step, the value stays the same for as long as these are equal. */
    public List<?> inputs(ViewedScene viewed) {
        return switch (kind.input) {
            case NOTHING, POINT_SET -> List.of(viewed.scene());
            case EPSILON -> List.of(viewed.scene(), epsilon(viewed.view()));
            case VIEW -> List.of(viewed.scene(), viewed.view().withPrimal(null).withDual(null));
        };
    }
}
