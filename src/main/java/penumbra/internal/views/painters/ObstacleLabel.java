package penumbra.internal.views.painters;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.TextBlock;
import penumbra.internal.views.page.Viewport;

/**
 * Puts an obstacle's name inside it where there is room, and beside it otherwise.
 *
 * @param foreign whether a box on the page lies on another obstacle
 */
record ObstacleLabel(Pen pen, Text name, Paint paint, Predicate<Box> foreign) {
    /** So many places are tried along each side of a solid. */
    private static final int GRID = 21;

    /** With more ink than this through it, the name of a small solid stands outside. */
    private static final double CROSSED = 1.2;

    private double size() {
        return pen.look().size(11);
    }

    /** Of the name; in print, with a margin to the solid's outline. */
    private double halfWidth() {
        return pen.look().has(Look.Use.PRINT)
                ? pen.wordings().set(name).width(size()) / 2 + 0.2 * size()
                : name.width(size()) / 2;
    }

    /** Returns whether the name found a place. */
    boolean place(Body body) {
        Box box = pen.viewport().toPage(body.bounds());
        return body.match(
                solid -> onSolid(solid.outline(), box),
                wall -> onWall(wall.outline(), box),
                disk -> onSolid(disk.outline(), box));
    }

    private boolean onWall(Geometry wall, Box box) {
        Viewport viewport = pen.viewport();
        Vec middle = viewport.toPage(Vec.of(new LengthIndexedLine(wall).extractPoint(wall.getLength() / 2)));
        Vec seen = viewport.area().grown(-2 * size()).nearest(middle);
        pen.labels().root(name, middle, pen.outlines(wall));
        if (!seen.equals(middle)) {
            Coordinate near = DistanceOp.nearestPoints(
                    wall, Shapes.FACTORY.createPoint(viewport.toWorld(seen).coordinate()))[0];
            return beside(viewport.toPage(Vec.of(near)));
        }
        return box.size() <= 4 * size() && around(box) || beside(middle);
    }

    /** Of a solid that is partly out of view, only the part in view counts. */
    private boolean onSolid(Geometry shape, Box box) {
        Viewport viewport = pen.viewport();
        Geometry seen = Shapes.repaired(shape);
        if (!viewport.area().contains(box)) {
            seen = OverlayNGRobust.overlay(
                    seen, Shapes.FACTORY.toGeometry(viewport.world().envelope()), OverlayNG.INTERSECTION);
        }
        if (seen.isEmpty() || !(seen instanceof Polygonal)) {
            return false;
        }
        Vec inside = Vec.of(seen.getInteriorPoint().getCoordinate());
        Box needed = Box.around(inside, halfWidth() * viewport.perPoint(), 0.45 * size() * viewport.perPoint());
        Vec at = viewport.toPage(inside);
        pen.labels().root(name, at, pen.outlines(seen));
        if (pen.look().has(Look.Use.PRINT)) {
            return inPrint(seen, at, box);
        }
        return seen.covers(Shapes.FACTORY.toGeometry(needed.envelope())) && centered(at) || outside(at, box);
    }

    private boolean centered(Vec at) {
        return pen.labels().centered(name, at, size(), paint);
    }

    private boolean outside(Vec at, Box box) {
        return needsTablet(box) && onTablet(at) || around(box) || beside(at);
    }

    /** In print there is time to look for a wing of the solid that is wide enough, and that no line crosses. */
    private boolean inPrint(Geometry seen, Vec usual, Box whole) {
        Viewport viewport = pen.viewport();
        Box box = viewport.toPage(Box.of(seen.getEnvelopeInternal()));
        double half = halfWidth();
        PreparedGeometry shape = PreparedGeometryFactory.prepare(seen);
        Stream<Vec> grid = IntStream.range(0, half < box.width() / 2 ? GRID * GRID : 0)
                .mapToObj(i -> new Vec(
                        box.minX() + box.width() * (i % GRID + 0.5) / GRID,
                        box.minY() + box.height() * (Math.floorDiv(i, GRID) + 0.5) / GRID));
        List<Vec> fitting = Stream.concat(Stream.of(usual), grid)
                .filter(at -> shape.covers(Shapes.FACTORY.toGeometry(Box.around(
                                viewport.toWorld(at), half * viewport.perPoint(), 0.45 * size() * viewport.perPoint())
                        .envelope())))
                .toList();
        Vec middle = fitting.isEmpty() || fitting.contains(usual)
                ? usual
                : Box.holding(fitting).center();
        ToDoubleFunction<Vec> ink =
                at -> pen.labels().ink(Box.around(at, Math.max(0, half - 0.3 * size()), 0.3 * size()));
        Vec best = fitting.stream()
                .min(Comparator.comparingDouble(at -> ink.applyAsDouble(at) + at.distance(middle) / size()))
                .orElse(null);
        if (best == null) {
            return outside(usual, whole);
        }
        boolean crossed = ink.applyAsDouble(best) > CROSSED && !needsTablet(whole);
        return crossed && around(whole) || centered(best) || outside(usual, whole);
    }

    /** In print, a tablet would hide a slender solid, and a name that its author has placed needs none. */
    private boolean needsTablet(Box box) {
        boolean spared = box.height() < 2.5 * size()
                || box.width() < 2 * halfWidth() + size()
                || pen.wordings().isMoved(name);
        return box.size() > 5 * size() && !(spared && pen.look().has(Look.Use.PRINT));
    }

    /** Beside a large solid, a name would seem to be its neighbour's. */
    private boolean onTablet(Vec at) {
        return pen.labels().backed(name, at, size(), paint, pen.theme().paper().faded(0.82));
    }

    private boolean around(Box box) {
        return pen.labels()
                .around(
                        new TextBlock(List.of(name), size(), paint, pen.labels().backing()),
                        box,
                        pen.look().size(3),
                        foreign);
    }

    private boolean beside(Vec at) {
        return pen.labels().beside(name, at, pen.look().size(6), size(), paint);
    }
}
