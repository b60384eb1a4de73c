package penumbra.internal.probability.sampling;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

/** Turns a point of the unit square into a position with a given distribution, about a local origin. */
public interface Sampler {
    Vec at(double u, double v);

    public static Sampler of(Distribution d, Vec origin) {
        return d.matchWhole(
                single -> single.match(
                        gaussian -> ofGaussian(gaussian, gaussian.center().minus(origin)),
                        uniform -> ofRegion(uniform.region(), origin),
                        round -> ofDisk(
                                round.center().minus(origin), round.disk().radius()),
                        point -> ofDisk(point.center().minus(origin), 0)),
                mixture -> ofParts(mixture.components(), origin));
    }

    private static Sampler ofGaussian(Gaussian gaussian, Vec center) {
        Vec a = gaussian.offset(1, 0);
        Vec b = gaussian.offset(0, 1);
        return (u, v) -> {
            Vec standard = turned(Math.sqrt(-2 * Math.log(1 - u)), v);
            return new Vec(center.x() + standard.x() * a.x(), center.y() + standard.x() * a.y() + standard.y() * b.y());
        };
    }

    private static Sampler ofDisk(Vec center, double radius) {
        return radius == 0 ? (u, v) -> center : (u, v) -> center.plus(turned(radius * Math.sqrt(u), v));
    }

    /** The vector of a length at a share of a whole turn. */
    private static Vec turned(double length, double share) {
        double cosine = Math.cos(2 * Math.PI * share);
        return new Vec(length * cosine, Math.copySign(length * Math.sqrt(1 - cosine * cosine), 0.5 - share));
    }

    private static Sampler ofParts(List<Weighted> parts, Vec origin) {
        return oneOf(
                parts.stream().map(part -> of(part.component(), origin)).toArray(Sampler[]::new),
                parts.stream().mapToDouble(Weighted::weight).toArray());
    }

    private static Sampler ofRegion(Geometry region, Vec origin) {
        Geometry triangles = PolygonTriangulator.triangulate(region);
        Sampler[] samplers = new Sampler[triangles.getNumGeometries()];
        double[] areas = new double[samplers.length];
        for (int i = 0; i < samplers.length; i++) {
            Coordinate[] ring = triangles.getGeometryN(i).getCoordinates();
            Vec a = Vec.of(ring[0]).minus(origin);
            Vec b = Vec.of(ring[1]).minus(origin);
            Vec c = Vec.of(ring[2]).minus(origin);
            samplers[i] = (u, v) -> a.towards(b.towards(c, v), Math.sqrt(u));
            areas[i] = Math.abs(b.minus(a).cross(c.minus(a)));
        }
        return oneOf(samplers, areas);
    }

    /** u picks a sampler by weight, and what is left of it serves again there. */
    private static Sampler oneOf(Sampler[] samplers, double[] weights) {
        double[] upTo = new double[weights.length + 1];
        for (int i = 0; i < weights.length; i++) {
            upTo[i + 1] = upTo[i] + weights[i];
        }
        return (u, v) -> {
            double weight = u * upTo[weights.length];
            int found = Arrays.binarySearch(upTo, weight);
            int i = Math.min(weights.length - 1, found >= 0 ? found : -found - 2);
            double share = upTo[i + 1] > upTo[i] ? (weight - upTo[i]) / (upTo[i + 1] - upTo[i]) : 0;
            return samplers[i].at(Math.min(share, Math.nextDown(1.0)), v);
        };
    }
}
