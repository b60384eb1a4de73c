package penumbra.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The last result of a computation, kept for as long as its inputs stay equal. */
final class Memo<T> {
    private volatile @Nullable Known<T> known;

    private record Known<T>(List<?> inputs, T value) {}

    static List<?> inputs(@Nullable Object... values) {
        return Arrays.asList(values);
    }

    @Nullable
    T peek(List<?> inputs) {
        Known<T> last = known;
        return last != null && last.inputs.equals(inputs) ? last.value : null;
    }

    T get(List<?> inputs, Supplier<T> compute) {
        T value = peek(inputs);
        return value != null ? value : put(inputs, compute.get());
    }

    /** As {@link #get}, but a thread that comes while another computes waits for it, and does not repeat the work. */
    T share(List<?> inputs, Supplier<T> compute) {
        T value = peek(inputs);
        if (value != null) {
            return value;
        }
        synchronized (this) {
            return get(inputs, compute);
        }
    }

    T put(List<?> inputs, T value) {
        known = new Known<>(inputs, value);
        return value;
    }

    void forget() {
        known = null;
    }
}
