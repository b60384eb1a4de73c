package penumbra.internal.editor.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.figure.Length;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Tracks;

/**
 * The figure that is being composed, if one is. A new figure is a draft, which the scene does not hold. Its first change
 * names it and puts it into the scene, and from then on each change is an edit of the scene, with its undo step.
 */
public final class OpenFigure {
    /** Empty while the window shows its panes. */
    public final Value<Optional<FigurePlan>> plan = new Value<>(Optional.empty());

    private final Document document;
    private @Nullable FigurePlan draft;

    /** Its place in the scene's list; past the end for a draft. */
    private int place;

    private int opened;

    public OpenFigure(Document document) {
        this.document = document;
        document.onState((was, is) -> {
            if (is.isOtherWorkThan(was)) {
                draft = null;
            }
            refresh();
        });
    }

    private List<FigurePlan> kept() {
        return document.scene().artwork().figures();
    }

    private void refresh() {
        plan.set(Optional.ofNullable(draft).map(unkept -> isKept() ? kept().get(place) : unkept));
    }

    /** Whether the scene holds it. */
    public boolean isKept() {
        return place < kept().size();
    }

    /** How often a figure was opened, which tells another figure from an edit of this one. */
    public int opened() {
        return opened;
    }

    public boolean isOpen() {
        return draft != null;
    }

    /** Opens one of the scene's figures, or else a draft, which takes the window's moment. */
    public void open(FigurePlan figure) {
        document.commit();
        place = kept().contains(figure) ? kept().indexOf(figure) : Artwork.MOST_FIGURES;
        Tracks tracks = document.scene().tracks();
        draft = (figure.time() != null || tracks.isEmpty() ? figure : figure.at(tracks.time())).named("");
        opened++;
        refresh();
    }

    public void close() {
        document.commit();
        draft = null;
        refresh();
    }

    /** One whole undo step. */
    public void edit(String step, UnaryOperator<FigurePlan> change) {
        plan.get().ifPresent(now -> document.edit(step, holding(document.scene(), change.apply(now))));
    }

    /** Part of a gesture. */
    public void update(String step, FigurePlan next) {
        document.update(step, holding(document.scene(), next));
    }

    /** A scene with this in the open figure's place. */
    public Scene holding(Scene scene, FigurePlan next) {
        List<FigurePlan> figures = new ArrayList<>(scene.artwork().figures());
        if (place < figures.size()) {
            figures.set(
                    place, next.name().isEmpty() ? next.named(figures.get(place).name()) : next);
        } else if (!next.equals(draft)) {
            place = figures.size();
            figures.add(next.name().isEmpty() ? next.named(freeName()) : next);
        }
        return scene.withArtwork(scene.artwork().withFigures(figures));
    }

    private boolean isTaken(String name) {
        return IntStream.range(0, kept().size())
                .anyMatch(i -> i != place && kept().get(i).name().equalsIgnoreCase(name));
    }

    private String freeName() {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? "figure" : "figure-" + n)
                .filter(name -> !isTaken(name))
                .findFirst()
                .orElseThrow();
    }

    public void rename(String name) {
        if (name.isBlank() || isTaken(name.strip())) {
            throw new BadInputException(
                    name.isBlank() ? "give the figure a name" : "another figure is called “" + name.strip() + "”");
        }
        edit("Name figure", figure -> figure.named(name.strip()));
    }

    /** Goes on with a copy, as for the same figure at another width. */
    public void duplicate() {
        plan.get().ifPresent(now -> {
            open(now.named(""));
            edit("Copy figure", copy -> copy.named(freeName()));
        });
    }

    /** Takes it out of the scene. It stays open as a draft. */
    public void delete() {
        plan.get().filter(any -> isKept()).ifPresent(now -> {
            open(now.named(""));
            Artwork artwork = document.scene().artwork();
            List<FigurePlan> rest =
                    artwork.figures().stream().filter(each -> !each.equals(now)).toList();
            document.edit("Delete figure", document.scene().withArtwork(artwork.withFigures(rest)));
        });
    }

    /** At another width. A set height keeps its proportion to it. */
    public void resize(double width) {
        Length.requireWidth(width);
        edit("Set figure width", figure -> {
            double height = Math.round(100 * figure.height() * width / figure.width() / Length.CM) / 100.0;
            return figure.sized(
                    width, height == 0 ? 0 : Length.requireHeight(Length.parse(height + "cm")), figure.crop());
        });
    }

    /** With other panels or other rows, to which the old weights and the old height do not apply. */
    public void rearrange(String step, UnaryOperator<FigurePlan> change) {
        edit(
                step,
                figure -> change.apply(figure)
                        .withEachPanel(panel -> panel.weighted(0, 0))
                        .sized(figure.width(), 0, figure.crop()));
    }
}
