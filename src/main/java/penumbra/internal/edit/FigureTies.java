package penumbra.internal.edit;

import java.util.List;
import java.util.Optional;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.PanelLabels;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;

/** Keeps what the panels of named figures say of annotations and of swept objects with the same ones across an edit. */
final class FigureTies {
    private FigureTies() {}

    /** An edit that changes the figures themselves is taken at its word. */
    static Scene kept(Scene before, Scene after) {
        List<FigurePlan> figures = after.artwork().figures();
        if (figures.isEmpty() || !figures.equals(before.artwork().figures())) {
            return after;
        }
        List<FigurePlan> kept = figures.stream()
                .map(figure -> withFilmFollowed(figure, before, after)
                        .withEachPanel(panel -> panel.withLabels(follow(panel.labels(), before, after))
                                .withPlot(panel.plot() == null ? null : follow(panel.plot(), before, after))))
                .toList();
        return kept.equals(figures) ? after : after.withArtwork(after.artwork().withFigures(kept));
    }

    private static FigurePlan withFilmFollowed(FigurePlan figure, Scene before, Scene after) {
        FilmPlan film = figure.film();
        return film == null ? figure : figure.withFilm(new FilmPlan(follow(film.span(), before, after), film.rate()));
    }

    private static PanelLabels follow(PanelLabels labels, Scene before, Scene after) {
        List<Annotation> was = before.artwork().annotations();
        List<Annotation> is = after.artwork().annotations();
        return was.size() == is.size()
                ? labels
                : labels.renumbered(index -> index < was.size() ? SceneChange.place(index, was, is) : Optional.empty());
    }

    /** A plot whose object is gone keeps its name, and says so when it is drawn. */
    private static PlotPlan follow(PlotPlan plot, Scene before, Scene after) {
        if (before.obstacles() == after.obstacles()) {
            return plot;
        }
        try {
            return VariableName.read(plot.vary(), before)
                    .after(before, after)
                    .map(same -> new PlotPlan(VariableName.of(same, after), plot.from(), plot.to(), plot.steps()))
                    .orElse(plot);
        } catch (BadInputException namesNoObject) {
            return plot;
        }
    }
}
