package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.edit.Lock;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.TrackEdits;
import penumbra.internal.editor.controls.NumberText;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.testing.Drawn;
import penumbra.testing.Scenes;
import penumbra.testing.Walks;

class TracksTest extends EditorFixture {
    private final Screen bar = new Screen();

    /** p walks up past a wall that hides q from it for the first half of its time. */
    private void loadWalk() {
        Scene still = Scenes.of(Scenes.point(0, 0), Scenes.point(4, 0), "LINESTRING (0 0, 0 -9)");
        Scene scene = Walks.in(still, Walks.through(0.2, 0, -4, -4, 40, -4, 0, 80, -4, 4), null);
        load(new ViewedScene(scene, View.DEFAULT.withPrimal(new Box(-7, -6, 7, 6))));
        editor.time.view.showOn(bar, 850, 124);
        threads.frames();
    }

    private Spot onBar(double time) {
        return new Spot(editor.time, editor.time.view.panel().viewport().toPage(new Vec(time, 0.5)));
    }

    private Track track() {
        return scene().tracks().p();
    }

    @Test
    void scrubbingMovesThePanesAndIsNoEdit() {
        loadWalk();
        threads.rest();
        assertThat(editor.time.summary.get())
                .startsWith("Expected time in sight 40.0")
                .endsWith("1 episode above 0.5");
        TimeCurve curve = editor.time.live.settled().orElseThrow();
        int pictures = dual.shown;
        drag(onBar(10), onBar(41));
        assertThat(scene().tracks().time()).isEqualTo(41);
        assertThat(dual.shown).isGreaterThan(pictures);
        assertNumberIsTheEngines();
        assertThat(state().isUnsaved()).isFalse();
        assertThat(state().history().undo()).isNull();
        assertThat(editor.time.live.settled()).containsSame(curve);
    }

    @Test
    void zoomingGivesTheSummaryOfThePeriodInView() {
        loadWalk();
        editor.time.zoom(onBar(80).page(), 4, 4);
        threads.rest();
        assertThat(editor.time.period()).isEqualTo(new Period(60, 80));
        assertThat(editor.time.summary.get()).contains("20.0", "of 20 s");
    }

    @Test
    void theCurveCanBeStoppedAndAnEditStartsItAfresh() {
        loadWalk();
        editor.time.live.toggle();
        threads.rest();
        assertThat(editor.time.summary.get()).isEqualTo("Stopped");
        editor.document.edit("Clear", scene().withObstacles(List.of()));
        threads.rest();
        assertThat(editor.time.summary.get()).contains("80.0");
    }

    @Test
    void playingRunsToTheEndUnlessTheUserEdits() {
        loadWalk();
        editor.time.togglePlay();
        threads.pass(300);
        assertThat(scene().tracks().time()).isBetween(0.5, 1.0);
        editor.document.edit("Clear", scene().withObstacles(List.of()));
        assertThat(editor.time.playback.playing.get()).isFalse();
        editor.time.goTo(79.5);
        editor.time.togglePlay();
        threads.pass(400);
        assertThat(scene().tracks().time()).isEqualTo(80);
        assertThat(editor.document.inGesture()).isFalse();
    }

    @Test
    void aPointSlidesAlongItsTrackAndItsFixesCanBeDragged() {
        loadWalk();
        Track before = track();
        drag(at(-4, -4), at(-3, 2.5));
        assertThat(scene().tracks().time()).isCloseTo(65, within(0.5));
        assertThat(track()).isSameAs(before);
        assertOneStep("Move a fix of p", () -> drag(at(-4, 0), at(-2, 1)));
        assertThat(scene().tracks().time()).isEqualTo(40);
        assertThat(track().fixes().get(1).center().distance(new Vec(-2, 1))).isLessThan(0.05);
        assertThat(track().fixes().get(2)).isEqualTo(before.fixes().get(2));
    }

