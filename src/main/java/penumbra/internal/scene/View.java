package penumbra.internal.scene;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a scene is looked at: stored with it, so that a figure can be drawn again later.
 *
 * @param primal the world box that the primal shows at least, or null to fit the scene
 * @param dual the box of dual coordinates shown, or null to fit
 * @param switched the words of the overlays that are switched away from their default
 * @param picks the stack polygons whose stabbing partition is shown
 * @param probe the pinned probe line
 * @param ray how far the ray of the rotational sweep has turned from the +x axis, from 0 to 2π
 * @param viewers the names of the points whose visibility polygons or sweep are shown; empty for the usual ones
 */
public record View(
        @Nullable Box primal,
        @Nullable Box dual,
        Frame frame,
        ChartChoice chart,
        Set<String> switched,
        Picks picks,
        @Nullable Line probe,
        Camera camera,
        double ray,
        List<String> viewers) {
    public static final View DEFAULT = new View(
            null,
            null,
            Frame.FOLLOW,
            ChartChoice.AUTO,
            Set.of(),
            new Picks(0.2, 0.75, 0.75),
            null,
            new Camera(-0.5, 0.42, 1),
            0,
            List.of());

    public View {
        switched = Set.copyOf(switched);
        viewers = List.copyOf(viewers);
        ray = Math.max(0, Math.min(2 * Math.PI, ray));
    }

    /** The axes in which lines get their dual coordinates. */
    public enum Frame {
        /** The origin midway between p and q, and the x axis from p to q. */
        FOLLOW,
        WORLD
    }

    /** The coordinates of a line. */
    public enum ChartChoice {
        /** Slope where the lines through both regions are bounded in it, and polar otherwise. */
        AUTO,
        /** (α, β) is the line y = αx − β. */
        SLOPE,
        /** (θ, ρ) is the line with direction θ at offset ρ to the left of the origin. */
        POLAR
    }

    /**
     * The polygon stacks on show.
     *
     * @param epsilon the L1 error allowed for each Gaussian
     * @param p which polygon of p's stack, from 0 for the innermost to 1 for the outermost
     */
    public record Picks(double epsilon, double p, double q) {
        public static final double LEAST_EPSILON = 0.01;
        public static final double GREATEST_EPSILON = 1;

        public Picks {
            requireEpsilon(epsilon);
            if (!(p >= 0 && p <= 1 && q >= 0 && q <= 1)) {
                throw new BadInputException("the picked polygons must be between 0 (innermost) and 1 (outermost)");
            }
        }

        public static double requireEpsilon(double epsilon) {
            if (!(epsilon >= LEAST_EPSILON && epsilon <= GREATEST_EPSILON)) {
                throw new BadInputException("the epsilon of a view must be between 0.01 and 1, but is " + epsilon);
            }
            return epsilon;
        }
    }

    /** How the stack of layers is turned: angles in radians, and how far its layers are pulled apart, from 0 to 1. */
    public record Camera(double turn, double tilt, double spread) {}

    public View withSwitched(Set<String> other) {
        return new View(primal, dual, frame, chart, other, picks, probe, camera, ray, viewers);
    }

    public View withPrimal(@Nullable Box other) {
        return new View(other, dual, frame, chart, switched, picks, probe, camera, ray, viewers);
    }

    public View withDual(@Nullable Box other) {
        return new View(primal, other, frame, chart, switched, picks, probe, camera, ray, viewers);
    }

    /** In other dual coordinates, where the old dual box means nothing. */
    public View withCoordinates(Frame otherFrame, ChartChoice otherChart) {
        return new View(primal, null, otherFrame, otherChart, switched, picks, probe, camera, ray, viewers);
    }

    public View withPicks(Picks other) {
        return new View(primal, dual, frame, chart, switched, other, probe, camera, ray, viewers);
    }

    public View withProbe(@Nullable Line other) {
        return new View(primal, dual, frame, chart, switched, picks, other, camera, ray, viewers);
    }

    public View withCamera(Camera other) {
        return new View(primal, dual, frame, chart, switched, picks, probe, other, ray, viewers);
    }

    public View withRay(double other) {
        return new View(primal, dual, frame, chart, switched, picks, probe, camera, other, viewers);
    }

    public View withViewers(List<String> others) {
        return new View(primal, dual, frame, chart, switched, picks, probe, camera, ray, others);
    }
}
