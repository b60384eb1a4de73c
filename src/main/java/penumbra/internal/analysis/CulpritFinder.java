package penumbra.internal.analysis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;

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

    private volatile @Nullable Culprits latest;

    /** Those of the latest culprits that this scene still has, with the colours that they had. */
    Culprits asBefore(Scene scene) {
        Culprits before = latest;
        Map<Blocker, String> colors = new LinkedHashMap<>();
        if (before != null) {
            SceneChange change = new SceneChange(before.scene(), scene);
            before.colors()
                    .forEach((was, color) -> change.follow(was)
                            .ifPresent(is -> colors.put(
                                    is,
                                    is.ownColor(scene).equals(was.ownColor(before.scene()))
                                            ? color
                                            : is.ownColor(scene))));
        }
        return new Culprits(scene, colors);
    }

    synchronized void handOver(CulpritFinder other) {
        other.latest = latest;
    }

    synchronized Culprits next(Scene scene, Shares shares) {
        Culprits held = asBefore(scene);
        List<Blocker> chosen = choose(scene, shares, held).stream()
                .sorted(Comparator.comparingDouble(blocker -> -shares.of(blocker)))
                .toList();
        Culprits found = new Culprits(scene, color(scene, chosen, held));
        latest = found;
        return found;
    }

    private static Set<Blocker> choose(Scene scene, Shares shares, Culprits held) {
        Map<Blocker, Double> weights = new LinkedHashMap<>();
        shares.ranked().stream()
                .limit(4 * MOST)
                .forEach(blocker -> weights.put(blocker, shares.of(blocker) * (held.has(blocker) ? ADVANTAGE : 1)));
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
                            blocker.matchIndex(i -> scene.obstacles().get(i).blocks(), hole -> true, () -> false))
                    .forEach(chosen::add);
        }
        return chosen;
    }

    /** The user's colours first, then those held before, then favourites, and then whatever is free; the palette's first five are the easiest to tell apart. */
    private static Map<Blocker, String> color(Scene scene, List<Blocker> chosen, Culprits held) {
        Map<Blocker, String> colors = new LinkedHashMap<>();
        chosen.forEach(blocker -> colors.put(blocker, blocker.ownColor(scene)));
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
        chosen.forEach(blocker -> offer(colors, taken, blocker, held.color(blocker)));
        for (int step = 0; step < Palette.AUTOMATIC; step++) {
            int shift = step;
            chosen.forEach(blocker -> offer(
                    colors,
                    taken,
                    blocker,
                    Palette.COLORS.get(shift < MOST ? (favourite(scene, blocker) + shift) % MOST : shift)));
        }
        return colors;
    }

    /** A, B, C take the palette's first, second and third colour if they can, whatever else is in the scene. */
    private static int favourite(Scene scene, Blocker blocker) {
        String name = blocker.name(scene);
        int place = name.length() == 1 ? name.charAt(0) - 'A' : name.hashCode();
        return Math.floorMod(blocker.matchIndex(index -> place, hole -> hole, () -> MOST - 1), MOST);
    }

    private static void offer(Map<Blocker, String> colors, Set<String> taken, Blocker blocker, String color) {
        if ("".equals(colors.get(blocker)) && taken.add(color)) {
            colors.put(blocker, color);
        }
    }
}
