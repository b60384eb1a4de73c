package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** Small seeded scenes in a room. On the grid their obstacles touch, overlap and line up. */
final class RandomPlans {
    static final Box BOX = new Box(-1, -1, 11, 11);

    private RandomPlans() {}

    static Vec place(Random random, boolean grid) {
        return grid
                ? new Vec(random.nextInt(11), random.nextInt(11))
                : new Vec(10 * random.nextDouble(), 10 * random.nextDouble());
    }

    static Scene scene(Random random, boolean grid, boolean walls) {
        List<Obstacle> obstacles = new ArrayList<>();
        for (int count = 2 + random.nextInt(7); obstacles.size() < count; ) {
            Vec a = place(random, grid);
            Vec b = a.plus(
                    grid
                            ? new Vec(1 + random.nextInt(3), random.nextInt(5) - 2)
                            : place(random, false).times(0.3));
            Vec c = a.plus(
                    grid
                            ? new Vec(random.nextInt(3), random.nextInt(5) - 2)
                            : place(random, false).times(0.3).left());
            Geometry shape = switch (random.nextInt(walls ? 4 : 2)) {
                case 0 -> Shapes.polygon(Box.holding(List.of(a, b)).corners());
                case 1 -> Shapes.polygon(List.of(a, b, c));
                case 2 -> Shapes.polyline(List.of(a, b));
                default -> Shapes.polyline(List.of(b, a, c));
            };
            if (shape.isValid()) {
                obstacles.add(new Obstacle(shape));
            }
        }
        return new Scene(new ExactPoint(new Vec(5, 5)), new ExactPoint(new Vec(5, 5)), obstacles)
                .withRoom(Wkt.read("POLYGON ((0 0, 10 0, 10 7, 7 7, 7 10, 0 10, 0 0))"));
    }

    /** By brute force with JTS: the free space less the shadow of every edge. */
    static Geometry seenFrom(Scene scene, Vec eye) {
        List<Geometry> shadows = new ArrayList<>();
        for (Segment side : VisibilityGraph.sides(scene)) {
            Vec a = side.from().minus(eye);
            Vec b = side.to().minus(eye);
            if (a.cross(b) != 0) {
                double far = Math.scalb(64.0, -Math.min(0, Math.getExponent(Math.min(a.length(), b.length()))));
                Vec middle = a.unit().plus(b.unit()).unit();
                shadows.add(Shapes.repaired(Shapes.polygon(List.of(
                        side.from(),
                        side.to(),
                        eye.plus(b.times(far)),
                        eye.plus(middle.times(far)),
                        eye.plus(a.times(far))))));
            }
        }
        return OverlayNGRobust.overlay(free(scene), OverlayNGRobust.union(shadows), OverlayNG.DIFFERENCE);
    }

    static Geometry free(Scene scene) {
        return FreeShapes.freePart(scene, Shapes.polygon(BOX.corners()));
    }
}
