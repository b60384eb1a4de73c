package penumbra.internal.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;

/** A percentage that rewrites itself on one line, and appears only if the work takes a while. */
final class ProgressLine implements DoubleConsumer {
    private static final long QUIET_NANOS = 300_000_000;

    private final PrintWriter err;
    private final String label;
    private final long start = System.nanoTime();
    private int shown = -1;

    ProgressLine(PrintWriter err, String label) {
        this.err = err;
        this.label = label;
    }

    @Override
    public synchronized void accept(double share) {
        int percent = (int) (100 * share);
        if (percent > shown && System.nanoTime() - start > QUIET_NANOS) {
            shown = percent;
            err.print("\r" + label + ": " + percent + "%");
            err.flush();
        }
    }

    synchronized void erase() {
        if (shown >= 0) {
            err.print("\r" + " ".repeat(label.length() + 6) + "\r");
            err.flush();
        }
    }
}
