package penumbra.internal.lessons.takeaway;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.figure.Figure;
import penumbra.internal.lessons.Convergence;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Tween;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.probability.time.TimeSweep;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.compose.Film;
import penumbra.internal.views.dual.DualView;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.plots.TimeView;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Work;

/** Draws one step as the window shows it: at its start, along its motion, and solved. */
final class Stills {
    private static final Quantity PROBABILITY = Quantity.parse("probability");
    private static final Set<Look.Extra> PARTS = EnumSet.complementOf(EnumSet.of(Look.Extra.PROBABILITY));

    /** Across the frames of a motion and the solution, so that obstacles keep their colours. */
    private final AnalysisCache cache;

    private final Convergence convergence;
    private final Map<TimeSweep, TimeCurve> curves;
    private final Step step;
    private final Size size;
    private final Work work;

    /**
     * In points.
     *
     * @param single the width of a figure that stands alone
     * @param paired the width of each of two
     * @param height without the legend's first row; its further rows take up to a fifth of this
     */
    record Size(double single, double paired, double height, double font) {}

    Stills(Step step, Size size, Work work) {
        this(step, size, work, new AnalysisCache(), new Convergence(), new HashMap<>());
    }

    private Stills(
            Step step,
            Size size,
            Work work,
            AnalysisCache cache,
            Convergence convergence,
            Map<TimeSweep, TimeCurve> curves) {
        this.curves = curves;
        this.cache = cache;
        this.convergence = convergence;
        this.step = step;
        this.size = size;
        this.work = work;
    }

    /** At another size, with what is computed already. */
    Stills sized(Size other) {
        return new Stills(step, other, work, cache, convergence, curves);
    }

    Step step() {
        return step;
    }

