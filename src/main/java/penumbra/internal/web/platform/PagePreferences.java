package penumbra.internal.web.platform;

import java.util.HashMap;
import java.util.Map;
import penumbra.internal.editor.state.Preferences;

/** A page starts as its author made it, so its preferences last only while it is open. */
public final class PagePreferences implements Preferences {
    private final Map<String, String> values = new HashMap<>();

    @Override
    public String text(String key, String otherwise) {
        return values.getOrDefault(key, otherwise);
    }

    @Override
    public void set(String key, Object value) {
        values.put(key, value.toString());
    }
}
