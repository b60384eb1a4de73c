package penumbra.internal.views.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Palette;

/** Measures how far apart the obstacles' colours are, as distances in CIELAB, where about 2 is just noticeable. */
class ThemeTest {
    private static final double[][] NORMAL = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    /** Machado, Oliveira and Fernandes's models of sight without red and without green cones, on linear RGB. */
    private static final List<double[][]> COLOR_BLIND = List.of(
            new double[][] {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
            new double[][] {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}});

    /** From linear RGB to XYZ, in units of white. */
    private static final double[][] XYZ = {{0.434, 0.376, 0.190}, {0.213, 0.715, 0.072}, {0.018, 0.109, 0.873}};

    private static final List<String> HANDED_OUT = Palette.COLORS.subList(0, Palette.AUTOMATIC);

    private static double[] times(double[][] m, double[] v) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> Math.max(0, m[i][0] * v[0] + m[i][1] * v[1] + m[i][2] * v[2]))
                .toArray();
    }

    private static double[] lab(Paint paint, double[][] sight) {
        double[] linear = IntStream.of(paint.red(), paint.green(), paint.blue())
                .mapToDouble(c -> c <= 10 ? c / 3294.6 : Math.pow((c / 255.0 + 0.055) / 1.055, 2.4))
                .toArray();
        double[] xyz = times(XYZ, times(sight, linear));
        double y = Math.cbrt(xyz[1]);
        return new double[] {116 * y - 16, 500 * (Math.cbrt(xyz[0]) - y), 200 * (y - Math.cbrt(xyz[2]))};
    }

    private static double distance(Paint one, Paint other, double[][] sight) {
        double[] a = lab(one, sight);
        double[] b = lab(other, sight);
        return Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2]));
    }

    private static void assertFarApart(Paint one, Paint other) {
        assertThat(distance(one, other, NORMAL)).as("%s and %s", one, other).isGreaterThan(45);
        assertThat(COLOR_BLIND).as("%s and %s", one, other).allMatch(sight -> distance(one, other, sight) > 25);
    }

    @Test
    void everyColourIsFarFromTheGoldAndFromThoseThatAreNotCalledAlike() {
        for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
            for (String color : HANDED_OUT) {
                assertFarApart(theme.of(color), theme.light());
                assertThat(HANDED_OUT)
                        .filteredOn(other -> !Palette.areAlike(color, other))
                        .isNotEmpty()
                        .allSatisfy(other -> assertFarApart(theme.of(color), theme.of(other)));
            }
        }
    }
}
