package penumbra.internal.io;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A JSON list of objects that keeps only where each stands in the text, and parses one when it is asked for. The fixes
 * of a long track would otherwise fill the memory.
 */
final class LongList extends AbstractList<Json> {
    private final String text;
    private final @Nullable Json owner;
    private final String key;

    /** The start, the end and the line of each item in turn. */
    private int[] places = new int[48];

    private int size;

    LongList(String text, @Nullable Json owner, String key) {
        this.text = text;
        this.owner = owner;
        this.key = key;
    }

    void note(int start, int end, int line) {
        if (3 * size == places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
        }
        places[3 * size] = start;
        places[3 * size + 1] = end;
        places[3 * size++ + 2] = line;
    }

    @Override
    public Json get(int index) {
        int at = 3 * Objects.checkIndex(index, size);
        return JsonText.parsePart(
                text.substring(places[at], places[at + 1]), owner, key + "[" + index + "]", places[at + 2]);
    }

    @Override
    public int size() {
        return size;
    }
}
