package penumbra.internal.analysis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.Scene;

/** Hands out the colours of the {@link Palette} to the culprits of a scene. */
final class CulpritColors {
    private CulpritColors() {}

    /**
     * The user's colours come first, then those held before, then favourites, and then whatever is free.
     *
     * @param chosen with the largest share first
     */
    static Culprits assign(Scene scene, List<Blocker> chosen, Culprits held) {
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
                    Palette.COLORS.get(
                            shift < Palette.PREFERRED
                                    ? (favourite(scene, blocker) + shift) % Palette.PREFERRED
                                    : shift)));
        }
        return separated(new Culprits(scene, colors), held::has);
    }

    /**
     * With clearly different colours for the two largest shares. The second changes, or else the first. It takes a free
     * colour if one will do, and otherwise swaps with a smaller culprit.
     *
     * @param fixed the culprits whose colour must stay, besides those that the user coloured
     */
    static Culprits separated(Culprits culprits, Predicate<Blocker> fixed) {
        List<Blocker> all = culprits.all();
        if (all.size() < 2 || !Palette.areAlike(culprits.color(all.get(0)), culprits.color(all.get(1)))) {
            return culprits;
        }
        Scene scene = culprits.scene();
        Set<String> reserved =
                scene.obstacles().stream().map(Obstacle::color).collect(Collectors.toCollection(HashSet::new));
        all.stream().filter(fixed).map(culprits::color).forEach(reserved::add);
        for (int rank = 1; rank >= 0; rank--) {
            String old = culprits.color(all.get(rank));
            String rival = culprits.color(all.get(1 - rank));
            Optional<String> better = Palette.COLORS.stream()
                    .limit(Palette.AUTOMATIC)
                    .filter(color -> !reserved.contains(color) && !Palette.areAlike(color, rival))
                    .min(Comparator.comparing(culprits.colors()::containsValue));
            if (better.isPresent() && !reserved.contains(old)) {
                Map<Blocker, String> colors = new LinkedHashMap<>(culprits.colors());
                colors.replaceAll((blocker, color) -> color.equals(better.get()) ? old : color);
                colors.put(all.get(rank), better.get());
                return new Culprits(scene, colors);
            }
        }
        return culprits;
    }

    /** A, B, C take the palette's first, second and third colour if they can, whatever else is in the scene. */
    private static int favourite(Scene scene, Blocker blocker) {
        String name = blocker.name(scene);
        int place = name.length() == 1 ? name.charAt(0) - 'A' : name.hashCode();
        return Math.floorMod(
                blocker.matchIndex(index -> place, hole -> hole, () -> Palette.PREFERRED - 1), Palette.PREFERRED);
    }

    private static void offer(Map<Blocker, String> colors, Set<String> taken, Blocker blocker, String color) {
        if ("".equals(colors.get(blocker)) && taken.add(color)) {
            colors.put(blocker, color);
        }
    }
}
