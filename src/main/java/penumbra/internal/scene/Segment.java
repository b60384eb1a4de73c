package penumbra.internal.scene;

/** A directed line segment. */
public record Segment(Vec from, Vec to) {
    public Vec vector() {
        return to.minus(from);
    }

    public Vec middle() {
        return from.towards(to, 0.5);
    }

    public Vec nearest(Vec point) {
        Vec d = vector();
        double square = d.dot(d);
        return square == 0
                ? from
                : from.towards(to, Math.max(0, Math.min(1, point.minus(from).dot(d) / square)));
    }

    /** Where the line through a point in a direction crosses, or the nearer end if it passes by. */
    public Vec crossing(Vec point, Vec direction) {
        double t = direction.cross(point.minus(from)) / direction.cross(vector());
        return from.towards(to, t > 1 ? 1 : t > 0 ? t : 0);
    }
}
