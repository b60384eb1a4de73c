package penumbra.internal.editor.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A value that tells its listeners when it changes. Setting it to an equal value changes nothing. */
public final class Value<T> {
    private final List<BiConsumer<T, T>> listeners = new ArrayList<>();
    private T value;

    public Value(T first) {
        value = first;
    }

    public T get() {
        return value;
    }

    public void set(T next) {
        T was = value;
        value = next;
        if (!was.equals(next)) {
            // A listener may set it again, and the later ones must not be left with the older value.
            for (int i = 0; i < listeners.size(); i++) {
                listeners.get(i).accept(was, value);
            }
        }
    }

    /** Calls back with the old and the new value. */
    public void onChange(BiConsumer<T, T> listener) {
        listeners.add(listener);
    }

    public void onChange(Runnable listener) {
        onChange((was, is) -> listener.run());
    }

    /** Calls back now, and after each change. */
    public void watch(Consumer<T> listener) {
        listener.accept(value);
        onChange((was, is) -> listener.accept(is));
    }
}