    @Test
    void aRedrawnTrackKeepsItsNameAndTheUserIsTold() {
        loadWalk();
        editor.document.edit("Name", TrackEdits.changed(scene(), PointPart.P, track -> track.withName("doe")));
        command("p");
        command("Track");
        assertThat(editor.toolbox.tool().hint()).contains("to replace that of p");
        click(at(2, 4));
        doubleClick(at(5, 3));
        assertThat(track().fixes().size()).isEqualTo(2);
        assertThat(track().name()).isEqualTo("doe");
        assertThat(notice()).startsWith("This replaced the track of p");
    }

    @Test
    void aScrubGivesThePrimalAPictureForEachMove() {
        loadWalk();
        press(onBar(10));
        int pictures = primal.shown;
        for (int time = 11; time <= 50; time++) {
            send(PointerEvent.Kind.MOVE, onBar(time), PointerEvent.Button.PRIMARY, 0);
            threads.pass(16);
        }
        assertThat(primal.shown - pictures).isGreaterThanOrEqualTo(39);
    }

    @Test
    void aSecondDrawnTrackKeepsStepWithTheFirst() {
        loadWalk();
        editor.toolbox.snapsTo(Snapper.Target.GRID).set(true);
        command("Track");
        assertOneStep("Draw the track of q", () -> {
            click(at(2, 4));
            click(at(5, 4));
            doubleClick(at(5, 3));
        });
        assertThat(scene().tracks().q().fixes().all()).extracting(Fix::time).containsExactly(0.0, 60.0, 80.0);
    }

    @Test
    void aGapShowsNoNumberAndSaysWhy() {
        loadWalk();
        editor.document.edit("Gap", TrackEdits.changed(scene(), PointPart.P, track -> track.withLongestGap(30)));
        click(onBar(20));
        threads.rest();
        assertThat(NumberText.of(editor.number, editor.shares, editor.document))
                .satisfies(text -> assertThat(text.value()).isEqualTo("–"))
                .satisfies(text -> assertThat(text.remark().text()).contains("gap of 40 s"));
        assertThat(editor.shares.split.get()).isEmpty();
        assertThat(new AnalysisCache()
                        .quick(state().viewed())
                        .shares()
                        .require()
                        .of(new ObstaclePart(0)))
                .isZero();
        assertThat(SceneWriter.text(state().viewed())).contains("\"longestGap\": 30");
    }

    @Test
    void aLockedTrackCanBeScrubbedButNotChanged() {
        loadWalk();
        editor.document.lend(state().viewed(), Set.of(Lock.P, Lock.SHAPES), Allowance.ALL);
        threads.frames();
        click(onBar(50));
        assertThat(scene().tracks().time()).isEqualTo(50);
        assertThatThrownBy(() -> editor.document.edit(
                        "Cheat", TrackEdits.changed(scene(), PointPart.P, track -> track.withDiffusion(9))))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aStoredPathBecomesATrackWhoseTimeIsTheDistanceWalked() {
        loadBetweenGaussians();
        editor.document.edit(
                "Path",
                scene().withArtwork(Artwork.NONE.withPath(List.of(new Vec(0, 0), new Vec(3, 4), new Vec(3, 6)))));
        ObjectEdits.walkPath(editor.document);
        assertThat(scene().at(5).q()).isEqualTo(Scenes.gaussian(3, 4, 0.8));
        assertThat(editor.time.shown.get()).isTrue();
    }

    @Test
    void theStatusBarGivesLongitudeAndLatitudeOnAMap() {
        loadBetweenGaussians();
        editor.document.edit("Map", scene().withSite(new Site("m", new Vec(-4.6189, 50.6699))));
        move(at(0, 0));
        assertThat(editor.hover.position.get()).containsPattern("4\\.618(9|899)\\d*° W  50\\.669(9|899)\\d*° N");
    }

    @Test
    void aNewNameForQReachesTheBarAndTheHeadline() {
        loadWalk();
        threads.rest();
        Artwork named = Artwork.NONE.withLabel(new Artwork.LabelKey(ViewKind.PRIMAL, "q"), Wording.of("Hare"));
        perform(() -> editor.document.edit("Reword", scene().withArtwork(named)));
        threads.rest();
        assertThat(Drawn.texts(bar.figure.items())).contains("P(p sees Hare)");
        assertThat(NumberText.of(editor.number, editor.shares, editor.document).title())
                .isEqualTo("P(p sees Hare)");
    }
}
