package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.edit.Lock;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;

/**
 * What a step keeps fixed.
 *
 * @param obstacles the names of single obstacles
 */
public record Locks(Set<Lock> whole, List<String> obstacles) {
    public static final Locks NONE = new Locks(Set.of(), List.of());

    static Locks read(Json json, Scene scene) {
        Set<Lock> whole = EnumSet.noneOf(Lock.class);
        List<String> obstacles = new ArrayList<>();
        for (Json item : json.list()) {
            Optional<Lock> lock = Stream.of(Lock.values())
                    .filter(each -> Json.word(each).equals(item.text()))
                    .filter(each -> !isNew(each) || scene.indexOf(item.text()) < 0)
                    .findFirst();
            if (lock.isEmpty() && scene.indexOf(item.text()) < 0) {
                throw item.fail("there is nothing called \"" + item.text() + "\" to lock; give "
                        + Stream.of(Lock.values()).map(Json::word).collect(Collectors.joining(", "))
                        + " or the name of an obstacle");
            }
            lock.ifPresentOrElse(whole::add, () -> obstacles.add(item.text()));
        }
        return new Locks(Set.copyOf(whole), List.copyOf(obstacles));
    }

    /** Whether its word came with version 3. An obstacle that is called so keeps the word. */
    static boolean isNew(Lock lock) {
        return lock.compareTo(Lock.SHAPES) > 0;
    }

    /** From words as a lesson file has them. */
    public static Locks of(List<String> words, Scene scene) {
        try {
            return read(Json.parse(JsonText.write(words)), scene);
        } catch (BadInputException unknown) {
            throw new BadInputException(
                    String.valueOf(unknown.getMessage()).replaceFirst("(?s)^.*?(?=there is nothing)", ""), unknown);
        }
    }

    /** With the named obstacles flagged, which is how the window knows them. */
    public Scene flagged(Scene scene) {
        return scene.withObstacles(IntStream.range(0, scene.obstacles().size())
                .mapToObj(i -> obstacles.contains(scene.nameOf(i))
                        ? scene.obstacles().get(i).with(Obstacle.Flag.LOCKED, true)
                        : scene.obstacles().get(i))
                .toList());
    }

    boolean areKept(Scene start, Scene now) {
        try {
            check(start, now);
            return true;
        } catch (BadInputException changed) {
            return false;
        }
    }

    /** Refuses a scene in which something locked differs from the start, however that came about. */
    void check(Scene start, Scene now) {
        List<Obstacle> flagged = flagged(start).obstacles();
        for (int i = 0; i < flagged.size(); i++) {
            Obstacle was = flagged.get(i);
            int namesake = now.indexOf(start.nameOf(i));
            boolean replaced = obstacles.contains(start.nameOf(i))
                    && namesake >= 0
                    && !was.blocksLike(now.obstacles().get(namesake));
            if (replaced
                    || was.is(Obstacle.Flag.LOCKED) && now.obstacles().stream().noneMatch(was::blocksLike)) {
                throw new BadInputException("this step keeps “" + start.nameOf(i) + "” fixed");
            }
        }
        if (!whole.isEmpty() && !dots(start).equals(dots(now))) {
            throw new BadInputException("this step keeps the point sets as they are");
        }
        Lock.check(whole, bare(start), bare(now));
    }

    private static List<List<Anchor>> dots(Scene scene) {
        return scene.artwork().pointSets().stream().map(Annotation::anchors).toList();
    }

    private static Scene bare(Scene scene) {
        return scene.withObstacles(scene.obstacles().stream()
                .map(each -> new Obstacle(each.body()).with(Obstacle.Flag.OFF, !each.blocks()))
                .toList());
    }
}
