package penumbra.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClipperTest {
    private static final Clipper PAGE = new Clipper(0, 0, 100, 50);
    private static final Style FILL = Style.filled(Paint.of(0x336699));
    private static final Style LINE = Style.stroked(Paint.of(0), 1);

    private static List<Polyline> paths(List<Item> items) {
        return items.stream()
                .flatMap(item -> ((Item.Shape) item).paths().stream())
                .toList();
    }

    private static Path2D area(List<Polyline> rings) {
        Path2D area = new Path2D.Double(Path2D.WIND_NON_ZERO);
        for (Polyline ring : rings) {
            area.moveTo(ring.x(0), ring.y(0));
            for (int i = 1; i <= ring.size(); i++) {
                area.lineTo(ring.x(i % ring.size()), ring.y(i % ring.size()));
            }
        }
        return area;
    }

    @Test
    void whatIsInsideStaysAndWhatIsOutsideGoes() {
        Polyline inside = Polyline.rectangle(0, 10, 20, 50);
        Polyline outside = Polyline.rectangle(101, 10, 200, 20);
        assertThat(PAGE.shape(List.of(inside, outside), FILL)).containsExactly(new Item.Shape(List.of(inside), FILL));
        assertThat(PAGE.shape(List.of(outside, Polyline.open(5, 5)), LINE)).isEmpty();
    }

    @Test
    void anOutlineIsNotDrawnAlongTheCut() {
        List<Item> items = PAGE.shape(List.of(Polyline.rectangle(-10, 10, 20, 20)), LINE.withFill(FILL.fill()));
        assertThat(items).extracting(item -> ((Item.Shape) item).style()).containsExactly(FILL, LINE);
        Polyline outline = paths(items).get(1);
        assertThat(outline.closed()).isFalse();
        assertThat(outline.xy()).containsExactly(0, 10, 20, 10, 20, 20, 0, 20);
    }

    @Test
    void aVeryDistantEndCostsNoDigits() {
        Polyline ray = paths(PAGE.shape(List.of(Polyline.open(4e18, 1e18, 20, 10)), LINE))
                .get(0);
        assertThat(ray.xy()).containsExactly(new double[] {100, 30, 20, 10}, within(1e-9));
    }

    @Test
    void cuttingKeepsTheFilledPointsOfTangledRings() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Polyline> rings = List.of(
                    Polyline.ring(random.doubles(14, -100, 200).toArray()),
                    Polyline.ring(random.doubles(8, -100, 200).toArray()));
            List<Polyline> cut = paths(PAGE.shape(rings, FILL));
            assertThat(cut)
                    .allMatch(ring -> new Clipper(-1e-9, -1e-9, 100 + 1e-9, 50 + 1e-9).contains(ring.x(0), ring.y(0)));
            for (int i = 0; i < 20; i++) {
                double x = random.nextDouble(100);
                double y = random.nextDouble(50);
                assertThat(area(cut).contains(x, y)).isEqualTo(area(rings).contains(x, y));
            }
        }
    }

    @Test
    void anEllipseStaysOneUntilItIsCutAndAHugeOneNeedsFewPoints() {
        Ellipse small = Ellipse.circle(50, 25, 25);
        assertThat(PAGE.ellipse(small, LINE)).containsExactly(new Item.Oval(small, LINE));
        Ellipse huge = Ellipse.circle(50, 1e9 + 25, 1e9);
        assertThat(PAGE.flattened(huge).size()).isLessThan(200);
        Path2D filled = area(paths(PAGE.ellipse(huge, FILL)));
        assertThat(filled.contains(90, 25.05)).isTrue();
        assertThat(filled.contains(90, 24.95)).isFalse();
    }
}
