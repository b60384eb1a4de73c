package penumbra.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Raster;
import penumbra.internal.figure.Style;

class GreyscaleTest {
    private static List<Style> styles(Style style) {
        return Greyscale.of(Samples.page(Samples.box(10, 10, 20, style))).items().stream()
                .map(item -> ((Item.Shape) item).style())
                .toList();
    }

    private static double length(int pattern, Polyline... area) {
        return Hatching.lines(List.of(area), pattern).stream()
                .mapToDouble(line -> Math.hypot(line.x(1) - line.x(0), line.y(1) - line.y(0)))
                .sum();
    }

    @Test
    void noColourIsLeft() {
        for (Figure figure : List.of(Samples.geometry(), Samples.labels())) {
            int[] pixels = Raster.pixels(Exporter.image(figure, new Output(72, false, true)));
            assertThat(IntStream.of(pixels).distinct())
                    .hasSizeGreaterThan(50)
                    .allMatch(pixel -> (pixel & 0xffffff) == (pixel & 255) * 0x010101);
        }
    }

    @Test
    void colouredLinesDarkenAndGreyOnesStay() {
        Style orange = styles(Style.filled(Samples.ORANGE).withStroke(Samples.ORANGE, 1))
                .get(0);
        assertThat(orange.fill()).isEqualTo(Paint.of(0xa2a2a2));
        assertThat(orange.stroke()).isEqualTo(Paint.of(0x595959));
        Style grid = Style.stroked(new Paint(0xdddddd, 0.5), 1).dashed(2);
        assertThat(styles(grid)).containsExactly(grid);
    }

    @Test
    void hatchingLiesBetweenALightFillAndTheOutline() {
        assertThat(styles(
                        Style.filled(Samples.BLACK).withStroke(Samples.BLACK, 2).hatched(1)))
                .containsExactly(
                        Style.filled(Paint.of(0xbfbfbf)),
                        Style.stroked(Paint.of(0x404040), 0.3),
                        Style.stroked(Samples.BLACK, 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void hatchingFollowsTheNonzeroRuleAndLinesUpAcrossPieces(int pattern) {
        Polyline whole = Polyline.rectangle(-7, 1.5, 50, 40);
        Polyline lower = Polyline.ring(-7, 1.5, 50, 40, -7, 40);
        Polyline upper = Polyline.ring(-7, 1.5, 50, 1.5, 50, 40);
        Polyline island = Polyline.rectangle(11, 11, 29, 29);
        Polyline hole = Polyline.ring(11, 11, 11, 29, 29, 29, 29, 11);
        double full = length(pattern, whole);
        assertThat(length(pattern, lower) + length(pattern, upper)).isCloseTo(full, within(0.05));
        assertThat(Hatching.lines(List.of(lower, upper), pattern))
                .hasSameSizeAs(Hatching.lines(List.of(whole), pattern));
        assertThat(length(pattern, whole, island)).isCloseTo(full, within(1e-9));
        assertThat(length(pattern, whole, hole)).isCloseTo(full - length(pattern, island), within(0.05));
    }

    @Test
    void eightPatternsDifferInASwatchAndThenRepeat() {
        List<Polyline> swatch = List.of(Polyline.rectangle(100.3, 57.1, 109.3, 66.1));
        List<List<String>> patterns = Stream.iterate(1, i -> i <= 16, i -> i + 1)
                .map(i -> Hatching.lines(swatch, i).stream()
                        .map(line -> Arrays.toString(line.xy()))
                        .toList())
                .toList();
        assertThat(patterns.subList(0, 8))
                .doesNotHaveDuplicates()
                .allMatch(lines -> lines.size() >= 3)
                .isEqualTo(patterns.subList(8, 16));
    }

    @Test
    void aLineWithAPatternIsDashed() {
        assertThat(styles(Style.stroked(Samples.BLACK, 2).hatched(1)))
                .containsExactly(Style.stroked(Samples.BLACK, 2).dashed(8));
    }
}
