package penumbra.internal.edit;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

/** Affine maps of bodies and distributions. A disk stays a disk, with the area that the map gives it. */
final class Transforms {
    /** A rotation's determinant misses 1 by no more than this. */
    private static final double ROUNDING = 1e-15;

    private Transforms() {}

    static Body of(Body body, AffineTransformation map) {
        return body.match(
                solid -> Body.of(map.transform(solid.outline())),
                wall -> Body.of(map.transform(wall.outline())),
                disk -> ofDisk(disk, map));
    }

    static Distribution of(Distribution d, AffineTransformation map) {
        return d.matchWhole(
                single -> ofComponent(single, map),
                mixture -> new Mixture(mixture.given().stream()
                        .map(part -> new Weighted(part.weight(), ofComponent(part.component(), map)))
                        .toList()));
    }

    static Track of(Track track, AffineTransformation map) {
        return track.withFixes(track.fixes().map(fix -> Fix.of(fix.time(), ofComponent(fix.position(), map))));
    }

    private static Component ofComponent(Component component, AffineTransformation map) {
        return component.match(
                gaussian -> ofGaussian(gaussian, map),
                uniform -> new Uniform(map.transform(uniform.region())),
                round -> new UniformDisk(ofDisk(round.disk(), map)),
                point -> new ExactPoint(ofPoint(point.center(), map)));
    }

    private static Vec ofPoint(Vec point, AffineTransformation map) {
        return Vec.of(map.transform(point.coordinate(), new Coordinate()));
    }

    private static Disk ofDisk(Disk disk, AffineTransformation map) {
        double area = Math.abs(map.getDeterminant());
        return new Disk(
                ofPoint(disk.center(), map),
                Math.abs(area - 1) < ROUNDING ? disk.radius() : disk.radius() * Math.sqrt(area));
    }

    /** A round Gaussian stays exactly round under a map that keeps angles. */
    private static Gaussian ofGaussian(Gaussian g, AffineTransformation map) {
        Vec center = ofPoint(g.center(), map);
        double[] m = map.getMatrixEntries();
        if (m[0] == 1 && m[1] == 0 && m[3] == 0 && m[4] == 1) {
            return g.movedTo(center);
        }
        if (g.isRound() && m[0] == m[4] && m[1] == -m[3]) {
            return Gaussian.round(center, g.major() * Math.hypot(m[0], m[1]));
        }
        Vec first = new Vec(m[0] * g.xx() + m[1] * g.xy(), m[0] * g.xy() + m[1] * g.yy());
        Vec second = new Vec(m[3] * g.xx() + m[4] * g.xy(), m[3] * g.xy() + m[4] * g.yy());
        return new Gaussian(
                center,
                first.dot(new Vec(m[0], m[1])),
                first.dot(new Vec(m[3], m[4])),
                second.dot(new Vec(m[3], m[4])));
    }
}
