package penumbra.internal.visibility;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;

/** Cuts a scene's solids out of polygons. */
public final class FreeShapes {
    private FreeShapes() {}

    /** What of a polygonal shape lies in the room and in no solid. Disks count as their {@link Body#outline}. */
    public static Geometry freePart(Scene scene, Geometry shape) {
        Geometry room = scene.room();
        Geometry inRoom = room == null ? shape : intersection(shape, room);
        List<Geometry> solids = scene.obstacles().stream()
                .filter(obstacle -> obstacle.blocks()
                        && obstacle.isSolid()
                        && obstacle.bounds().envelope().intersects(inRoom.getEnvelopeInternal()))
                .map(obstacle -> Shapes.repaired(obstacle.outline()))
                .filter(solid -> !solid.isEmpty())
                .toList();
        return solids.isEmpty()
                ? inRoom
                : areas(OverlayNGRobust.overlay(inRoom, OverlayNGRobust.union(solids), OverlayNG.DIFFERENCE));
    }

    /** Of two polygonal shapes, without the lines and points in which they touch. */
    public static Geometry intersection(Geometry a, Geometry b) {
        return areas(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION));
    }

    private static Geometry areas(Geometry shape) {
        return Shapes.FACTORY.createMultiPolygon(polygons(shape).toArray(Polygon[]::new));
    }

    static List<Polygon> polygons(Geometry shape) {
        List<?> found = PolygonExtracter.getPolygons(shape);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
