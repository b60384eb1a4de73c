package penumbra.internal.scene;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the layer or tag that an obstacle's name carries: tree in "tree 12", and building in "Town hall (building)". */
public final class ObstacleLayer {
    private static final Pattern CARRIED = Pattern.compile("(?s).* \\((.+)\\)|(.+) \\d+");

    private ObstacleLayer() {}

    /** A name that carries none is a layer of its own. */
    public static String of(String name) {
        Matcher carried = CARRIED.matcher(name);
        return carried.matches() ? Objects.requireNonNullElse(carried.group(1), carried.group(2)) : name;
    }
}
