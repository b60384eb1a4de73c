package penumbra.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.HolePart;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.testing.Scenes;

/** Annotations, styles, names and locks stay with their objects through edits that renumber them. */
class IdentityTest {
    private static final ObstaclePart FIRST = new ObstaclePart(0);
    private static final ObstaclePart SECOND = new ObstaclePart(1);
    private static final Appearance FILLED = Appearance.USUAL.withFill("#123456");

    private static Obstacle disk(double y) {
        return new Obstacle(new Disk(new Vec(0, y), 1));
    }

    private static Scene scene(Obstacle... obstacles) {
        return new Scene(Gaussian.round(new Vec(-5, 0), 1), Gaussian.round(new Vec(5, 0), 1), List.of(obstacles));
    }

    /** With a label on each obstacle, and a style on the second. */
    private static Scene annotated(Scene scene) {
        return scene.withArtwork(Artwork.NONE
                .withStyle(SECOND, FILLED)
                .withAnnotations(IntStream.range(0, scene.obstacles().size())
                        .mapToObj(i -> Annotation.of(
                                Annotation.Type.LABEL, ViewKind.PRIMAL, "x", List.of(Anchor.on(new ObstaclePart(i)))))
                        .toList()));
    }

    private static Scene edited(Scene before, Scene after) {
        return Ties.kept(before, Names.kept(before, after));
    }

    private static List<Anchor> anchors(Scene scene) {
        return scene.artwork().annotations().stream()
                .map(each -> each.anchors().get(0))
                .toList();
    }

    private static List<String> names(Scene scene) {
        return IntStream.range(0, scene.obstacles().size())
                .mapToObj(scene::nameOf)
                .toList();
    }

    @Test
    void aSweptVertexIsFollowedPastNewAndDeletedOnes() {
        Scene before = Scenes.of(scene().p(), scene().q(), "LINESTRING (0 0, 0 1, 0 2, 1 3)");
        Vertex first = new Vertex(FIRST, 0, 0);
        Vertex third = new Vertex(FIRST, 0, 2);
        Variable swept = new Variable(FIRST, third, Aspect.Y);
        for (Scene after : List.of(first.deleted(before), first.inserted(before, new Vec(1, -1)))) {
            assertThat(swept.after(before, after).orElseThrow().valueIn(after)).isEqualTo(2);
        }
        assertThat(swept.after(before, third.deleted(before))).isEmpty();
    }

    @Test
    void anIdOutlastsEveryChangeButIsNoPartOfEquality() {
        Obstacle disk = disk(0);
        assertThat(disk.withName("a")
                        .withColor("#123456")
                        .with(Obstacle.Flag.OFF, true)
                        .withShape(Wkt.read("LINESTRING (0 0, 1 1)"))
                        .id())
                .isSameAs(disk.id());
        assertThat(disk.copy()).isEqualTo(disk).hasSameHashCodeAs(disk);
        assertThat(disk.copy().id()).isNotSameAs(disk.id());
    }

    @Test
    void oneEditDeletesAnObstacleAndAddsAnother() {
        Scene before = annotated(scene(disk(0), disk(3)));
        Scene after = edited(before, Edits.without(before, Set.of(FIRST)).plus(disk(6)));
        assertThat(anchors(after)).containsExactly(Anchor.point(Vec.ZERO), Anchor.on(FIRST));
        assertThat(after.artwork().styles()).containsOnlyKeys(FIRST);
        assertThat(names(after)).containsExactly("B", "A");
    }

    @Test
    void oneEditDeletesAnObstacleAndMovesAnother() {
        Scene before = annotated(scene(disk(0), disk(3)));
        Scene after = edited(before, Edits.without(Edits.moved(before, Set.of(SECOND), new Vec(1, 1)), Set.of(FIRST)));
        assertThat(anchors(after)).containsExactly(Anchor.point(Vec.ZERO), Anchor.on(FIRST));
        assertThat(names(after)).containsExactly("B");
    }

    @Test
    void anEqualTwinDoesNotInheritFromTheDeletedOne() {
        Scene before = annotated(scene(disk(0), disk(0)));
        Scene after = edited(before, Edits.without(before, Set.of(SECOND)));
        assertThat(anchors(after)).containsExactly(Anchor.on(FIRST), Anchor.point(Vec.ZERO));
        assertThat(after.artwork().styles()).isEmpty();
        assertThat(anchors(edited(before, Edits.without(before, Set.of(FIRST)))))
                .containsExactly(Anchor.point(Vec.ZERO), Anchor.on(FIRST));
    }

    @Test
    void aCopyCannotStandInForALockedObstacle() {
        Scene locked = scene(disk(0).with(Obstacle.Flag.LOCKED, true));
        Scene twins = Edits.plus(locked, List.of(FIRST.in(locked).with(Obstacle.Flag.LOCKED, false)));
        Lock.check(Set.of(), twins, Edits.without(twins, Set.of(SECOND)));
        assertThatThrownBy(() -> Lock.check(Set.of(), twins, Edits.without(twins, Set.of(FIRST))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("“A” is locked");
    }

    @Test
    void aSceneThatIsReadAgainKeepsItsParts() {
        assertThat(new SceneChange(scene(disk(0), disk(3)), scene(disk(0), disk(3))).follow(SECOND))
                .contains(SECOND);
        assertThat(new SceneChange(scene(disk(0), disk(3)), scene(disk(1), disk(4))).follow(SECOND))
                .isEmpty();
    }

    @Test
    void holesAndComponentsAreFollowedPastDeletedOnes() {
        String room = "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), %s(5 5, 6 5, 6 6, 5 5))";
        Scene before = scene().withRoom(Wkt.read(room.formatted("(1 1, 2 1, 2 2, 1 1), ")));
        SceneChange filled = new SceneChange(before, before.withRoom(Wkt.read(room.formatted(""))));
        assertThat(filled.follow(new HolePart(0))).isEmpty();
        assertThat(filled.follow(new HolePart(1))).contains(new HolePart(0));
        assertThat(new SceneChange(before, before.withRoom(null)).follow(RoomPart.ROOM))
                .isEmpty();

        Scene mixed =
                PointPart.P.plus(PointPart.P.plus(before, Gaussian.round(Vec.ZERO, 1)), Gaussian.round(Vec.ZERO, 2));
        SceneChange fewer = new SceneChange(mixed, Edits.without(mixed, Set.of(new ComponentPart(PointPart.P, 0))));
        assertThat(fewer.follow(new ComponentPart(PointPart.P, 0))).isEmpty();
        assertThat(fewer.follow(new ComponentPart(PointPart.P, 2))).contains(new ComponentPart(PointPart.P, 1));
    }
}
