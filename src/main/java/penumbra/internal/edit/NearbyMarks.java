package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import penumbra.internal.scene.Construction;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;

/** The marks in the primal that are within a radius of a place. */
public final class NearbyMarks {
    private final Vec place;
    private final double radius;

    /** The nearest first. */
    private final List<Found> found = new ArrayList<>();

    /** A mark, and where it is. */
    public record Found(MarkPart mark, MarkShape shape) {}

    /** @param considered the parts that count; a mark that rests on another does not */
    public NearbyMarks(Scene scene, Vec place, double radius, Predicate<Part> considered) {
        this.place = place;
        this.radius = radius;
        for (Found each : shownIn(ViewKind.PRIMAL, scene, considered)) {
            if (each.shape.nearest(place).distance(place) <= radius) {
                found.add(each);
            }
        }
        found.sort(Comparator.comparingDouble(each -> each.shape.nearest(place).distance(place)));
    }

    /** All the marks that a view shows. */
    public static List<Found> shownIn(ViewKind view, Scene scene, Predicate<Part> considered) {
        Construction construction = new Construction(scene, considered);
        return MarkPart.all(scene).stream()
                .filter(mark -> mark.in(scene).isIn(view))
                .flatMap(mark -> construction.of(mark).map(shape -> new Found(mark, shape)).stream())
                .toList();
    }

    public Optional<Found> point() {
        return found.stream()
                .filter(each -> each.shape.form() == MarkShape.Form.POINT)
                .findFirst();
    }

    /** The lines and the segments. */
    public List<Found> strokes() {
        return found.stream().filter(each -> each.shape.line().isPresent()).toList();
    }

    /** Where the two nearest strokes cross, if that is near. */
    public Optional<Vec> crossing() {
        List<Line> lines = strokes().stream()
                .limit(2)
                .flatMap(each -> each.shape.line().stream())
                .toList();
        return lines.size() < 2
                ? Optional.empty()
                : lines.get(0).crossing(lines.get(1)).filter(at -> at.distance(place) <= radius);
    }

    /** A point, else the end of a segment, else a crossing. */
    Optional<Vec> corner() {
        return point().map(each -> each.shape.from())
                .or(() -> found.stream()
                        .filter(each -> each.shape.form() == MarkShape.Form.SEGMENT)
                        .flatMap(each -> Stream.of(each.shape.from(), each.shape.to()))
                        .filter(end -> end.distance(place) <= radius)
                        .findFirst())
                .or(this::crossing);
    }
}
