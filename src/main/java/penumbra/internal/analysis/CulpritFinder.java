package penumbra.internal.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.Scene;

/**
 * Picks the {@link Culprits} of one scene after another. A blocker keeps its colour for as long as it stays one, and
 * the bar for staying is lower than that for entering, so that nothing flickers in a drag.
 */
final class CulpritFinder {
    private static final int MOST = 5;

    /** In a scene with so few obstacles and holes, all of them have a colour. */
    private static final int FEW = 4;

    /** A newcomer needs this share of the pairs, or of the blocked pairs if those are rare. */
    private static final double LEAST_SHARE = 0.005;

    private static final double LEAST_OF_BLOCKED = 0.1;

    /** Below this nothing shows, in the light or in the bar. */
    private static final double NEGLIGIBLE = 2e-5;

    /** A culprit's share counts so many times over, against the bar and against newcomers. */
    private static final double ADVANTAGE = 1.6;

    private Map<Identity, String> last = Map.of();
    private volatile @Nullable Culprits latest;

    /** What stays the same of a blocker while the scene is edited: its name, and how many before it have that too. */
    private record Identity(String name, int namesakes) {
        static Identity of(Scene scene, Blocker blocker) {
            String name = blocker.name(scene);
            int before = blocker.match(
                    index -> scene.obstacles().get(index).name().isEmpty() ? 0 : index, hole -> 0, () -> 0);
            return new Identity(name, (int) scene.obstacles().subList(0, before).stream()
                    .filter(o -> o.name().equals(name))
                    .count());
        }

        /** A, B, C take the palette's first, second and third colour if they can, whatever else is in the scene. */
        int favourite(Blocker blocker) {
            int place = name.length() == 1 ? name.charAt(0) - 'A' : name.hashCode() + namesakes;
            return Math.floorMod(blocker.match(index -> place, hole -> hole, () -> MOST - 1), MOST);
        }
    }

    /** The latest culprits, if they are those of the same list of obstacles; else none. */
    Culprits asBefore(Scene scene) {
        Culprits before = latest;
        return before != null
                        && before.scene().obstacles().size()
                                == scene.obstacles().size()
                        && Objects.equals(before.scene().room(), scene.room())
                ? new Culprits(scene, before.colors())
                : Culprits.none(scene);
    }

    synchronized void handOver(CulpritFinder other) {
        other.last = last;
        other.latest = latest;
    }

    synchronized Culprits next(Scene scene, Shares shares) {
        Culprits previous = latest;
        Scene before = previous == null ? null : previous.scene();
        if (before != null
                && !before.p().equals(scene.p())
                && !before.q().equals(scene.q())
                && !before.sameObstacles(scene)) {
            last = Map.of();
        } else if (previous != null) {
            keepThroughRenaming(previous, scene);
        }
        Map<Blocker, Identity> chosen = new LinkedHashMap<>();
        choose(scene, shares).stream()
                .sorted(Comparator.comparingDouble(blocker -> -shares.of(blocker)))
                .forEach(blocker -> chosen.put(blocker, Identity.of(scene, blocker)));
        Map<Blocker, String> colors = color(scene, chosen);
        Map<Identity, String> automatic = new HashMap<>();
        chosen.forEach((blocker, identity) ->
                automatic.put(identity, blocker.ownColor(scene).isEmpty() ? colors.getOrDefault(blocker, "") : ""));
        last = automatic;
        Culprits found = new Culprits(scene, colors);
        latest = found;
        return found;
    }

    private void keepThroughRenaming(Culprits previous, Scene scene) {
        Scene before = previous.scene();
        Map<Identity, String> kept = new HashMap<>(last);
        for (Blocker blocker : previous.all()) {
            String color = last.get(Identity.of(before, blocker));
            if (color != null && blocker.existsIn(scene) && blocker.body(scene).equals(blocker.body(before))) {
                kept.put(Identity.of(scene, blocker), color);
            }
        }
        last = kept;
    }

    private Set<Blocker> choose(Scene scene, Shares shares) {
        Map<Blocker, Double> weights = new LinkedHashMap<>();
        shares.ranked().stream()
                .limit(4 * MOST)
                .forEach(blocker -> weights.put(
                        blocker, shares.of(blocker) * (last.containsKey(Identity.of(scene, blocker)) ? ADVANTAGE : 1)));
        double bar = Math.max(NEGLIGIBLE, Math.min(LEAST_SHARE, LEAST_OF_BLOCKED * (1 - shares.inSight())));
        Set<Blocker> chosen = weights.entrySet().stream()
                .filter(entry -> entry.getValue() >= bar)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                .limit(MOST)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (scene.obstacles().size() + scene.holes().size() <= FEW) {
            Blocker.all(scene).stream()
                    .filter(blocker ->
                            blocker.match(i -> scene.obstacles().get(i).blocks(), hole -> true, () -> false))
                    .forEach(chosen::add);
        }
        return chosen;
    }

    /** The user's colours first, then those held before, then favourites, and then whatever is free; the palette's first five are the easiest to tell apart. */
    private Map<Blocker, String> color(Scene scene, Map<Blocker, Identity> chosen) {
        Map<Blocker, String> colors = new LinkedHashMap<>();
        chosen.keySet().forEach(blocker -> colors.put(blocker, blocker.ownColor(scene)));
        Set<String> taken =
                scene.obstacles().stream().map(Obstacle::color).collect(Collectors.toCollection(HashSet::new));
        taken.add("");
        if (Palette.COLORS.stream()
                        .limit(Palette.AUTOMATIC)
                        .filter(color -> !taken.contains(color))
                        .count()
                < chosen.size()) {
            taken.retainAll(colors.values());
        }
        chosen.forEach((blocker, identity) -> offer(colors, taken, blocker, last.getOrDefault(identity, "")));
        for (int step = 0; step < Palette.AUTOMATIC; step++) {
            int shift = step;
            chosen.forEach((blocker, identity) -> offer(
                    colors,
                    taken,
                    blocker,
                    Palette.COLORS.get(shift < MOST ? (identity.favourite(blocker) + shift) % MOST : shift)));
        }
        return colors;
    }

    private static void offer(Map<Blocker, String> colors, Set<String> taken, Blocker blocker, String color) {
        if ("".equals(colors.get(blocker)) && taken.add(color)) {
            colors.put(blocker, color);
        }
    }
}
