package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.geometry.EdgeGrid;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.OutlinesBuilder;
import penumbra.internal.geometry.Reach;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/** The disks' part in a visibility graph: they block its edges, and have bitangents of their own. */
final class DiskTangents {
    /** A tangent is tested this far clear of what it touches, as a share of the scene's size. */
    private static final double CLEARANCE = 1e-10;

    private final Scene scene;
    private final List<Disk> near;
    private final List<Disk> inside;
    private final Box box;
    private final double slack;

    DiskTangents(Scene scene, Box box) {
        this.scene = scene;
        near = scene.obstacles().stream()
                .flatMap(obstacle -> EyeSpace.disk(obstacle).stream())
                .filter(disk -> disk.bounds().intersects(box))
                .distinct()
                .toList();
        inside = near.stream().filter(disk -> box.contains(disk.center())).toList();
        this.box = inside.stream().map(Disk::bounds).reduce(box, Box::union);
        slack = VisibilityGraph.rounding(this.box);
    }

    int count() {
        return inside.size();
    }

    boolean hold(Vec point) {
        return block(new Segment(point, point));
    }

    boolean block(Segment segment) {
        for (Disk disk : near) {
            if (segment.nearest(disk.center()).distance(disk.center()) < disk.radius() - slack) {
                return true;
            }
        }
        return false;
    }

    /** From each disk to the disks after it, and to the corners at which the line is tangent too. */
    List<Segment> tangents(FreeSpace space, int[] corners, Work work) {
        if (inside.isEmpty()) {
            return List.of();
        }
        Box wider = box.grown(0.01 * box.size());
        Vec origin = wider.center();
        EdgeGrid grid = new EdgeGrid(
                new OutlinesBuilder(Reach.of(wider), origin, List.of()).of(scene),
                Box.around(Vec.ZERO, wider.width() / 2, wider.height() / 2));
        double clearance = Math.max(CLEARANCE * wider.size(), 4 * slack);
        BiPredicate<Vec, Vec> clear =
                (a, b) -> grid.sees(a.x() - origin.x(), a.y() - origin.y(), b.x() - origin.x(), b.y() - origin.y());
        BiFunction<Vec, Disk, Vec> lifted =
                (at, disk) -> at.plus(at.minus(disk.center()).unit().times(clearance));
        List<List<Segment>> found = Stream.<List<Segment>>generate(ArrayList::new)
                .limit(inside.size())
                .toList();
        Parallel.forEach(inside.size(), 4, work, () -> i -> {
            Disk disk = inside.get(i);
            for (Disk other : inside.subList(i + 1, inside.size())) {
                Stream.of(other.radius(), -other.radius())
                        .flatMap(radius -> Tangents.between(other.center(), radius, disk).stream())
                        .filter(tangent ->
                                clear.test(lifted.apply(tangent.from(), other), lifted.apply(tangent.to(), disk)))
                        .forEach(found.get(i)::add);
            }
            for (int corner : corners) {
                for (Segment tangent : Tangents.between(space.world(corner), 0, disk)) {
                    freeSide(space, corner, tangent.vector().unit())
                            .filter(side -> clear.test(
                                    tangent.from().plus(side.times(clearance)), lifted.apply(tangent.to(), disk)))
                            .ifPresent(side -> found.get(i).add(tangent));
                }
            }
        });
        return found.stream().flatMap(List::stream).toList();
    }

    /** The normal of a line through a corner that points away from all its edges, if one does. */
    private static Optional<Vec> freeSide(FreeSpace space, int corner, Vec way) {
        return Stream.of(way.left(), way.left().times(-1))
                .filter(normal -> IntStream.range(0, space.graph().degree(corner))
                        .mapToObj(s -> space.worldEdge(space.graph().spoke(corner, s))
                                .vector()
                                .unit())
                        .allMatch(edge -> edge.dot(normal) <= 1e-12))
                .findFirst();
    }
}
