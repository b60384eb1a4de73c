package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.editor.controls.ShowLists;
import penumbra.internal.editor.controls.StackSliders;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Progress;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.painters.LayerPaints;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** The course's exercises take every right answer, and no way round the question. */
class FairExercisesTest extends LessonFixture {
    private static final String SOLVED = "✓ Solved";

    /** The line through the vertices b and g of the steepest stabbing line. */
    private static final double STEEPEST = 3.7 / 6.4;

    private Verdict verdict(Scene scene, View view) {
        return Verdict.of(step(), step().goal(), new ViewedScene(scene, view), new AnalysisCache(), Work.UNWATCHED);
    }

    @Test
    void anObstacleCloseToThePointCountsAndTheLimitIsStated() {
        open("imprecise-points", 6);
        free = true;
        drag(at(0, 1.75), at(-3.32, 0));
        assertThat(card().state()).isEqualTo(SOLVED);
        assertThat(step().goal().ask().plain(number -> "")).contains("above 0.5");
    }

    @Test
    void aClickOnTheTipOfTheHiddenPartitionSnapsToIt() {
        open("stabbing-partition", 5);
        for (Vec off : List.of(new Vec(0, 0), new Vec(4, 0), new Vec(0, -5), new Vec(-2, 5))) {
            perform(lessons::reset);
            click(atDual(STEEPEST, -3 * STEEPEST + 1.8).add(off.x(), off.y()));
            assertThat(card().state()).as(off.toString()).isEqualTo(SOLVED);
        }
        click(atDual(STEEPEST, -3 * STEEPEST + 1.8).add(15, 0));
        assertThat(feedback()).contains("misses a polygon");
    }

    @Test
    void pointingIntoTheDualDoesNotGiveTheLineAway() {
        open("duality", 5);
        move(atDual(1, 2));
        List<Item> first = primal.figure.items();
        move(atDual(-0.5, -1));
        assertThat(primal.figure.items()).usingRecursiveComparison().isEqualTo(first);
        click(atDual(-0.5, -1));
        assertThat(card().state()).isEqualTo(SOLVED);
    }

    @Test
    void theTangentItselfStabsBothPolygons() {
        open("stabbing-partition", 5);
        command("Line");
        drag(at(-3, -1.8), at(3.4, 1.9));
        assertThat(card().state()).isEqualTo(SOLVED);
    }

    @Test
    void aSnappedClickStaysInTheCellThatWasClicked() {
        open("stabbing-partition", 6);

        double slope = (-0.2 - 1) / (5.6 + 2.6);
        for (int turn = 0; turn < 8; turn++) {
            Vec off = Vec.polar(turn * Math.PI / 4).times(5);
            Spot spot = atDual(slope, slope * 5.6 + 0.2).add(off.x(), off.y());
            free = true;
            click(spot);
            Line exact = state().view().probe();
            free = false;
            click(spot);
            Line snapped = state().view().probe();
            assertThat(Math.abs(snapped.side(new Vec(5.6, -0.2)))).isLessThan(1e-8);
            for (Vec vertex : List.of(new Vec(5.6, -0.2), new Vec(-2.6, 1))) {
                assertThat(snapped.side(vertex) * snapped.direction().x() > 0).isEqualTo(exact.side(vertex) > 0);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "imprecise-points | 7 | 1/12",
                "point-sets | 6 | 1 / 4",
                "point-sets | 6 | 25 %",
                "convexity | 6 | 0,375",
                "disks-and-polygons | 6 | 1 688"
            })
    void aPredictionMayBeWrittenInAnyUsualWay(String lesson, int index, String typed) {
        open(lesson, index);
        answer(typed);
        assertThat(card().state()).isEqualTo(SOLVED);
    }

    @Test
    void aSlipOfTheHandDoesNotCostTheFirstGuess() {
        open("convexity", 6);
        for (String slip : List.of("37.5", "3/0", "0/0", "3/", "1/2/3", "", "-0.3")) {
            answer(slip);
            assertThat(lessons.attempt().guess()).as(slip).isNull();
        }
    }

    @Test
    void theRevealedNumberEarnsNothingAfterAReset() {
        open("convexity", 6);
        answer("0.6");
        for (Runnable again : List.<Runnable>of(lessons::reset, () -> {
            lessons.restart();
            lessons.step(6);
        })) {
            perform(again);
            answer("0.375");
            assertThat(card().reached() || lessons.attempt().solved()).isFalse();
            assertThat(feedback()).contains("Your first answer, 0.6, is the one that counts.");
        }
    }

    @Test
    void nothingPrintsOrEstimatesAHiddenNumber() {
        open("point-sets", 6);

        editor.toolbox.kind.set(ToolKind.ANNOTATE);
        editor.display.sweeping.set(true);
        editor.display.dualHidden.set(false);
        editor.document.look(view -> Show.SIGHT_LINES.set(view, true));
        assertThat(editor.toolbox.kind.get()).isEqualTo(ToolKind.SELECT);
        assertThat(editor.display.sweeping.get()).isFalse();
        assertThat(editor.display.dualHidden.get()).isTrue();
        assertThat(state().view()).isEqualTo(step().viewed().view());
    }

    @Test
    void theLightsLabelsKeepAHiddenNumberToThemselves() {
        threads.rest();
        assertThat(labels(dual.figure.items())).anyMatch(label -> label.matches("in sight: \\d+%"));
        editor.display.numberHidden.set(true);
        threads.rest();
        assertThat(labels(dual.figure.items())).contains("in sight").noneMatch(label -> label.contains("%"));
    }

    private static Stream<String> labels(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Item.Group group
                        ? labels(group.items())
                        : item instanceof Item.Label label
                                ? Stream.of(label.text().toString())
                                : Stream.empty());
    }

