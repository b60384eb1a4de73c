package penumbra.internal.io.imports.tracks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import penumbra.internal.io.imports.lists.Numerals;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;

/**
 * The error that a file states for a fix: a rule, and up to three numbers as the file gives them.
 */
record FixError(Rule rule, double a, double b, double c) {
    static final FixError UNSTATED = new FixError(Rule.NONE, 0, 0, 0);

    /** A circle of this many deviations holds 68% of a round Gaussian. */
    private static final double RADIUS_68 = 1.5096;

    private static final double ROOT_2 = Math.sqrt(2);

    /** The radius in metres for each Argos class. Argos states none for the last three, and these are generous. */
    private static final Map<String, Integer> CLASSES =
            Map.of("3", 250, "2", 500, "1", 1500, "0", 5000, "A", 5000, "B", 10_000);

    /** In the order in which they are preferred, each with the names of its columns and its sentence for the report. */
    enum Rule {
        COVARIANCE("the stated variances", Column.VARIANCE_X, Column.VARIANCE_Y, Column.COVARIANCE),
        ELLIPSE(
                "the Argos ellipse: σ is each semi-axis / √2, with the orientation clockwise from north",
                Column.SEMI_MAJOR,
                Column.SEMI_MINOR,
                Column.ORIENTATION),
        AXES("the stated deviations in x and y", Column.SIGMA_X, Column.SIGMA_Y),
        SIGMA("the stated σ", Column.SIGMA),
        RADIUS("the Argos error radius: σ = radius / √2", Column.ERROR_RADIUS),
        ACCURACY("the accuracy, as a radius that holds 68%: σ = accuracy / 1.5096", Column.ACCURACY),
        HDOP("HDOP: σ = # m × HDOP / √2", Column.HDOP),
        DOP("the DOP, as if it were HDOP: σ = # m × DOP / √2", Column.DOP),
        CLASS(
                "the Argos class: σ = radius / √2, assuming 250 m, 500 m, 1.5 km, 5 km, 5 km and 10 km for 3, 2, 1, 0, A and B",
                Column.CLASS),
        NONE("");

        final String sentence;
        private final List<Column> columns;

        Rule(String sentence, Column... columns) {
            this.sentence = sentence;
            this.columns = List.of(columns);
        }
    }

    /** By the first rule whose cells are filled. A size of 0 or less is how devices say that they do not know. */
    static FixError of(Function<Column, String> cells) {
        for (Rule rule : Rule.values()) {
            double[] n = {0, 1, 0};
            for (int i = 0; i < rule.columns.size(); i++) {
                n[i] = number(rule, cells.apply(rule.columns.get(i)));
            }
            boolean sound = rule != Rule.COVARIANCE || n[0] * n[1] > n[2] * n[2];
            if (n[0] > 0 && n[1] > 0 && sound) {
                return new FixError(rule, n[0], n[1], n[2]);
            }
        }
        return UNSTATED;
    }

    private static double number(Rule rule, String cell) {
        if (rule == Rule.CLASS) {
            return CLASSES.getOrDefault(cell.toUpperCase(Locale.ROOT), 0);
        }
        String bare = cell.endsWith("m") ? cell.substring(0, cell.length() - 1).strip() : cell;
        return Column.isBlank(bare) ? 0 : Numerals.parse(bare);
    }

    Gaussian at(Vec center, TrackOptions options) {
        return switch (rule) {
            case COVARIANCE -> new Gaussian(center, a, c, b);
            case ELLIPSE -> Gaussian.ellipse(center, a / ROOT_2, b / ROOT_2, Math.toRadians(90 - c));
            case AXES -> Gaussian.ellipse(center, a, b, 0);
            case SIGMA -> Gaussian.round(center, a);
            case RADIUS, CLASS -> round(center, a / ROOT_2);
            case ACCURACY -> round(center, a / RADIUS_68);
            case HDOP, DOP -> round(center, options.perHdop() * a / ROOT_2);
            case NONE ->
                options.sigma() == null
                        ? round(center, options.perHdop() / ROOT_2)
                        : Gaussian.round(center, options.sigma());
        };
    }

    /** Five digits are more than any device knows, and keep the scene file short. */
    private static Gaussian round(Vec center, double sigma) {
        return Gaussian.round(
                center, BigDecimal.valueOf(sigma).round(new MathContext(5)).doubleValue());
    }
}
