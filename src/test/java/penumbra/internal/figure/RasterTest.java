package penumbra.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final Paint RED = Paint.of(0xff0000);

    private static BufferedImage paint(Item item) {
        return Raster.paint(new Figure(100, 50, List.of(item)), 2, null);
    }

    private static double opacity(BufferedImage image, double x, double y) {
        return (image.getRGB((int) (2 * x), (int) (2 * y)) >>> 24) / 255.0;
    }

    @Test
    void theImageIsScaledAndHasItsBackground() {
        BufferedImage image = Raster.paint(new Figure(100.2, 50, List.of()), 3, RED);
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(301, 150);
        assertThat(Raster.pixels(image)).containsOnly(0xffff0000);
    }

    @Test
    void overlapsAreFilledOnceAndHolesNotAtAll() {
        List<Polyline> rings = List.of(
                Polyline.rectangle(0, 0, 60, 50),
                Polyline.rectangle(50, 0, 90, 50),
                Polyline.ring(10, 10, 10, 20, 20, 20, 20, 10));
        BufferedImage image = paint(new Item.Shape(rings, Style.filled(RED.faded(0.4))));
        assertThat(opacity(image, 30, 25)).isEqualTo(opacity(image, 55, 25)).isEqualTo(0.4);
        assertThat(opacity(image, 15, 15)).isZero();
    }

    @Test
    void dashesAndGapsAreEquallyLong() {
        BufferedImage image = paint(new Item.Shape(
                List.of(Polyline.open(10, 25, 90, 25)), Style.stroked(RED, 2).dashed(5)));
        assertThat(IntStream.of(9, 10, 14, 15, 19, 20).mapToDouble(x -> opacity(image, x, 25)))
                .containsExactly(0.0, 1.0, 1.0, 0.0, 0.0, 1.0);
    }

    @Test
    void aGlowIsAGaussianWithinItsClipAndItsRingsLookAlike() {
        Item.Glow glow =
                new Item.Glow(new Ellipse(50.25, 25.25, 10, 0, 0, 5), RED.faded(0.6), new double[] {45, 0, 100, 50});
        BufferedImage smooth = paint(glow);
        BufferedImage rings = paint(new Item.Group("rings", glow.rings()));
        for (int r = 0; r <= 3; r++) {
            double expected = 0.6 * Math.exp(-r * r / 2.0);
            assertThat(opacity(smooth, 50 + 10 * r, 25)).isCloseTo(expected, within(0.01));
            assertThat(opacity(rings, 50, 25 + 5 * r)).isCloseTo(expected, within(0.03));
        }
        assertThat(opacity(smooth, 44, 25)).isEqualTo(opacity(rings, 44, 25)).isZero();
    }

    @Test
    void aLabelStandsOnItsBaselineAtItsAnchor() {
        BufferedImage image = paint(new Item.Label(Text.plain("HH"), 80, 30, 1, 20, RED));
        int[] pixels = Raster.pixels(image);
        int[] inked =
                IntStream.range(0, pixels.length).filter(i -> pixels[i] != 0).toArray();
        var columns = IntStream.of(inked).map(i -> i % 200).summaryStatistics();
        assertThat(columns.getMin() / 2.0).isCloseTo(80 - 2 * 14.44, within(2.0));
        assertThat(columns.getMax() / 2.0).isBetween(78.0, 80.0);
        assertThat(inked[inked.length - 1] / 200).isEqualTo(59);
    }
}
