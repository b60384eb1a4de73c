package penumbra.internal.views.overlays;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.analysis.LightField;
import penumbra.internal.analysis.Shares;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.views.light.LightChannels;
import penumbra.internal.views.light.LightRibbons;
import penumbra.internal.views.light.LightShader;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.TextBlock;
import penumbra.internal.views.painters.PictureNames;

/** The density of the pairs' lines: gold where the pairs see each other, and else in the colour of what blocks them. */
final class LightOverlay extends Overlay {
    /** A smaller share gets no label in the picture. */
    private static final double LEAST_LABELLED = 0.02;

    /** Nor does one whose part of the picture would be less than a label's area, in points where the font is 12. */
    private static final double LABEL_AREA = 1500;

    LightOverlay() {
        super(
                Group.DUAL,
                "Light and shadows",
                "How likely each line is: gold if in sight, else in the colour of what blocks it");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.hasPair() && !Show.SHARES.isOn(view);
    }

    @Override
    public void dual(Analysis analysis, Pen pen) {
        Shares shares = pen.use(analysis.shares()).orElse(null);
        if (shares == null) {
            return;
        }
        Scene scene = analysis.scene();
        Culprits culprits = analysis.culprits();
        LightChannels channels = LightChannels.of(culprits, shares, pen.theme());
        pen.group("light");
        Optional<LightShader> shader = LightShader.of(analysis, pen, channels);
        shader.ifPresent(found -> {
            pen.add(new Item.Shading(pen.viewport().area(), found));
            pen.fadeWith(found::opacityAt);
        });
        IntFunction<List<Segment>> onRibbons = LightRibbons.draw(analysis, pen, channels);
        IntFunction<List<Segment>> hearts = channel -> shader.map(found -> found.hearts(channel).stream()
                        .map(pen.viewport()::toPage)
                        .map(at -> new Segment(at, at))
                        .toList())
                .orElseGet(() -> onRibbons.apply(channel));
        analysis.burial().ifPresent(sentence -> pen.note(Text.plain(sentence)));

        List<Blocker> named = culprits.all().stream()
                .filter(blocker -> shares.of(blocker) > Shares.NOTHING)
                .toList();
        if (!pen.look().has(Look.Use.SHARES_BESIDE)) {
            addKeys(pen, scene, shares, named, channels);
        }
        if (pen.look().has(Look.Extra.LABELS)) {
            Box area = pen.viewport().area();
            double least = Math.max(
                    LEAST_LABELLED, LABEL_AREA * Math.pow(pen.look().size(1), 2) / (area.width() * area.height()));
            pen.later(() -> {
                label(pen, hearts.apply(LightField.IN_SIGHT), Text.plain("in sight"), shares.inSight());
                named.stream()
                        .filter(blocker -> channels.isAlone(blocker) && shares.of(blocker) >= least)
                        .forEach(blocker -> label(
                                pen,
                                hearts.apply(channels.of(blocker)),
                                PictureNames.of(scene, blocker),
                                shares.of(blocker)));
            });
        }
    }

    private static void addKeys(Pen pen, Scene scene, Shares shares, List<Blocker> named, LightChannels channels) {
        pen.legend().add(Legend.Mark.AREA, Style.filled(pen.theme().light()), "in sight");
        List<Blocker> limitsFirst = named.stream()
                .sorted(Comparator.comparing(blocker -> blocker.asLimit().isEmpty()))
                .toList();
        Optional<Blocker> first =
                named.stream().filter(blocker -> blocker.asLimit().isEmpty()).findFirst();
        for (Blocker blocker : limitsFirst) {
            Text name = Text.plain(first.equals(Optional.of(blocker)) ? "blocked by " : "")
                    .then(PictureNames.of(scene, blocker));
            pen.legend().add(Legend.Mark.AREA, List.of(Style.filled(channels.paint(channels.of(blocker)))), name);
        }
        if (shares.besides(named) > 1e-4) {
            pen.legend()
                    .add(
                            Legend.Mark.AREA,
                            Style.filled(channels.paint(LightField.OTHERS)),
                            first.isEmpty() ? "blocked" : "others");
        }
    }

    /** @param hearts on the page, the best first: points of the light, or rungs across a ribbon */
    private static void label(Pen pen, List<Segment> hearts, Text name, double share) {
        if (hearts.isEmpty()) {
            return;
        }
        double size = pen.look().size(11);
        Box area = pen.viewport().area();
        Text text = name.shortened(area.width() - 5 * size, size)
                .then(Text.plain(pen.look().has(Look.Use.NO_NUMBER) ? "" : ": " + Shares.percent(share)));
        TextBlock block = new TextBlock(
                List.of(text), size, pen.theme().ink(), pen.theme().paper().faded(0.78));
        pen.labels()
                .root(
                        text,
                        hearts.get(0).middle(),
                        hearts.stream()
                                .map(heart -> Polyline.of(List.of(heart.from(), heart.to()), false))
                                .toList());
        for (Segment heart : hearts) {
            if (pen.labels().automatic(block, heart.middle(), half -> places(heart, half, pen))) {
                return;
            }
        }
    }

    /** On a point of the light; or else on either side of a ribbon, far enough for a leader to show which part is meant. */
    private static List<Vec> places(Segment heart, Vec half, Pen pen) {
        if (heart.from().equals(heart.to())) {
            Box area = pen.viewport().area().grown(-pen.look().size(2));
            return List.of(Box.around(
                            area.center(),
                            Math.max(0, area.width() / 2 - half.x()),
                            Math.max(0, area.height() / 2 - half.y()))
                    .nearest(heart.from()));
        }
        Vec up = heart.vector().times(heart.vector().y() > 0 ? -0.5 : 0.5);
        List<Vec> places = new ArrayList<>();
        for (double gap : new double[] {11, 28}) {
            for (Vec out : List.of(up, up.times(-1))) {
                Vec way = out.unit();
                Vec corner = new Vec(
                        half.x() * Math.max(-1, Math.min(1, 4 * way.x())),
                        half.y() * Math.max(-1, Math.min(1, 4 * way.y())));
                places.add(heart.middle()
                        .plus(out)
                        .plus(way.times(pen.look().size(gap)))
                        .plus(corner));
            }
        }
        return places;
    }
}
