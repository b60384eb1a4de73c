package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.app.files.Recovery;
import penumbra.internal.app.files.Settings;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.io.Example;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.lessons.Attempt;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Progress;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** What users have stored keeps opening. The files under {@code stored/} are never edited; a new version adds a folder. */
class StoredFilesTest {
    private static final Path VERSION_1 = Scenes.RESOURCES.resolve("stored/1");
    private static final Path VERSION_2 = Scenes.RESOURCES.resolve("stored/2");

    @TempDir
    Path home;

    static IntStream sceneVersions() {
        return IntStream.rangeClosed(1, SceneReader.VERSION);
    }

    @ParameterizedTest
    @MethodSource("sceneVersions")
    void aSceneWithEveryKeyOpensWhole(int version) throws IOException {
        Path file = Scenes.RESOURCES.resolve("stored/" + version + "/scene.json");
        List<String> warnings = new ArrayList<>();
        var viewed = SceneReader.read(file, warnings::add);
        assertThat(warnings).isEmpty();
        assertThat(switchesSorted(SceneWriter.text(viewed)))
                .isEqualTo(switchesSorted(Files.readString(file)))
                .contains("\"version\": " + version);
    }

    @Test
    void aSceneWithoutPAndQOpensWhole() throws IOException {
        String text = Files.readString(Scenes.RESOURCES.resolve("stored/3/points-and-lines.json"));
        ViewedScene viewed =
                SceneReader.parse(text, warning -> assertThat(warning).isNull());
        assertThat(SceneWriter.text(viewed)).isEqualTo(text);
        assertThat(viewed.scene().hasPair()).isFalse();
        assertThat(MarkPart.all(viewed.scene()))
                .hasSize(6)
                .allMatch(mark -> mark.place(viewed.scene()).isPresent());
    }

    @Test
    void aSceneWithTracksOpensWhole() throws IOException {
        String text = Files.readString(Scenes.RESOURCES.resolve("stored/3/tracks.json"));
        ViewedScene viewed =
                SceneReader.parse(text, warning -> assertThat(warning).isNull());
        assertThat(SceneWriter.text(viewed)).isEqualTo(text);
        assertThat(viewed.scene().q().center()).isEqualTo(new Vec(30, 5));
    }

    /** Their order means nothing. */
    private static String switchesSorted(String scene) {
        return Pattern.compile("(?<=\"show\": \\[)[^]]*")
                .matcher(scene)
                .replaceAll(list ->
                        Stream.of(list.group().split(", ")).sorted().toList().toString());
    }

    @Test
    void aLessonOfVersion2OpensWithItsGoals() {
        List<String> warnings = new ArrayList<>();
        Path file = VERSION_2.resolve("lesson.json");
        List<Step> steps =
                LessonReader.read(file, warnings::add, Work.UNWATCHED).steps();
        assertThat(warnings).isEmpty();
        assertThat(steps).extracting(step -> step.goal() != null).containsExactly(true, true, false);
        assertThat(steps).allMatch(step -> Verdict.flaw(step, Work.UNWATCHED).isEmpty());
    }

    @Test
    void aSceneWithFiguresOpensWholeAndItsLabelsKeepTheirNumbers() throws IOException {
        String text = Files.readString(VERSION_2.resolve("figures-and-numbers.json"));
        ViewedScene viewed =
                SceneReader.parse(text, warning -> assertThat(warning).isNull());
        assertThat(SceneWriter.text(viewed)).isEqualTo(text);
        Analysis analysis = new AnalysisCache().thorough(viewed, Work.UNWATCHED);
        assertThat(viewed.scene().artwork().annotations().stream()
                        .map(each -> LabelMarkup.parse(
                                        each.wording().text(),
                                        new Evaluator(analysis, viewed.scene(), each, Work.UNWATCHED)::inLabel)
                                .toString()))
                .containsExactly(
                        "#1 0.402 0.40205 7 0.25 0.3 −2.50 4 – – 0",
                        "#2 0.10 0.500 6° 5.73° −0.5 {{share A}}",
                        "#3 60% 60% 0.0",
                        "#4 4.42% 4%",
                        "#5 1.80 1.8028 −1.50",
                        "#6 5.00 5",
                        "#7 3 4");
    }

    @Test
    void aLessonThatTheEditorWroteOpensAsItsDraft() throws IOException {
        assertThat(Draft.parse(Files.readString(VERSION_2.resolve("draft.json"))))
                .isEqualTo(Draft.parse(Files.readString(VERSION_2.resolve("lesson.json"))));
    }

