package penumbra.internal.views.profile;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Regions;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.gaussian.DiskStack;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.annotations.AnnotationPainter;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Viewport;

/** A density μ as a hill, and beside it the weighted polygons that stand in for it, stacked to their heights. */
public final class ReliefView {
    /** In deviations. */
    private static final double REACH = 3.3;

    private static final int RINGS = 22;
    private static final int SECTORS = 48;

    /** The height of the peak, in deviations. */
    private static final double PEAK = 3.3;

    private static final double SQUASH = 0.36;

    /** Towards the lamp: over the left shoulder. */
    private static final double[] LAMP = {-0.55, -0.45, 0.7};

    private final Pen pen;
    private final Gaussian shape;
    private final Vec turn;

    private ReliefView(Pen pen, Gaussian shape, double turn) {
        this.pen = pen;
        this.shape = shape;
        this.turn = Vec.polar(turn);
    }

    /** The density is p's Gaussian, scaled to fit, or a round one if p is none. */
    public static Panel draw(Analysis analysis, Box page, Look look) {
        Gaussian round = Gaussian.round(Vec.ZERO, 1);
        Gaussian shape = Regions.heaviest(analysis.scene().p())
                .match(own -> own.movedTo(Vec.ZERO).withMajor(1), uniform -> round, disk -> round, point -> round);
        PolygonStack stack = PolygonStack.forError(analysis.view().picks().epsilon());
        double reach = look.uses().contains(Look.Use.FILM) ? 4.6 : Math.max(REACH, stack.outerRadius(stack.size() - 1));
        Box world = new Box(-2.1 * reach, -SQUASH * reach - 0.1, 2.1 * reach, PEAK + 0.4);
        Pen pen = Pen.of(analysis, ViewKind.RELIEF, Viewport.showing(world, Plot.bareArea(page, look)), look);
        ReliefView view = new ReliefView(pen, shape, analysis.view().camera().turn());
        Paint gold = pen.theme().light();
        Paint purple = pen.theme().numbered(2).mixed(pen.theme().paper(), 0.3);
        view.hill(-1.06 * reach, gold);
        view.stack(1.06 * reach, stack, purple);
        for (int side : new int[] {-1, 1}) {
            pen.label(
                    Text.markup(side < 0 ? "$μ$" : "$m$"),
                    new Vec(side * 1.06 * reach + 1.15, 0.8 * PEAK),
                    15,
                    pen.theme().ink());
        }
        pen.legend().add(Legend.Mark.AREA, Style.filled(gold), "the density $μ$");
        pen.legend()
                .add(Legend.Mark.AREA, Style.filled(purple), "$m$, the sum of " + stack.size() + " weighted polygons");
        AnnotationPainter.drawAll(analysis, pen);
        return Plot.finish(pen, page);
    }

    /** A point of the ground as it is seen: x to the right, and y away from the viewer. */
    private Vec ground(Vec offset) {
        return new Vec(turn.x() * offset.x() - turn.y() * offset.y(), turn.y() * offset.x() + turn.x() * offset.y());
    }

    private static Vec project(double middle, Vec ground, double density) {
        return new Vec(middle + ground.x(), SQUASH * ground.y() + height(density));
    }

    private static double height(double density) {
        return PEAK * density / DiskStack.density(0);
    }

    /** Lambert's law, for a face with this normal. */
    private Paint lit(Paint paint, Vec sideways, double up) {
        double cosine =
                (sideways.x() * LAMP[0] + sideways.y() * LAMP[1] + up * LAMP[2]) / Math.hypot(sideways.length(), up);
        return cosine > 0.55
                ? paint.mixed(Paint.of(0xffffff), cosine - 0.55)
                : paint.mixed(Paint.of(0x2a2030), 0.42 * (0.55 - cosine));
    }

    /** From the foot upwards, and each ring from the back to the front, so that what is nearer is painted later. */
    private void hill(double middle, Paint paint) {
        pen.group("density");
        List<Integer> sectors = IntStream.range(0, SECTORS)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        sector -> -onRing(1, sector + 0.5).y()))
                .toList();
        for (int ring = RINGS; ring > 0; ring--) {
            double outer = REACH * ring / RINGS;
            double inner = REACH * (ring - 1) / RINGS;
            double slope = (height(DiskStack.density(inner)) - height(DiskStack.density(outer))) / (outer - inner);
            for (int sector : sectors) {
                Vec along = onRing(1, sector + 1).minus(onRing(1, sector)).unit();
                Paint color = lit(paint, along.left().times(-slope), 1);
                pen.polygon(
                        List.of(
                                project(middle, onRing(outer, sector), DiskStack.density(outer)),
                                project(middle, onRing(outer, sector + 1), DiskStack.density(outer)),
                                project(middle, onRing(inner, sector + 1), DiskStack.density(inner)),
                                project(middle, onRing(inner, sector), DiskStack.density(inner))),
                        pen.look()
                                .line(color.mixed(pen.theme().ink(), 0.1), 0.25)
                                .withFill(color));
            }
        }
    }

    private Vec onRing(double radius, double sector) {
        Vec unit = Vec.polar(2 * Math.PI * sector / SECTORS);
        return ground(shape.offset(radius * unit.x(), radius * unit.y()));
    }

    private void stack(double middle, PolygonStack stack, Paint paint) {
        pen.group("stack");
        Style edges = pen.look().line(paint.mixed(pen.theme().ink(), 0.55), stack.size() > 30 ? 0.25 : 0.5);
        for (int m = stack.size() - 1; m >= 0; m--) {
            List<Vec> corners =
                    stack.polygon(m, shape).stream().map(this::ground).toList();
            double top = stack.height(m);
            double bottom = top - stack.weight(m);
            for (int i = 0; i < corners.size(); i++) {
                Vec a = corners.get(i);
                Vec b = corners.get((i + 1) % corners.size());
                if (b.x() > a.x()) {
                    pen.polygon(
                            List.of(
                                    project(middle, a, bottom),
                                    project(middle, b, bottom),
                                    project(middle, b, top),
                                    project(middle, a, top)),
                            edges.withFill(lit(paint, a.minus(b).unit().left(), 0)));
                }
            }
            pen.polygon(
                    corners.stream().map(corner -> project(middle, corner, top)).toList(),
                    edges.withFill(paint.mixed(Paint.of(0xffffff), 0.5)));
        }
    }
}
