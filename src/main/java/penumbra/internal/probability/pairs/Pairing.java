package penumbra.internal.probability.pairs;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Crowd;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.OutlinesBuilder;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.geometry.Reach;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Work;

/**
 * One component of p with one of q. Every result is linear in both points, so it is the weighted sum over the pairings.
 *
 * @param origin the centre of the thinner component, about which rounding matters least
 * @param sight the scene's, less a range that no pair exceeds
 */
public record Pairing(
        double weight, Component p, Component q, Vec origin, ComponentForm formP, ComponentForm formQ, Sight sight) {
    /** Equal steps in u follow the pairs' directions best if u = ±45° is this many deviations from the mean direction. */
    private static final double CROWDING = 1.5;

    /** The error of the tabulated normal functions, summed over a scene. */
    private static final double TABLE_ERROR = 1e-12;

    public static List<Pairing> of(Scene scene) {
        List<Pairing> pairings = new ArrayList<>();
        for (Weighted p : scene.p().components()) {
            for (Weighted q : scene.q().components()) {
                pairings.add(of(p.weight() * q.weight(), p.component(), q.component())
                        .under(scene.sight()));
            }
        }
        return pairings;
    }

    /** Those that count: if both points are assumed to be in free space, none with a buried exact point. */
    public static List<Pairing> counted(Scene scene, Work work) {
        List<Pairing> pairings = of(scene);
        if (scene.sight().assumeFree()) {
            pairings.removeIf(pairing -> isBuried(pairing.p, scene, work) || isBuried(pairing.q, scene, work));
        }
        return pairings;
    }

    private static boolean isBuried(Component component, Scene scene, Work work) {
        Vec at = component.center();
        return Rounding.width(component) == 0 && PointPair.blocker(scene, at, at, work) != Outlines.NONE;
    }

    public static Pairing of(double weight, Component p, Component q) {
        boolean same = p.equals(q);
        Vec origin = (!same && Rounding.width(q) < Rounding.width(p) ? q : p).center();
        ComponentForm formP = ComponentForm.of(p, origin);
        return new Pairing(weight, p, q, origin, formP, same ? formP : ComponentForm.of(q, origin), Sight.PLAIN);
    }

    /** The same components under some conditions of sight. */
    public Pairing under(Sight wanted) {
        Sight kept = wanted.hasRange() && wanted.range() > furthest() ? wanted.withRange(Sight.NO_RANGE) : wanted;
        return new Pairing(weight, p, q, origin, formP, formQ, kept);
    }

    public Pairing weighing(double other) {
        return new Pairing(other, p, q, origin, formP, formQ, sight);
    }

    /** No pair is as far apart as this. */
    private double furthest() {
        Box both = p.bounds(Normal.LIMIT).union(q.bounds(Normal.LIMIT));
        return 1.001 * (both.width() + both.height());
    }

    /** How many of the two components are of a kind. */
    public int count(Kind kind) {
        return (formP.kind() == kind ? 1 : 0) + (formQ.kind() == kind ? 1 : 0);
    }

    /** The scene with these components for its points. */
    public Scene in(Scene scene) {
        return scene.withP(p).withQ(q);
    }

    /** The obstacles within a reach, the outlines of the two components' regions, and an exact point's range. */
    public Outlines outlines(Scene scene, Reach reach) {
        List<Vec> pins = count(Kind.EXACT) > 0 ? List.of(origin) : List.of();
        OutlinesBuilder builder = new OutlinesBuilder(reach, origin, pins);
        if (sight.hasRange() && !pins.isEmpty()) {
            builder.withRange(sight.range());
        }
        return Crowd.requireFewCrossings(builder.of(scene, p, q));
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
