package penumbra.internal.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Crowd;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.OutlinesBuilder;
import penumbra.internal.geometry.Reach;
import penumbra.internal.geometry.Region;
import penumbra.internal.probability.pairs.Rounding;
import penumbra.internal.probability.sampling.Sampler;
import penumbra.internal.probability.sampling.SightIndex;
import penumbra.internal.probability.segments.Viewpoint;
import penumbra.internal.probability.segments.Whitening;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * The probability that p sees each node of a grid over a box. Among few polygons it is the mass of the node's visibility
 * polygon, in closed form. With disks, a range or a view, or in a crowded scene, it is counted over evenly spread
 * positions of p, which is good to {@link #COUNTING_ERROR}.
 *
 * <p>A node stands for an exact q, so the range and both views apply. If free space is assumed, p is in it.
 *
 * @param values row by row from the bottom; NaN at a node inside a solid
 * @param probes makes, for one thread, the same function at any place of the box
 */
public record PenumbraMap(Box box, int columns, int rows, double[] values, Supplier<ToDoubleFunction<Vec>> probes) {
    public static final double COUNTING_ERROR = 0.01;

    /** Nodes stand at this irrational place within their cells, so that they miss the edges that people draw. */
    private static final double WITHIN = Math.sqrt(0.2499);

    /** How many positions of p are counted, and the turn from each to the next, which spreads them like a sunflower's seeds. */
    private static final int POSITIONS = 2048;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** With more vertices and crossings than this, a visibility polygon takes longer than counting. */
    private static final int MOST_VERTICES = 1500;

    /** If p is assumed to be in free space, as many more positions are tried as fall in solids, down to this chance. */
    private static final double LEAST_FREE = 0.002;

    /** @param nodes how many along the box's longer side */
    public static PenumbraMap of(Scene scene, Box box, int nodes, Work work) {
        int columns = (int) Math.max(2, Math.round(nodes * box.width() / box.size()));
        int rows = (int) Math.max(2, Math.round(nodes * box.height() / box.size()));
        PenumbraMap map = new PenumbraMap(box, columns, rows, new double[columns * rows], probes(scene, box, work));
        Parallel.forEach(map.values.length, 32, work, () -> {
            ToDoubleFunction<Vec> probe = map.probes.get();
            return i -> map.values[i] = probe.applyAsDouble(map.node(i % columns, i / columns));
        });
        return map;
    }

    private static Supplier<ToDoubleFunction<Vec>> probes(Scene scene, Box box, Work work) {
        Box all = box.union(scene.p().bounds(Normal.radiusLeaving(1e-10)));
        Reach reach = Reach.of(all.grown(0.01 * all.size()));
        SightIndex index = new SightIndex(scene, reach);
        Crowd crowd = Crowd.of(new OutlinesBuilder(reach, index.origin, List.of()).of(scene), reach.box());
        boolean closedForm = !scene.sight().isLimited()
                && crowd.disks() == 0
                && crowd.corners() * scene.p().components().size() <= MOST_VERTICES;
        double free = scene.sight().assumeFree()
                ? FreeChance.of(scene, PointPart.P, 1e-8, work).required("p").value()
                : 1;
        if (!closedForm && free < LEAST_FREE) {
            throw new BadInputException("p is too seldom in free space to map what it sees from there");
        }
        List<Weighted> parts = scene.p().components();
        List<Supplier<ToDoubleFunction<Vec>>> masses = new ArrayList<>();
        for (Weighted part : parts) {
            Component p = part.component();
            Supplier<ToDoubleFunction<Vec>> counted =
                    () -> counted(index, scene.sight(), p, Math.sqrt(part.weight()) / free);
            Supplier<ToDoubleFunction<Vec>> seen = !closedForm
                    ? counted
                    : p.match(
                            gaussian -> {
                                FreeSpace space = FreeSpace.of(scene, reach, work);
                                Whitening whitening = new Whitening(space, gaussian, new Vec(1, 0));
                                return from(space, viewpoint -> viewpoint.sees(whitening));
                            },
                            uniform -> from(
                                    new FreeSpaceBuilder(scene, reach)
                                            .regions(Region.NONE, Region.uniform(uniform.region()))
                                            .build(work),
                                    Viewpoint::seesRegion),
                            round -> counted,
                            point -> counted);
            masses.add(seen);
        }
        return () -> {
            List<ToDoubleFunction<Vec>> own = masses.stream().map(Supplier::get).toList();
            return place -> {
                Vec local = place.minus(index.origin);
                double sum = index.grid.isFree(local.x(), local.y()) ? 0 : Double.NaN;
                for (int i = 0; i < own.size() && !Double.isNaN(sum); i++) {
                    sum += parts.get(i).weight() * own.get(i).applyAsDouble(place);
                }
                return Math.min(1, sum / free);
            };
        };
    }

    private static Supplier<ToDoubleFunction<Vec>> from(FreeSpace space, ToDoubleFunction<Viewpoint> mass) {
        return () -> {
            Viewpoint viewpoint = new Viewpoint(space);
            return node -> mass.applyAsDouble(viewpoint.at(node));
        };
    }

    /** The parts of a mixture err independently, so each takes only a share of the usual positions. */
    private static ToDoubleFunction<Vec> counted(SightIndex index, Sight sight, Component p, double share) {
        Sampler sampler = Sampler.of(p, index.origin);
        Vec[] positions = new Vec[Rounding.width(p) == 0 ? 1 : (int) Math.ceil(POSITIONS * share)];
        Arrays.setAll(positions, i -> sampler.at((i + 0.5) / positions.length, (i + 1) * GOLDEN % 1));
        Vec[] kept = sight.assumeFree()
                ? Arrays.stream(positions).filter(index::isFree).toArray(Vec[]::new)
                : positions;
        boolean limited = sight.isLimited();
        return node -> {
            Vec from = node.minus(index.origin);
            int clear = 0;
            for (Vec to : kept) {
                clear += (!limited || sight.allows(from.minus(to)))
                                && index.grid.isClear(from.x(), from.y(), to.x(), to.y())
                        ? 1
                        : 0;
            }
            return (double) clear / positions.length;
        };
    }

    /** The position of a node, or of a place between nodes. */
    public Vec node(double column, double row) {
        return new Vec(
                box.minX() + (column + WITHIN) * box.width() / columns,
                box.minY() + (row + WITHIN * WITHIN * 2) * box.height() / rows);
    }

    public double value(int column, int row) {
        return values[row * columns + column];
    }

    /** A blank map whose grid has these nodes, and divides each cell into so many parts along each side. */
    public PenumbraMap divided(int parts) {
        int across = (columns - 1) * parts + 1;
        int up = (rows - 1) * parts + 1;
        Vec low = node(WITHIN / -parts, WITHIN * WITHIN * 2 / -parts);
        Box finer = new Box(
                low.x(),
                low.y(),
                low.x() + across * box.width() / columns / parts,
                low.y() + up * box.height() / rows / parts);
        return new PenumbraMap(finer, across, up, new double[across * up], probes);
    }
}
