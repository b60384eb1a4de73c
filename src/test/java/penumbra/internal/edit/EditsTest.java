package penumbra.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Edits, names, snapping and variables, without a window. */
class EditsTest {
    private static final Scene SCENE = Scenes.of(
                    new Mixture(List.of(
                            new Weighted(2, Gaussian.ellipse(new Vec(-4, 1), 1, 0.5, 0.3)),
                            new Weighted(1, new UniformDisk(new Disk(new Vec(-4, -2), 1))),
                            new Weighted(1, new ExactPoint(new Vec(-5, 0))))),
                    Scenes.gaussian(4, 0, 1),
                    "POLYGON ((-1 1, 1 1, 1 3, -1 3, -1 1))",
                    "LINESTRING (0 -5, 0 -1)")
            .plus(new Obstacle(new Disk(new Vec(3, -4), 1)));

    @Test
    void everyVariableReadsBackWhatWasSet() {
        Scene scene = SCENE.withSight(new Sight(20, new FieldOfView(10, 90), null, false));
        List<Variable> all = new ArrayList<>(Variable.of(scene, PointPart.P, null));
        Part.all(scene).forEach(part -> all.addAll(Variable.of(scene, part, null)));
        all.addAll(Variable.of(scene, new ObstaclePart(1), new Vertex(new ObstaclePart(1), 0, 1)));
        assertThat(all.stream().map(Variable::aspect)).contains(Aspect.values());
        for (Variable variable : all) {
            Scene changed = variable.set(scene, 0.7);
            assertThat(changed).isNotEqualTo(scene);
            if (variable.aspect() == Aspect.SIZE) {
                assertThat(variable.part().bounds(changed).size())
                        .isCloseTo(0.7 * variable.part().bounds(scene).size(), within(1e-12));
            } else if (variable.aspect() != Aspect.ANGLE) {
                assertThat(variable.valueIn(changed)).as("%s", variable).isCloseTo(0.7, within(1e-12));
            }
        }
    }

    @Test
    void aWeightRunsFromLeavingItsPartOutToLeavingItAlone() {
        Variable weight = new Variable(new ComponentPart(PointPart.P, 1), null, Aspect.WEIGHT);
        assertThat(weight.set(SCENE, 1).p()).isEqualTo(new UniformDisk(new Disk(new Vec(-4, -2), 1)));
        assertThat(weight.set(SCENE, 0).p().components())
                .extracting(Weighted::weight)
                .containsExactly(2.0 / 3, 1.0 / 3);
        List<Sweep.Row> rows = new Sweep(SCENE, weight, 0, 1, 3, List.of())
                .run(1e-6, Work.UNWATCHED)
                .rows();
        assertThat(rows.get(1).estimate().value())
                .isCloseTo(
                        (rows.get(0).estimate().value() + rows.get(2).estimate().value()) / 2, within(2e-6));
    }

    @Test
    void aDiskStaysRoundUnderAnyMap() {
        Scene stretched =
                Edits.transformed(SCENE, Set.copyOf(Part.all(SCENE)), AffineTransformation.scaleInstance(4, 1));
        assertThat(new ObstaclePart(2).disk(stretched)).isEqualTo(new Disk(new Vec(12, -4), 2));
        assertThat(new ComponentPart(PointPart.P, 1).disk(stretched)).isEqualTo(new Disk(new Vec(-16, -2), 2));
    }

    @Test
    void aPointSnapsToACircleAndARimToTouchAnEdge() {
        Snapper snapper = new Snapper(Set.of(Snapper.Target.VERTEX, Snapper.Target.EDGE), 0.02, BigDecimal.ONE);
        assertThat(snapper.snap(SCENE, new Vec(3.05, -4.05), null, v -> true).position())
                .isEqualTo(new Vec(3, -4));
        assertThat(snapper.snap(SCENE, new Vec(3.7, -3.25), null, v -> true)
                        .position()
                        .distance(new Vec(3, -4)))
                .isCloseTo(1, within(1e-14));
        Vec center = new Vec(1.234, -2);
        assertThat(snapper.radius(SCENE, center, snapper.rim(SCENE, center, new Vec(0.05, -2.3), v -> true)))
                .isEqualTo(1.234);
    }

    @Test
    void aWallDrawnUpToAnEdgeIsStraightAndANewCircleMatchesTheLast() {
        Snapper snapper = new Snapper(Set.of(Snapper.Target.ANGLE, Snapper.Target.EDGE), 0.02, BigDecimal.ONE);
        assertThat(snapper.snap(SCENE, new Vec(0.03, -2.06), new Vec(5, -2), v -> true)
                        .position())
                .isEqualTo(new Vec(0, -2));
        Vec center = new Vec(9, 9);
        assertThat(snapper.radius(SCENE, center, snapper.rim(SCENE, center, new Vec(10.04, 9), v -> true)))
                .isEqualTo(1);
    }

    @Test
    void namesLastAndStayApartThroughRandomAdditionsAndDeletions() {
        SplittableRandom random = new SplittableRandom(5);
        Scene scene = SCENE;
        for (int step = 0; step < 200; step++) {
            Map<Body, String> before = names(scene);
            Scene next = random.nextInt(3) == 0 && !before.isEmpty()
                    ? Edits.without(scene, Set.of(new ObstaclePart(random.nextInt(before.size()))))
                    : scene.plus(new Obstacle(new Disk(new Vec(step, 0), 1)));
            scene = Names.kept(scene, next);
            names(scene).forEach((body, name) -> assertThat(name).isEqualTo(before.getOrDefault(body, name)));
            assertThat(names(scene).values()).doesNotHaveDuplicates();
        }
        assertThat(scene.obstacles()).hasSizeGreaterThan(26);
    }

    private static Map<Body, String> names(Scene scene) {
        return IntStream.range(0, scene.obstacles().size())
                .boxed()
                .collect(Collectors.toMap(i -> scene.obstacles().get(i).body(), scene::nameOf));
    }
}
