package penumbra.internal.probability;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import penumbra.internal.geometry.LocalFrame;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/** Turns a point of the unit square into a position with a given distribution, in local coordinates. */
interface Sampler {
    Vec at(double u, double v);

    static Sampler of(Distribution d, LocalFrame frame) {
        if (d instanceof Uniform uniform) {
            return ofRegion(uniform.region(), frame);
        }
        Vec center = frame.local(d.center());
        if (!(d instanceof Gaussian gaussian)) {
            return (u, v) -> center;
        }
        Vec a = gaussian.offset(1, 0).times(frame.scale());
        Vec b = gaussian.offset(0, 1).times(frame.scale());
        return (u, v) -> {
            double radius = Math.sqrt(-2 * Math.log(1 - u));
            double cosine = Math.cos(2 * Math.PI * v);
            double s = radius * cosine;
            double t = Math.copySign(radius * Math.sqrt(1 - cosine * cosine), 0.5 - v);
            return new Vec(center.x() + s * a.x(), center.y() + s * a.y() + t * b.y());
        };
    }

    /** u picks a triangle by area, and what is left of it serves again within the triangle. */
    private static Sampler ofRegion(Geometry region, LocalFrame frame) {
        Geometry triangles = PolygonTriangulator.triangulate(region);
        int count = triangles.getNumGeometries();
        Vec[] corners = new Vec[3 * count];
        double[] upTo = new double[count + 1];
        for (int i = 0; i < count; i++) {
            Coordinate[] ring = triangles.getGeometryN(i).getCoordinates();
            for (int k = 0; k < 3; k++) {
                corners[3 * i + k] = frame.local(Vec.of(ring[k]));
            }
            Vec a = corners[3 * i];
            upTo[i + 1] = upTo[i] + Math.abs(corners[3 * i + 1].minus(a).cross(corners[3 * i + 2].minus(a)));
        }
        return (u, v) -> {
            double area = u * upTo[count];
            int found = Arrays.binarySearch(upTo, area);
            int i = Math.min(count - 1, found >= 0 ? found : -found - 2);
            double share = upTo[i + 1] > upTo[i] ? (area - upTo[i]) / (upTo[i + 1] - upTo[i]) : 0;
            return corners[3 * i].towards(corners[3 * i + 1].towards(corners[3 * i + 2], v), Math.sqrt(share));
        };
    }
}
