package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.edit.Annotated;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.Typeset;
import penumbra.internal.figure.markup.ParsedFormula;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Wording;
import penumbra.internal.work.Work;

/** The words of one view's labels: ours as the user may have changed them, and the user's own. */
public final class Wordings {
    private final Pen pen;
    private final @Nullable Analysis analysis;
    private final UnaryOperator<Text> renamings;
    private final List<String> complaints = new ArrayList<>();

    /** Whether our mathematics is set in LaTeX's fonts: in a paper, and wherever the user's formulas stand beside it. */
    private final boolean typeset;

    /** @param analysis null for a picture that is of no scene */
    Wordings(Pen pen, @Nullable Analysis analysis) {
        this.pen = pen;
        this.analysis = analysis;
        Artwork artwork = analysis == null ? Artwork.NONE : analysis.artwork();
        renamings = analysis == null || artwork.labels().isEmpty()
                ? text -> text
                : new Renamings(analysis.scene(), artwork)::in;
        typeset = pen.look().uses().contains(Look.Use.LATEX)
                || Stream.concat(
                                artwork.annotations().stream().map(Annotation::wording),
                                artwork.labels().values().stream())
                        .anyMatch(wording -> wording.text().contains("$"));
    }

    /** For the user, and not for the picture. */
    List<String> complaints() {
        return complaints;
    }

    /** An automatic label keeps its name while the percentage after its colon changes. */
    Annotated subject(Text usual) {
        String whole = usual.toString();
        int colon = whole.lastIndexOf(": ");
        return new Annotated.Automatic(
                new Artwork.LabelKey(pen.kind(), colon > 0 && whole.endsWith("%") ? whole.substring(0, colon) : whole));
    }

    /** Whether the user has moved an automatic label. */
    public boolean isMoved(Text usual) {
        return subject(usual).wording(pen.artwork()).isMoved();
    }

    /** An automatic label, which has one line, as it is worded now. */
    TextBlock automatic(TextBlock usual, Wording wording) {
        Text text = usual.lines().get(0);
        if (!wording.text().isBlank()) {
            return own(wording.text(), null, usual.size(), usual.paint(), usual.tablet());
        }
        return new TextBlock(List.of(set(text)), usual.size(), usual.paint(), usual.tablet());
    }

    /** One of our own texts, with the names that the user gave. */
    public Text renamed(Text usual) {
        return renamings.apply(usual);
    }

    /** The same, in the fonts that a label has. */
    public Text set(Text usual) {
        Text text = renamed(usual);
        return inFont(typeset && text.runs().stream().anyMatch(Text.Run::math) ? LabelMarkup.typeset(text) : text);
    }

    private Text inFont(Text text) {
        return pen.look().has(Look.Use.ROMAN) ? LabelMarkup.roman(text) : text;
    }

    /** The user's markup, wrapped to the picture. Markup that cannot be set is shown as typed, with the reason. */
    public TextBlock own(String markup, @Nullable Annotation owner, double size, Paint paint, @Nullable Paint tablet) {
        double width = pen.viewport().area().width() - size;
        try {
            Evaluator numbers =
                    new Evaluator(Objects.requireNonNull(analysis), analysis.scene(), owner, Work.UNWATCHED);
            List<Text> lines = markup.lines()
                    .flatMap(line -> LabelMarkup.parse(line, numbers::inLabel).wrapped(width, size).stream())
                    .toList();
            double widest =
                    lines.stream().mapToDouble(line -> line.width(size)).max().orElse(0);
            if (widest > width + size) {
                throw new BadInputException("the formula is wider than the picture; split it up");
            }
            lines.stream()
                    .flatMap(Text::formulas)
                    .map(Typeset::parsed)
                    .filter(formula -> !formula.compiles())
                    .forEach(formula -> complaints.add(
                            "the label “" + markup + "”: " + formula.objection() + ParsedFormula.OUTLINED));
            return new TextBlock(lines.stream().map(this::inFont).toList(), size, paint, tablet);
        } catch (BadInputException refusal) {
            double small = pen.look().size(11);
            String reason = refusal.getMessage().replaceFirst("(?s)^in the formula “.*?”: ", "");
            complaints.add("the label “" + markup + "”: " + reason);
            List<Text> lines = Stream.of(markup, "(" + reason + ")")
                    .flatMap(line -> Text.plain(line).wrapped(Math.min(width, 20 * small), small).stream())
                    .toList();
            return new TextBlock(
                    lines, small, Paint.of(0xc62828), pen.theme().paper().faded(0.9));
        }
    }

    /** An automatic label that has a place of its own, such as the title of an axis. It stays within a box. */
    public void title(Text usual, Vec center, double size, Box within) {
        Annotated subject = subject(usual);
        Wording wording = subject.wording(pen.artwork());
        if (wording.hidden() || usual.runs().isEmpty()) {
            return;
        }
        TextBlock worded = automatic(
                new TextBlock(List.of(usual), pen.look().size(size), pen.theme().ink(), null), wording);
        TextBlock block = new TextBlock(
                worded.lines().stream()
                        .map(line -> line.shortened(within.width() - worded.size() / 4, worded.size()))
                        .toList(),
                worded.size(),
                worded.paint(),
                worded.tablet());
        Vec at = block.inside(within, center.plus(pen.labels().onPage(wording)));
        block.itemsAt(at).forEach(pen::add);
        pen.addDragTarget(new DragTarget(
                DragTarget.Role.LABEL, subject, 0, block.boxAt(at), LabelPath.at(center), markup(usual, wording)));
    }

    static String markup(Text usual, Wording wording) {
        return wording.text().isEmpty() ? LabelMarkup.of(usual) : wording.text();
    }
}
