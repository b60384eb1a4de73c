package penumbra.internal.views.page;

import java.util.List;
import penumbra.internal.figure.Clipper;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** The map from a box of world or chart coordinates, with y up, onto an area of the page, with y down. */
public record Viewport(Box world, Box area) {
    /** The same scale on both axes, showing at least the box. */
    public static Viewport showing(Box least, Box area) {
        double perPoint = Math.max(least.width() / area.width(), least.height() / area.height());
        return new Viewport(
                Box.around(least.center(), perPoint * area.width() / 2, perPoint * area.height() / 2), area);
    }

    public double x(double worldX) {
        return area.minX() + (worldX - world.minX()) / world.width() * area.width();
    }

    public double y(double worldY) {
        return area.minY() + (world.maxY() - worldY) / world.height() * area.height();
    }

    public Vec toPage(Vec v) {
        return new Vec(x(v.x()), y(v.y()));
    }

    public Box toPage(Box box) {
        return new Box(x(box.minX()), y(box.maxY()), x(box.maxX()), y(box.minY()));
    }

    public List<Polyline> rings(List<List<Vec>> rings) {
        return rings.stream().map(ring -> path(ring, true)).toList();
    }

    public Vec toWorld(Vec page) {
        return new Vec(
                world.minX() + (page.x() - area.minX()) / area.width() * world.width(),
                world.maxY() - (page.y() - area.minY()) / area.height() * world.height());
    }

    /** A difference of two places on the page, as one in the world. */
    public Vec stepInWorld(Vec onPage) {
        return new Vec(onPage.x() * perPoint(), -onPage.y() * world.height() / area.height());
    }

    public Vec stepOnPage(Vec inWorld) {
        return new Vec(inWorld.x() / perPoint(), -inWorld.y() * area.height() / world.height());
    }

    /** The width in the world of one point on the page. */
    public double perPoint() {
        return world.width() / area.width();
    }

    public Polyline path(List<Vec> points, boolean closed) {
        double[] xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = x(points.get(i).x());
            xy[2 * i + 1] = y(points.get(i).y());
        }
        return new Polyline(xy, closed);
    }

    public Clipper clipper() {
        return new Clipper(area.minX(), area.minY(), area.maxX(), area.maxY());
    }

    /** The world box after magnifying about a point of the page; unchanged where the numbers would run out. */
    public Box zoomed(Vec page, double factorX, double factorY) {
        Vec fixed = toWorld(page);
        Box box = new Box(
                fixed.x() + (world.minX() - fixed.x()) / factorX,
                fixed.y() + (world.minY() - fixed.y()) / factorY,
                fixed.x() + (world.maxX() - fixed.x()) / factorX,
                fixed.y() + (world.maxY() - fixed.y()) / factorY);
        boolean tooSmall = !box.resolvable().equals(box) && factorX * factorY > 1;
        return tooSmall || box.size() > 1e50 && factorX * factorY < 1 ? world : box;
    }

    /** The world box after dragging the content by this much on the page. */
    public Box panned(Vec by) {
        Vec step = stepInWorld(by);
        return new Box(
                world.minX() - step.x(), world.minY() - step.y(), world.maxX() - step.x(), world.maxY() - step.y());
    }
}
