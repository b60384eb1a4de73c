package penumbra.internal.probability.lines;

import penumbra.internal.gaussian.Normal;
import penumbra.internal.probability.pairs.ComponentForm;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.scene.Vec;

/**
 * A component's density on the lines of one direction. A Gaussian factors into a weight across the lines and a normal
 * distribution along each. A region has one density between its outlines. Scratch state for one thread.
 */
public final class LineDensity {
    final ComponentForm form;
    final boolean normal;

    /** The centre's offset, and the deviation of the offsets. */
    double across;

    public double spread;

    /** For a Gaussian: the deviation along a line, and how its mean moves with the line's offset. */
    double tau;

    double perTau;
    double drift;

    /** For a Gaussian and the present line: its offset in deviations, the density of that, and the mean along it. */
    double z;

    public double weight;
    double mean;

    private double along;
    private double perSpread;
    private double ux;
    private double uy;

    LineDensity(ComponentForm form) {
        this.form = form;
        normal = form.kind() == Kind.NORMAL;
    }

    public void aim(double unitX, double unitY) {
        if (unitX == ux && unitY == uy) {
            return;
        }
        ux = unitX;
        uy = unitY;
        Vec u = new Vec(ux, uy);
        double a = u.cross(form.first());
        double b = u.cross(form.second());
        across = u.cross(form.center());
        along = u.dot(form.center());
        spread = Math.sqrt(a * a + b * b);
        perSpread = 1 / spread;
        drift = (a * u.dot(form.first()) + b * u.dot(form.second())) * perSpread * perSpread;
        tau = form.determinant() * perSpread;
        perTau = 1 / tau;
    }

    public void moveTo(double offset) {
        if (normal) {
            z = (offset - across) * perSpread;
            weight = Normal.pdf(z) * perSpread;
            mean = meanAt(offset);
        }
    }

    double meanAt(double offset) {
        return along + drift * (offset - across);
    }

    /** The offset of the last line in the sense −1 or 1 that meets the component, cut off at some deviations. */
    double limit(int sense, double deviations) {
        if (normal) {
            return across + sense * deviations * spread;
        }
        double most = Double.NEGATIVE_INFINITY;
        for (Vec corner : form.corners()) {
            most = Math.max(most, sense * (ux * corner.y() - uy * corner.x()));
        }
        return sense * (most + form.radius());
    }

    /** The deviation of a Gaussian whose offsets are as concentrated as the component's can be. */
    double thickness() {
        if (normal) {
            return spread;
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vec corner : form.corners()) {
            least = Math.min(least, ux * corner.x() + uy * corner.y());
            most = Math.max(most, ux * corner.x() + uy * corner.y());
        }
        return Normal.PEAK / (form.density() * (most - least + 2 * form.radius()));
    }
}
