package penumbra.internal.probability.time;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/** A scene with tracks, as time runs through a period. */
public record TimeSweep(Scene scene, Period period) implements Timeline {
    /** Enough for a plot. */
    public static final double PLOT_TOLERANCE = 1e-3;

    public TimeSweep {
        Period shared = scene.tracks().shared();
        for (PointPart point : PointPart.values()) {
            if (scene.tracks().of(point).isEmpty() && !point.existsIn(scene)) {
                throw new BadInputException("the scene has no " + point.name(scene) + ", so it has no probability");
            }
        }
        if (!(period.length() > 0) || Math.max(-period.from(), period.to()) > Clock.LATEST) {
            throw new BadInputException("the last time must be after the first, and both within 2.5e11 seconds of 0;"
                    + " the tracks run from " + shared);
        }
        // So that sweeps are equal if their curves are.
        scene = scene.bare()
                .withTitle("")
                .withTracks(scene.tracks()
                        .at(shared.from())
                        .withThreshold(Tracks.NONE.threshold())
                        .withZone(0));
    }

    /** Over the time that the tracks share. */
    public static TimeSweep of(Scene scene) {
        return new TimeSweep(scene, scene.tracks().shared());
    }

    /** It changes the time of the scene that it starts from. */
    @Override
    public ViewedScene at(ViewedScene start, double position) {
        return new ViewedScene(start.scene().at(time(position)), start.view());
    }

    @Override
    public String caption(ViewedScene start, double position) {
        return start.scene().tracks().text(time(position));
    }

    private double time(double position) {
        return position == 0 || position == 1
                ? period.at(position)
                : period.nearest(Clock.rounded(period.at(position), period.length() / 2000));
    }

    /** At as many moments as it takes to miss no encounter and to draw a smooth line. */
    public TimeCurve run(double tolerance, Work work) {
        return run(tolerance, Integer.MAX_VALUE, work, curve -> {});
    }

    /**
     * The same, coarse to fine.
     *
     * @param most the moments to compute at most; if that is too few, the curve is not resolved
     * @param sofar is told after each few moments, and may ask for the curve as it stands
     */
    public TimeCurve run(double tolerance, int most, Work work, Consumer<Supplier<TimeCurve>> sofar) {
        return new CurveFiller(this, tolerance, work).fill(most, sofar);
    }

    /** At equal steps, whatever lies between them. */
    public TimeCurve inSteps(int steps, double tolerance, Work work) {
        return new CurveFiller(this, tolerance, work)
                .at(IntStream.range(0, Sweep.requireSteps(steps))
                        .mapToDouble(step -> Sweep.between(period.from(), period.to(), step, steps))
                        .toArray());
    }
}
