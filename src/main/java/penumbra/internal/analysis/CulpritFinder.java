package penumbra.internal.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;
import penumbra.internal.scene.SightPart;

/**
 * Picks the {@link Culprits} of one scene after another. A blocker keeps its colour for as long as it stays one, and
 * the bar for staying is lower than that for entering, so that nothing flickers in a drag.
 */
final class CulpritFinder {
    private static final int MOST = Palette.PREFERRED;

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

    private boolean fixed;

    /** Those of the latest culprits that this scene still has, with the colours that they had. */
    Culprits asBefore(Scene scene) {
        Culprits before = latest;
        Map<Blocker, String> colors = new LinkedHashMap<>();
        if (before != null) {
            SceneChange change = new SceneChange(before.scene(), scene);
            before.colors()
                    .forEach((was, color) -> change.follow(was).ifPresent(is -> {
                        String own = is.ownColor(scene);
                        colors.put(is, own.equals(was.ownColor(before.scene())) ? color : own);
                    }));
        }
        return new Culprits(scene, colors);
    }

    synchronized void handOver(CulpritFinder other) {
        other.latest = latest;
    }

    synchronized Culprits next(Scene scene, Shares shares) {
        Culprits held = asBefore(scene);
        if (fixed) {
            return held;
        }
        Map<Blocker, Double> weights = new LinkedHashMap<>();
        shares.ranked().stream()
                .limit(4 * MOST)
                .forEach(blocker -> weights.put(blocker, shares.of(blocker) * (held.has(blocker) ? ADVANTAGE : 1)));
        return assign(choose(scene, weights, 1 - shares.inSight()), shares::of, held);
    }

    /** Picks the culprits of all later scenes, by the largest share that each blocker comes to have. */
    synchronized void fix(Scene scene, Map<Blocker, Double> largest) {
        double blocked = largest.values().stream().mapToDouble(share -> share).sum();
        assign(
                choose(scene, new LinkedHashMap<>(largest), blocked),
                blocker -> largest.getOrDefault(blocker, 0.0),
                asBefore(scene));
        fixed = true;
    }

    private Culprits assign(Set<Blocker> chosen, ToDoubleFunction<Blocker> share, Culprits held) {
        List<Blocker> ranked = chosen.stream()
                .sorted(Comparator.comparingDouble(blocker -> -share.applyAsDouble(blocker)))
                .toList();
        Culprits found = CulpritColors.assign(held.scene(), ranked, held);
        latest = found;
        return found;
    }

    /** See {@link AnalysisCache#settleColors}. */
    synchronized boolean settle() {
        Culprits before = latest;
        latest = before == null ? null : CulpritColors.separated(before, blocker -> false);
        return latest != before;
    }

    private static Set<Blocker> choose(Scene scene, Map<Blocker, Double> weights, double blocked) {
        double bar = Math.max(NEGLIGIBLE, Math.min(LEAST_SHARE, LEAST_OF_BLOCKED * blocked));
        // A range or a view is always drawn, so it always has a colour.
        Set<Blocker> chosen = Stream.of(SightPart.values())
                .filter(limit -> limit.existsIn(scene))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        weights.keySet().removeAll(chosen);
        weights.entrySet().stream()
                .filter(entry -> entry.getValue() >= bar)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                .limit(MOST - chosen.size())
                .map(Map.Entry::getKey)
                .forEachOrdered(chosen::add);
        if (scene.obstacles().size() + scene.holes().size() <= FEW) {
            Blocker.all(scene).stream()
                    .filter(blocker -> blocker != RoomPart.ROOM && !blocker.is(Obstacle.Flag.OFF, scene))
                    .forEach(chosen::add);
        }
        return chosen;
    }
}
