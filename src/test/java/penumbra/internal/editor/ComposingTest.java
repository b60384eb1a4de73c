package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.stage.Screen;
import org.junit.jupiter.api.Test;
import penumbra.internal.editor.panes.FigurePane;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.state.ExportedFiles;
import penumbra.internal.editor.tools.AnnotationTool;
import penumbra.internal.export.Exporter;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Length;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Plate;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Editing a figure at its printed size. */
class ComposingTest extends EditorFixture {
    private static final String SCENE = """
            {"format": "penumbra-scene", "version": 2,
             "p": {"type": "uniform", "region": "POLYGON ((-6 -1, -4 -1, -4 1, -6 1, -6 -1))"},
             "q": {"type": "uniform", "region": "POLYGON ((4 -1, 6 -1, 6 1, 4 1, 4 -1))"},
             "obstacles": [{"shape": "POLYGON ((-2.5 0.5, 2.5 0.5, 2.5 4, -2.5 4, -2.5 0.5))", "name": "Hall"}],
             "view": {"primal": [-7, -5, 7, 5], "show": ["hourglasses"]},
             "annotations": [{"type": "label", "at": [-3, -3], "text": "first"},
                             {"type": "label", "at": [3, -3], "text": "second"}]}
            """;

    private final Screen screen = new Screen();
    private FigurePane pane;

    private void open(ViewKind... kinds) {
        open(SCENE, kinds);
    }

    private void open(String scene, ViewKind... kinds) {
        load(SceneReader.parse(scene, warning -> {}));
        pane = editor.addFigurePane();
        pane.view.showOn(screen, 1000, 600);
        perform(() -> editor.figure.open(FigurePlan.of(ViewKind.PRIMAL, Length.parse("12cm"))
                .withPanels(Stream.of(kinds)
                        .map(kind -> new FigurePlan.PanelPlan(kind, editor.document.view()))
                        .toList())
                .styled(FigurePlan.Manner.PAPER, 0, Set.of())));
    }

    private FigurePlan plan() {
        return editor.figure.plan.get().orElseThrow();
    }

    private Viewport viewport(int panel) {
        return pane.cells().get(panel).panel().viewport();
    }

    private Spot in(int panel, double x, double y) {
        return new Spot(pane, viewport(panel).toPage(new Vec(x, y)));
    }

    private Optional<Spot> label(int panel, String text) {
        return pane.cells().get(panel).panel().dragTargets().stream()
                .filter(target -> target.markup().equals(text))
                .map(target -> new Spot(pane, target.box().center()))
                .findFirst();
    }

    private Vec placeOf(int panel, String text) {
        return viewport(panel).toWorld(label(panel, text).orElseThrow().page());
    }

    private long leaders() {
        return pane.drawn.get().require().items().stream()
                .filter(item -> item instanceof Item.Group group && group.name().equals("labels"))
                .flatMap(group -> ((Item.Group) group).items().stream())
                .filter(item ->
                        item instanceof Item.Shape shape && shape.style().fill() == null)
                .count();
    }

    @Test
    void aLabelMovesInOnePanelAloneAndKeepsItsSpotOnItsObject() {
        open(ViewKind.PRIMAL, ViewKind.PRIMAL);
        assertThat(scene().artwork().figures()).as("looking is no edit").isEmpty();
        Vec usual = placeOf(1, "Hall");
        assertOneStep("Move label", () -> drag(label(0, "Hall").orElseThrow(), in(0, 1.2, 3.2)));
        assertThat(scene().artwork().figures()).containsExactly(plan());
        assertThat(scene().artwork().labels()).isEmpty();
        assertThat(placeOf(1, "Hall").distance(usual)).isLessThan(1e-9);
        for (String width : List.of("9cm", "20cm")) {
            perform(() -> editor.figure.resize(Length.parse(width)));
            assertThat(placeOf(0, "Hall").distance(new Vec(1.2, 3.2))).isLessThan(0.05);
        }
        assertThat(leaders()).isZero();
        drag(label(0, "Hall").orElseThrow(), in(0, 5.5, 3));
        assertThat(leaders()).isOne();
    }

