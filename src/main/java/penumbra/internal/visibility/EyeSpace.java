package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Reach;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** The obstacles as one eye sees them: as polygons that cast the same shadows as the true disks and the field of view. */
record EyeSpace(Scene scene, Eye eye, FreeSpace space) {
    /** The sides that all disks have together. They matter only where a disk overlaps something. */
    private static final int DISK_SIDES = 2048;

    private static final int FEWEST_SIDES = 4;
    private static final int MOST_SIDES = 512;

    /** Empty if the eye is inside a disk. */
    static Optional<EyeSpace> of(Scene scene, Eye eye, Box box, Work work) {
        Box around = box.union(Box.around(eye.at(), 0, 0).grown(box.contains(eye.at()) ? 0 : 0.01 * box.size()));
        Reach reach = Reach.of(around);
        List<Obstacle> obstacles = new ArrayList<>(scene.obstacles());
        int[] disks = IntStream.range(0, obstacles.size())
                .filter(i -> disk(obstacles.get(i)).isPresent()
                        && obstacles.get(i).bounds().intersects(around))
                .toArray();
        int sides = Math.max(FEWEST_SIDES, Math.min(MOST_SIDES, DISK_SIDES / Math.max(1, disks.length)));
        for (int i : disks) {
            Disk disk = disk(obstacles.get(i)).orElseThrow();
            if (eye.at().distance(disk.center()) < disk.radius() - slack(disk)) {
                return Optional.empty();
            }
            obstacles.set(i, obstacles.get(i).withShape(front(disk, eye.at(), sides)));
        }
        for (Eye.Sector seen : eye.sectors()) {
            obstacles.add(new Obstacle(blindSector(eye.at(), seen, around.size() / 16)));
        }
        FreeSpace space = new FreeSpaceBuilder(scene.withObstacles(obstacles), reach)
                .pin(eye.at())
                .build(work);
        return Optional.of(new EyeSpace(scene, eye, space));
    }

    static Optional<Disk> disk(Obstacle obstacle) {
        return obstacle.body()
                .<Optional<Disk>>match(solid -> Optional.empty(), wall -> Optional.empty(), Optional::of)
                .filter(any -> obstacle.blocks());
    }

    /** The disk that a half-edge stands for, if it does. */
    Optional<Disk> diskOf(int half) {
        int owner = space.owner(half);
        return owner >= 0 && owner < scene.obstacles().size()
                ? disk(scene.obstacles().get(owner))
                : Optional.empty();
    }

    private static double slack(Disk disk) {
        return 4
                * Math.ulp(Math.max(
                                Math.abs(disk.center().x()),
                                Math.abs(disk.center().y()))
                        + disk.radius());
    }

    /** From one tangent point to the other. An eye on the rim gets a piece of the tangent, which hides a half-plane. */
    private static Geometry front(Disk disk, Vec eye, int sides) {
        Vec out = eye.minus(disk.center());
        List<Vec> corners = new ArrayList<>(List.of(disk.center()));
        if (out.length() <= disk.radius() + slack(disk)) {
            Vec along = out.left().times(1e-4);
            corners.addAll(List.of(eye.minus(along), eye, eye.plus(along)));
            return Shapes.polygon(corners);
        }
        double half = Math.acos(disk.radius() / out.length());
        for (int i = 0; i <= sides; i++) {
            corners.add(disk.center()
                    .plus(Vec.polar(out.angle() + half * (2.0 * i / sides - 1)).times(disk.radius())));
        }
        return Shapes.polygon(corners);
    }

    private static Geometry blindSector(Vec eye, Eye.Sector seen, double radius) {
        List<Vec> corners = new ArrayList<>(List.of(eye));
        for (int i = 0; i <= 4; i++) {
            double angle = seen.heading() + seen.angle() / 2 + i * (2 * Math.PI - seen.angle()) / 4;
            corners.add(eye.plus(Vec.polar(angle).times(radius)));
        }
        return Shapes.polygon(corners);
    }
}