    @Test
    void theDualPointIsFoundInTheDualAlone() {
        open("duality", 5);
        editor.toolbox.kind.set(ToolKind.LINE);
        assertThat(notice()).isEqualTo(StepTool.LINE.refusal());
        drag(at(-2, 2), at(2, 0));
        assertThat(state().view().probe()).isNull();
        assertThat(Stream.of(ToolKind.values()).filter(editor.toolbox::offers)).containsExactly(ToolKind.SELECT);
        click(atDual(-0.5, 2));
        Line wrong = state().view().probe();
        drag(at(wrong.nearest(Vec.ZERO)), at(0, 1));
        assertThat(state().view().probe()).isEqualTo(wrong);
        editor.dual.handle(
                new PointerEvent(PointerEvent.Kind.EXIT, Vec.ZERO, PointerEvent.Button.PRIMARY, false, false, 0));
        move(at(-3, -0.9));
        Figure blank = dual.figure;
        move(at(1, 0.5));
        assertThat(editor.hover.focus.get()).isNotEqualTo(Focus.NONE);
        assertThat(dual.figure).as("pointing at m does not show its dual").isEqualTo(blank);
        click(atDual(-0.5, -1));
        assertThat(card().state()).isEqualTo(SOLVED);
    }

    @Test
    void theHiddenPartitionStaysHiddenUntilTheLessonIsLeft() {
        open("stabbing-partition", 5);
        editor.document.look(view -> Show.PARTITION.set(Show.GRID.set(view, true), true));
        editor.display.dualKind.set(ViewKind.LAYERS);
        assertThat(Show.in(state().view())).containsExactly(Show.GRID);
        assertThat(editor.display.dualKind.get()).isEqualTo(ViewKind.DUAL);
        ShowLists lists = new ShowLists(editor.document, editor.display);
        assertThat(lists.primal()).hasSize(1);
        assertThat(lists.dual()).isEmpty();
        perform(lessons::leave);
        assertThat(Stream.of(ToolKind.values())).allMatch(editor.toolbox::offers);
        assertThat(lists.dual()).isNotEmpty();
    }

    @Test
    void coarserStacksAndOtherAxesMeetNoGoal() {
        open("main-theorem", 6);
        new StackSliders(editor.document, editor.display)
                .epsilon("epsilon")
                .move()
                .accept(1);
        assertThat(state().view().picks().epsilon()).isEqualTo(0.5);
        ViewedScene solution = step().goal().solution();
        assertThat(verdict(solution.scene(), solution.view().withPicks(new View.Picks(1, 0, 0)))
                        .feedback()
                        .plain(number -> ""))
                .contains("does without the sliders");
        open("stabbing-partition", 5);
        View solved = step().goal().solution().view();
        assertThat(verdict(scene(), solved.withCoordinates(View.Frame.FOLLOW, solved.chart()))
                        .reached())
                .isFalse();
    }

