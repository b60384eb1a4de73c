package penumbra.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** Points as x₀, y₀, x₁, y₁, …; a closed polyline does not repeat its first. The array is never modified. */
public record Polyline(double[] xy, boolean closed) {
    public static Polyline open(double... xy) {
        return new Polyline(xy, false);
    }

    public static Polyline ring(double... xy) {
        return new Polyline(xy, true);
    }

    public static Polyline of(List<Vec> points, boolean closed) {
        double[] xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = points.get(i).x();
            xy[2 * i + 1] = points.get(i).y();
        }
        return new Polyline(xy, closed);
    }

    public static Polyline rectangle(double left, double top, double right, double bottom) {
        return ring(left, top, right, top, right, bottom, left, bottom);
    }

    /** A box with round corners. */
    public static Polyline rounded(Box box, double radius) {
        List<Vec> points = new ArrayList<>();
        List<Vec> centers = box.grown(-radius).corners();
        for (int corner = 0; corner < 4; corner++) {
            for (int step = 0; step <= 5; step++) {
                points.add(centers.get(corner)
                        .plus(Vec.polar(Math.PI / 2 * (corner + 2 + step / 5.0)).times(radius)));
            }
        }
        return of(points, true);
    }

    public int size() {
        return xy.length / 2;
    }

    public double x(int i) {
        return xy[2 * i];
    }

    public double y(int i) {
        return xy[2 * i + 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polyline line && closed == line.closed && Arrays.equals(xy, line.xy);
    }

    /** From its ends alone, which tell nearly all lines apart. */
    @Override
    public int hashCode() {
        return xy.length == 0 ? 0 : 31 * Double.hashCode(xy[0]) + Double.hashCode(xy[xy.length - 1]) + xy.length;
    }
}
