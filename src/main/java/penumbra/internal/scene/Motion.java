package penumbra.internal.scene;

import java.math.BigDecimal;
import java.math.MathContext;

/** A timeline of the view alone, whose position the user can also set by turning the line or choosing ε. */
public sealed interface Motion extends Timeline {

    View at(View view, double position);

    /** The position that comes closest to a view. */
    double position(View view);

    /** Where a view stands, such as "ε = 0.1". */
    String caption(View view);

    @Override
    default ViewedScene at(ViewedScene start, double position) {
        return new ViewedScene(start.scene(), at(start.view(), position));
    }

    @Override
    default String caption(ViewedScene start, double position) {
        return caption(at(start.view(), position));
    }

    /** The pinned line turns about its own point, between two angles in degrees. */
    static Motion turning(View view, double from, double to) {
        Line probe = view.probe();
        if (probe == null) {
            throw new BadInputException("no line is pinned, so there is none to turn");
        }
        return new Turn(
                probe.point(),
                Math.toRadians(Limits.requireNumber(from, "the first angle")),
                Math.toRadians(Limits.requireNumber(to, "the last angle")));
    }

    private static double clamp(double position) {
        return Math.max(0, Math.min(1, position));
    }

    /** The pinned line turns about a point, between two angles. */
    record Turn(Vec pivot, double from, double to) implements Motion {
        @Override
        public View at(View view, double position) {
            return view.withProbe(new Line(pivot, from + position * (to - from)));
        }

        @Override
        public double position(View view) {
            Line probe = view.probe();
            return probe == null ? 0 : clamp((probe.angle() - from) / (to - from));
        }

        @Override
        public String caption(View view) {
            Line probe = view.probe();
            return probe == null ? "" : ("ℓ at " + Math.round(Math.toDegrees(probe.angle())) + "°").replace('-', '−');
        }
    }

    /** The ray of the rotational sweep turns between two angles. */
    record Ray(double from, double to) implements Motion {
        public static Ray inDegrees(double from, double to) {
            if (!(Math.min(from, to) >= 0 && Math.max(from, to) <= 360)) {
                throw new BadInputException("the ray turns between 0 and 360 degrees");
            }
            return new Ray(Math.toRadians(from), Math.toRadians(to));
        }

        @Override
        public View at(View view, double position) {
            return view.withRay(from + position * (to - from));
        }

        @Override
        public double position(View view) {
            return clamp((view.ray() - from) / (to - from));
        }

        @Override
        public String caption(View view) {
            return "ray at " + Math.round(Math.toDegrees(view.ray())) + "°";
        }
    }

    /** The stacks' ε goes from one value to another, by equal factors, and keeps to two digits. */
    record Refine(double from, double to) implements Motion {
        public Refine {
            View.Picks.requireEpsilon(from);
            View.Picks.requireEpsilon(to);
        }

        @Override
        public View at(View view, double position) {
            double epsilon = BigDecimal.valueOf(from * Math.pow(to / from, position))
                    .round(new MathContext(2))
                    .doubleValue();
            return view.withPicks(
                    new View.Picks(epsilon, view.picks().p(), view.picks().q()));
        }

        @Override
        public double position(View view) {
            return clamp(Math.log(view.picks().epsilon() / from) / Math.log(to / from));
        }

        @Override
        public String caption(View view) {
            return "ε = "
                    + BigDecimal.valueOf(Math.round(1e4 * view.picks().epsilon()), 4)
                            .stripTrailingZeros()
                            .toPlainString();
        }
    }
}
