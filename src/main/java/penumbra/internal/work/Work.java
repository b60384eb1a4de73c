package penumbra.internal.work;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** A computation's line to whoever waits for it. Both functions may be called from any thread. */
public record Work(BooleanSupplier cancelled, DoubleConsumer progress) {
    /** Never cancelled, and not watched. */
    public static final Work UNWATCHED = new Work(() -> false, share -> {});

    /** Throws {@link CancellationException} if the result is no longer wanted. */
    public void check() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Reports the share done, from 0 to 1, and checks for cancellation. */
    public void reached(double share) {
        check();
        progress.accept(share);
    }

    /** The stage that takes the whole from one share to another. */
    public Work part(double from, double to) {
        return new Work(cancelled, share -> progress.accept(from + share * (to - from)));
    }
}
