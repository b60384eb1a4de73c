package penumbra.internal.probability;

import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Graph;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;

/** The probability that one point lies in free space, in closed form: a signed triangle for each boundary edge. */
final class FreeMass {
    private FreeMass() {}

    static double of(FreeSpace space, Gaussian gaussian) {
        Whitening map = new Whitening(space, gaussian, new Vec(1, 0));
        double sum = 0;
        for (int face : space.faces()) {
            if (!space.isFree(face ^ 1)) {
                int a = space.graph().origin(face);
                int b = space.graph().target(face);
                sum += Normal.triangle(map.x[a], map.y[a], map.x[b], map.y[b]);
            }
        }
        return sum;
    }

    /** For the region that the free space has as its q. */
    static double ofRegion(FreeSpace space, Vec center) {
        Graph graph = space.graph();
        Vec origin = space.frame().local(center);
        double sum = 0;
        for (int h = 0; h < 2 * graph.edgeCount(); h++) {
            double twice = space.local(graph.origin(h))
                    .minus(origin)
                    .cross(space.local(graph.target(h)).minus(origin));
            sum += space.dropQ(h) * twice / (space.isOpaque(h) ? 2 : 4);
        }
        return sum;
    }
}
