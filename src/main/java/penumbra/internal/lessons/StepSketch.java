package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

/** The annotations that a step's keys {@code points}, {@code hull} and {@code play} stand for. */
final class StepSketch {
    private static final String GOLD = "#e0a800";

    private StepSketch() {}

    /** The scene with those that it does not have yet. */
    static Scene added(Json step, ViewedScene viewed, Consumer<String> warnings) {
        List<Annotation> more = new ArrayList<>();
        Json points = step.find("points");
        for (Json sets : points == null ? List.<Json>of() : StepReader.upTo(2, points)) {
            sets.allow(warnings, "p", "q");
            more.add(Annotation.points(offsets(sets.get("p")), offsets(sets.get("q")))
                    .withAppearance(Appearance.USUAL.withSymbol(
                            more.isEmpty() ? Appearance.Symbol.DOT : Appearance.Symbol.TRIANGLE)));
        }
        if (step.flag("hull", false)) {
            more.add(Annotation.of(Annotation.Type.HULL, ViewKind.PRIMAL, "", List.of()));
        }
        Json play = step.find("play");
        Line probe = viewed.view().probe();
        if (play != null && play.find("angle") != null && probe != null) {
            more.addAll(turn(viewed, probe.point()));
        }
        Artwork artwork = viewed.scene().artwork();
        more.removeAll(artwork.annotations());
        return more.isEmpty() ? viewed.scene() : viewed.scene().withArtwork(artwork.plus(more));
    }

    private static List<Vec> offsets(Json json) {
        return StepReader.upTo(Annotation.MOST_POINTS, json).stream()
                .map(Json::point)
                .toList();
    }

    /** The turning line's maximal segments, and its pivot, which is called v if it is a vertex. */
    private static List<Annotation> turn(ViewedScene viewed, Vec pivot) {
        Scene scene = viewed.scene();
        List<Annotation> marks = new ArrayList<>();
        // With the partition on show, this colour marks the edges of the line's cell.
        if (!Show.PARTITION.isOn(viewed.view())) {
            marks.add(Annotation.of(Annotation.Type.LINE, ViewKind.PRIMAL, "", List.of(Anchor.PROBE))
                    .withAppearance(Appearance.USUAL.withColor(GOLD).withWidth(2.6)));
        }
        boolean vertex = Stream.concat(
                        scene.obstacles().stream().map(Obstacle::outline), Stream.ofNullable(scene.room()))
                .flatMap(shape -> Stream.of(shape.getCoordinates()))
                .anyMatch(corner ->
                        Vec.of(corner).distance(pivot) < 1e-3 * scene.bounds(0).size());
        if (!List.of(scene.p(), scene.q()).contains(new ExactPoint(pivot))) {
            marks.add(Annotation.of(
                    Annotation.Type.MARK, ViewKind.PRIMAL, vertex ? "$v$" : "", List.of(Anchor.point(pivot))));
        }
        return marks;
    }
}