    @Test
    void onlyTheRoomLowersItsDegreeOfConvexity() {
        open("convexity", 5);
        Scene start = scene();
        for (Scene other : List.of(
                start.withObstacles(Scenes.of(start.p(), start.q(), "LINESTRING (4 0, 4 5, 8 5, 8 0)")
                        .obstacles()),
                start.withSight(start.sight().withRange(1)),
                start.withP(Gaussian.round(new Vec(-5, 2), 0.1)))) {
            perform(() -> editor.document.edit("Edit", other));
            assertThat(scene()).isEqualTo(start);
            assertThat(verdict(other, state().view()).reached()).isFalse();
        }
    }

    @Test
    void swappingTheNamesOfTwoWallsMovesNoBlame() {
        open("light", 5);
        List<Obstacle> walls = Scenes.of(
                        scene().p(), scene().q(), "LINESTRING (-2.1 -0.15, -2.1 1.35)", "LINESTRING (-2 0, -2 1.2)")
                .obstacles();
        Scene swapped = scene().withObstacles(
                        List.of(walls.get(1).withName("B"), walls.get(0).withName("A")));
        assertThat(verdict(swapped, state().view()).feedback().plain(number -> ""))
                .contains("keeps “A” fixed");
    }

    @Test
    void theSixLayersOfTheLessonOnLayersHaveSixHuesAndNoNumberHeadsThem() {
        open("maximal-segments", 4);
        assertThat(editor.number.applies.get()).isFalse();
        Analysis analysis = new AnalysisCache().thorough(state().viewed(), Work.UNWATCHED);
        LayerPaints paints = new LayerPaints(analysis, analysis.layers().require(), Theme.LIGHT);
        double[] hues = paints.layers().stream()
                .map(layer -> paints.of(layer.ends()))
                .mapToDouble(paint -> 360 * Color.RGBtoHSB(paint.red(), paint.green(), paint.blue(), null)[0])
                .sorted()
                .toArray();
        assertThat(hues).hasSize(6);
        for (int i = 1; i < hues.length; i++) {
            assertThat(hues[i] - hues[i - 1]).isGreaterThan(15);
        }
    }

    @Test
    void aPositionOfPIsDraggedWithoutP() {
        open("imprecise-points", 3);
        Scene start = scene();
        free = true;
        drag(at(-3.5, -0.7), at(-3, 1));
        assertThat(scene().p()).isEqualTo(start.p());
        List<MarkPart> marks = MarkPart.all(scene());
        assertThat(marks.get(0).center(scene()).distance(new Vec(-3, 1))).isLessThan(0.05);
        assertThat(marks.get(2).place(scene()).orElseThrow().from())
                .isEqualTo(marks.get(0).center(scene()));
    }

    @Test
    void progressFromTheReleasedCourseStillFindsEveryExercise() throws IOException {
        Map<String, List<String>> keys = new HashMap<>();
        for (String row : Files.readAllLines(Scenes.RESOURCES.resolve("stored/2/course-progress-keys.tsv"))) {
            String[] cells = row.split("\t", -1);
            assertThat(keys.computeIfAbsent(
                            cells[0],
                            name -> Progress.keys(BuiltInLesson.named(name).read(Work.UNWATCHED))))
                    .as(cells[2])
                    .contains(cells[1]);
        }
    }

    @Test
    void aResetCanBeUndone() {
        open("imprecise-points", 6);
        Scene written = scene();
        drag(at(0, 1.75), at(1, 2.5));
        Scene own = scene();
        perform(lessons::reset);
        assertThat(scene()).isEqualTo(written).isNotEqualTo(own);
        assertThat(lessons.attempt().changed()).isNull();
        command("Undo");
        assertThat(scene()).isEqualTo(own);
        assertThat(lessons.attempt().changed().scene()).isEqualTo(own);
    }
}
