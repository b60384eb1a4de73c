package penumbra.internal.figure;

import java.util.function.IntFunction;

/** Figures of one size that follow each other. Each is drawn when it is asked for, by one thread at a time. */
public record Frames(int count, IntFunction<Figure> frame) {}
