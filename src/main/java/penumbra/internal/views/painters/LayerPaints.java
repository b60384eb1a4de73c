package penumbra.internal.views.painters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.analysis.LayerRanking;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.Scene;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;

/**
 * The colours of the chosen layers. One that ends on no obstacle is gold. The others take after the obstacles at their
 * ends, lighter if they leave one and darker if they arrive, or else in the shade of those that is least like
 * the others. Layers between grey obstacles take hues that obstacles rarely have. Five or six layers have too many shades
 * to tell apart and are few enough for a hue each, so only those that arrive at an obstacle from the open keep its colour.
 */
public final class LayerPaints {
    /** Two colours whose red, green and blue differ by less than this in all are easily confused. */
    private static final int TOO_ALIKE = 70;

    private static final int FEWEST_HUES = 5;
    private static final int MOST_HUES = 6;

    private final LayerRanking ranking;
    private final Map<Layers.Ends, Paint> paints = new HashMap<>();

    public LayerPaints(Analysis analysis, LayerRanking ranking, Theme theme) {
        Line probe = analysis.view().probe();
        this.ranking = probe == null ? ranking : ranking.with(probe);
        List<Layers.Ends> undecided = new ArrayList<>();
        boolean hueEach = layers().size() >= FEWEST_HUES && layers().size() <= MOST_HUES;
        for (Layers.Layer layer : layers()) {
            List<Blocker> ends = layer.ends().obstacles();
            boolean arrives = ends.size() < 2
                    && ends.stream().noneMatch(end -> end.equals(layer.ends().back()));
            Optional<Paint> natural = natural(layer.ends(), analysis.culprits(), theme)
                    .filter(paint -> nearest(paint) >= TOO_ALIKE && (arrives || !hueEach));
            natural.ifPresentOrElse(paint -> paints.put(layer.ends(), paint), () -> undecided.add(layer.ends()));
        }
        for (Layers.Ends ends : undecided) {
            if (hueEach) {
                paints.put(ends, Collections.max(spareHues(analysis, theme), Comparator.comparingInt(this::nearest)));
                continue;
            }
            List<Paint> own = ends.obstacles().stream()
                    .filter(end -> !analysis.culprits().color(end).isEmpty())
                    .map(end -> theme.of(analysis.culprits(), end))
                    .toList();
            Stream<Paint> hues =
                    own.isEmpty() ? Stream.of(theme.of(""), theme.numbered(5), theme.numbered(7)) : own.stream();
            paints.put(
                    ends,
                    Collections.max(
                            hues.flatMap(hue ->
                                            Stream.of(hue, hue.mixed(theme.paper(), 0.55), hue.mixed(theme.ink(), 0.5)))
                                    .toList(),
                            Comparator.comparingInt(this::nearest)));
        }
    }

    /** Those that stand for nothing else in the picture. */
    private List<Paint> spareHues(Analysis analysis, Theme theme) {
        List<Paint> hues = new ArrayList<>(theme.palette().subList(0, Palette.AUTOMATIC));
        ends().forEach(end -> hues.remove(theme.of(analysis.culprits(), end)));
        if (analysis.scene().pointBounds(0).isEmpty()) {
            hues.addAll(List.of(theme.p(), theme.q()));
        }
        return hues;
    }

    private static Optional<Paint> natural(Layers.Ends ends, Culprits culprits, Theme theme) {
        List<Blocker> colored = ends.obstacles().stream()
                .filter(end -> !culprits.color(end).isEmpty())
                .toList();
        if (colored.isEmpty()) {
            return ends.obstacles().isEmpty() ? Optional.of(theme.light()) : Optional.empty();
        }
        Paint first = theme.of(culprits, colored.get(0));
        return Optional.of(
                colored.size() == 2
                        ? first.mixed(theme.of(culprits, colored.get(1)), 0.5)
                        : colored.get(0).equals(ends.back())
                                ? first.mixed(theme.paper(), 0.3)
                                : first.mixed(theme.ink(), 0.25));
    }

    private int nearest(Paint paint) {
        return paints.values().stream()
                .mapToInt(other -> Math.abs(other.red() - paint.red())
                        + Math.abs(other.green() - paint.green())
                        + Math.abs(other.blue() - paint.blue()))
                .min()
                .orElse(TOO_ALIKE);
    }

    public LayerRanking ranking() {
        return ranking;
    }

    public Chart chart() {
        return ranking.layers().chart();
    }

    /** From the bottom of the stack up. */
    public List<Layers.Layer> layers() {
        return ranking.chosen().stream().map(LayerRanking.Ranked::layer).toList();
    }

    /** The obstacles that the layers end on. */
    public List<Blocker> ends() {
        return layers().stream()
                .flatMap(layer -> layer.ends().obstacles().stream())
                .distinct()
                .toList();
    }

    public Paint of(Layers.Ends ends) {
        return Objects.requireNonNull(paints.get(ends));
    }

    /** The layers with a segment on a line. */
    public List<Layers.Layer> on(Line line) {
        return layers().stream()
                .filter(layer -> !layer.on(chart(), line).isEmpty())
                .toList();
    }

    public Focus focus(List<Layers.Layer> some) {
        return some.isEmpty()
                ? Focus.NONE
                : new Focus.OnLayers(
                        chart(),
                        some,
                        some.stream().map(layer -> of(layer.ends())).toList());
    }

    /** The layers that a focus means: those pointed at, or those that end on the obstacle pointed at. */
    public List<Layers.Layer> meant(Focus focus) {
        return layers().stream()
                .filter(layer -> focus instanceof Focus.OnLayers on
                                && on.layers().stream()
                                        .anyMatch(other -> other.ends().equals(layer.ends()))
                        || focus instanceof Focus.OnBlocker at
                                && layer.ends().obstacles().contains(at.blocker()))
                .toList();
    }

    /** Adds what all views of the layers say alike: how many there are, how they are named, and where they are cut. */
    public void explain(Pen pen) {
        int shown = ranking.chosen().size();
        String count = ranking.leftOut() == 0
                ? shown + (shown == 1 ? " layer" : " layers")
                : "The main " + shown + " of " + (shown + ranking.leftOut()) + " layers";
        pen.legend().say(Text.markup(count + ", named back end $→$ front end."));
    }

    /**
     * The layers with the same ends in both orders, which are one family of segments that the chart cuts in two.
     * That is left unsaid of a few layers out of many, unless the chart shows the vertical.
     */
    public List<Layers.Ends> cut() {
        return layers().stream()
                .filter(layer -> ranking.leftOut() == 0 || chart().polar())
                .filter(layer ->
                        layer.reachesCut() && ranking.level(layer.ends().reversed()) > ranking.level(layer.ends()))
                .map(Layers.Layer::ends)
                .toList();
    }

    /** For a view that cannot draw the cut. */
    public void mentionCut(Scene scene, Pen pen) {
        cut().stream()
                .findFirst()
                .ifPresent(ends -> pen.legend()
                        .say(Text.plain("They are cut at the vertical, where ")
                                .then(PictureNames.of(scene, ends))
                                .then(Text.plain(" turns into "))
                                .then(PictureNames.of(scene, ends.reversed()))
                                .then(Text.plain("."))));
    }
}
