package penumbra.internal.io.imports.shapes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A layer, group, tag or colour by which shapes can be chosen together.
 *
 * @param name for a tag, {@code key} or {@code key=value}
 */
public record ShapeGroup(String name, Kind kind, @Nullable ShapeGroup parent) {
    /** What the file calls it, in the order of a listing. */
    public enum Kind {
        /** Shapes that the import takes for one kind of thing, such as furniture. */
        DETECTED,
        LAYER,
        GROUP,
        BLOCK,
        TAG,
        COLOUR
    }

    /** A layer's or block's name without the prefix that it gets from an external reference, as in {@code house$0$WALL}. */
    public static String withoutReference(String name) {
        return name.indexOf('$') < 0 && name.indexOf('|') < 0
                ? name
                : name.replaceFirst("^.*(\\$\\d+\\$|\\|)(?=.)", "");
    }

    /** Whether the user's word means this group: its name in any case, or the value alone. */
    public boolean isCalled(String word) {
        return name.equalsIgnoreCase(word)
                || kind == Kind.LAYER && withoutReference(name).equalsIgnoreCase(word)
                || kind.compareTo(Kind.TAG) >= 0
                        && name.substring(name.indexOf('=') + 1).equalsIgnoreCase(word);
    }

    /** The groups above this one, outermost first, and then itself. */
    public List<ShapeGroup> path() {
        List<ShapeGroup> path = parent == null ? new ArrayList<>() : parent.path();
        path.add(this);
        return path;
    }
}
