package penumbra.internal.web.platform;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import penumbra.internal.editor.state.Value;

/** Keeps texts across reloads. What the browser refuses to store is kept for as long as the page is open. */
public final class BrowserStorage {
    private static final String PREFIX = "penumbra/";

    /** Whether the browser refused the latest text, or refuses all. */
    public static final Value<Boolean> REFUSED = new Value<>(!isOffered());

    private static final Map<String, String> UNSTORED = new HashMap<>();

    private BrowserStorage() {}

    public static Optional<String> read(String name) {
        return Optional.ofNullable(UNSTORED.containsKey(name) ? UNSTORED.get(name) : get(PREFIX + name));
    }

    public static void write(String name, String text) {
        if (set(PREFIX + name, text)) {
            UNSTORED.remove(name);
        } else {
            UNSTORED.put(name, text);
        }
        REFUSED.set(!UNSTORED.isEmpty());
    }

    @JSBody(
            script = "try { localStorage.setItem('penumbra', ''); localStorage.removeItem('penumbra'); return true; }"
                    + "catch (refusal) { return false; }")
    private static native boolean isOffered();

    @JSBody(params = "key", script = "try { return localStorage.getItem(key); } catch (refusal) { return null; }")
    private static native @Nullable String get(String key);

    @JSBody(
            params = {"key", "text"},
            script = "try { localStorage.setItem(key, text); return true; } catch (refusal) { return false; }")
    private static native boolean set(String key, String text);
}