    @Test
    void aShareThatIsDraggedAwayGetsALeader() {
        open(ViewKind.DUAL);
        perform(() -> editor.figure.edit("Light", plan -> plan.withPanel(0, panel -> panel.withView(View.DEFAULT))));
        threads.rest();
        DragTarget share = pane.cells().get(0).panel().dragTargets().stream()
                .filter(target -> target.markup().startsWith("in sight"))
                .findFirst()
                .orElseThrow();
        assertThat(leaders()).isZero();
        Box area = viewport(0).area();

        drag(new Spot(pane, share.box().center()), new Spot(pane, new Vec(area.minX() + 90, area.minY() + 20)));
        threads.rest();

        assertThat(leaders()).isOne();
    }

    private Box plate(String name) {
        return pane.cells().get(0).panel().dragTargets().stream()
                .filter(target -> target.markup().equals(name))
                .findFirst()
                .orElseThrow()
                .box();
    }

    @Test
    void aScaleBarKeepsOffTheObstaclesAndThenToTheCornerThatItIsDraggedTo() {
        open(
                SCENE.replace(
                        "\"obstacles\": [",
                        "\"unit\": \"m\", \"obstacles\": [\"POLYGON ((0 -9, 9 -9, 9 -4, 0 -4, 0 -9))\", "),
                ViewKind.PRIMAL);
        assertThat(viewport(0).toWorld(plate(Plate.SCALE).center()).x()).isNegative();

        assertOneStep("Move scale bar", () -> drag(label(0, Plate.SCALE).orElseThrow(), in(0, 5, 4)));
        assertThat(placeOf(0, Plate.SCALE).distance(new Vec(5, 4))).isLessThan(0.05);
        double gap = viewport(0).area().maxX() - plate(Plate.SCALE).maxX();
        drag(in(0, 0, -2), in(0, -3, -1));

        assertThat(viewport(0).area().maxX() - plate(Plate.SCALE).maxX()).isCloseTo(gap, within(1e-6));
    }

    @Test
    void aLegendGoesIntoItsPictureAndBack() {
        open(ViewKind.PRIMAL);
        perform(() -> editor.figure.edit("Style", plan -> plan.styled(FigurePlan.Manner.STANDARD, 0, Set.of())));
        threads.rest();
        double height = pane.drawn.get().require().height();

        assertOneStep("Move legend", () -> drag(label(0, Plate.LEGEND).orElseThrow(), in(0, -5, 3)));
        threads.rest();
        assertThat(viewport(0).area().contains(plate(Plate.LEGEND))).isTrue();
        assertThat(pane.drawn.get().require().height()).isLessThan(height);

        drag(label(0, Plate.LEGEND).orElseThrow(), in(0, 0, -5.5));
        threads.rest();
        assertThat(pane.drawn.get().require().height()).isEqualTo(height);
    }

    @Test
    void aPanelPansAndZoomsByItselfAndTheLayoutStands() {
        open(ViewKind.PRIMAL, ViewKind.DUAL);
        View window = editor.document.view();
        Box page = pane.cells().get(0).page();
        Spot target = in(0, 1, -1);
        assertOneStep("Move panel’s view", () -> drag(in(0, 0, -2), target));
        assertThat(in(0, 0, -2).distance(target)).isLessThan(1.5);
        double wide = viewport(1).world().width();
        assertOneStep("Move panel’s view", () -> {
            for (int turn = 0; turn < 3; turn++) {
                perform(() -> pane.wheel(viewport(1).area().center(), 50, false, false));
            }
            threads.rest();
        });
        assertThat(viewport(1).world().width()).isCloseTo(wide / Math.exp(0.6), within(1e-9));
        assertThat(pane.cells().get(0).page().height()).isCloseTo(page.height(), within(1e-6));
        assertThat(editor.document.view()).isEqualTo(window);
    }

    @Test
    void aBorderFollowsThePointerAndTheExportIsWhatTheScreenShows() {
        open(ViewKind.PRIMAL, ViewKind.DUAL);
        Box first = pane.cells().get(0).page();
        Spot border = new Spot(
                pane,
                new Vec(
                        (first.maxX() + pane.cells().get(1).page().minX()) / 2,
                        first.center().y()));
        assertOneStep("Resize panels", () -> drag(border, border.add(90, 0)));
        assertThat(pane.cells().get(0).page().width()).isCloseTo(first.width() + 90, within(1.0));
        perform(() -> editor.figure.edit("Style", plan -> plan.styled(FigurePlan.Manner.STANDARD, 0, Set.of())));
        threads.rest();
        ViewedScene stored = SceneReader.parse(SceneWriter.text(state().viewed()), warning -> {});
        assertThat(stored.scene().artwork().figures()).containsExactly(plan());
        assertThat(Exporter.webSvg(pane.drawn.get().require()))
                .isEqualTo(Exporter.webSvg(Figures.of(plan(), stored, editor.cache.withSameColors(), Work.UNWATCHED)));
    }

