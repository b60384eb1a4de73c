package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import penumbra.internal.editor.frames.LiveProbability;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.testing.Scenes;

/** What the frame clock guarantees of a drag, a hover and rest. */
class FrameClockTest extends EditorFixture {
    /** The lanes that work for a frame. All others are for slow work. */
    private static final Set<String> QUICK_LANES = Set.of("primal", "dual", "probability", "focus");

    /** A size that no draft of the light has. */
    private static final int PIXELS = 333;

    @BeforeEach
    void loadScene() {
        loadOnGrid();
        editor.toolbox.snapping.set(false);
        threads.rest();
        threads.ran.clear();
    }

    private static Stream<Item> leaves(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Item.Group group ? leaves(group.items()) : Stream.of(item));
    }

    private static int columnsOfLight(Figure figure) {
        return leaves(figure.items())
                .filter(Item.Shading.class::isInstance)
                .map(item ->
                        ((Item.Shading) item).shader().pixels(PIXELS, PIXELS).columns())
                .findFirst()
                .orElseThrow();
    }

    /** Moves the pointer as a hand does, with the timers running. */
    private void glide(Spot from, int steps, Runnable afterEach) {
        for (int step = 1; step <= steps; step++) {
            send(PointerEvent.Kind.MOVE, from.add(0, -5 * step), PointerEvent.Button.PRIMARY, 0);
            threads.pass(3 * VirtualThreads.PULSE_MILLIS);
            afterEach.run();
        }
    }

    private Spot labelOfA() {
        return editor.primal.view.panel().dragTargets().stream()
                .filter(each -> each.markup().equals("A"))
                .map(each -> new Spot(editor.primal, each.box().center()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void onlyTheNewestMoveBetweenTwoFramesIsApplied() {
        press(at(4, 0));
        List<Scene> scenes = new ArrayList<>();
        editor.document.onState((was, is) -> scenes.add(is.scene()));
        for (int y = 1; y <= 4; y++) {
            send(PointerEvent.Kind.MOVE, at(4, y), PointerEvent.Button.PRIMARY, 0);
        }
        assertThat(scenes).isEmpty();
        threads.frames();
        assertThat(scenes).hasSize(1);
        assertThat(scene().q().center().y()).isCloseTo(4, within(0.05));
    }

    @Test
    void thePrimalShowsADraggedObjectWhileEveryOtherLaneIsHeld() {
        Spot grabbed = at(0.6, 1.4);
        press(grabbed);
        Spot before = labelOfA();
        int primals = primal.shown;
        int duals = dual.shown;
        threads.hold(lane -> !lane.equals("primal"));
        glide(grabbed, 10, () -> {});
        assertThat(primal.shown).isGreaterThanOrEqualTo(primals + 10);
        assertThat(labelOfA().distance(before.add(0, -50))).isLessThan(2);
        assertThat(dual.shown).isEqualTo(duals);
        assertThat(editor.number.stale.get()).isTrue();

        threads.hold(lane -> false);
        assertNumberIsTheEngines();
        assertThat(dual.shown).isGreaterThan(duals);
        assertThat(editor.number.stale.get()).isFalse();
    }

    @Test
    void aHoverStartsNoSlowWorkAndRedrawsNoPicture() {
        var primalPicture = editor.primal.view.panel();
        var dualPicture = editor.dual.view.panel();
        Figure plain = dual.figure;
        for (Spot spot : List.of(at(5, 5), at(1, 3), at(0, 2), at(4, 0), atDual(0, 0))) {
            move(spot);
        }
        assertThat(dual.figure).as("the marks over the picture").isNotEqualTo(plain);
        assertThat(threads.ran).isSubsetOf(QUICK_LANES).doesNotContain("probability");
        threads.rest();
        assertThat(threads.ran)
                .as("only the remark on what is pointed at may follow")
                .doesNotContain("probability", "digits", "shares", "primal-slow", "dual-slow");
        assertThat(editor.primal.view.panel()).isSameAs(primalPicture);
        assertThat(editor.dual.view.panel()).isSameAs(dualPicture);

        move(at(5, 5));
        int shown = primal.shown + dual.shown;
        move(at(5, 4));
        assertThat(primal.shown + dual.shown)
                .as("frames for a move over nothing")
                .isEqualTo(shown);
    }

    @Test
    void aDragsRoughNumberIsWithinItsErrorAndAllDigitsFollowAtRest() {
        press(at(4, 0));
        glide(at(4, 0), 12, () -> {
            assertThat(editor.number.isCurrent()).isTrue();
            assertThat(reading().stage()).isEqualTo(LiveProbability.Stage.REFINING);
            Estimate.Digits digits = reading().digits();
            assertThat(Double.parseDouble(digits.error())).isLessThanOrEqualTo(0.01);
            assertThat(Double.parseDouble(digits.value()))
                    .isCloseTo(Scenes.direct(scene(), 1e-9).value(), within(Double.parseDouble(digits.error())));
        });
        assertThat(threads.ran).isSubsetOf(QUICK_LANES);
        assertNumberIsTheEngines();
        assertThat(reading().stage()).isEqualTo(LiveProbability.Stage.DONE);
    }

    @Test
    void aDragStartsNoSlowWorkHoweverLongItsQuickPassesTake() {
        press(at(4, 0));
        glide(at(4, 0), 2, () -> {});
        for (int pass = 1; pass <= 2; pass++) {
            threads.hold("probability"::equals);
            glide(at(4, pass), 6, () -> {});
            threads.hold(lane -> false);
            threads.pulse();
        }
        assertThat(threads.ran).isSubsetOf(QUICK_LANES);
        assertNumberIsTheEngines();
        assertThat(threads.ran).contains("shares");
        assertThat(editor.shares.split.get().orElseThrow().culprits().scene().q())
                .isEqualTo(scene().q());
    }

    @Test
    void aSlowDualRestsBetweenFramesUnlessJobsTakeTurns() {
        dual.painter = figure -> threads.pause(90);
        press(at(4, 0));
        int resting = dualsInADrag(at(4, 0));
        threads.takesTurns = true;
        assertThat(dualsInADrag(at(5, 0))).isGreaterThan(2 * resting);
    }

    private int dualsInADrag(Spot from) {
        int before = dual.shown;
        for (int step = 1; step <= 40; step++) {
            send(PointerEvent.Kind.MOVE, from.add(0, -2 * step), PointerEvent.Button.PRIMARY, 0);
            threads.pulse();
        }
        return dual.shown - before;
    }

    @Test
    void aDragHasADraftOfTheLightAndRestHasTheFineOne() {
        List<Integer> columns = new ArrayList<>();
        dual.painter = figure -> columns.add(columnsOfLight(figure));
        press(at(4, 0));
        columns.clear();
        glide(at(4, 0), 5, () -> {});
        assertThat(columns).hasSizeGreaterThanOrEqualTo(5).allMatch(count -> count < PIXELS);
        release(at(4, 1));
        threads.rest();
        assertThat(columns).last().isEqualTo(PIXELS);
    }

    @Test
    void anIdleEditorAsksForNoPulseAndHasNoTimer() {
        drag(at(4, 0), at(4, 2));
        move(atDual(0, 0));
        assertThat(threads.isIdle()).isFalse();
        threads.pass(3000);
        assertThat(threads.isIdle()).isTrue();
    }
}
