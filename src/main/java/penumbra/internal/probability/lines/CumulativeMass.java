package penumbra.internal.probability.lines;

import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Transversal;

/** A component's mass and first moment on a line, up to each crossing. Scratch state for one thread. */
final class CumulativeMass {
    final LineDensity section;
    double[] mass = new double[0];
    double[] moment = new double[0];

    /** For a region, its density in each gap. */
    double[] density = new double[0];

    private final boolean isP;

    CumulativeMass(LineDensity section, boolean isP) {
        this.section = section;
        this.isP = isP;
    }

    void load(Transversal line) {
        int end = line.size() + 1;
        if (mass.length <= end) {
            mass = new double[2 * end];
            moment = new double[2 * end];
            density = new double[2 * end];
        }
        section.aim(line.pencil().ux(), line.pencil().uy());
        section.moveTo(line.pencil().offset());
        if (section.normal) {
            loadNormal(line, end);
        } else {
            loadFlat(line, end);
        }
    }

    private void loadNormal(Transversal line, int end) {
        for (int i = 1; i < end; i++) {
            double z = (line.position(i) - section.mean) * section.perTau;
            mass[i] = section.weight * Normal.cdf(z);
            moment[i] = section.mean * mass[i] - section.weight * section.tau * Normal.pdf(z);
        }
        mass[end] = section.weight;
        moment[end] = section.weight * section.mean;
    }

    private void loadFlat(Transversal line, int end) {
        boolean inside = false;
        for (int i = 1; i <= end; i++) {
            mass[i] = mass[i - 1];
            moment[i] = moment[i - 1];
            if (inside) {
                double part = density[i - 1] * (line.position(i) - line.position(i - 1));
                mass[i] += part;
                moment[i] += part * (line.position(i) + line.position(i - 1)) / 2;
            }
            inside ^= i < end && (isP ? line.role(i).ofP() : line.role(i).ofQ());
            density[i] = inside ? section.form.density() : 0;
        }
    }

    double massIn(int gap) {
        return mass[gap + 1] - mass[gap];
    }

    double momentIn(int gap) {
        return moment[gap + 1] - moment[gap];
    }
}
