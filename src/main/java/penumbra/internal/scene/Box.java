package penumbra.internal.scene;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** An axis-parallel rectangle. */
public record Box(double minX, double minY, double maxX, double maxY) {
    public static Box of(Envelope e) {
        return new Box(e.getMinX(), e.getMinY(), e.getMaxX(), e.getMaxY());
    }

    public static Box around(Vec center, double halfWidth, double halfHeight) {
        return new Box(
                center.x() - halfWidth, center.y() - halfHeight, center.x() + halfWidth, center.y() + halfHeight);
    }

    /** The smallest box that holds all the points, of which there is at least one. */
    public static Box holding(Iterable<Vec> points) {
        Envelope all = new Envelope();
        points.forEach(p -> all.expandToInclude(p.x(), p.y()));
        return of(all);
    }

    public Envelope envelope() {
        return new Envelope(minX, maxX, minY, maxY);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    /** The longer side. */
    public double size() {
        return Math.max(width(), height());
    }

    public Vec center() {
        return new Vec((minX + maxX) / 2, (minY + maxY) / 2);
    }

    /** Counter-clockwise from the corner with the least coordinates. */
    public List<Vec> corners() {
        return List.of(new Vec(minX, minY), new Vec(maxX, minY), new Vec(maxX, maxY), new Vec(minX, maxY));
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public Box union(Box o) {
        return new Box(Math.min(minX, o.minX), Math.min(minY, o.minY), Math.max(maxX, o.maxX), Math.max(maxY, o.maxY));
    }

    /** The box, grown if need be so that rounding leaves it a few hundred thousand distinct positions a side. */
    public Box resolvable() {
        Vec c = center();
        double halfWidth = Math.max(1e-70, Math.abs(c.x()) * 1e-10);
        double halfHeight = Math.max(1e-70, Math.abs(c.y()) * 1e-10);
        return width() >= 2 * halfWidth && height() >= 2 * halfHeight ? this : union(around(c, halfWidth, halfHeight));
    }

    public boolean contains(Vec p) {
        return p.x() >= minX && p.x() <= maxX && p.y() >= minY && p.y() <= maxY;
    }

    public boolean contains(Box o) {
        return o.minX >= minX && o.maxX <= maxX && o.minY >= minY && o.maxY <= maxY;
    }

    public boolean intersects(Box o) {
        return o.minX <= maxX && o.maxX >= minX && o.minY <= maxY && o.maxY >= minY;
    }

    /** The point of the box that is nearest to another. */
    public Vec nearest(Vec p) {
        return new Vec(Math.max(minX, Math.min(maxX, p.x())), Math.max(minY, Math.min(maxY, p.y())));
    }
}
