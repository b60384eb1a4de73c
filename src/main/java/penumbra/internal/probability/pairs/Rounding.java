package penumbra.internal.probability.pairs;

import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Graph;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * The error that no tolerance can remove. Positions are known to a rounding unit only, and the probability changes by
 * about that distance over the width of a distribution: that of the wider one for any edge, and that of the narrower
 * one too for edges that pass through it. Beside an exact point, a rounded crossing also turns a shadow.
 */
public final class Rounding {
    /** The error of the tabulated normal functions, summed over a scene. */
    private static final double FLOOR = 1e-12;

    private static final double UNIT = Math.ulp(1.0);

    private Rounding() {}

    public static double of(FreeSpace space, Component p, Component q) {
        boolean same = p.equals(q);
        double apart = same ? 0 : p.center().distance(q.center());
        double widest = same ? width(p) : Math.max(width(p), width(q));
        double anyEdge = widest == 0
                ? 0
                : (UNIT * apart + space.blur().snap() / space.frame().scale()) / widest;
        double beside = widest == 0 || space.blur().turn() == 0
                ? 0
                : space.blur().turn()
                        * (apart + p.bounds(1).size() + q.bounds(1).size())
                        / widest;
        double nearP = nearEdges(space, p);
        return FLOOR + beside + anyEdge + nearP + (same ? nearP : nearEdges(space, q));
    }

    /** The least width over which a component's density changes; 0 for an exact point. */
    public static double width(Component component) {
        return component.match(
                Gaussian::minor,
                uniform -> Shapes.area(uniform.region()) / uniform.region().getLength(),
                round -> round.disk().radius() / 2,
                point -> 0.0);
    }

    private static double nearEdges(FreeSpace space, Component d) {
        double width = width(d) * space.frame().scale();
        if (width == 0) {
            return 0;
        }
        Graph graph = space.graph();
        Vec center = space.frame().local(d.center());
        double radius = d.bounds(6).size() * space.frame().scale();
        double extent = 0;
        for (int face : space.faces()) {
            Segment edge = new Segment(space.local(graph.origin(face)), space.local(graph.target(face)));
            if (space.owner(face) != FreeSpace.FRAME && edge.nearest(center).distance(center) < radius) {
                extent = Math.max(
                        extent, Math.max(edge.from().length(), edge.to().length()));
            }
        }
        double length = d.match(Gaussian::major, uniform -> 0.0, round -> 0.0, point -> 0.0)
                * space.frame().scale();
        return (UNIT * (extent + length) + (extent > 0 ? space.blur().snap() : 0)) / width;
    }
}
