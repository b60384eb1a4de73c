package penumbra.internal.views.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.gaussian.DiskStack;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.annotations.AnnotationPainter;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;

/** A cross-section of the Gaussian and of its disks' step function, in units of σ, with the error between them. */
public final class ProfileView {
    /** Up to this many disks are all labelled; beyond it, only the one of p's picked polygon. */
    private static final int ALL_LABELLED = 4;

    private static final int POINTS = 240;

    private ProfileView() {}

    public static Panel draw(Analysis analysis, Box page, Look look) {
        PolygonStack stack = PolygonStack.forError(analysis.view().picks().epsilon());
        DiskStack disks = stack.disks();
        double right = look.uses().contains(Look.Use.FILM) ? 4.8 : Math.max(3.6, disks.radius(disks.k()) + 0.5);
        boolean annuli = Show.ANNULI.isOn(analysis.view());
        boolean halved = annuli || Show.PICKED.isOn(analysis.view()) || Show.POLYGONS.isOn(analysis.view());
        Pen pen = Pen.of(
                analysis, ViewKind.PROFILE, new Viewport(new Box(0, 0, right, 0.175), Plot.area(page, look)), look);
        Theme theme = look.theme();
        List<Vec> steps = new ArrayList<>();
        List<Polyline> errors = new ArrayList<>();
        for (int i = 1; i <= disks.k() + 1; i++) {
            double from = i == 1 ? 0 : disks.radius(i - 1);
            double to = i > disks.k() ? right : disks.radius(i);
            List<Vec> between = curve(from, to, (int) Math.ceil(POINTS * (to - from) / right));
            between.addAll(List.of(new Vec(to, disks.height(i)), new Vec(from, disks.height(i))));
            errors.add(pen.viewport().path(between, true));
            steps.addAll(List.of(new Vec(from, disks.height(i)), new Vec(to, disks.height(i))));
        }
        List<Vec> under = new ArrayList<>(steps);
        under.add(Vec.ZERO);
        Style error = Style.filled(theme.q().faded(0.5)).hatched(1);
        pen.group("profile");
        pen.polygon(under, Style.filled(theme.p().faded(0.1)));
        pen.paths(annuli ? List.of() : errors, error);
        pen.polyline(steps, look.line(theme.p(), 1.4));
        Style halves = look.line(theme.numbered(3), 1.2).dashed(look.size(2.5));
        pen.polyline(halved ? halfSteps(stack, right) : List.of(), halves);
        pen.polyline(curve(0, right, POINTS), look.line(theme.ink(), 1.5));
        pen.group("radii");
        for (int i = 1; i <= disks.k(); i++) {
            boolean picked = i == stack.pick(analysis.view().picks().p()) / 2 + 1;
            if (annuli && picked) {
                annotateAnnuli(pen, disks, i);
            } else if (!annuli && (picked || disks.k() <= ALL_LABELLED)) {
                annotate(pen, disks, i);
            }
        }
        pen.legend().add(Legend.Mark.LINE, look.line(theme.ink(), 1.5), "Gaussian");
        pen.legend().add(Legend.Mark.LINE, look.line(theme.p(), 1.4), "$k = " + disks.k() + "$ disks");
        if (halved) {
            pen.legend().add(Legend.Mark.LINE, halves, "half steps of the $" + stack.size() + "$ polygons");
        }
        String bound = String.format(
                Locale.ROOT,
                (halved ? "the disks’ " : "") + "error $%.4f ≤ ε = %.3g$",
                disks.error(),
                analysis.view().picks().epsilon());
        pen.legend()
                .add(
                        annuli ? Legend.Mark.NONE : Legend.Mark.AREA,
                        annuli ? List.of() : List.of(error),
                        Text.markup(bound));
        AnnotationPainter.drawAll(analysis, pen);
        return Plot.finish(
                pen, page, Plot.Axis.of("distance from the centre, in $σ$"), Plot.Axis.of("density $× σ^2$"));
    }

    /** The polygons' step function in the direction of their first corners: two steps of half the height for each disk. */
    private static List<Vec> halfSteps(PolygonStack stack, double right) {
        List<Vec> steps = new ArrayList<>();
        for (int m = 0; m <= stack.size(); m++) {
            double height = m < stack.size() ? stack.height(m) : 0;
            steps.add(new Vec(m == 0 ? 0 : stack.outerRadius(m - 1), height));
            steps.add(new Vec(m < stack.size() ? stack.outerRadius(m) : right, height));
        }
        return steps;
    }

