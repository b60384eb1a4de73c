package penumbra.internal.scene;

import java.util.List;

/**
 * What moves in a figure that is a film.
 *
 * @param span as for a plot, with a step for each frame; it may also vary {@link #TURN}, {@link #RAY} or {@link #REFINE}
 * @param rate the frames per second of a GIF
 */
public record FilmPlan(PlotPlan span, double rate) {
    /** The pinned line and the ray of the rotational sweep turn between angles in degrees. */
    public static final String TURN = "turn";

    public static final String RAY = "ray";

    /** ε goes from one value to another. */
    public static final String REFINE = "refine";

    public static final int USUAL_FRAMES = 24;
    public static final int MOST_FRAMES = 1000;
    public static final double USUAL_RATE = 12;

    public FilmPlan {
        requireFrames(span.steps());
        requireRate(rate);
    }

    public static FilmPlan of(String vary, double from, double to) {
        return new FilmPlan(new PlotPlan(vary, from, to, USUAL_FRAMES), USUAL_RATE);
    }

    public static int requireFrames(int frames) {
        if (frames < 2 || frames > MOST_FRAMES) {
            throw new BadInputException("the number of frames must be from 2 to the limit of 1,000, not " + frames);
        }
        return frames;
    }

    public static double requireRate(double perSecond) {
        if (!(perSecond >= 0.1 && perSecond <= 50)) {
            throw new BadInputException("the frames per second must be from 0.1 to 50");
        }
        return perSecond;
    }

    public FilmPlan between(double from, double to) {
        return new FilmPlan(new PlotPlan(span.vary(), from, to, span.steps()), rate);
    }

    public FilmPlan paced(int frames, double perSecond) {
        return new FilmPlan(new PlotPlan(span.vary(), span.from(), span.to(), requireFrames(frames)), perSecond);
    }

    public boolean isAngle() {
        return List.of(TURN, RAY).contains(span.vary());
    }
}
