package penumbra.internal.web.standins;

import java.util.ArrayList;
import java.util.List;

/** Stands in for {@link java.util.StringJoiner}. */
public final class BrowserStringJoiner {
    private final List<CharSequence> parts = new ArrayList<>();
    private final CharSequence delimiter;
    private final CharSequence prefix;
    private final CharSequence suffix;

    public BrowserStringJoiner(CharSequence delimiter) {
        this(delimiter, "", "");
    }

    public BrowserStringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.delimiter = delimiter;
        this.prefix = prefix;
        this.suffix = suffix;
    }

    public BrowserStringJoiner add(CharSequence part) {
        parts.add(String.valueOf(part));
        return this;
    }

    @Override
    public String toString() {
        return prefix + String.join(delimiter, parts) + suffix;
    }
}
