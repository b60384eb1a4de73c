package penumbra.internal.editor.frames;

import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Value;

/** Moves a position from 0 to 1 on the frame clock. */
public final class Playback {
    /** After a hitch the motion goes on where it was, and skips nothing. */
    private static final double LONGEST_FRAME_MILLIS = 100;

    public final Value<Double> position = new Value<>(0.0);
    public final Value<Boolean> playing = new Value<>(false);

    private final FrameClock clock;
    private double millis;
    private double lastFrame;
    private boolean waiting;

    public Playback(FrameClock clock, Display display, double seconds) {
        this.clock = clock;
        this.millis = 1000 * seconds;
        playing.onChange((was, is) -> {
            display.playing.set(is);
            if (is && position.get() >= 1) {
                position.set(0.0);
            }
            lastFrame = clock.now();
            await();
        });
    }

    /** Jumps to the end. */
    public void finish() {
        playing.set(false);
        position.set(1.0);
    }

    public void setDuration(double seconds) {
        millis = 1000 * seconds;
    }

    /** A position on a way that starts and ends gently. */
    public static double eased(double position) {
        return position * position * (3 - 2 * position);
    }

    private void await() {
        if (playing.get() && !waiting) {
            waiting = true;
            clock.atNextFrame(this::advance);
        }
    }

    private void advance() {
        waiting = false;
        if (playing.get()) {
            double passed = Math.min(LONGEST_FRAME_MILLIS, clock.now() - lastFrame);
            lastFrame = clock.now();
            position.set(Math.min(1, position.get() + passed / millis));
            playing.set(playing.get() && position.get() < 1);
            await();
        }
    }
}
