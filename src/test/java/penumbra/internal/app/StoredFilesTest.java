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
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.files.Recovery;
import penumbra.internal.app.files.Settings;
import penumbra.internal.io.Example;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.lessons.Attempt;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Progress;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** What users have stored keeps opening. The files under {@code stored/} are never edited; a new version adds a folder. */
class StoredFilesTest {
    private static final Path VERSION_1 = Scenes.RESOURCES.resolve("stored/1");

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
        Path file = Scenes.RESOURCES.resolve("stored/" + LessonReader.VERSION + "/lesson.json");
        List<Step> steps =
                LessonReader.read(file, warnings::add, Work.UNWATCHED).steps();
        assertThat(warnings).isEmpty();
        assertThat(steps).extracting(step -> step.goal() != null).containsExactly(true, true, false);
        assertThat(steps).allMatch(step -> Verdict.flaw(step, Work.UNWATCHED).isEmpty());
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
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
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
            recovery.keep(Example.named("forest").viewed(), Path.of(args[0], "wood.json"));
            System.out.println("kept");
            System.in.read();
            recovery.release();
        }
    }
}
