package penumbra.internal.dual;

import penumbra.internal.scene.Line;
import penumbra.internal.scene.Vec;

/** The lines with a direction in a range of a {@link Chart}'s θ that pass between two world points. */
public record Trapezoid(double from, double to, Vec lower, Vec upper) {
    public boolean contains(Chart chart, Line line) {
        double theta = chart.theta(line.direction());
        if (theta < from || theta > to) {
            return false;
        }
        Vec u = chart.direction(theta);
        return u.cross(lower.minus(line.point())) <= 0 && u.cross(upper.minus(line.point())) >= 0;
    }

    /** ∬ dρ dθ. */
    public double measure(Chart chart) {
        return chart.direction((from + to) / 2).cross(upper.minus(lower)) * 2 * StrictMath.sin((to - from) / 2);
    }

    /** The line at some shares of the way through the directions, and from the lower to the upper point. */
    public Line line(Chart chart, double turn, double across) {
        return new Line(
                lower.towards(upper, across),
                chart.direction(from + turn * (to - from)).angle());
    }
}
