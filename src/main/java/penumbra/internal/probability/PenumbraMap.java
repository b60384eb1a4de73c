package penumbra.internal.probability;

import java.util.Arrays;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Reach;
import penumbra.internal.geometry.Region;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * The probability that p sees each node of a grid over a box.
 *
 * @param values row by row from the bottom; NaN at a node inside a solid
 */
public record PenumbraMap(Box box, int columns, int rows, double[] values) {
    /** Nodes stand at this irrational place within their cells, so that they miss the edges that people draw. */
    private static final double WITHIN = Math.sqrt(0.2499);

    /** @param nodes how many along the box's longer side */
    public static PenumbraMap of(Scene scene, Box box, int nodes, Work work) {
        int columns = (int) Math.max(2, Math.round(nodes * box.width() / box.size()));
        int rows = (int) Math.max(2, Math.round(nodes * box.height() / box.size()));
        PenumbraMap map = new PenumbraMap(box, columns, rows, new double[columns * rows]);
        Box all = box.union(scene.p().bounds(Normal.radiusLeaving(1e-10)));
        FreeSpaceBuilder builder = new FreeSpaceBuilder(scene, Reach.of(all.grown(0.01 * all.size())))
                .regions(Region.NONE, Direct.region(scene.p()));
        FreeSpace space =
                (scene.p() instanceof ExactPoint ? builder.pin(scene.p().center()) : builder).build(work);
        Whitening whitening = scene.p() instanceof Gaussian p ? new Whitening(space, p, new Vec(1, 0)) : null;
        Parallel.forEach(map.values.length, 32, work, () -> {
            Viewpoint viewpoint = new Viewpoint(space);
            return i -> {
                Vec node = map.node(i % columns, i / columns);
                Vec local = space.frame().local(node);
                if (!space.contains(local.x(), local.y())) {
                    map.values[i] = Double.NaN;
                } else if (scene.p() instanceof ExactPoint) {
                    map.values[i] = isClear(space, space.local(space.pin(0)), local) ? 1 : 0;
                } else {
                    map.values[i] = whitening == null
                            ? viewpoint.at(node).seesRegion()
                            : viewpoint.at(node).sees(whitening);
                }
            };
        });
        return map;
    }

    private static boolean isClear(FreeSpace space, Vec from, Vec to) {
        Vec d = to.minus(from);
        return Arrays.stream(space.faces())
                .noneMatch(h -> space.graph().side(h, from.x(), from.y()) < 0
                        && space.graph().side(h, to.x(), to.y()) > 0
                        && d.cross(space.local(space.graph().origin(h)).minus(from)) > 0
                        && d.cross(space.local(space.graph().target(h)).minus(from)) <= 0);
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
}
