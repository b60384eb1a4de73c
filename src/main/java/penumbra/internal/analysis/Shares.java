package penumbra.internal.analysis;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import penumbra.internal.probability.Blame;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.HolePart;
import penumbra.internal.scene.ObstacleLayer;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SightPart;

/**
 * How all pairs divide: those in sight, and those that each obstacle, each hole and the room's walls block first,
 * and those out of range or view.
 *
 * @param blocked only the positive shares
 * @param error of any one share
 */
public record Shares(double inSight, Map<Blocker, Double> blocked, double error) {
    /** A share below this is rounding. */
    public static final double NOTHING = 1e-9;

    /** Of a scene without p and q. */
    static final Shares NONE = new Shares(1, Map.of(), 0);

    public static Shares of(Blame blame) {
        Map<Blocker, Double> blocked = new LinkedHashMap<>();
        double[] obstacles = blame.obstacles();
        double[] holes = blame.holes();
        IntStream.range(0, obstacles.length)
                .filter(i -> obstacles[i] > 0)
                .forEach(i -> blocked.put(new ObstaclePart(i), obstacles[i]));
        IntStream.range(0, holes.length).filter(i -> holes[i] > 0).forEach(i -> blocked.put(new HolePart(i), holes[i]));
        if (blame.outside() > NOTHING) {
            blocked.put(RoomPart.ROOM, blame.outside());
        }
        if (blame.range() > NOTHING) {
            blocked.put(SightPart.RANGE, blame.range());
        }
        if (blame.view() > NOTHING) {
            blocked.put(SightPart.VIEW, blame.view());
        }
        return new Shares(blame.inSight().value(), blocked, blame.inSight().error());
    }

    public double of(Blocker blocker) {
        return blocked.getOrDefault(blocker, 0.0);
    }

    /** Largest share first. */
    public List<Blocker> ranked() {
        return blocked.keySet().stream()
                .sorted(Comparator.comparingDouble(blocker -> -of(blocker)))
                .toList();
    }

    /** The shares summed by {@link ObstacleLayer}, the largest first. The room's holes count as the room; range and view stay apart. */
    public Map<String, Double> byLayer(Scene scene) {
        Map<String, Double> sums = new LinkedHashMap<>();
        blocked.forEach((blocker, share) -> sums.merge(
                blocker.asObstacle()
                        .map(part -> ObstacleLayer.of(scene.nameOf(part.index())))
                        .orElse(blocker.asLimit().isPresent() ? blocker.name(scene) : "the room"),
                share,
                Double::sum));
        Map<String, Double> ranked = new LinkedHashMap<>();
        sums.entrySet().stream()
                .sorted(Comparator.comparingDouble(sum -> -sum.getValue()))
                .forEach(sum -> ranked.put(sum.getKey(), sum.getValue()));
        return ranked;
    }

    /** What is blocked by others than these. */
    public double besides(Collection<Blocker> named) {
        return Math.max(0, 1 - inSight - named.stream().mapToDouble(this::of).sum());
    }

    /** A share in whole percent. It is 0% or 100% only if nothing was found on the other side. */
    public static String percent(double share) {
        long whole = Math.round(100 * share);
        return whole == 0 && share > NOTHING ? "<1%" : whole == 100 && share < 1 - NOTHING ? ">99%" : whole + "%";
    }
}