    @Test
    void eachPanelKeepsItsChoiceOfAnnotationsWhenAnotherIsDeleted() {
        open(ViewKind.PRIMAL, ViewKind.PRIMAL);
        perform(() -> editor.figure.edit(
                "Hide",
                plan -> plan.withPanel(
                        1, panel -> panel.withLabels(panel.labels().showing(1, false)))));
        click(label(0, "first").orElseThrow());
        key(Keys.Key.DELETE);
        assertThat(scene().artwork().annotations()).hasSize(1);
        assertThat(label(0, "second")).isPresent();
        assertThat(label(1, "second")).isEmpty();
        perform(() -> editor.toolbox.annotate(AnnotationTool.MARK));
        click(in(1, 2.5, 4));
        assertThat(label(1, "$a$")).isPresent();
        assertThat(label(0, "$a$")).isEmpty();
    }

    @Test
    void aCopyHasItsOwnSettingsAndEscapeLeaves() {
        open(ViewKind.PRIMAL);
        perform(() -> editor.figure.rename("narrow"));
        perform(editor.figure::duplicate);
        assertThatThrownBy(() -> editor.figure.rename("Narrow")).hasMessageContaining("another figure");
        perform(() -> editor.figure.resize(Length.parse("17cm")));
        assertThat(scene().artwork().figures())
                .extracting(FigurePlan::width)
                .containsExactly(Length.parse("12cm"), Length.parse("17cm"));
        key(Keys.Key.ESCAPE);
        assertThat(editor.figure.plan.get()).isEmpty();
    }

    @Test
    void aFigureKeepsTheMomentAtWhichItWasMade() {
        open(
                SceneWriter.text(
                        SceneReader.read(Scenes.RESOURCES.resolve("stored/3/timed-figure.json"), warning -> {})),
                ViewKind.PRIMAL);
        perform(() -> editor.figure.rename("early"));
        threads.rest();
        String early = Exporter.webSvg(pane.drawn.get().require());
        FigurePlan kept = plan();
        perform(editor.figure::close);
        perform(() -> editor.document.edit("Go", scene().at(5)));
        perform(() -> editor.figure.open(kept));
        threads.rest();
        assertThat(Exporter.webSvg(pane.drawn.get().require())).isEqualTo(early);
        ViewedScene stored = SceneReader.parse(SceneWriter.text(state().viewed()), warning -> {});
        assertThat(stored.scene().artwork().figures())
                .extracting(FigurePlan::time)
                .containsExactly(8.0, null, 0.0);
        assertThat(Exporter.webSvg(Figures.of(kept, stored, editor.cache.withSameColors(), Work.UNWATCHED)))
                .isEqualTo(early);
    }

    @Test
    void anAnnotationStaysInItsFigureUntilAnotherChoosesIt() {
        open(ViewKind.PRIMAL);
        perform(() -> editor.figure.rename("walk"));
        FigurePlan walk = plan();
        perform(editor.figure::duplicate);
        perform(() -> editor.toolbox.annotate(AnnotationTool.MARK));
        click(in(0, 2.5, 4));
        assertThat(label(0, "$a$")).isPresent();
        assertThat(scene().artwork().annotations().get(2).isIn(ViewKind.PRIMAL))
                .as("in the pane")
                .isFalse();
        perform(() -> editor.figure.open(walk));
        assertThat(label(0, "$a$")).isEmpty();
        perform(() -> editor.figure.edit(
                "Show",
                plan -> plan.withPanel(
                        0, panel -> panel.withLabels(panel.labels().showing(2, true)))));
        click(label(0, "first").orElseThrow());
        key(Keys.Key.DELETE);
        drag(label(0, "$a$").orElseThrow(), in(0, 4, 4));
        assertThat(placeOf(0, "$a$").distance(new Vec(4, 4))).isLessThan(0.05);
        assertThat(scene().artwork().annotations())
                .extracting(Annotation::figureOnly)
                .containsExactly(false, true);
    }