    @Test
    void storedProgressStillFindsItsSteps() {
        List<String> keys =
                Progress.keys(LessonReader.read(VERSION_2.resolve("lesson.json"), warning -> {}, Work.UNWATCHED));
        Progress progress = Progress.read(VERSION_2.resolve("progress.json"));
        assertThat(progress.of(keys.get(0)).solved()).isTrue();
        assertThat(progress.of(keys.get(1)).guess()).isEqualTo(0.25);
        assertThat(progress.at()).isEqualTo(keys.get(2));
    }

    @Test
    void aLessonOfVersion1OpensWithItsNumbers() {
        List<String> warnings = new ArrayList<>();
        List<Step> steps = LessonReader.read(VERSION_1.resolve("lesson.json"), warnings::add, Work.UNWATCHED)
                .steps();
        assertThat(warnings).isEmpty();
        assertThat(steps)
                .extracting(Step::tab)
                .containsExactly(Step.Tab.NONE, Step.Tab.LAYERS, Step.Tab.PROFILE, Step.Tab.PROFILE);
        assertThat(steps).extracting(step -> step.motion() != null).containsExactly(true, true, false, false);
        assertThat(steps).noneMatch(step -> Show.LIGHT.isOn(step.viewed().view()));
        assertThat(steps.stream()
                        .flatMap(step -> step.quantities().stream()
                                .map(step.evaluator(step.viewed(), new AnalysisCache(), Work.UNWATCHED)::text)))
                .containsExactly("0.5000", "10", "4", "2", "1", "0.00", "−2.50", "2", "1.0000", "1.0000", "0.25", "40");
    }

    @Test
    void aStudentsProgressOfVersion1Opens() {
        Progress progress = Progress.read(VERSION_1.resolve("progress.json"));
        assertThat(progress.of(progress.at())).isEqualTo(new Attempt(null, 0, 0.25, false));
        assertThat(progress.of("first").changed().scene().q().center()).isEqualTo(new Vec(1, 2));
        assertThat(progress.of("first").withChanged(null)).isEqualTo(new Attempt(null, 2, null, true));
    }

    @Test
    void aRecoveryCopyOfVersion1IsOffered() throws IOException {
        Path folder = Files.createDirectory(home.resolve("recovery"));
        try (Stream<Path> files = Files.list(VERSION_1.resolve("recovery"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Recovery found = Recovery.abandoned(home).get(0);
        assertThat(found.viewed().scene().title()).isEqualTo("Doorway");
        assertThat(found.viewed().scene().obstacles()).hasSize(2);
        assertThat(found.origin()).isEqualTo(Path.of("/scenes/door.json"));
        found.discard();
    }

    @Test
    void settingsOpenAndKeepWhatIsUnknownOrChangedElsewhere() throws IOException {
        Files.copy(VERSION_1.resolve("settings.properties"), home.resolve("settings.properties"));
        Settings one = new Settings(home);
        Settings other = new Settings(home);
        assertThat(one.flag("dark", false)).isTrue();
        assertThat(one.number("window.width", 600, 20_000, 0)).isEqualTo(1400);
        assertThat(one.recentFiles()).containsExactly(Path.of("scenes/één.json"));
        one.set("snap", false);
        one.save();
        other.set("dark", false);
        other.save();
        assertThat(Files.readString(home.resolve("settings.properties")))
                .contains("snap=false", "dark=false", "from.the.future=kept");
    }

    @Test
    void aKilledProcessLeavesACopyThatOnlyThenIsOffered() throws Exception {
        String java = QuickJava.java();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Keeper.class.getName(), home.toString())
                .start();
        try {
            assertThat(process.inputReader().readLine()).isEqualTo("kept");
            assertThat(Recovery.abandoned(home)).isEmpty();
        } finally {
            process.destroyForcibly().waitFor();
        }
        Recovery found = Recovery.abandoned(home).get(0);
        assertThat(found.viewed()).isEqualTo(Example.named("forest").viewed());
        assertThat(found.origin()).isEqualTo(home.resolve("wood.json"));
        found.discard();
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    /** Another window's process, which holds its copy until it is killed. */
    static final class Keeper {
        public static void main(String[] args) throws IOException {
            Recovery recovery = new Recovery(Path.of(args[0]));
            recovery.keep(SceneWriter.content(Example.named("forest").viewed()), Path.of(args[0], "wood.json"));
            System.out.println("kept");
            System.in.read();
            recovery.release();
        }
    }
}
