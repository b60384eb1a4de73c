package penumbra.internal.views.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Result;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Text;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.dual.DualView;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Plate;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Work;

/** Decides what each panel of a figure shows, and in which shape. */
record Composer(FigurePlan plan, Look look, Analyses analyses, FigurePlots plots, Work work) {
    private static final double TOLERANCE = 1e-6;
    private static final double FILM_TOLERANCE = 1e-3;

    /** Gives the analysis for one panel; for the place {@link #TRIAL}, one for a picture that is only measured. */
    interface Analyses {
        int TRIAL = -1;

        Analysis of(int panel, ViewedScene viewed);
    }

    /** Each panel's scene, with its own labels, and its view. */
    List<ViewedScene> shown(ViewedScene viewed) {
        return plan.panels().stream()
                .map(panel -> {
                    Scene scene = panel.labelled(viewed.scene());
                    View view = Objects.requireNonNullElse(panel.view(), viewed.view());
                    return new ViewedScene(
                            scene, plan.crop() && panel.kind() == ViewKind.PRIMAL ? cropped(scene, view) : view);
                })
                .toList();
    }

    private static Box primal(Scene scene, View view) {
        return Objects.requireNonNullElseGet(view.primal(), () -> PrimalView.fit(scene));
    }

    /** Down to the objects, annotations and labels in view. Labels have no size in the world, so it draws once to see. */
    private View cropped(Scene scene, View view) {
        Box shown = primal(scene, view);
        Envelope objects = scene.bounds(3).envelope().intersection(shown.envelope());
        if (objects.isNull() || objects.getDiameter() == 0) {
            return view;
        }
        int across = plan.columns() == 0
                ? plan.panels().size()
                : Math.min(plan.columns(), plan.panels().size());
        double width = plan.width() / across;
        Look bare = look.with(Look.Extra.AXES, false).with(Look.Extra.LEGEND, false);
        Box page = new Box(0, 0, width, width * Math.min(4, shown.height() / shown.width()) + look.size(5));
        Panel trial = PrimalView.draw(
                analyses.of(Analyses.TRIAL, new ViewedScene(scene, Show.MAP.set(view, false))), page, bare);
        for (DragTarget target : trial.dragTargets()) {
            if (target.role() != DragTarget.Role.STROKE
                    && target.role() != DragTarget.Role.PLATE
                    && trial.viewport().area().intersects(target.box())) {
                target.box()
                        .corners()
                        .forEach(corner -> objects.expandToInclude(
                                trial.viewport().toWorld(corner).coordinate()));
            }
        }
        return view.withPrimal(
                Box.of(objects).grown(look.size(3) * trial.viewport().perPoint()));
    }

    /** The views with their boxes and charts fixed, wide enough for the whole film. */
    List<View> held(ViewedScene viewed, Film film) {
        List<View> held = new ArrayList<>();
        for (FigurePlan.PanelPlan panel : plan.panels()) {
            View view = Objects.requireNonNullElse(panel.view(), viewed.view());
            if (panel.kind() == ViewKind.PRIMAL) {
                held.add(view.withPrimal(film.samples().stream()
                        .map(i -> panel.labelled(film.at(viewed, i).scene()))
                        .map(scene -> primal(scene, plan.crop() ? cropped(scene, view) : view))
                        .reduce(Box::union)
                        .orElseThrow()));
                continue;
            }
            boolean polar = samples(film, viewed.scene(), view)
                    .anyMatch(analysis -> analysis.chart().polar());
            View charted = view.withCoordinates(view.frame(), polar ? View.ChartChoice.POLAR : View.ChartChoice.SLOPE)
                    .withDual(view.dual());
            held.add(charted.withDual(samples(film, viewed.scene(), charted)
                    .map(DualView::box)
                    .reduce(Box::union)
                    .orElseThrow()));
        }
        return held;
    }

    /** A frame in a track's gap has an empty dual, which would only stretch the axes. */
    private Stream<Analysis> samples(Film film, Scene scene, View view) {
        List<ViewedScene> frames = film.samples().stream()
                .map(i -> film.at(new ViewedScene(scene, view), i))
                .toList();
        boolean anyPair = frames.stream().anyMatch(frame -> frame.scene().hasPair());
        return frames.stream()
                .filter(frame -> frame.scene().hasPair() || !anyPair)
                .map(frame -> analyses.of(Analyses.TRIAL, frame));
    }

