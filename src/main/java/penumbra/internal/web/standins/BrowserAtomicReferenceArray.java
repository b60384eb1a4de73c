package penumbra.internal.web.standins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.util.concurrent.atomic.AtomicReferenceArray}, on the page's one thread. */
public final class BrowserAtomicReferenceArray<E> {
    private final List<@Nullable E> slots;

    public BrowserAtomicReferenceArray(int length) {
        slots = new ArrayList<>(Collections.nCopies(length, null));
    }

    public @Nullable E get(int index) {
        return slots.get(index);
    }

    public void set(int index, E value) {
        slots.set(index, value);
    }

    public @Nullable E getAndSet(int index, E value) {
        return slots.set(index, value);
    }
}
