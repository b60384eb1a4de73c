package penumbra.internal.export;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Polyline;

/**
 * How a format spells paths. In the templates each {@code @} stands for a point. Lines stay short, because TeX reads
 * a line at a time into a buffer of fixed size.
 *
 * @param comma what stands between x and y
 * @param height the format's y for the figure's
 */
record PathSyntax(String move, String line, String curve, String close, String comma, DoubleUnaryOperator height) {
    private static final int COLUMNS = 100;

    /** How far the control points of a quarter circle lie along its tangents: 4 (√2 − 1) / 3. */
    private static final double HANDLE = 0.5522847498;

    /** Operators after their arguments, as in PDF and Ipe. */
    static PathSyntax postfix(DoubleUnaryOperator height) {
        return new PathSyntax("@ m ", "@ l ", "@ @ @ c ", "h ", " ", height);
    }

    String point(double x, double y) {
        return Decimal.of(x) + comma + Decimal.of(height.applyAsDouble(y));
    }

    /** Leaves out a point that rounds to the one before it, unless it ends its path. */
    String of(List<Polyline> paths) {
        Wrapped text = new Wrapped();
        for (Polyline path : paths) {
            String last = "";
            for (int i = 0; i < path.size(); i++) {
                String point = point(path.x(i), path.y(i));
                if (!point.equals(last) || i == path.size() - 1) {
                    text.add((i == 0 ? move : line).replace("@", point));
                }
                last = point;
            }
            if (path.closed()) {
                text.add(close);
            }
        }
        return text.toString();
    }

    /** Four cubic curves, from t = 0 onwards. */
    String of(Ellipse e) {
        Wrapped text = new Wrapped();
        text.add(move.replace("@", point(e, 1, 0)));
        int[] cosines = {1, 0, -1, 0};
        for (int quarter = 0; quarter < 4; quarter++) {
            int cos = cosines[quarter];
            int sin = cosines[(quarter + 3) % 4];
            text.add(curve.replaceFirst("@", point(e, cos - HANDLE * sin, sin + HANDLE * cos))
                    .replaceFirst("@", point(e, HANDLE * cos - sin, HANDLE * sin + cos))
                    .replace("@", point(e, -sin, cos)));
        }
        text.add(close);
        return text.toString();
    }

    private String point(Ellipse e, double a, double b) {
        return point(e.x() + a * e.ax() + b * e.bx(), e.y() + a * e.ay() + b * e.by());
    }

    /** Text that breaks its lines between steps. */
    private static final class Wrapped {
        private final StringBuilder text = new StringBuilder();
        private int lineStart;

        void add(String step) {
            if (text.length() - lineStart + step.length() > COLUMNS) {
                text.setLength(text.length() - (text.charAt(text.length() - 1) == ' ' ? 1 : 0));
                lineStart = text.append('\n').length();
            }
            text.append(step);
        }

        @Override
        public String toString() {
            return text.toString().strip();
        }
    }
}
