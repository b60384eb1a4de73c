package penumbra.internal.probability.light;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import penumbra.internal.dual.Chart;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.probability.lines.CommonLines;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/** The box of a chart around the lines that meet both components of each pairing. */
final class LightExtent {
    private static final double LEFT_OUT = 0.005;
    private static final double STEEPEST = Math.toRadians(89);
    private static final int STEPS = 128;

    private final Chart chart;
    private final Envelope all = new Envelope();

    private LightExtent(Chart chart) {
        this.chart = chart;
    }

    static Box of(Scene scene, Chart chart) {
        LightExtent extent = new LightExtent(chart);
        List<Pairing> pairings = Pairing.of(scene);
        double allowance = LEFT_OUT / pairings.size();
        for (Pairing pairing : pairings) {
            if (pairing.count(Kind.EXACT) == 2) {
                extent.include(
                        pairing.origin(),
                        pairing.q().center().minus(pairing.p().center()).unit());
            } else if (pairing.weight() > allowance) {
                extent.add(pairing, Normal.radiusLeaving(allowance / pairing.weight()));
            }
        }
        if (extent.all.isNull()) {
            extent.include(
                    scene.p().center(),
                    scene.q().center().minus(scene.p().center()).unit());
        }
        return Box.of(extent.all);
    }

    private void add(Pairing pairing, double deviations) {
        Pencil.Spokes directions = pairing.directions();
        CommonLines beam = new CommonLines(pairing, deviations);
        double step = Math.PI / STEPS;
        double before = Double.NaN;
        for (int i = 0; i <= STEPS; i++) {
            double u = i * step - Math.PI / 2;
            double slack = aim(beam, directions, u);
            if (slack > 0) {
                include(pairing, beam, directions);
            }
            if (slack * before < 0) {
                aim(beam, directions, u - step * slack / (slack - before));
                include(pairing, beam, directions);
            }
            before = slack;
        }
        // The lines that the chart is cut open at lie at both of its ends.
        Vec cut = chart.axis().left();
        beam.aim(cut.x(), cut.y());
        if (beam.slack > 0) {
            double end = chart.abscissa(chart.polar() ? Chart.QUARTER : STEEPEST);
            for (double offset : new double[] {beam.low, beam.high}) {
                Vec point = pairing.origin().plus(cut.left().times(offset));
                all.expandToInclude(end, chart.ordinate(point, end));
                all.expandToInclude(-end, chart.ordinate(point, -end));
            }
        }
    }

    private static double aim(CommonLines beam, Pencil.Spokes directions, double u) {
        directions.moveTo(u);
        beam.aim(directions.ux(), directions.uy());
        return beam.slack;
    }

    private void include(Pairing pairing, CommonLines beam, Pencil.Spokes directions) {
        Vec direction = new Vec(directions.ux(), directions.uy());
        include(pairing.origin().plus(direction.left().times(beam.low)), direction);
        include(pairing.origin().plus(direction.left().times(beam.high)), direction);
    }

    private void include(Vec point, Vec direction) {
        double theta = chart.theta(direction);
        double abscissa = chart.abscissa(chart.polar() ? theta : Math.max(-STEEPEST, Math.min(STEEPEST, theta)));
        all.expandToInclude(abscissa, chart.ordinate(point, abscissa));
    }
}
