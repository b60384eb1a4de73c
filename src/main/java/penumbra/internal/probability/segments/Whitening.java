package penumbra.internal.probability.segments;

import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;

/** The vertices of a free space after an affine map that makes a Gaussian standard. Visibility is unchanged by it. */
public final class Whitening {
    public final double[] x;
    public final double[] y;

    private final FreeSpace space;
    private final Vec origin;
    private final Vec alongX;
    private final Vec alongY;

    /** @param axis a world vector that is to point along +x afterwards */
    public Whitening(FreeSpace space, Gaussian standard, Vec axis) {
        this.space = space;
        origin = space.frame().local(standard.center());
        Vec turn = standard.standardized(axis.x(), axis.y()).unit();
        Vec ex = standard.standardized(1 / space.frame().scale(), 0);
        Vec ey = standard.standardized(0, 1 / space.frame().scale());
        alongX = new Vec(turn.dot(ex), turn.cross(ex));
        alongY = new Vec(turn.dot(ey), turn.cross(ey));
        x = new double[space.graph().vertexCount()];
        y = new double[x.length];
        for (int v = 0; v < x.length; v++) {
            double dx = space.graph().x(v) - origin.x();
            double dy = space.graph().y(v) - origin.y();
            x[v] = mapX(dx, dy);
            y[v] = mapY(dx, dy);
        }
    }

    /** The x of a local vector's image. */
    double mapX(double dx, double dy) {
        return alongX.x() * dx + alongY.x() * dy;
    }

    double mapY(double dx, double dy) {
        return alongX.y() * dx + alongY.y() * dy;
    }

    Vec worldVector(Vec v) {
        Vec local = v.times(space.frame().scale());
        return new Vec(mapX(local.x(), local.y()), mapY(local.x(), local.y()));
    }

    Vec localPoint(Vec point) {
        Vec d = point.minus(origin);
        return new Vec(mapX(d.x(), d.y()), mapY(d.x(), d.y()));
    }

    /** The factor by which local areas grow. */
    double areaFactor() {
        return alongX.cross(alongY);
    }
}
