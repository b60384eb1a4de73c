package penumbra.internal.figure;

import java.util.Arrays;
import java.util.List;
import penumbra.internal.figure.markup.ParsedFormula;

/**
 * A formula as outlines, so that it is sharp at any size and takes any colour. {@link #EM} units are one em.
 *
 * @param rings to fill by the nonzero rule, from the left end of the baseline with y down
 */
public record Typeset(
        String latex, ParsedFormula parsed, List<Polyline> rings, double width, double ascent, double descent) {
    public static final int EM = 160;

    /** Computer Modern has smaller letters than the {@link Typeface}, and needs a larger size to match. */
    public static final double PER_UNIT = 1.1 / EM;

    /** On the page, among text of a size. */
    public List<Polyline> placed(double x, double y, double size) {
        return rings.stream()
                .map(ring -> {
                    double[] xy = new double[ring.xy().length];
                    Arrays.setAll(xy, i -> (i % 2 == 0 ? x : y) + ring.xy()[i] * size * PER_UNIT);
                    return new Polyline(xy, true);
                })
                .toList();
    }
}
