package penumbra.internal.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.DistanceOp;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** Draws the room and the obstacles in view, and their names. */
final class ObstaclePainter {
    /** Past this many in view, obstacles of one colour are drawn as one shape, without outlines. */
    private static final int SINGLY = 400;

    /** In scenes with at most this many obstacles, those without a name show their letter. */
    private static final int LETTERED = 8;

    private static final int MOST_NAMES = 60;

    private final Scene scene;
    private final Pen pen;
    private final Look look;
    private final int[] inView;
    private final List<Geometry> holes;

    ObstaclePainter(Scene scene, Pen pen) {
        this.scene = scene;
        this.pen = pen;
        this.look = pen.look();
        holes = scene.holes().stream().limit(SINGLY).toList();
        Envelope world = pen.viewport().world().envelope();
        inView = IntStream.range(0, scene.obstacles().size())
                .filter(i ->
                        scene.obstacles().get(i).outline().getEnvelopeInternal().intersects(world))
                .toArray();
    }

    static Box pageBox(Geometry shape, Viewport viewport) {
        Envelope e = shape.getEnvelopeInternal();
        return new Box(
                viewport.x(e.getMinX()), viewport.y(e.getMaxY()), viewport.x(e.getMaxX()), viewport.y(e.getMinY()));
    }

    /** @param opaque whether solids hide what is under them */
    void draw(boolean opaque) {
        Geometry room = scene.room();
        if (room != null) {
            drawRoom(room, opaque);
        }
        pen.group("obstacles");
        Map<Style, List<Polyline>> batches = new LinkedHashMap<>();
        for (int i : inView) {
            Obstacle obstacle = scene.obstacles().get(i);
            Paint paint = pen.theme().obstacle(scene, i);
            if (inView.length <= SINGLY) {
                Paint fill = pen.theme().paper().mixed(paint, 0.55).faded(opaque ? 1 : 0.88);
                Style style = Style.filled(fill).withStroke(paint, look.size(obstacle.isSolid() ? 1.1 : 2.4));
                pen.geometry(obstacle.outline(), style.hatched(obstacle.isSolid() ? i + 1 : 0));
            } else {
                Style style =
                        obstacle.isSolid() ? Style.filled(pen.theme().paper().mixed(paint, 0.8)) : look.line(paint, 1);
                batches.computeIfAbsent(style, s -> new ArrayList<>()).addAll(pen.outlines(obstacle.outline()));
            }
        }
        batches.forEach((style, paths) -> pen.paths(paths, style));
    }

    private void drawRoom(Geometry room, boolean opaque) {
        pen.group("room");
        Box area = pen.viewport().area();
        List<Polyline> outside = new ArrayList<>(pen.outlines(room));
        outside.add(Polyline.rectangle(area.minX(), area.minY(), area.maxX(), area.maxY()));
        Style solid = Style.filled(pen.theme().grey(0.09).faded(opaque ? 1 : 0.88));
        pen.paths(outside, solid);
        for (int i = 0; i < holes.size(); i++) {
            pen.geometry(
                    holes.get(i),
                    Style.filled(pen.theme().paper().mixed(pen.theme().hole(scene, i), 0.55))
                            .hatched(i + 1));
        }
        pen.geometry(room, look.line(pen.theme().grey(0.75), 1.6));
        pen.legend()
                .add(Legend.Mark.AREA, solid.withStroke(pen.theme().grey(0.75), look.size(0.8)), "outside the room");
    }

    void label() {
        for (int i = 0; i < holes.size() && holes.size() <= LETTERED && look.has(Look.Extra.LABELS); i++) {
            Paint paint = pen.theme().hole(scene, i).mixed(pen.theme().ink(), 0.6);
            label(new Obstacle(holes.get(i)), LayerChoice.holeName(i), pageBox(holes.get(i), pen.viewport()), paint);
        }
        int tried = 0;
        for (int i : inView) {
            Obstacle obstacle = scene.obstacles().get(i);
            boolean wanted = !obstacle.name().isEmpty() || scene.obstacles().size() <= LETTERED;
            Box box = pageBox(obstacle.outline(), pen.viewport());
            boolean largeEnough = inView.length <= MOST_NAMES || box.size() > look.size(30);
            if (wanted && largeEnough && look.has(Look.Extra.LABELS) && tried++ < MOST_NAMES) {
                label(
                        obstacle,
                        Text.plain(scene.nameOf(i)),
                        box,
                        pen.theme().obstacle(scene, i).mixed(pen.theme().ink(), 0.6));
            }
        }
    }

    private void label(Obstacle obstacle, Text name, Box box, Paint paint) {
        double size = look.size(11);
        Geometry shape = obstacle.outline();
        if (!obstacle.isSolid()) {
            Vec middle =
                    pen.viewport().toPage(Vec.of(new LengthIndexedLine(shape).extractPoint(shape.getLength() / 2)));
            Vec seen = pen.viewport().area().grown(-2 * size).nearest(middle);
            if (!seen.equals(middle)) {
                Coordinate near = DistanceOp.nearestPoints(
                        shape,
                        Shapes.FACTORY.createPoint(pen.viewport().toWorld(seen).coordinate()))[0];
                pen.labels().beside(name, pen.viewport().toPage(Vec.of(near)), look.size(6), size, paint);
            } else if (box.size() > 4 * size || !pen.labels().around(name, box, look.size(3), size, paint)) {
                pen.labels().beside(name, middle, look.size(6), size, paint);
            }
            return;
        }
        Geometry seen = Shapes.repaired(shape);
        if (seen.isEmpty()) {
            return;
        }
        Vec inside = Vec.of(seen.getInteriorPoint().getCoordinate());
        double perPoint = pen.viewport().perPoint();
        Box needed = Box.around(inside, name.width(size) / 2 * perPoint, 0.45 * size * perPoint);
        Vec at = pen.viewport().toPage(inside);
        boolean done = seen.covers(Shapes.FACTORY.toGeometry(needed.envelope()))
                && pen.labels().centered(name, at, size, paint);
        if (!done && !pen.labels().around(name, box, look.size(3), size, paint)) {
            pen.labels().beside(name, at, look.size(6), size, paint);
        }
    }
}
