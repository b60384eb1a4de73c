package penumbra.internal.app.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.analysis.Result;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.export.Format;
import penumbra.internal.figure.Length;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.FigureFiles;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.compose.FigurePlots;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.primal.PrimalView;

/** Makes the drafts and the panels that start from what the window shows. */
final class NewFigures {
    private static final double USUAL_WIDTH = Length.parse("16cm");

    private final Editor editor;
    private final Preferences settings;
    private final Supplier<Optional<Sweep>> openSweep;

    NewFigures(Editor editor, Preferences settings, Supplier<Optional<Sweep>> openSweep) {
        this.editor = editor;
        this.settings = settings;
        this.openSweep = openSweep;
    }

    /** With a view of its own, so that a figure stays as it is when the window's view changes. */
    FigurePlan.PanelPlan panel(ViewKind kind) {
        return kind == ViewKind.PLOT
                ? new FigurePlan.PanelPlan(kind, null).withPlot(openPlot().orElse(null))
                : new FigurePlan.PanelPlan(kind, PrimalView.trimmed(editor.document.shown()));
    }

    /** The window's sweep, or the period that its time bar is zoomed in on. */
    private Optional<PlotPlan> openPlot() {
        return openSweep
                .get()
                .map(FigurePlots::plan)
                .or(() -> editor.time
                        .closer
                        .get()
                        .map(period -> new PlotPlan(PlotPlan.TIME, period.from(), period.to(), PlotPlan.USUAL_STEPS)));
    }

    Optional<PlotPlan> plottable() {
        return openPlot()
                .or(() -> Result.attempt(() -> FigurePlots.offered(editor.document.scene()))
                        .known()
                        .flatMap(found -> found));
    }

    boolean canPlot() {
        return plottable().isPresent();
    }

    FigurePlan ofScreen() {
        List<FigurePlan.PanelPlan> panels = new ArrayList<>();
        if (!editor.display.primalHidden.get()) {
            panels.add(panel(ViewKind.PRIMAL));
        }
        if (!editor.display.dualHidden.get()) {
            panels.add(panel(editor.display.dualKind.get()));
        }
        return of(panels);
    }

    /** It has the width, the style and the formats of the last export, which fit any scene, and nothing else of it. */
    FigurePlan of(List<FigurePlan.PanelPlan> panels) {
        FigurePlan.Manner style = Stream.of(FigurePlan.Manner.values())
                .filter(each -> each.name().equals(settings.text("export.style", "")))
                .findFirst()
                .orElse(FigurePlan.Manner.STANDARD);
        List<String> names = List.of(settings.text("export.format", "").split(",", -1));
        List<String> formats = Stream.of(Format.values())
                .filter(each -> names.contains(each.name()))
                .map(Format::extension)
                .toList();
        double width = Result.attempt(() -> Length.requireWidth(
                        Length.parse(settings.text("export.width", "") + settings.text("export.unit", "cm"))))
                .known()
                .orElse(USUAL_WIDTH);
        return FigurePlan.of(ViewKind.PRIMAL, width)
                .withPanels(panels)
                .arranged(0, true)
                .styled(style, 0, Set.of())
                .withFiles(formats.isEmpty() ? FigureFiles.USUAL : FigureFiles.USUAL.in(formats));
    }

    void remember(FigurePlan exported) {
        settings.set("export.style", exported.style().name());
        settings.set("export.width", Length.centimetres(exported.width()));
        settings.set("export.unit", "cm");
        if (exported.film() != null) {
            return;
        }
        settings.set(
                "export.format",
                Stream.of(Format.values())
                        .filter(each -> exported.files().formats().contains(each.extension()))
                        .map(Format::name)
                        .collect(Collectors.joining(",")));
    }

    /** What can move in a figure: what its plots and the window vary, and what its first panel shows. */
    List<FilmPlan> motions(FigurePlan plan) {
        List<FilmPlan> motions = new ArrayList<>();
        Stream.concat(plan.panels().stream().flatMap(panel -> Stream.ofNullable(panel.plot())), plottable().stream())
                .forEach(plot -> motions.add(FilmPlan.of(plot.vary(), plot.from(), plot.to())));
        View view = Objects.requireNonNullElse(plan.panels().get(0).view(), editor.document.view());
        Line probe = view.probe();
        if (probe != null) {
            long angle = Math.round(Math.toDegrees(probe.angle()));
            motions.add(FilmPlan.of(FilmPlan.TURN, angle - 20, angle + 20));
        }
        if (Show.SWEEP.isOn(view)) {
            motions.add(FilmPlan.of(FilmPlan.RAY, 0, 360));
        }
        motions.add(FilmPlan.of(FilmPlan.REFINE, 0.5, 0.05));
        return motions;
    }
}
