package penumbra.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.app.files.Recovery;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.DraftStep;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.work.Work;
import penumbra.testing.RandomWork;

/** Whatever can be made in the window comes back equal from its file and from its recovery copy. */
class RoundTripTest {
    @TempDir
    Path home;

    @Test
    void aSceneComesBackWithItsViewAndArtwork() {
        LongStream.range(0, 150).forEach(seed -> {
            ViewedScene made = new RandomWork(seed, home).scene();
            SceneWriter.write(home.resolve("scene.json"), made);
            assertThat(SceneReader.read(home.resolve("scene.json"), warning -> {}))
                    .as("seed " + seed)
                    .isEqualTo(made);
            assertThat(abandon(SceneWriter.text(made), Recovery::viewed))
                    .as("seed " + seed)
                    .isEqualTo(made);
        });
    }

    @Test
    void aDraftComesBackWithAllItsSteps() {
        LongStream.range(0, 150).forEach(seed -> {
            Draft made = new RandomWork(seed, home).draft();
            AtomicFile.write(home.resolve("lesson.json"), made.text());
            assertThat(Draft.parse(TextFile.read(home.resolve("lesson.json"))))
                    .as("seed " + seed)
                    .isEqualTo(made);
            assertThat(Draft.parse(abandon(made.text(), Recovery::text)))
                    .as("seed " + seed)
                    .isEqualTo(made);
        });
    }

    @Test
    void aCopyOfEachBuiltInLessonComesBack() {
        for (BuiltInLesson lesson : BuiltInLesson.all()) {
            Draft copy = Draft.parse(lesson.text());
            assertThat(Draft.parse(copy.text())).as(lesson.name()).isEqualTo(copy);
        }
    }

    @Test
    void studentsSeeTheLightThatTheAuthorSaw() {
        ViewedScene first = Example.all().get(0).viewed();
        for (boolean light : List.of(true, false)) {
            DraftStep step = DraftStep.of(
                    new ViewedScene(first.scene().bare(), Show.LIGHT.set(first.view(), light)),
                    Step.Tab.PARTITION,
                    "One");
            Draft draft = new Draft("Mine", List.of(step));
            assertThat(Show.LIGHT.isOn(draft.step(0, Work.UNWATCHED).viewed().view()))
                    .isEqualTo(light);
            assertThat(Json.parse(draft.text()).get("version").number()).isEqualTo(light ? 2 : 1);
        }
    }

    @Test
    void figuresWhoseNamesDifferOnlyInCaseAreOneFigure() {
        FigurePlan plan = FigurePlan.of(ViewKind.DUAL, 200);
        assertThat(Artwork.NONE
                        .withFigure(plan.named("Cell"))
                        .withFigure(plan.named("cell"))
                        .figures())
                .containsExactly(plan.named("cell"));
    }

    /** What the next start finds after a window with this unsaved text has died. */
    private <T> T abandon(String text, Function<Recovery, T> read) {
        Recovery own = new Recovery(home);
        own.keep(AtomicFile.Content.of(() -> text), null);
        own.release();
        Recovery found = Recovery.abandoned(home).get(0);
        T back = read.apply(found);
        found.discard();
        return back;
    }
}
