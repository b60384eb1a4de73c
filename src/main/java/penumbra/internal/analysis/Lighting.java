package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.dual.Chart;
import penumbra.internal.geometry.Reach;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.light.Light;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.HolePart;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SightPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Work;

/** The light of one scene in one chart, computed for whatever grid a picture has. */
public final class Lighting {
    /** The room around the light in a fitted view, as a share of its size. */
    private static final double MARGIN = 0.04;

    /** A line with less than this part of the mean density over the light's box is dark. */
    private static final double DARK = 0.005;

    /** A frame has time for so many columns times vertices within reach. A crowded scene takes more, to stay legible. */
    private static final long FRAME_BUDGET = 30_000;

    /** A range makes the light behind each vertex about so many times dearer. */
    private static final int RANGE_COST = 3;

    private final Scene scene;
    private final Chart chart;

    private final Work work;

    /** The pairs in which one point is at an exact place. Their lines lie on that place's dual curve. */
    public record Curve(Vec through, Lighting pairs) {}

    /** The line of two exact points, and who blocks it. */
    public record Ray(Line line, Optional<Blocker> blocker) {}

    /** What takes most of the pairs on a line: a blocker, or for none the sight. */
    public record Winner(Optional<Blocker> blocker) {}

    Lighting(Scene scene, Chart chart, Work work) {
        this.scene = scene;
        this.chart = chart;

        this.work = work;
    }

    /**
     * The box that shows the light. Where no Gaussian takes part, or the light is too steep for the chart, that is the
     * box of the regions.
     */
    static Box box(Scene scene, Chart chart, Box ofRegions) {
        boolean bounded = Stream.of(scene.p(), scene.q())
                .flatMap(d -> d.components().stream())
                .allMatch(part ->
                        part.component().match(gaussian -> false, uniform -> true, round -> true, point -> true));
        if (bounded) {
            return ofRegions;
        }
        Box extent = Light.extent(scene, chart);
        if (!chart.polar() && extent.width() > 2 * Math.max(ofRegions.width(), Math.tan(Stabbers.STEEPEST))
                || !(extent.height() > 0)) {
            return ofRegions;
        }
        double edge = chart.polar() ? 90 : Double.POSITIVE_INFINITY;
        double dx = MARGIN * extent.width();
        double dy = MARGIN * extent.height();
        return new Box(
                        Math.max(-edge, extent.minX() - dx),
                        extent.minY() - dy,
                        Math.min(edge, extent.maxX() + dx),
                        extent.maxY() + dy)
                .resolvable();
    }

    private Lighting between(Distribution p, Distribution q) {
        return new Lighting(scene.withP(p).withQ(q), chart, work);
    }

    /** The same light, computed for as long as this work is wanted. */
    public Lighting under(Work other) {
        return new Lighting(scene, chart, other);
    }

    private static List<Weighted> parts(Distribution d, boolean exact) {
        return d.components().stream()
                .filter(part -> exact
                        == part.component().match(gaussian -> false, uniform -> false, round -> false, point -> true))
                .toList();
    }

    /** The light of the pairs in which neither point is exact, if there are any. */
    public Optional<Lighting> spread() {
        List<Weighted> p = parts(scene.p(), false);
        List<Weighted> q = parts(scene.q(), false);
        return p.isEmpty() || q.isEmpty() ? Optional.empty() : Optional.of(between(new Mixture(p), new Mixture(q)));
    }

    public List<Curve> curves() {
        List<Weighted> p = parts(scene.p(), false);
        List<Weighted> q = parts(scene.q(), false);
        List<Curve> curves = new ArrayList<>();
        for (Weighted part : q.isEmpty() ? q : parts(scene.p(), true)) {
            curves.add(new Curve(part.component().center(), between(part.component(), new Mixture(q))));
        }
        for (Weighted part : p.isEmpty() ? p : parts(scene.q(), true)) {
            curves.add(new Curve(part.component().center(), between(new Mixture(p), part.component())));
        }
        return curves;
    }

    public List<Ray> rays() {
        List<Ray> rays = new ArrayList<>();
        for (Weighted p : parts(scene.p(), true)) {
            for (Weighted q : parts(scene.q(), true)) {
                Scene pair = scene.withP(p.component()).withQ(q.component());
                if (Pairing.counted(pair, work).isEmpty()) {
                    continue;
                }
                Blame blame = Blame.of(pair, 1e-3, work);
                rays.add(new Ray(
                        Line.through(p.component().center(), q.component().center()),
                        Shares.of(blame).ranked().stream().findFirst()));
            }
        }
        return rays;
    }

    /** @param channels of the blockers that have one of their own, below {@code count} */
    public LightField field(Box box, int columns, int rows, Map<Blocker, Integer> channels, int count) {
        return new LightField(
                box,
                columns,
                rows,
                Light.of(scene, chart, box, columns, rows, numbered(channels, count), work)
                        .masses());
    }

    /** As much of the same as there is time for in one frame of a drag: so many columns, or a half or a quarter of them. */
    public LightField draft(Box box, int mostColumns, int rows, Map<Blocker, Integer> channels, int count) {
        long effort = (long) scene.p().components().size()
                * scene.q().components().size()
                * (verticesInReach() * (scene.sight().hasRange() ? RANGE_COST : 1) + 100);
        int columns = mostColumns;
        while (columns > mostColumns / 4
                && columns * effort > FRAME_BUDGET * (mostColumns / columns) * (mostColumns / columns)) {
            columns /= 2;
        }
        return new LightField(
                box,
                columns,
                rows,
                Light.draft(scene, chart, box, columns, rows, numbered(channels, count))
                        .masses());
    }

    private static Light.Channels numbered(Map<Blocker, Integer> channels, int count) {
        return new Light.Channels(
                count,
                index -> channels.getOrDefault(new ObstaclePart(index), LightField.OTHERS),
                channels.getOrDefault(RoomPart.ROOM, LightField.OTHERS),
                hole -> channels.getOrDefault(new HolePart(hole), LightField.OTHERS),
                channels.getOrDefault(SightPart.RANGE, LightField.OTHERS),
                channels.getOrDefault(SightPart.VIEW, LightField.OTHERS));
    }

    /** About how many vertices a sweep has to pass. A disk costs as much as four. */
    private int verticesInReach() {
        Reach reach = Reach.between(scene.p(), scene.q(), 4, 0);
        Geometry room = scene.room();
        return (room == null ? 0 : room.getNumPoints())
                + scene.obstacles().stream()
                        .filter(o -> reach.mayMeet(o.bounds().envelope()))
                        .mapToInt(o -> Math.max(4, o.vertexCount()))
                        .sum();
    }

    /** Empty if the line is dark, compared with the box that shows the light. */
    Optional<Winner> on(Line line, Box shown) {
        double turn = chart.thetaAt(shown.maxX()) - chart.thetaAt(shown.minX());
        Light.OnLine found = Light.on(scene, line, shown.height() / 30, work);
        if (!(found.density() * turn * shown.height() > DARK)) {
            return Optional.empty();
        }
        Shares shares = Shares.of(found.split());
        return Optional.of(
                new Winner(shares.ranked().stream().findFirst().filter(most -> shares.of(most) > shares.inSight())));
    }
}
