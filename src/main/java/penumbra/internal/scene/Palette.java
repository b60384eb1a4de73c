package penumbra.internal.scene;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The colours that obstacles take in turn, from Paul Tol's muted scheme, as they look on white. An obstacle that has one
 * of them as its own follows the theme, just as one without a colour does.
 */
public final class Palette {
    public static final List<String> COLORS =
            List.of("#44aa99", "#aa4499", "#5a4fb0", "#117733", "#cc6677", "#5aa9d6", "#882255", "#999933");

    private Palette() {}

    /** The place in {@link #COLORS} of the colour that an obstacle shows at an index, or -1 if it is none of them. */
    public static int place(Obstacle obstacle, int index) {
        return obstacle.color().isEmpty() ? index % COLORS.size() : COLORS.indexOf(obstacle.color());
    }

    /** The obstacle to follow the others, in a colour that none of them shows while there is one. */
    public static Obstacle after(List<Obstacle> others, Obstacle obstacle) {
        if (!obstacle.color().isEmpty() || others.size() >= COLORS.size()) {
            return obstacle;
        }
        List<Integer> used = IntStream.range(0, others.size())
                .mapToObj(i -> place(others.get(i), i))
                .toList();
        int free = others.size();
        while (used.contains(free % COLORS.size())) {
            free++;
        }
        return moved(obstacle, free, others.size());
    }

    /** The obstacle with the colour that it shows at one place in a scene's list, for another place. */
    public static Obstacle moved(Obstacle obstacle, int from, int to) {
        return !obstacle.color().isEmpty() || (from - to) % COLORS.size() == 0
                ? obstacle
                : obstacle.withColor(COLORS.get(from % COLORS.size()));
    }
}
