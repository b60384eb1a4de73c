package penumbra.internal.probability.pairs;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.geometry.Crowd;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.OutlinesBuilder;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.Reach;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

/**
 * One component of p with one of q. Every result is linear in both points, so it is the weighted sum over the pairings.
 *
 * @param origin the centre of the thinner component, about which rounding matters least
 */
public record Pairing(double weight, Component p, Component q, Vec origin, ComponentForm formP, ComponentForm formQ) {
    /** Equal steps in u follow the pairs' directions best if u = ±45° is this many deviations from the mean direction. */
    private static final double CROWDING = 1.5;

    /** The error of the tabulated normal functions, summed over a scene. */
    private static final double TABLE_ERROR = 1e-12;

    public static List<Pairing> of(Scene scene) {
        List<Pairing> pairings = new ArrayList<>();
        for (Weighted p : scene.p().components()) {
            for (Weighted q : scene.q().components()) {
                pairings.add(of(p.weight() * q.weight(), p.component(), q.component()));
            }
        }
        return pairings;
    }

    public static Pairing of(double weight, Component p, Component q) {
        boolean same = p.equals(q);
        Vec origin = (!same && Rounding.width(q) < Rounding.width(p) ? q : p).center();
        ComponentForm formP = ComponentForm.of(p, origin);
        return new Pairing(weight, p, q, origin, formP, same ? formP : ComponentForm.of(q, origin));
    }

    /** How many of the two components are of a kind. */
    public int count(Kind kind) {
        return (formP.kind() == kind ? 1 : 0) + (formQ.kind() == kind ? 1 : 0);
    }

    /** The scene with these components for its points. */
    public Scene in(Scene scene) {
        return scene.withP(p).withQ(q);
    }

    /** The obstacles within a reach, and the outlines of the two components' regions. */
    public Outlines outlines(Scene scene, Reach reach) {
        List<Vec> pins = count(Kind.EXACT) > 0 ? List.of(origin) : List.of();
        return Crowd.requireFewCrossings(new OutlinesBuilder(reach, origin, pins).of(scene, p, q));
    }

    /**
     * The directions, under a parameter u in which those of the pairs are about evenly spread. Where q − p has unit
     * covariance, a direction at the angle θ from its mean has tan θ = k tan u.
     */
    public Pencil.Spokes directions() {
        List<Vec> columns = List.of(formP.first(), formP.second(), formQ.first(), formQ.second());
        double xx = 0;
        double xy = 0;
        double determinant = 0;
        for (Vec column : columns) {
            xx += column.x() * column.x();
            xy += column.x() * column.y();
            for (Vec other : columns) {
                determinant += column.cross(other) * column.cross(other) / 2;
            }
        }
        Vec first = new Vec(xx, xy).times(1 / Math.sqrt(xx));
        Vec second = new Vec(0, Math.sqrt(determinant / xx));
        Vec apart = formQ.center().minus(formP.center());
        Vec standard = new Vec(apart.cross(second), first.cross(apart)).times(1 / first.cross(second));
        Vec mean = standard.unit();
        Vec aside = mean.left().times(Math.min(1, CROWDING / standard.length()));
        return new Pencil.Spokes(
                first.times(mean.x()).plus(second.times(mean.y())),
                first.times(aside.x()).plus(second.times(aside.y())));
    }

    /** The error that no tolerance removes: see {@link Rounding}. A position takes a few roundings to compute. */
    public double rounding(Outlines outlines) {
        double unit = 4 * Math.ulp(1.0);
        double widest = Math.max(formP.thickness(), formQ.thickness());
        double sum = TABLE_ERROR + unit * formP.center().distance(formQ.center()) / widest;
        for (ComponentForm form : List.of(formP, formQ)) {
            if (form.thickness() > 0) {
                double length = form.first().length() + form.second().length();
                double extent = outlines.extentNear(Box.around(form.center(), 4 * length, 4 * length));
                sum += unit * (extent + length) / form.thickness();
            }
        }
        return sum;
    }
}