    @Test
    void aColourBarGoesIntoItsMapWithItsTitleAndBack() {
        open(
                SCENE.replace("hourglasses", "map")
                        .replace("\"obstacles\"", "\"unit\": \"m\", \"obstacles\"")
                        .replace(
                                "\"uniform\", \"region\": \"POLYGON ((-6 -1, -4 -1, -4 1, -6 1, -6 -1))\"",
                                "\"point\", \"center\": [-5, 0]"),
                ViewKind.PRIMAL);
        threads.rest();
        double height = pane.drawn.get().require().height();
        View view = plan().panels().get(0).view();
        assertThat(label(0, "chance that $p$ sees this spot")).isEmpty();
        assertOneStep("Move colour bar", () -> drag(label(0, Plate.COLOR_BAR).orElseThrow(), in(0, 4, -4)));
        threads.rest();
        assertThat(plan().panels().get(0).view()).isEqualTo(view);
        assertThat(viewport(0).area().contains(plate(Plate.COLOR_BAR))).isTrue();
        assertThat(plate(Plate.SCALE).intersects(plate(Plate.COLOR_BAR))).isFalse();
        assertThat(pane.drawn.get().require().height()).isLessThan(height);
        drag(label(0, Plate.COLOR_BAR).orElseThrow(), in(0, 0, -5.5));
        threads.rest();
        assertThat(pane.drawn.get().require().height()).isEqualTo(height);
    }

    @Test
    void eachFigureRemembersItsFilesThroughANewNameAndARestart() {
        open(ViewKind.PRIMAL);
        ExportedFiles exported = new ExportedFiles(editor.document, editor.figure, memory);
        exported.remember(new ExportedFiles.Export(plan(), "first.pdf", List.of("pdf")));
        perform(() -> editor.figure.rename("first"));
        FigurePlan first = plan();
        perform(editor.figure::duplicate);
        assertThat(exported.latest()).isEmpty();
        exported.remember(new ExportedFiles.Export(plan(), "copy.svg", List.of()));
        perform(editor.figure::delete);
        perform(() -> editor.figure.open(first));
        assertThat(exported.latest()).contains(new ExportedFiles.Export(first, "first.pdf", List.of("pdf")));
        perform(editor.figure::duplicate);
        assertThat(exported.latest()).as("the deleted figure had this name").isEmpty();
        exported.remember(new ExportedFiles.Export(plan(), "last.pdf", List.of("pdf")));

        Path file = Path.of("hall.json");
        perform(() -> editor.document.markSaved(file, scene()));
        ViewedScene saved = state().viewed();
        assertThat(SceneWriter.text(saved)).doesNotContain(".pdf");
        load(saved);
        perform(() -> editor.document.open(saved, file, true));
        ExportedFiles later = new ExportedFiles(editor.document, editor.figure, memory);
        assertThat(later.latest().map(ExportedFiles.Export::file)).contains("last.pdf");
        perform(() -> editor.figure.open(first));
        assertThat(later.latest().map(ExportedFiles.Export::file)).contains("first.pdf");
    }

    private void openContours() {
        open("""
                {"format": "penumbra-scene", "version": 3,
                 "p": {"type": "gaussian", "center": [-5, 0], "sigma": 0.8},
                 "q": {"type": "gaussian", "center": [5, 0], "sigma": 0.5},
                 "obstacles": ["POLYGON ((-2 -1, -1 -1, -1 1, -2 1, -2 -1))"],
                 "view": {"primal": [-7, -5, 7, 5], "show": ["map", "contours"]}}""", ViewKind.PRIMAL);
        threads.rest();
    }

    @Test
    void aContoursLabelStaysWhereItWasDraggedWhenThePictureChanges() {
        openContours();
        drag(label(0, "0.5").orElseThrow(), in(0, 2.5, 0));
        List<Runnable> changes = List.of(
                () -> pane.zoom(0.6),
                () -> editor.figure.resize(Length.parse("17cm")),
                () -> pane.pan(new Vec(-200, 90)));
        for (Runnable change : changes) {
            perform(change);
            threads.rest();
            assertThat(placeOf(0, "0.5").distance(new Vec(2.5, 0))).isLessThan(0.3);
            assertThat(leaders()).isOne();
        }
    }

    @Test
    void theLowerEdgeIsTakenBeforeTheColourBarAboveIt() {
        openContours();
        Box bar = plate(Plate.COLOR_BAR);
        Spot edge = new Spot(pane, new Vec(bar.center().x(), bar.maxY() - 1));
        assertOneStep("Resize panels", () -> drag(edge, edge.add(0, -40)));
    }
}
