package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;

/**
 * Keeps names with their obstacles. One without a name of its own is called after its place in the list, so when that
 * place changes, the name that it showed becomes its own.
 */
public final class Names {
    private static final int LETTERS = 26;

    private final Set<String> taken = new HashSet<>();
    private int tried;

    private Names() {}

    /** The later scene, in which what was there before shows its old name, and what has no name shows a free one. */
    public static Scene kept(Scene before, Scene after) {
        SceneChange change = new SceneChange(before, after);
        List<String> wanted =
                new ArrayList<>(after.obstacles().stream().map(Obstacle::name).toList());
        for (int i = 0; i < before.obstacles().size(); i++) {
            ObstaclePart was = new ObstaclePart(i);
            change.follow(was)
                    .filter(is -> is.in(after).name().equals(was.in(before).name()))
                    .ifPresent(is -> wanted.set(is.index(), was.name(before)));
        }
        Names names = new Names();
        names.taken.addAll(wanted);
        List<Obstacle> named = new ArrayList<>(after.obstacles());
        for (int i = 0; i < named.size(); i++) {
            String usual = after.nameOf(i);
            String name = !wanted.get(i).isEmpty() ? wanted.get(i) : names.taken.add(usual) ? usual : names.fresh();
            if (!name.equals(usual)) {
                named.set(i, named.get(i).withName(name));
            }
        }
        return named.equals(after.obstacles()) ? after : after.withObstacles(named);
    }

    /** Copies to add to a scene. One whose name is in use becomes "tower 2", or gets another letter or number. */
    public static List<Obstacle> apart(Scene scene, List<Obstacle> originals) {
        Names names = usedIn(scene, -1);
        List<Obstacle> named = new ArrayList<>();
        for (Obstacle original : originals) {
            String name = original.name();
            String stem = name.replaceFirst(" \\d+$", "");
            for (int n = 2; !name.isEmpty() && !names.taken.add(name); n++) {
                name = name.matches("[A-Z]|#\\d+") ? "" : stem + " " + n;
            }
            named.add(original.copy().withName(name));
        }
        return named;
    }

    /** With the user's name for an obstacle; with a free letter or number if that is empty. */
    public static Scene renamed(Scene scene, ObstaclePart part, String name) {
        Scene next = Edits.changed(scene, Set.of(part), o -> o.withName(name));
        Names others = usedIn(scene, part.index());
        return name.isEmpty() && others.taken.contains(part.name(next)) ? renamed(scene, part, others.fresh()) : next;
    }

    private static Names usedIn(Scene scene, int except) {
        Names names = new Names();
        IntStream.range(0, scene.obstacles().size())
                .filter(i -> i != except)
                .forEach(i -> names.taken.add(scene.nameOf(i)));
        return names;
    }

    private String fresh() {
        String name;
        do {
            name = tried < LETTERS ? Character.toString('A' + tried) : "#" + (tried + 1);
            tried++;
        } while (!taken.add(name));
        return name;
    }
}