    private static List<Vec> curve(double from, double to, int pieces) {
        List<Vec> points = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            double r = from + (to - from) * i / pieces;
            points.add(new Vec(r, DiskStack.density(r)));
        }
        return points;
    }

    /** The two annuli about a disk's rim, and the three heights that the polygons in them step through. */
    private static void annotateAnnuli(Pen pen, DiskStack disks, int i) {
        Look look = pen.look();
        Paint ink = pen.theme().ink();
        Style guide = look.line(ink.faded(0.5), 0.7).dashed(look.size(2.5));
        double[] radii = {disks.innerRadius(i), disks.radius(i), disks.outerRadius(i)};
        double[] heights = {disks.height(i), (disks.height(i) + disks.height(i + 1)) / 2, disks.height(i + 1)};
        String sub = "_{" + i + "}";
        String next = "_{" + (i + 1) + "}";
        List<String> radiusNames = List.of("$r′" + sub + "$", "$r" + sub + "$", "$r″" + sub + "$");
        List<String> heightNames = List.of("$W" + sub + "$", "$(W" + sub + " + W" + next + ")/2$", "$W" + next + "$");
        double end = radii[2] + 0.45;
        for (int j = 0; j < 3; j++) {
            if (j < 2) {
                Box strip = new Box(radii[j], 0, radii[j + 1], heights[0]);
                pen.polygon(
                        strip.corners(), Style.filled(pen.theme().numbered(3).faded(0.22 - 0.1 * j)));
            }
            pen.segments(List.of(new Segment(new Vec(radii[j], heights[j]), new Vec(end, heights[j]))), guide);
            Text height = Text.markup(heightNames.get(j));
            Vec beside = pen.viewport()
                    .toPage(new Vec(end, heights[j]))
                    .plus(new Vec(look.size(6) + 0.56 * height.width(look.size(12)), 0));
            double onCurve = pen.viewport().y(DiskStack.density(end));
            beside = new Vec(beside.x(), heights[j] == 0 ? onCurve - look.size(7) : beside.y());
            Vec foot =
                    pen.viewport().toPage(new Vec(radii[j], 0)).plus(new Vec(look.size(7) * (j - 1), -look.size(10)));
            if (look.has(Look.Extra.LABELS)) {
                pen.labels().near(height, beside, look.size(8), look.size(12), ink);
                pen.labels().near(Text.markup(radiusNames.get(j)), foot, look.size(10), look.size(13), ink);
            }
        }
    }

    private static void annotate(Pen pen, DiskStack disks, int i) {
        Look look = pen.look();
        Paint ink = pen.theme().ink();
        Vec crossing = new Vec(disks.crossing(i), disks.height(i));
        Vec foot = new Vec(disks.radius(i), disks.height(i + 1));
        Style guide = look.line(ink.faded(0.5), 0.7).dashed(look.size(2.5));
        pen.segments(
                List.of(new Segment(new Vec(crossing.x(), 0), crossing), new Segment(new Vec(foot.x(), 0), foot)),
                guide);
        pen.dot(crossing, 3, ink);
        for (Map.Entry<String, Vec> radius : List.of(Map.entry("r", foot), Map.entry("ρ", crossing))) {
            Vec at = pen.viewport()
                    .toPage(new Vec(radius.getValue().x(), 0))
                    .plus(new Vec(look.size(radius.getValue().x() > 0 ? -9 : 9), -look.size(8)));
            Text name = Text.markup("$" + radius.getKey() + "_{" + i + "}$");
            boolean fitsUnder = pen.viewport().y(crossing.y()) < at.y() - look.size(8);
            if (look.has(Look.Extra.LABELS) && !(fitsUnder && pen.labels().centered(name, at, look.size(12), ink))) {
                pen.label(name, new Vec(radius.getValue().x(), 0.001), 12, ink);
            }
        }
        Vec top = pen.viewport().toPage(new Vec(foot.x(), disks.height(i)));
        double bottom = pen.viewport().y(foot.y());
        double x = pen.viewport().x(i < disks.k() ? disks.radius(i + 1) : foot.x() + 0.65) + look.size(6);
        double tick = look.size(3);
        pen.paths(List.of(Polyline.open(top.x(), top.y(), x, top.y())), guide);
        pen.paths(
                List.of(Polyline.open(x - tick, top.y(), x, top.y(), x, bottom, x - tick, bottom)), look.line(ink, 1));
        if (look.has(Look.Extra.LABELS)) {
            Text weight = Text.markup("$w_{" + i + "}$");
            double middle =
                    Math.min((top.y() + bottom) / 2, pen.viewport().area().maxY() - look.size(9));
            pen.labels()
                    .centered(
                            weight,
                            new Vec(x + look.size(4) + weight.width(look.size(13)) / 2, middle),
                            look.size(13),
                            ink);
        }
    }
}
