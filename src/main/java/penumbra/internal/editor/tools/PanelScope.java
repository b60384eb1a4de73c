package penumbra.internal.editor.tools;

import java.util.function.UnaryOperator;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.PanelLabels;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Look;

/** One panel of the open figure, as the place where labels are moved and annotations are made. */
public record PanelScope(Document document, OpenFigure figure, int index, View view, Look look) {
    private FigurePlan plan() {
        return figure.plan.get().orElseThrow();
    }

    boolean exists() {
        return figure.plan.get().filter(plan -> index < plan.panels().size()).isPresent();
    }

    ViewedScene viewed() {
        return plan().timed(new ViewedScene(plan().panels().get(index).labelled(document.scene()), view));
    }

    /** The scene after an edit to what the panel shows. A new annotation shows here and in the figure's other kinds of panel. */
    Scene with(Artwork edited) {
        Artwork shared = document.scene().artwork();
        ViewKind kind = plan().panels().get(index).kind();
        FigurePlan next =
                plan().withPanel(index, panel -> panel.withLabels(panel.labels().after(shared, edited, kind)));
        for (int i = shared.annotations().size(); i < edited.annotations().size(); i++) {
            int added = i;
            UnaryOperator<FigurePlan.PanelPlan> show =
                    panel -> panel.withLabels(panel.labels().showing(added, true));
            next = next.withEachPanel(panel -> panel.kind() == kind ? panel : show.apply(panel))
                    .withPanel(index, show);
        }
        return figure.holding(document.scene().withArtwork(PanelLabels.shared(shared, edited, kind)), next);
    }
}
