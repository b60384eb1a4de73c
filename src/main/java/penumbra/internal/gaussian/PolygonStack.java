package penumbra.internal.gaussian;

import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;

/**
 * Two regular polygons of half the weight for each disk (the paper's Theorem 2.4), numbered from 0, the innermost.
 * Each lies in an annulus, with its vertices on the outer circle and the first on the +x axis.
 */
public record PolygonStack(DiskStack disks) {
    private static final GaussRule RULE = GaussRule.of(16);

    public static PolygonStack forError(double epsilon) {
        return new PolygonStack(DiskStack.forError(epsilon));
    }

    public int size() {
        return 2 * disks.k();
    }

    /** The polygon at this share of the way from the innermost to the outermost. */
    public int pick(double share) {
        return (int) Math.round(share * (size() - 1));
    }

    public double innerRadius(int m) {
        return m % 2 == 0 ? disks.innerRadius(m / 2 + 1) : disks.radius(m / 2 + 1);
    }

    public double outerRadius(int m) {
        return m % 2 == 0 ? disks.radius(m / 2 + 1) : disks.outerRadius(m / 2 + 1);
    }

    public int corners(int m) {
        return (int) Math.max(3, Math.ceil(Math.PI / StrictMath.acos(innerRadius(m) / outerRadius(m))));
    }

    public int totalCorners() {
        return IntStream.range(0, size()).map(this::corners).sum();
    }

    /** The density that the polygon adds to the standard Gaussian's approximation. */
    public double weight(int m) {
        return disks.weight(m / 2 + 1) / 2;
    }

    /** The density just inside the polygon: its weight and that of all larger ones. */
    public double height(int m) {
        return disks.height(m / 2 + 1) - (m % 2 == 0 ? 0 : weight(m));
    }

    /** The integral of the approximation, a little below 1. */
    public double mass() {
        double sum = 0;
        for (int m = 0; m < size(); m++) {
            int n = corners(m);
            sum += weight(m) * n * outerRadius(m) * outerRadius(m) * StrictMath.sin(2 * Math.PI / n) / 2;
        }
        return sum;
    }

    /** The polygon's corners, counter-clockwise, mapped onto a Gaussian by its Cholesky factor. */
    public List<Vec> polygon(int m, Gaussian onto) {
        int n = corners(m);
        double radius = outerRadius(m);
        return IntStream.range(0, n)
                .mapToObj(i -> Vec.polar(2 * Math.PI * i / n).times(radius))
                .map(v -> onto.center().plus(onto.offset(v.x(), v.y())))
                .toList();
    }

    /**
     * ∫ |Gaussian − polygons| over the plane. Between two outer circles only one polygon has its boundary, so each ring
     * is an integral over half a side of that polygon, split where the side meets a level of the step function.
     */
    public double measuredError() {
        double last = outerRadius(size() - 1);
        double sum = StrictMath.exp(-last * last / 2);
        for (int m = 0; m < size(); m++) {
            double halfSide = Math.PI / corners(m);
            double apothem = outerRadius(m) * StrictMath.cos(halfSide);
            double from = 0;
            for (double height : new double[] {height(m), height(m) - weight(m), 0}) {
                double level = height < weight(m) / 4 ? Double.MAX_VALUE : Normal.radiusLeaving(2 * Math.PI * height);
                double to = level > apothem ? Math.min(halfSide, StrictMath.acos(apothem / level)) : 0;
                sum += errorBetween(m, apothem, from, to) / halfSide;
                from = to;
            }
        }
        return sum;
    }

    private double errorBetween(int m, double apothem, double from, double to) {
        double inner = m == 0 ? 0 : outerRadius(m - 1);
        double sum = 0;
        for (int i = 0; i < RULE.size() && to > from; i++) {
            double side = apothem / StrictMath.cos((from + to + RULE.node(i) * (to - from)) / 2);
            sum += RULE.weight(i)
                    * (DiskStack.ringError(inner, side, height(m))
                            + DiskStack.ringError(side, outerRadius(m), height(m) - weight(m)));
        }
        return sum * (to - from) / 2;
    }
}
