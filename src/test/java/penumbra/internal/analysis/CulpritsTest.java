package penumbra.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;

/** Who gets a colour, and that it stays. */
class CulpritsTest {
    private static Analysis analysis(AnalysisCache cache, Scene scene) {
        return cache.quick(new ViewedScene(scene));
    }

    private static Scene forest() {
        return Example.named("forest").viewed().scene();
    }

    @Test
    void inACrowdOnlyTheLargestSharesHaveColoursAndNoTwoTheSame() {
        Analysis analysis = analysis(new AnalysisCache(), forest());
        Culprits culprits = analysis.culprits();
        assertThat(culprits.all())
                .containsExactlyElementsOf(analysis.shares().require().ranked().subList(0, 5));
        assertThat(culprits.colors().values()).doesNotHaveDuplicates().isSubsetOf(Palette.COLORS);
        assertThat(Blocker.all(forest()))
                .filteredOn(blocker -> !culprits.has(blocker))
                .isNotEmpty()
                .allMatch(blocker -> culprits.color(blocker).isEmpty());
    }

    @Test
    void noCulpritChangesItsColourInADragAndATremorChangesNothing() {
        AnalysisCache cache = new AnalysisCache();
        Scene scene = forest();
        Map<Blocker, String> before = Map.of();
        Set<Blocker> ever = new HashSet<>();
        for (int step = 0; step < 40; step++) {
            Vec to = scene.p().center().plus(new Vec(0, 0.2 * step));
            Map<Blocker, String> now = analysis(cache, scene.withP(scene.p().movedTo(to)))
                    .culprits()
                    .colors();
            before.forEach((blocker, color) ->
                    assertThat(now.getOrDefault(blocker, color)).isEqualTo(color));
            Scene trembled = scene.withP(scene.p().movedTo(to.minus(new Vec(0, 0.02))));
            assertThat(analysis(cache, trembled).culprits().colors()).isEqualTo(now);
            ever.addAll(now.keySet());
            before = now;
        }
        assertThat(ever).hasSizeGreaterThan(6);
    }

    @Test
    void theUsersColourWinsAndIsNotHandedOutAgain() {
        Scene scene = forest();
        Scene chosen = scene.with(0, scene.obstacles().get(0).withColor(Palette.COLORS.get(2)))
                .with(17, scene.obstacles().get(17).withColor("#123456"));
        Culprits culprits = analysis(new AnalysisCache(), chosen).culprits();
        assertThat(culprits.has(new Blocker.Listed(0))).isFalse();
        assertThat(culprits.color(new Blocker.Listed(0))).isEqualTo(Palette.COLORS.get(2));
        assertThat(culprits.all().get(0)).isEqualTo(new Blocker.Listed(17));
        assertThat(culprits.colors().values()).contains("#123456").doesNotContain(Palette.COLORS.get(2), "");
    }

    @Test
    void aColourStaysWithItsNameWhenAnotherObstacleGoes() {
        AnalysisCache cache = new AnalysisCache();
        Scene scene = Example.named("street-canyon").viewed().scene();
        Culprits before = analysis(cache, scene).culprits();
        Scene fewer = scene.withObstacles(
                scene.obstacles().subList(1, scene.obstacles().size()));
        Culprits after = analysis(cache, fewer).culprits();
        for (int i = 0; i < fewer.obstacles().size(); i++) {
            assertThat(after.color(new Blocker.Listed(i)))
                    .isNotEmpty()
                    .isEqualTo(before.color(new Blocker.Listed(i + 1)));
        }
    }

    @Test
    void aShareIsNeverRoundedToAllOrNothing() {
        assertThat(Stream.of(0.0, 0.002, 0.514, 0.998, 1.0).map(Shares::percent))
                .containsExactly("0%", "<1%", "51%", ">99%", "100%");
    }
}
