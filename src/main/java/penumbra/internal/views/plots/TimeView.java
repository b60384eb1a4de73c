package penumbra.internal.views.plots;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.annotations.AnnotationPainter;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Renamings;
import penumbra.internal.views.page.Ticks;
import penumbra.internal.views.page.Viewport;

/** The probability over time, with its episodes and its gaps. The time bar and the exported plot both show this. */
public final class TimeView {
    /** The width in points within which only the lowest and the highest value are drawn. */
    private static final double COLUMN = 0.5;

    private static final double TOP = 1.04;

    private final TimeCurve curve;
    private final Pen pen;
    private final Look look;

    /** What the colours mean. */
    private final Map<String, Paint> keys = new LinkedHashMap<>();

    private TimeView(TimeCurve curve, Pen pen) {
        this.curve = curve;
        this.pen = pen;
        look = pen.look();
    }

    /** The whole curve, with the summary in the legend. */
    public static Panel draw(TimeCurve curve, Scene scene, Box page, Look look) {
        TimeView view = new TimeView(curve, new Pen(viewport(curve.period(), page, look), look));
        view.whole(scene);
        return view.finish(scene, page, Renamings.in(question(scene), scene));
    }

    /** The same as a figure's panel, with the scene's labels and the moment that the other panels show. */
    public static Panel inFigure(TimeCurve curve, Analysis analysis, Box page, Look look) {
        Pen pen = Pen.of(analysis, ViewKind.PLOT, viewport(curve.period(), page, look), look);
        TimeView view = new TimeView(curve, pen);
        if (curve.size() == 0 && analysis.isLive()) {
            pen.note(Text.plain("The curve is being computed"));
        } else {
            view.whole(analysis.scene());
        }
        markMoment(pen, analysis.scene().tracks().time());
        view.markValue(analysis.scene().tracks().time());
        AnnotationPainter.drawAll(analysis, pen);
        return view.finish(analysis.scene(), page, question(analysis.scene()));
    }

    private void whole(Scene scene) {
        plot(scene, 1);
        keys.forEach((meaning, paint) -> pen.legend().add(Legend.Mark.AREA, Style.filled(paint), meaning));
        for (String clause : curve.summary(scene.tracks().threshold()).split("(?<=;) ")) {
            pen.legend().say(Text.plain(clause));
        }
    }

    /**
     * A part of the curve, with its key at the top, and with nothing that depends on the moment.
     *
     * @param current whether the curve is that of the scene; it is pale otherwise
     */
    public static Panel bar(TimeCurve curve, boolean current, Period shown, Scene scene, Box page, Look look) {
        Pen pen = new Pen(viewport(shown, page, look), look);
        TimeView view = new TimeView(curve, pen);
        view.plot(scene, current ? 1 : 0.35);
        view.keysAtTop();
        return view.finish(scene, page, Renamings.in(question(scene), scene));
    }

    private void plot(Scene scene, double strength) {
        gaps();
        episodes(scene.tracks().threshold(), strength);
        line(strength);
    }

    private static Text question(Scene scene) {
        return Text.markup(scene.sight().questionInMarkup());
    }

    private Panel finish(Scene scene, Box page, Text title) {
        Box world = pen.viewport().world();
        return Plot.finish(
                pen,
                page,
                () -> TimeTicks.of(
                        new Period(world.minX(), world.maxX()),
                        scene.tracks().zone(),
                        pen.viewport().perPoint() * look.size(50)),
                new Plot.Axis(title, false));
    }

    private void keysAtTop() {
        pen.group("legend");
        double right = pen.viewport().area().maxX();
        double y = pen.viewport().area().minY() - look.size(11);
        for (Map.Entry<String, Paint> key : keys.entrySet()) {
            Text text = Text.markup(key.getKey());
            pen.text(text, right, y, 1, 11, pen.theme().grey(0.82));
            right -= text.width(look.size(11)) + look.size(5);
            Polyline swatch = Polyline.rectangle(right - look.size(11), y - look.size(5), right, y + look.size(5));
            pen.add(new Item.Shape(List.of(swatch), Style.filled(key.getValue())));
            right -= look.size(23);
        }
    }

    /** The moment on show, with a knob to take it by. */
    public static void markCursor(Pen pen, double time) {
        pen.polyline(
                List.of(new Vec(time, 0), new Vec(time, TOP)),
                pen.look().line(pen.theme().paper(), 4));
        markMoment(pen, time);
        Vec at = pen.viewport().toPage(new Vec(time, 0));
        if (pen.viewport().area().grown(0.5).contains(at)) {
            pen.add(new Item.Oval(
                    Ellipse.circle(at.x(), at.y(), pen.look().size(4.5)),
                    pen.look().line(pen.theme().paper(), 1).withFill(pen.theme().ink())));
        }
    }

