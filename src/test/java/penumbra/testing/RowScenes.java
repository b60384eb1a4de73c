package penumbra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/**
 * Makes seeded scenes with 2 to 12 rows of gaps between p and q, whose sight lies in many narrow bundles of directions.
 * The gaps are from 1e-4 to 0.5 of the pitch. They are spaced evenly or not, alike in all rows or not, and the scene is
 * turned. Unless it is made of disks, each row is one obstacle, and p meets them in their order.
 */
public final class RowScenes {
    /** What stands between two gaps. */
    public enum Kind {
        /** A piece of wall along the row. */
        FENCE,
        /** A thick bar. */
        GRATING,
        /** Thin slats across the row, with one gap from each to the next. */
        BLIND,
        /** A square, turned at random in some scenes. */
        ORCHARD,
        DISKS
    }

    private final SplittableRandom random;
    private final Kind kind;
    private final int rows;
    private final int count;
    private final double pitch;
    private final double gap;
    private final double depth;
    private final double slant;
    private final boolean twisted;

    private RowScenes(long seed, int vertices) {
        random = new SplittableRandom(seed);
        kind = kind(seed);
        rows = random.nextBoolean() ? 2 + random.nextInt(3) : 2 + random.nextInt(11);
        int each = kind == Kind.GRATING || kind == Kind.ORCHARD ? 4 : 2;
        count = Math.max(3, (int) (vertices * between(0.2, 1) / (rows * each)));
        pitch = between(2, 9) / count;
        gap = pitch * (random.nextBoolean() ? between(1e-4, 0.5) : between(0.01, 0.5));
        depth = Math.max(between(3, 30), 2 * rows * pitch);
        slant = random.nextBoolean() ? 0 : random.nextDouble(-1.5, 1.5) / (depth + 14);
        twisted = random.nextBoolean();
    }

    public static Kind kind(long seed) {
        return seed % 3 == 0 ? Kind.FENCE : Kind.values()[(int) (seed / 3 % Kind.values().length)];
    }

    /** @param vertices about the most that it has */
    public static Scene of(long seed, int vertices) {
        return new RowScenes(seed, vertices).scene();
    }

    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private Scene scene() {
        double unevenPitch = random.nextBoolean() ? 0 : random.nextDouble(0.45);
        double unevenRows = random.nextBoolean() ? 0 : random.nextDouble(0.2);
        // The rows are copies of the first, or differ from it by about a gap, or by a pitch.
        double jitter = new double[] {0, 0, 0, gap / 3, gap, pitch / 4}[random.nextInt(6)];
        double stagger = random.nextInt(3) == 0 ? pitch : 0;
        double[] places = new double[count];
        for (int i = 0; i < count; i++) {
            places[i] = (i - count / 2.0 + unevenPitch * random.nextDouble()) * pitch;
        }
        List<Obstacle> obstacles = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double x = depth * ((row + unevenRows * random.nextDouble()) / (rows - 1) - 0.5);
            double shift = slant * x + stagger * random.nextDouble();
            double[] gaps = new double[count];
            for (int i = 0; i < count; i++) {
                gaps[i] = places[i] + shift + Math.min(jitter, pitch / 25 + jitter / 8) * random.nextDouble(-1, 1);
            }
            addRow(x, gaps, obstacles);
        }
        double away = depth * 0.7 + pitch + 7;
        Component p = component(new Vec(-away, random.nextDouble(-0.5, 0.5)), random.nextInt(5) == 0);
        Component q = component(new Vec(away + random.nextDouble(-6, 4), random.nextDouble(-1, 1)), false);
        double turn = random.nextBoolean() ? 0 : random.nextDouble(2 * Math.PI);
        return Scenes.mapped(new Scene(p, q, obstacles), AffineTransformation.rotationInstance(turn));
    }

    private Component component(Vec center, boolean narrow) {
        double sigma = narrow ? between(1e-3, 0.3) : between(0.4, 1);
        return switch (random.nextInt(10)) {
            case 0 ->
                new Uniform(Shapes.polygon(Box.around(center, sigma, 2 * sigma).corners()));
            case 1 -> Gaussian.ellipse(center, sigma, sigma * between(0.1, 1), random.nextDouble(Math.PI));
            default -> Gaussian.round(center, sigma);
        };
    }

    private void addRow(double x, double[] gaps, List<Obstacle> obstacles) {
        List<Geometry> pieces = new ArrayList<>();
        double thickness = Math.min(depth / rows / 3, kind == Kind.BLIND ? pitch * pitch / gap : pitch);
        for (int i = 0; i <= count; i++) {
            double low = i == 0 ? -60 : gaps[i - 1] + gap / 2;
            double high = i == count ? 60 : gaps[i] - gap / 2;
            Vec middle = new Vec(x, (low + high) / 2);
            double half = Math.max(high - low, pitch / 100) / 2;
            boolean end = i == 0 || i == count;
            switch (kind) {
                case FENCE -> pieces.add(Shapes.polyline(List.of(new Vec(x, low), new Vec(x, high))));
                case GRATING -> pieces.add(bar(middle, new Vec(thickness, slant * thickness), new Vec(0, half)));
                case BLIND -> {
                    Vec along = new Vec(thickness, slant * thickness);
                    Vec at = new Vec(x, end && i > 0 ? low : high);
                    pieces.add(Shapes.polyline(List.of(at.minus(along), at.plus(along))));
                }
                case ORCHARD -> {
                    Vec side =
                            Vec.polar(twisted ? random.nextDouble(Math.PI) : 0).times(twisted ? half / 1.42 : half);
                    pieces.addAll(end ? List.of() : List.of(bar(middle, side, side.left())));
                }
                case DISKS -> obstacles.addAll(end ? List.of() : List.of(new Obstacle(new Disk(middle, half))));
            }
        }
        if (!pieces.isEmpty()) {
            obstacles.add(new Obstacle(Shapes.FACTORY.buildGeometry(pieces)));
        }
    }

    private static Geometry bar(Vec middle, Vec along, Vec across) {
        Vec back = middle.minus(along);
        Vec front = middle.plus(along);
        return Shapes.polygon(List.of(back.minus(across), front.minus(across), front.plus(across), back.plus(across)));
    }
}
