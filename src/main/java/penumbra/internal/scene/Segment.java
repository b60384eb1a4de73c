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
}
