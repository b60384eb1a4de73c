package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

/** The annotations that a step's keys {@code points}, {@code hull} and {@code play} stand for. */
final class StepSketch {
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
        if (play != null && play.find("angle") != null && play.flag("mark", true)) {
            pivot(viewed).ifPresent(more::add);
        }
        Artwork artwork = viewed.scene().artwork();
        more.removeAll(artwork.annotations());
        return more.isEmpty() ? viewed.scene() : viewed.scene().withArtwork(artwork.plus(more));
    }

    /** Whether a turning line would add a mark that the scene does not have. */
    static boolean lacksPivot(ViewedScene viewed) {
        return pivot(viewed)
                .filter(mark -> !viewed.scene().artwork().annotations().contains(mark))
                .isPresent();
    }

    private static List<Vec> offsets(Json json) {
        return StepReader.upTo(Annotation.MOST_POINTS, json).stream()
                .map(Json::point)
                .toList();
    }

    /** The point that a line turns about, which is called v if it is a vertex. An exact p or q is marked already. */
    private static Optional<Annotation> pivot(ViewedScene viewed) {
        Scene scene = viewed.scene();
        Line probe = viewed.view().probe();
        if (probe == null || List.of(scene.p(), scene.q()).contains(new ExactPoint(probe.point()))) {
            return Optional.empty();
        }
        Vec pivot = probe.point();
        boolean vertex = Stream.concat(
                        scene.obstacles().stream().map(Obstacle::outline), Stream.ofNullable(scene.room()))
                .flatMap(shape -> Stream.of(shape.getCoordinates()))
                .anyMatch(corner ->
                        Vec.of(corner).distance(pivot) < 1e-3 * scene.bounds(0).size());
        return Optional.of(Annotation.of(
                Annotation.Type.MARK, ViewKind.PRIMAL, vertex ? "$v$" : "pivot", List.of(Anchor.point(pivot))));
    }
}
