package penumbra.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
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

    private static boolean largestAreAlike(Culprits culprits) {
        List<String> colors = List.copyOf(culprits.colors().values());
        return Palette.areAlike(colors.get(0), colors.get(1));
    }

    @Test
    void theTwoLargestSharesDifferClearlyInAFreshPictureAndAfterADrag() {
        AnalysisCache dragged = new AnalysisCache();
        Scene start = forest();
        int settled = 0;
        for (int step = 0; step < 20; step++) {
            Scene scene = start.withP(start.p().movedTo(start.p().center().plus(new Vec(0, step - 10))));
            assertThat(largestAreAlike(analysis(new AnalysisCache(), scene).culprits()))
                    .isFalse();
            Culprits moving = analysis(dragged, scene).culprits();
            assertThat(dragged.settleColors()).isEqualTo(largestAreAlike(moving));
            Culprits atRest = analysis(dragged, scene).culprits();
            assertThat(largestAreAlike(atRest)).isFalse();
            assertThat(atRest.colors().values()).doesNotHaveDuplicates();
            assertThat(atRest.colors().get(atRest.all().get(0)))
                    .isEqualTo(moving.color(moving.all().get(0)));
            settled += atRest.equals(moving) ? 0 : 1;
        }
        assertThat(settled).isBetween(1, 10);
    }

    @Test
    void besideTheUsersColourTheOtherOfTheTwoLargestGivesWay() {
        Scene scene = forest();
        List<Blocker> ranked = analysis(new AnalysisCache(), scene).culprits().all();
        ObstaclePart second = ranked.get(1).asObstacle().orElseThrow();
        for (String color : Palette.COLORS.subList(0, Palette.AUTOMATIC)) {
            Culprits culprits = analysis(
                            new AnalysisCache(),
                            scene.with(second.index(), second.in(scene).withColor(color)))
                    .culprits();
            assertThat(culprits.color(second)).isEqualTo(color);
            assertThat(largestAreAlike(culprits)).isFalse();
        }
    }

    @Test
    void theUsersColourWinsAndIsNotHandedOutAgain() {
        Scene scene = forest();
        Scene chosen = scene.with(0, scene.obstacles().get(0).withColor(Palette.COLORS.get(2)))
                .with(17, scene.obstacles().get(17).withColor("#123456"));
        Culprits culprits = analysis(new AnalysisCache(), chosen).culprits();
        assertThat(culprits.has(new ObstaclePart(0))).isFalse();
        assertThat(culprits.color(new ObstaclePart(0))).isEqualTo(Palette.COLORS.get(2));
        assertThat(culprits.all().get(0)).isEqualTo(new ObstaclePart(17));
        assertThat(culprits.colors().values()).contains("#123456").doesNotContain(Palette.COLORS.get(2), "");
    }

    @Test
    void aColourStaysWithItsObstacleWhenAnotherObstacleGoes() {
        AnalysisCache cache = new AnalysisCache();
        Scene scene = Example.named("street-canyon").viewed().scene();
        Culprits before = analysis(cache, scene).culprits();
        Scene fewer = scene.withObstacles(
                scene.obstacles().subList(1, scene.obstacles().size()));
        Culprits after = analysis(cache, fewer).culprits();
        for (int i = 0; i < fewer.obstacles().size(); i++) {
            assertThat(after.color(new ObstaclePart(i))).isNotEmpty().isEqualTo(before.color(new ObstaclePart(i + 1)));
        }
    }

    @Test
    void ofTwoObstaclesWithOneNameTheSurvivorKeepsItsOwnColour() {
        AnalysisCache cache = new AnalysisCache();
        Obstacle lower = new Obstacle(new Disk(new Vec(0, -1), 0.8)).withName("tree");
        Obstacle upper = new Obstacle(new Disk(new Vec(0, 1), 0.5)).withName("tree");
        Scene scene =
                new Scene(Gaussian.round(new Vec(-5, 0), 1), Gaussian.round(new Vec(5, 0), 1), List.of(lower, upper));
        Culprits before = analysis(cache, scene).culprits();
        Obstacle moved = upper.withBody(new Disk(new Vec(0, 0.5), 0.5));
        assertThat(analysis(cache, scene.withObstacles(List.of(moved)))
                        .culprits()
                        .color(new ObstaclePart(0)))
                .isEqualTo(before.color(new ObstaclePart(1)))
                .isNotEqualTo(before.color(new ObstaclePart(0)));
    }

    @Test
    void aShareIsNeverRoundedToAllOrNothing() {
        assertThat(Stream.of(0.0, 0.002, 0.514, 0.998, 1.0).map(Shares::percent))
                .containsExactly("0%", "<1%", "51%", ">99%", "100%");
    }
}
