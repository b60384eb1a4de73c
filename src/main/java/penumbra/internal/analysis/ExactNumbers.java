package penumbra.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.probability.Inscribed;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.View;
import penumbra.internal.visibility.FreeShapes;
import penumbra.internal.visibility.VisibilityPolygon;
import penumbra.internal.work.Work;

/** The {@link Quantity quantities} about exact points. Each is refused where it has no meaning. */
record ExactNumbers(Scene scene, Work work) {
    private List<VisibilityPolygon> polygons() {
        List<Visibility.Viewer> viewers = Visibility.viewers(scene, View.DEFAULT);
        if (viewers.isEmpty()) {
            throw new BadInputException("there is no exact p, and no point");
        }
        Box all = viewers.stream()
                .map(viewer -> Box.around(viewer.eye().at(), 0, 0))
                .reduce(scene.bounds(0), Box::union);
        double range = scene.sight().hasRange() ? scene.sight().range() : 0;
        return viewers.stream()
                .map(viewer -> VisibilityPolygon.of(scene, viewer.eye(), all.grown(1 + range + all.size()), work))
                .toList();
    }

    /** What any of the viewers sees. */
    double seenArea() {
        List<VisibilityPolygon> polygons = polygons();
        if (!polygons.stream().allMatch(VisibilityPolygon::bounded)) {
            throw new BadInputException("the area in sight has no end");
        }
        return polygons.size() == 1
                ? polygons.get(0).area()
                : OverlayNGRobust.union(
                                polygons.stream().map(VisibilityPolygon::shape).toList())
                        .getArea();
    }

    double seenShare() {
        Geometry room = scene.room();
        double free = room == null ? 0 : Shapes.area(FreeShapes.freePart(Inscribed.of(scene, 720), room));
        if (free == 0) {
            throw new BadInputException("the scene has no room with free space in it");
        }
        return Math.min(1, seenArea() / free);
    }

    int windows() {
        return polygons().stream().mapToInt(polygon -> polygon.windows().size()).sum();
    }

    /** @param names of a point and of any mark, with a space between them */
    double distance(String names) {
        List<MarkShape> both = Stream.of(names.split("\\s+", 2))
                .map(name -> MarkPart.named(name, scene)
                        .flatMap(mark -> mark.place(scene))
                        .orElseThrow(() -> new BadInputException("no point, line or segment is called “" + name + "”")))
                .sorted(Comparator.comparing(MarkShape::form))
                .toList();
        if (both.get(0).form() != MarkShape.Form.POINT) {
            throw new BadInputException("one of the two must be a point");
        }
        return both.get(1).nearest(both.get(0).from()).distance(both.get(0).from());
    }
}
