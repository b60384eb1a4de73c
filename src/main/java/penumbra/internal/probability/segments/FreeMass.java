package penumbra.internal.probability.segments;

import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.FreeSpace;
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
}