    /** The start, and so many stills in all if the step plays. They have the same frames and the same heights. */
    List<Still> frames(int count) {
        Timeline motion = step.play();
        ViewedScene start = step.viewed();
        Analysis first = cache.thorough(start, work);
        View held = motion == null || step.tab().kind() != ViewKind.DUAL || step.tab() == Step.Tab.NONE
                ? start.view()
                : start.view()
                        .withCoordinates(
                                start.view().frame(),
                                first.chart().polar() ? View.ChartChoice.POLAR : View.ChartChoice.SLOPE)
                        .withDual(DualView.box(first));
        if (motion == null) {
            return List.of(still(start, legendRows(start), "", step.hidesNumber()));
        }
        ViewedScene from = new ViewedScene(
                start.scene(), held.primal() == null ? held.withPrimal(PrimalView.fit(start.scene())) : held);
        Film film =
                new Film(motion instanceof Tween change ? change.framedLike(from.view()) : motion, Math.max(2, count));
        Map<ViewedScene, String> moments = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            moments.putIfAbsent(count == 1 ? start : film.at(from, i), film.caption(from, i));
        }
        int rows = Math.max(legendRows(start), count == 1 ? 0 : legendRows(film.at(from, count - 1)));
        return moments.entrySet().stream()
                .map(moment -> still(moment.getKey(), rows, moment.getValue(), step.hidesNumber()))
                .toList();
    }

    Still solution(Goal goal) {
        return still(goal.solution(), legendRows(goal.solution()), "", false);
    }

    /** What a prediction comes to, or the reply to each choice; empty for another goal. */
    static Prose answer(Goal goal) {
        if (!goal.choices().isEmpty()) {
            return Prose.numbered(
                    goal.choices().stream().map(choice -> verdict(choice)).toList());
        }
        Goal.Prediction prediction = goal.prediction();
        if (prediction == null) {
            return Prose.EMPTY;
        }
        String caption = prediction.number().caption();
        return new Prose(List.of(
                new Prose.Words(Character.toUpperCase(caption.charAt(0)) + caption.substring(1) + " is "),
                new Prose.LiveNumber(prediction.number()),
                new Prose.Words(".")));
    }

    private static Prose verdict(Goal.Choice choice) {
        String verdict = choice.right() ? "Right." : "Wrong.";
        return choice.reply().isBlank() ? Prose.of(verdict) : choice.reply().led(verdict);
    }

    private Still still(ViewedScene viewed, int rows, String position, boolean concealed) {
        Look look = look().with(Look.Use.NO_NUMBER, concealed);
        Evaluator evaluator = step.evaluator(viewed, cache, work);
        List<Still.Picture> pictures = new ArrayList<>();
        for (ViewKind kind : kinds(viewed)) {
            Look fitted = look.withLegendRows(rows);
            Box bare = page(viewed);
            double legend = Plot.area(new Box(0, 0, 1e3, 1e3), look).height()
                    - Plot.area(new Box(0, 0, 1e3, 1e3), fitted).height();
            Box page = new Box(
                    0,
                    0,
                    bare.width(),
                    bare.height() + legend - Math.min(0.2 * bare.height(), legend * (rows - 1) / Math.max(1, rows)));
            pictures.add(new Still.Picture(
                    new Figure(
                            page.width(),
                            page.height(),
                            panel(kind, viewed, page, fitted).items()),
                    Descriptions.of(kind, viewed)));
        }
        if (!step.convergence().isEmpty()) {
            pictures.add(new Still.Picture(
                    convergence.figure(step, viewed, page(viewed), look, work), Convergence.DESCRIPTION));
        }
        String number = concealed || !viewed.scene().hasPair()
                ? ""
                : viewed.scene().sight().question() + " = " + evaluator.text(PROBABILITY);
        Map<Quantity, String> known = new HashMap<>();
        return new Still(
                pictures,
                position.isEmpty() || number.isEmpty() ? number + position : number + ",  " + position,
                quantity -> concealed && step.hides(quantity) ? "?" : known.computeIfAbsent(quantity, evaluator::text));
    }

    private Panel panel(ViewKind kind, ViewedScene viewed, Box page, Look look) {
        work.check();
        Analysis analysis = cache.thorough(viewed, work);
        if (kind == ViewKind.PLOT) {
            TimeSweep time = TimeSweep.of(viewed.scene());
            TimeCurve curve = curves.computeIfAbsent(time, any -> time.run(TimeSweep.PLOT_TOLERANCE, work));
            return TimeView.inFigure(curve, analysis, page, look);
        }
        return kind == ViewKind.PRIMAL
                ? PrimalView.draw(analysis, page, look, step.tab().kind())
                : Figures.panel(kind, analysis, page, look);
    }

    private Look look() {
        return Look.print(size.font, PARTS).typeset(true);
    }

    /** The plot stands for the time bar, unless the step hides the number. */
    private List<ViewKind> kinds(ViewedScene viewed) {
        List<ViewKind> kinds = new ArrayList<>(List.of(ViewKind.PRIMAL));
        if (step.tab() != Step.Tab.NONE) {
            kinds.add(step.tab().kind());
        }
        Scene scene = viewed.scene();
        if (!scene.tracks().isEmpty()
                && !step.hidesNumber()
                && Stream.of(PointPart.values())
                        .allMatch(point -> point.existsIn(scene)
                                || scene.tracks().of(point).isPresent())) {
            kinds.add(ViewKind.PLOT);
        }
        return kinds;
    }

    private Box page(ViewedScene viewed) {
        int count = kinds(viewed).size() + (step.convergence().isEmpty() ? 0 : 1);
        return new Box(0, 0, count == 1 ? size.single : size.paired * 2 / count, size.height);
    }

    /** With one for the sweep's caption. */
    private int legendRows(ViewedScene viewed) {
        return kinds(viewed).stream()
                        .mapToInt(kind ->
                                panel(kind, viewed, page(viewed), look()).legendRows())
                        .max()
                        .orElse(0)
                + (Show.SWEEP.isDrawn(viewed.scene(), viewed.view()) ? 1 : 0);
    }
}
