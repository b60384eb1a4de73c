package penumbra.internal.views.annotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.dual.Chart;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Ties;
import penumbra.internal.edit.Vertex;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.probability.Direct;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.work.Work;
import penumbra.testing.Drawn;

class AnnotationsTest {
    private static final Look LOOK = Look.print(12, EnumSet.allOf(Look.Extra.class));

    private static Panel panel(ViewKind kind, ViewedScene viewed) {
        return Figures.panel(kind, new AnalysisCache().thorough(viewed, Work.UNWATCHED), new Box(0, 0, 600, 450), LOOK);
    }

    private static ViewedScene annotated(String list) {
        return Drawn.scene("\"annotations\": [" + list.replace('\'', '"') + "]");
    }

    private static DragTarget label(Panel panel, String markup) {
        return panel.dragTargets().stream()
                .filter(target -> target.markup().equals(markup))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aMarkedVertexMovesWithItsObstacleAndHasItsDualLine() {
        ViewedScene viewed =
                annotated("{'type': 'mark', 'pane': 'both', 'at': {'of': 'B', 'vertex': 3}, 'text': '$a$'}");
        ViewedScene moved = new ViewedScene(
                Edits.moved(viewed.scene(), Set.of(new ObstaclePart(1)), new Vec(1, -1)), viewed.view());
        Panel primal = panel(ViewKind.PRIMAL, moved);
        assertThat(primal.viewport().toWorld(label(primal, "$a$").path().at(0)).distance(new Vec(1, 0.5)))
                .isLessThan(1e-9);
        Panel dual = panel(ViewKind.DUAL, moved);
        Chart chart = new AnalysisCache().quick(moved).chart();
        for (double along : new double[] {0.1, 0.8}) {
            Line line = chart.line(
                    dual.viewport().toWorld(label(dual, "$a^*$").path().at(along)));
            assertThat(line.side(new Vec(1, 0.5))).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void theStackHasANeedleForEachLineAndRepeatsTheLabelsOfItsSegments() {
        ViewedScene viewed = BuiltInLesson.named("maximal-segments")
                .read(Work.UNWATCHED)
                .steps()
                .get(2)
                .viewed();
        ViewedScene plain = new ViewedScene(
                viewed.scene()
                        .withArtwork(Artwork.NONE.plus(viewed.scene().artwork().annotations().stream()
                                .map(each -> each.withWording(
                                        ViewKind.PRIMAL,
                                        Wording.of(each.wording().text().replaceAll("[$_]", ""))))
                                .toList())),
                viewed.view());
        List<Item> items = panel(ViewKind.STACK, plain).items();
        List<Double> dots = Drawn.leaves(items)
                .filter(Item.Oval.class::isInstance)
                .map(dot -> ((Item.Oval) dot).ellipse().y())
                .sorted()
                .toList();
        assertThat(dots).hasSize(3);
        assertThat(Stream.of("s3", "s2", "s1")
                        .map(name -> Drawn.labels(items).stream()
                                .filter(label -> label.text().toString().equals(name))
                                .findFirst()
                                .orElseThrow()
                                .y())
                        .toList())
                .zipSatisfy(dots, (label, dot) -> assertThat(label).isCloseTo(dot, within(25.0)));
    }

    @Test
    void liveNumbersAreTheEngines() {
        ViewedScene viewed = annotated("""
                {'type': 'label', 'at': [0, 3], 'text': 'P is {{probability 4}}'},
                {'type': 'measure', 'from': [-3, -4], 'to': {'of': 1, 'vertex': 1}, 'text': 'd {{length 3}}'},
                {'type': 'label', 'at': {'crossing': ['probe', {'of': 'p', 'edge': 2}]}, 'text': 'at {{x 1}} {{y 1}}'},
                {'type': 'points', 'p': [[0, 0.5], [0, -0.9]], 'q': [[0, 0.5], [0, -0.9]], 'text': '{{clear-pairs}} of {{pairs}}'}""");
        double p =
                new Direct().probability(viewed.scene(), 1e-8, Work.UNWATCHED).value();
        assertThat(Drawn.texts(panel(ViewKind.PRIMAL, viewed).items()))
                .contains(String.format(Locale.ROOT, "P is %.4f", p), "d 4.472", "at −3.0 −0.5", "3 of 4");
    }

    @Test
    void aBadFormulaGetsAMessageAndTheRestStillDraws() {
        Panel panel = panel(ViewKind.PRIMAL, annotated("""
                {'type': 'label', 'at': [0, 3], 'text': '$\\\\input{x}$'}, {'type': 'label', 'at': [0, -3], 'text': 'cost $5'},
                {'type': 'label', 'at': [4, 3], 'text': '{{nothing}}'}, {'type': 'label', 'at': [-4, 3], 'text': '\\\\$5 & 50% <b>'}"""));
        assertThat(panel.complaints()).hasSize(3);
        assertThat(String.join("", Drawn.texts(panel.items())))
                .contains(
                        "\\input is unknown or not allowed",
                        "a $ is not closed",
                        "no number called {{nothing}}",
                        "$5 & 50% <b>");
    }

    @Test
    void formulasAreLatexWhereTheyCanBeAndTextStaysText() {
        ViewedScene viewed = annotated("""
                {'type': 'label', 'at': [0, 3], 'text': 'a_b & $\\\\frac{α}{2}$'},
                {'type': 'mark', 'at': {'of': 'q', 'vertex': 1}, 'text': '$s_1$'}""");
        Figure figure = Figures.of(FigurePlan.of(ViewKind.PRIMAL, 340), viewed, new AnalysisCache(), Work.UNWATCHED);
        Function<Format, String> text =
                format -> new String(Exporter.bytes(figure, format, Output.DEFAULT), StandardCharsets.UTF_8);
        assertThat(text.apply(Format.TIKZ))
                .contains(
                        "b \\& {$\\frac{\\alpha}{2}",
                        "\\coordinate (p) at", "\\coordinate (s1) at", "{penumbra-q}{RGB}{213,94,0}");
        assertThat(text.apply(Format.IPE)).contains("\\frac{\\alpha}{2}");
        assertThat(text.apply(Format.SVG)).contains(">a_b &amp; </text>").doesNotContain("frac");
    }

    @Test
    void anAutomaticLabelIsMovedRewordedOrHidden() {
        Panel panel = panel(ViewKind.PRIMAL, Drawn.scene("""
                "labels": [{"name": "B", "text": "tower", "offset": [40, 30]}, {"name": "A", "hidden": true}, {"name": "x", "text": "east"}]"""));
        DragTarget tower = label(panel, "tower");
        assertThat(tower.box().center().distance(tower.path().at(0).plus(new Vec(40, -30))))
                .isLessThan(1e-9);
        assertThat(Drawn.texts(panel.items())).contains("tower", "east").doesNotContain("A", "B", "x");
    }

    @Test
    void aLabelMovedFarKeepsItsSpotAtAnotherSizeAndOneMovedALittleKeepsItsGap() {
        ViewedScene viewed = annotated("{'type': 'mark', 'at': [-3, 3], 'text': 'x1'}");
        Panel large = panel(ViewKind.PRIMAL, viewed);
        DragTarget target = label(large, "x1");
        Function<Vec, Panel> small = center -> {
            Wording wording =
                    target.placed(target.subject().wording(viewed.scene().artwork()), center, large.viewport(), LOOK);
            Scene scene = viewed.scene()
                    .withArtwork(target.subject().withWording(viewed.scene().artwork(), wording));
            return Figures.panel(
                    ViewKind.PRIMAL,
                    new AnalysisCache().quick(new ViewedScene(scene, viewed.view())),
                    new Box(0, 0, 300, 225),
                    LOOK);
        };
        Vec spot = new Vec(3, 2.5);
        Panel far = small.apply(large.viewport().toPage(spot));
        assertThat(far.viewport().toWorld(label(far, "x1").box().center()).distance(spot))
                .isLessThan(0.001);
        Vec gap = new Vec(12, -6);
        DragTarget near = label(small.apply(target.path().at(0).plus(gap)), "x1");
        assertThat(near.box().center().distance(near.path().at(0).plus(gap))).isLessThan(0.01);
    }

    @Test
    void aLabelLeftAloneKeepsOffALine() {
        ViewedScene viewed = annotated("""
                {'type': 'segment', 'from': [-4, 2], 'to': [-2, 4]}, {'type': 'segment', 'from': [-4, 4], 'to': [-2, 2]},
                {'type': 'mark', 'at': [-3, 3], 'text': 'x1'}""");
        Panel panel = panel(ViewKind.PRIMAL, viewed);
        Geometry box = Shapes.polygon(label(panel, "x1").box().grown(-1).corners());
        assertThat(panel.dragTargets().stream()
                        .filter(target -> target.role() == DragTarget.Role.STROKE
                                && target.path().length() > 0))
                .hasSize(2)
                .noneMatch(target -> Shapes.polyline(target.path().points()).intersects(box));
    }

    @Test
    void aFittedViewHoldsAFreeLabel() {
        Scene scene =
                annotated("{'type': 'label', 'at': [3, 14], 'text': 'north'}").scene();
        assertThat(Drawn.texts(panel(ViewKind.PRIMAL, new ViewedScene(scene)).items()))
                .contains("north");
    }

    @Test
    void aStyleReachesTheObject() {
        Panel panel = panel(ViewKind.PRIMAL, Drawn.scene("""
                "styles": [{"of": "q", "color": "#123456", "width": 3, "dash": "dashed"}, {"of": 1, "fill": "#abcdef"}]"""));
        List<Style> styles = Drawn.leaves(panel.items())
                .filter(Item.Shape.class::isInstance)
                .map(item -> ((Item.Shape) item).style())
                .toList();
        assertThat(styles)
                .anyMatch(style -> Paint.of(0x123456).equals(style.stroke()) && style.width() == 3 && style.dash() > 0)
                .anyMatch(style -> Paint.of(0xabcdef).equals(style.fill()));
    }

    @Test
    void aLabelStaysOnItsEdgeWhenPAndQAreSwapped() {
        Scene scene = annotated("{'type': 'label', 'at': {'of': 'p', 'edge': 2}, 'text': 's'}")
                .scene();
        assertThat(Ties.kept(scene, Ties.swapped(scene))
                        .artwork()
                        .annotations()
                        .get(0)
                        .anchors())
                .containsExactly(Anchor.Q.edge(1));
    }

    @Test
    void aCellWhoseLineMissesAPolygonCanStillBePicked() {
        Panel primal = panel(
                ViewKind.PRIMAL,
                annotated("{'type': 'mark', 'pane': 'both', 'at': {'cell': {'point': [0, 3], 'angle': 0}}}"));
        assertThat(primal.dragTargets()).anyMatch(target -> target.role() == DragTarget.Role.STROKE);
    }

    @Test
    void aBareFigureLeavesItsRemarksToTheCaption() {
        ViewedScene round = new ViewedScene(
                Drawn.scene("\"title\": \"\"").scene().withP(new UniformDisk(new Disk(new Vec(-4, 0), 1))));
        Analysis analysis = new AnalysisCache().thorough(round, Work.UNWATCHED);
        Panel bare = Figures.panel(
                ViewKind.DUAL,
                analysis,
                new Box(0, 0, 600, 450),
                Look.print(12, Figures.parts(FigurePlan.Manner.PAPER)));
        assertThat(bare.complaints()).anyMatch(text -> text.contains("12-gon"));
        assertThat(Drawn.texts(bare.items())).noneMatch(text -> text.contains("12-gon"));
        assertThat(Drawn.texts(panel(ViewKind.DUAL, round).items())).anyMatch(text -> text.contains("12-gon"));
    }

    @Test
    void tiesSurviveRenumbering() {
        Scene scene =
                annotated("{'type': 'mark', 'at': {'of': 1, 'vertex': 3}}").scene();
        Function<Scene, Anchor> after = next ->
                Ties.kept(scene, next).artwork().annotations().get(0).anchors().get(0);
        assertThat(after.apply(Edits.without(scene, Set.of(new ObstaclePart(0)))))
                .isEqualTo(Anchor.on(new ObstaclePart(0)).vertex(2));
        assertThat(after.apply(new Vertex(new ObstaclePart(1), 0, 1).inserted(scene, new Vec(0, -1))))
                .isEqualTo(Anchor.on(new ObstaclePart(1)).vertex(3));
        assertThat(after.apply(Edits.without(scene, Set.of(new ObstaclePart(1)))))
                .isEqualTo(Anchor.point(new Vec(0, 1.5)));
    }
}