    public static Viewport viewport(Period shown, Box page, Look look) {
        Box area = Plot.area(page, look);
        // In print, a time of day at the very end needs room to stand under its tick.
        double spare =
                look.has(Look.Use.PRINT) && look.has(Look.Extra.AXES) ? Math.min(look.size(7), area.width() / 2) : 0;
        return new Viewport(
                new Box(shown.from(), 0, shown.to(), TOP),
                new Box(area.minX(), area.minY(), area.maxX() - spare, area.maxY()));
    }

    private static void markMoment(Pen pen, double time) {
        pen.group("moment");
        pen.polyline(
                List.of(new Vec(time, 0), new Vec(time, TOP)),
                pen.look().line(pen.theme().ink(), pen.look().has(Look.Use.PRINT) ? 0.7 : 1.2));
    }

    /** A dot on the curve, unless the moment lies in a gap. */
    private void markValue(double time) {
        IntStream.range(0, curve.size() - 1)
                .filter(i -> curve.joins(i) && curve.time(i) <= time && time <= curve.time(i + 1))
                .findFirst()
                .ifPresent(i -> {
                    Vec at = pen.viewport()
                            .toPage(point(i).towards(
                                            point(i + 1),
                                            (time - curve.time(i)) / (curve.time(i + 1) - curve.time(i))));
                    SweepView.drawMarker(pen, at);
                });
    }

    private void gaps() {
        List<Period> gaps = new ArrayList<>();
        for (int i = 0; i + 1 < curve.size(); i++) {
            if (!curve.joins(i)) {
                gaps.add(new Period(curve.time(i), curve.time(i + 1)));
            }
        }
        bands("gaps", gaps, pen.theme().grey(0.1), "no number");
    }

    private void episodes(double threshold, double strength) {
        String name = "episode: $P > " + Ticks.math(BigDecimal.valueOf(threshold)) + "$";
        List<Period> periods = curve.episodes(threshold).stream()
                .map(TimeCurve.Episode::period)
                .toList();
        bands("episodes", periods, pen.theme().paper().mixed(pen.theme().light(), 0.36 * strength), name);
        Box world = pen.viewport().world();
        pen.polyline(
                List.of(new Vec(world.minX(), threshold), new Vec(world.maxX(), threshold)),
                look.line(pen.theme().grey(0.45), 0.7).dashed(look.size(3)));
    }

    /** Bands that touch on the page become one, and none is too thin to see. */
    private void bands(String group, List<Period> periods, Paint paint, String meaning) {
        Viewport viewport = pen.viewport();
        Box area = viewport.area();
        List<Box> boxes = new ArrayList<>();
        for (Period period : periods) {
            double left = viewport.x(period.from());
            Box box = new Box(left, area.minY(), Math.max(left + look.size(0.8), viewport.x(period.to())), area.maxY());
            int last = boxes.size() - 1;
            if (last >= 0 && boxes.get(last).intersects(box)) {
                boxes.set(last, boxes.get(last).union(box));
            } else if (box.intersects(area)) {
                boxes.add(box);
            }
        }
        if (!boxes.isEmpty()) {
            pen.group(group);
            pen.paths(
                    boxes.stream().map(box -> Polyline.of(box.corners(), true)).toList(), Style.filled(paint));
            keys.put(meaning, paint);
        }
    }

    private void line(double strength) {
        pen.group("probability");
        Box world = pen.viewport().world();
        List<Polyline> lines = new ArrayList<>();
        int next = 0;
        while (next < curve.size()) {
            int first = next;
            while (curve.joins(next) && curve.time(next) <= world.maxX()) {
                first = curve.time(next) < world.minX() ? next : first;
                next++;
            }
            if (next > first) {
                lines.add(pen.viewport().path(thinned(first, next), false));
            }
            next++;
        }
        pen.paths(
                lines,
                look.has(Look.Use.PRINT)
                        ? look.line(pen.theme().ink(), 1.5)
                        : look.line(pen.theme().grey(0.72 * strength), 1.2));
    }

    /** The lowest and the highest moment of each column, so that a peak shows however short it is. */
    private List<Vec> thinned(int first, int last) {
        double width = COLUMN * pen.viewport().perPoint();
        List<Vec> points = new ArrayList<>(List.of(point(first)));
        int next = first + 1;
        while (next < last) {
            int low = next;
            int high = next;
            for (double end = curve.time(next++) + width; next < last && curve.time(next) < end; next++) {
                low = curve.value(next) < curve.value(low) ? next : low;
                high = curve.value(next) > curve.value(high) ? next : high;
            }
            points.add(point(Math.min(low, high)));
            if (low != high) {
                points.add(point(Math.max(low, high)));
            }
        }
        points.add(point(last));
        return points;
    }

    private Vec point(int index) {
        return new Vec(curve.time(index), curve.value(index));
    }
}
