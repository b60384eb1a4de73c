package penumbra.internal.views.compose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Panel;
import penumbra.internal.work.Work;

/**
 * Draws a figure again and again while it is edited. Slow parts are put off as in a pane, and once they are done the
 * sheet is the figure that an export writes. For one thread.
 */
public final class LiveSheets {
    private final AnalysisCache colors;
    private final Map<Integer, AnalysisCache> caches = new HashMap<>();
    private final FigurePlots.Computed computed = new FigurePlots.Computed();
    private List<Panel> before = List.of();
    private List<?> filmed = List.of();
    private @Nullable IntFunction<Sheet> frames;

    /** A sheet, with the slow work that would make it whole or finer. */
    public record Drawn(Sheet sheet, List<Consumer<Work>> putOff) {}

    /** @param colors the obstacles take their colours from it */
    public LiveSheets(AnalysisCache colors) {
        this.colors = colors;
    }

    /** @param frame which one to draw, if the figure is a film */
    public Drawn draw(FigurePlan plan, ViewedScene viewed, int frame) {
        return Film.of(plan, viewed)
                .map(film -> frame(plan, viewed, film, Math.min(frame, film.frames() - 1)))
                .orElseGet(() -> still(plan, plan.timed(viewed)));
    }

    private Drawn still(FigurePlan plan, ViewedScene viewed) {
        List<Analysis> used = new ArrayList<>();
        Composer.Analyses analyses = (panel, each) -> {
            Analysis analysis = caches.computeIfAbsent(panel, any -> colors.withSameColors())
                    .live(each);
            used.addAll(panel == Composer.Analyses.TRIAL ? List.of() : List.of(analysis));
            return analysis;
        };
        FigurePlots plots = new FigurePlots(viewed.scene(), null, computed, Work.UNWATCHED);
        Sheet sheet =
                Figures.still(new Composer(plan, Figures.look(plan), analyses, plots, Work.UNWATCHED), viewed, before);
        List<Consumer<Work>> putOff = new ArrayList<>();
        used.forEach(analysis -> putOff.addAll(analysis.putOff()));
        if (!legendRows(before).equals(legendRows(sheet.panels()))) {
            // The layout kept room for the legends of the last sheet, so it takes one more.
            putOff.add(0, work -> {});
        }
        before = sheet.panels();
        return new Drawn(sheet, putOff);
    }

    private static List<Integer> legendRows(List<Panel> panels) {
        return panels.stream().map(Panel::legendRows).toList();
    }

    /** One frame of a film. It waits for everything. */
    private Drawn frame(FigurePlan plan, ViewedScene viewed, Film film, int frame) {
        List<?> inputs = List.of(plan, viewed);
        if (frames == null || !inputs.equals(filmed)) {
            frames = Figures.sheets(plan, viewed, film, colors, computed, Work.UNWATCHED);
            filmed = inputs;
        }
        return new Drawn(frames.apply(frame), List.of());
    }
}