    /**
     * @param position where a film stands, from 0 to 1
     * @param words the same for the heading; empty for a still
     */
    PageLayout.Content content(List<ViewedScene> shown, double position, String words) {
        List<ViewKind> kinds = plan.kinds();
        ViewKind beside =
                kinds.stream().filter(ViewKind::showsLayers).findFirst().orElse(ViewKind.DUAL);
        List<PageLayout.Slot> slots = new ArrayList<>();
        Optional<PrimalView.Walk> walk = plots.walk(plan);
        for (int i = 0; i < kinds.size(); i++) {
            FigurePlan.PanelPlan panel = plan.panels().get(i);
            ViewKind kind = panel.kind();
            View view = shown.get(i).view();
            Analysis analysis = analyses.of(i, shown.get(i));
            boolean mapped = Figures.isMap(kind, shown.get(i).scene(), view);
            Wording bar = analysis.artwork()
                    .labels()
                    .getOrDefault(new Artwork.LabelKey(kind, Plate.COLOR_BAR), Wording.USUAL);
            slots.add(new PageLayout.Slot(
                    kind,
                    view,
                    mapped,
                    mapped && bar.offset() == null && !bar.hidden(),
                    aspect(kind, shown.get(i).scene(), view),
                    (page, each) -> {
                        work.check();
                        return switch (kind) {
                            case PRIMAL -> PrimalView.draw(analysis, page, each, beside, walk);
                            case PLOT -> plots.draw(panel, analysis, position, page, each);
                            default -> Figures.panel(kind, analysis, page, each);
                        };
                    }));
        }
        Analysis first = analyses.of(0, shown.get(0));
        boolean numbered =
                first.scene().hasPair() && (kinds.contains(ViewKind.PRIMAL) || kinds.contains(ViewKind.DUAL));
        return new PageLayout.Content(
                slots,
                caption(first, numbered && look.has(Look.Extra.PROBABILITY), words).stream()
                        .map(this::inFont)
                        .toList(),
                panels -> FigureLandmarks.of(first, look, kinds, panels));
    }

    private Text inFont(Text heading) {
        if (look.has(Look.Use.ROMAN)) {
            return LabelMarkup.roman(heading);
        }
        return look.has(Look.Use.LATEX) ? LabelMarkup.typeset(heading) : heading;
    }

    /** The height that a view wants, as a share of its width. */
    private double aspect(ViewKind kind, Scene scene, View view) {
        return switch (kind) {
            case PRIMAL, BOTH -> {
                Box box = primal(scene, view);
                double slack = plan.crop() ? 3 : 1;
                yield Math.max(0.4 / slack, Math.min(1.25 * slack, box.height() / box.width()));
            }
            case DUAL, LAYERS -> plan.panels().size() > 1 ? 0.8 : 0.75;
            case STACK -> 0.95;
            case GRAPH, PROFILE -> 0.6;
            case BOUNDS, PLOT -> 0.5;
            case RELIEF -> 0.42;
        };
    }

    /** The heading, and then shorter ones for a narrow page. */
    private static List<Text> caption(Analysis analysis, boolean numbered, String position) {
        if (!numbered) {
            return position.isEmpty() ? List.of() : List.of(Text.plain(position));
        }
        double tolerance = position.isEmpty() ? TOLERANCE : FILM_TOLERANCE;
        Result<Estimate> found = analysis.probability(tolerance / 2);
        String value =
                found.isPending() ? "…" : found.require().digits(tolerance).value();
        Sight sight = analysis.scene().sight();
        String question = sight.questionInMarkup();
        String name = analysis.scene().isConvexity()
                ? "degree of convexity $"
                : question.substring(0, question.length() - 1) + " ";
        Text rest = Text.plain(position.isEmpty() ? "" : ",   " + position);
        Text brief = Text.markup("$P = " + value + (sight.assumeFree() ? "$ if both free" : "$"));
        return List.of(Text.markup(name + "= " + value + "$").then(rest), brief.then(rest), brief);
    }
}
