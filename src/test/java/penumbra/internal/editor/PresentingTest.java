package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import penumbra.internal.editor.frames.Playback;
import penumbra.internal.editor.lessons.Author;
import penumbra.internal.lessons.Framing;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Tween;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Steps that play, under a clicker and in the lesson editor. */
class PresentingTest extends LessonFixture {
    private int index() {
        return lessons.place().orElseThrow().index();
    }

    @Test
    void theForwardKeyPlaysAMotionThenEndsItAndThenGoesOn() {
        open("maximal-segments", 0);
        perform(player::present);
        Playback playback = player.motion().playback;
        player.present();
        threads.pass(200);
        assertThat(playback.position.get()).isStrictlyBetween(0.0, 0.1);
        perform(player::present);
        assertThat(index()).isEqualTo(1);
        assertThat(state().view().probe().angle()).isEqualTo(0.78);
        perform(player::present);
        assertThat(index()).isEqualTo(2);
    }

    @Test
    void itPlaysASolutionButRevealsNoPrediction() {
        open("convexity", 5);
        player.present();
        perform(player::present);
        assertThat(card().state()).isEqualTo("A solution");
        perform(player::present);
        assertThat(editor.display.numberHidden.get()).isTrue();
        perform(player::present);
        assertThat(lessons.place().orElseThrow().lesson().title()).isEqualTo("The main theorem");
    }

    @Test
    void aChangeOfSceneGlidesAndIsNoChangeByTheStudent() {
        perform(() -> lessons.open(Scenes.RESOURCES.resolve("stored/3/lesson.json"), warnings -> {}));
        MarkPart c = MarkPart.all(scene()).get(2);
        perform(() -> player.motion().playback.position.set(0.5));
        assertThat(c.center(scene())).isEqualTo(new Vec(0, 1));
        perform(player::present);
        assertThat(c.center(scene())).isEqualTo(Vec.ZERO);
        assertThat(lessons.attempt().changed()).isNull();
        perform(lessons::reset);
        assertThat(c.center(scene())).isEqualTo(new Vec(0, 2));
        assertThat(player.motion().playback.position.get()).isZero();
    }

    @Test
    void anAuthorArrangesTheEndAndIsWarnedOfWhatLeavesThePicture() {
        loadOnGrid();
        Author author = new Author(editor.document, editor.lessonWorkspace, lessons);
        perform(author::startAfresh);
        perform(() -> author.edit(step -> step.with("play", Map.of("to", Map.of()))));
        perform(() -> author.select(0, true));
        drag(at(0, 2), at(3, 2));
        Step inside = author.draft().orElseThrow().step(0, Work.UNWATCHED);
        assertThat(((Tween) inside.play()).to().scene().obstacles()).isEqualTo(scene().obstacles());
        assertThat(Framing.warning(inside)).isEmpty();
        drag(at(3, 2), at(3, 8));
        assertThat(Framing.warning(author.draft().orElseThrow().step(0, Work.UNWATCHED))
                        .orElseThrow())
                .startsWith("While this plays, A leaves the primal");
    }

    @Test
    void aDualPointThatLeavesOnlyOnTheWayIsNoticed() {
        Step step =
                LessonReader.parse("""
                {"format": "penumbra-lesson", "version": 1, "title": "T", "steps": [{"title": "S", "text": "", "scene": "doorway",
                 "view": {"chart": "slope", "frame": "world", "dual": [-2, -9, 2, 9], "probe": {"point": [0, 0], "angle": 0}},
                 "play": {"angle": [0, 3.1]}}]}""", warning -> {}, Work.UNWATCHED).steps().get(0);
        assertThat(Framing.warning(step).orElseThrow()).contains("ℓ* leaves the dual");
    }
}
