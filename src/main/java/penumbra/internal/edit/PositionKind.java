package penumbra.internal.edit;

import java.util.Collections;
import java.util.Comparator;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

/** The kinds of distribution that the user chooses between. */
public enum PositionKind {
    GAUSSIAN,
    REGION,
    DISK,
    POINT,
    MIXTURE;

    /** A region's area is about the square of this many deviations of the Gaussian that it stands for. */
    private static final double SIDE = 3.2;

    public static PositionKind of(Distribution d) {
        return d.matchWhole(
                single -> single.match(gaussian -> GAUSSIAN, uniform -> REGION, round -> DISK, point -> POINT),
                mixture -> MIXTURE);
    }

    /**
     * This kind at the same place and of about the same size. A mixture becomes another kind by way of its heaviest component.
     *
     * @param sigma serves as the size of what has none
     */
    public Distribution from(Distribution d, double sigma) {
        Component single = Collections.max(d.components(), Comparator.comparingDouble(Weighted::weight))
                .component();
        if (of(d) == this || of(single) == this) {
            return of(d) == this ? d : single;
        }
        Gaussian g = single.match(
                own -> own,
                uniform -> Gaussian.round(
                        uniform.center(), Math.sqrt(uniform.region().getArea()) / SIDE),
                round -> Gaussian.round(round.center(), round.disk().radius() / 2),
                point -> Gaussian.round(point.center(), sigma));
        return switch (this) {
            case GAUSSIAN -> g;
            case POINT -> new ExactPoint(g.center());
            case DISK -> new UniformDisk(new Disk(g.center(), 2 * Math.sqrt(g.major() * g.minor())));
            case REGION ->
                new Uniform(Shapes.polygon(Edits.regular(Vec.ZERO, new Vec(2, 0), 6).stream()
                        .map(v -> g.center().plus(g.offset(v.x(), v.y())))
                        .toList()));
            case MIXTURE -> new Mixture(d.components());
        };
    }
}
