package penumbra.internal.lessons.takeaway;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;

/** A figure in words, from its scene and view. */
public final class Descriptions {
    private static final int MOST_NAMED = 6;

    private Descriptions() {}

    public static String of(ViewKind kind, ViewedScene viewed) {
        Scene scene = viewed.scene();
        View view = viewed.view();
        return switch (kind) {
            case PLOT -> "A plot of the probability over time.";
            case PRIMAL, BOTH -> "The primal plane. " + contents(scene) + line(view) + shown(viewed, false);
            case DUAL ->
                "The dual plane, in which each point stands for a line." + shown(viewed, true)
                        + (view.probe() == null ? "" : " The point ℓ* stands for the line ℓ.");
            case LAYERS -> "The dual plane, with the layers of maximal segments and the seams between them.";
            case STACK -> "The layers of maximal segments, pulled apart and joined along their seams.";
            case GRAPH -> "A graph with a node for each layer of maximal segments, and a link where two share a seam.";
            case RELIEF -> "A Gaussian as a hill, beside the stack of polygons that imitates it.";
            case BOUNDS -> "A Gaussian, with an additive and a multiplicative approximation by steps.";
            case PROFILE ->
                "A cut from the centre outwards through the Gaussian, and the steps that imitate it for ε = "
                        + JsonText.number(view.picks().epsilon()) + ".";
        };
    }

    private static String contents(Scene scene) {
        String points = scene.isUniformOnRoom()
                ? "p and q are anywhere in the room."
                : Stream.of(PointPart.values())
                        .filter(point -> point.existsIn(scene))
                        .map(point -> point.name(scene) + " is " + position(point.distribution(scene)))
                        .reduce((p, q) -> p + ", and " + q)
                        .map(both -> both + ".")
                        .orElse("");
        String room = scene.room() == null
                ? ""
                : " The room has " + Shapes.vertexCount(scene.room()) + " corners"
                        + (scene.holes().isEmpty()
                                ? "."
                                : ", with those of its "
                                        + (scene.holes().size() == 1
                                                ? "hole."
                                                : scene.holes().size() + " holes."));
        int count = scene.obstacles().size();
        String marks = MarkPart.all(scene).stream()
                .limit(MOST_NAMED)
                .flatMap(mark -> mark.place(scene).map(shape -> mark(mark.name(scene), shape)).stream())
                .collect(Collectors.joining());
        return points
                + marks
                + room
                + (count > MOST_NAMED
                        ? " There are " + count + " obstacles."
                        : IntStream.range(0, count)
                                .mapToObj(i -> obstacle(scene, i))
                                .collect(Collectors.joining()));
    }

    private static String mark(String name, MarkShape shape) {
        return " " + name
                + switch (shape.form()) {
                    case POINT -> " is the point " + point(shape.from());
                    case LINE -> " is the line through " + point(shape.from()) + " and " + point(shape.to());
                    case SEGMENT -> " is the segment from " + point(shape.from()) + " to " + point(shape.to());
                }
                + ".";
    }

    private static String obstacle(Scene scene, int index) {
        Obstacle obstacle = scene.obstacles().get(index);
        Box box = obstacle.bounds();
        return " " + scene.nameOf(index) + " is a "
                + obstacle.body().match(solid -> "solid", wall -> "wall", disk -> "disk") + " about "
                + point(box.center()) + ", " + number(box.width()) + " wide and " + number(box.height()) + " high.";
    }

    private static String position(Distribution d) {
        return d.matchWhole(
                        single -> single.match(
                                gaussian -> "a Gaussian with σ = " + number(gaussian.major()) + " about ",
                                uniform -> "anywhere in a polygon about ",
                                round -> "anywhere in a disk about ",
                                point -> "exactly at "),
                        mixture -> "a mixture of " + mixture.given().size() + " parts about ")
                + point(d.center());
    }

    private static String line(View view) {
        Line probe = view.probe();
        return probe == null
                ? ""
                : " The line ℓ runs through " + point(probe.point()) + " at "
                        + Math.round(Math.toDegrees(probe.angle())) + " degrees.";
    }

    private static String shown(ViewedScene viewed, boolean dual) {
        String parts = Show.in(viewed.view()).stream()
                .filter(show -> show.isDrawn(viewed.scene(), viewed.view())
                        && (show.overlay().group() == Overlay.Group.DUAL) == dual)
                .map(show -> Json.word(show).replace('-', ' '))
                .collect(Collectors.joining(", "));
        return parts.isEmpty() ? "" : " Shown: " + parts + ".";
    }

    private static String point(Vec at) {
        return "(" + number(at.x()) + ", " + number(at.y()) + ")";
    }

    private static String number(double value) {
        return JsonText.number(
                Math.abs(value) < 1e-9
                        ? 0
                        : BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
    }
}
