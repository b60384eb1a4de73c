package penumbra.internal.app.figures;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.io.Json;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.page.Look;

/** The settings of a figure that are seldom changed. */
final class DetailsForm extends FigureRows {
    private static final List<String> PARTS = List.of("Axes", "Legend", "Labels", "Probability", "Pinned line");

    DetailsForm(OpenFigure figure, Notices notices, Document document) {
        super(figure, notices);
        Field font = text(
                "font",
                "the font size",
                plan -> plan.font() == 0 ? "" : Numbers.format(plan.font()),
                typed -> figure.edit(
                        "Set font size",
                        plan -> plan.styled(
                                plan.style(),
                                typed.isEmpty() ? 0 : Numbers.parse(typed, "the font size"),
                                plan.without())));
        font.setPromptText("auto");
        row("Font", font, Controls.label("pt"));
        VBox include = new VBox(
                7,
                flag(
                        "letters",
                        "Letters (a), (b)",
                        plan -> plan.panels().size() > 1,
                        FigurePlan::letters,
                        (plan, on) -> plan.arranged(plan.columns(), on)));
        for (Look.Extra part : Look.Extra.values()) {
            include.getChildren()
                    .add(flag(
                            Json.word(part),
                            PARTS.get(part.ordinal()),
                            plan -> Figures.canShow(plan, part, document.shown()),
                            plan -> !plan.without().contains(part.name()),
                            (plan, on) -> including(plan, part, on)));
        }
        include.getChildren()
                .add(flag(
                        "north",
                        "North arrow",
                        plan -> plan.kinds().contains(ViewKind.PRIMAL)
                                && !document.scene().site().unit().isEmpty(),
                        plan -> Objects.requireNonNullElse(
                                plan.north(), document.scene().site().origin() != null),
                        FigurePlan::withNorth));
        row("Include", include);
        addOutput();
    }

    private static FigurePlan including(FigurePlan plan, Look.Extra part, boolean on) {
        Set<String> without = new HashSet<>(plan.without());
        without.add(part.name());
        without.removeIf(name -> on && name.equals(part.name()));
        return plan.styled(plan.style(), plan.font(), without);
    }

    private void addOutput() {
        Node grey = flag(
                "greyscale",
                "Grey, hatched",
                plan -> true,
                plan -> plan.files().greyscale(),
                (plan, on) -> plan.withFiles(plan.files().inked(plan.files().transparent(), on)));
        Node clear = flag(
                "transparent",
                "No background",
                plan -> true,
                plan -> plan.files().transparent(),
                (plan, on) -> plan.withFiles(plan.files().inked(on, plan.files().greyscale())));
        row("Ink", new VBox(7, grey, clear));
        Field dpi = text(
                "dpi",
                "the resolution",
                plan -> Numbers.format(plan.files().dpi()),
                typed -> figure.edit(
                        "Set resolution",
                        plan -> plan.withFiles(plan.files().at(Numbers.parse(typed, "the resolution")))));
        row("Pixels", dpi, Controls.label("dpi"));
    }
}
