package penumbra.internal.io.imports;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;

/**
 * What an import found.
 *
 * @param obstacles for a room, one solid that is the room; empty only for a blank page among several
 * @param site that of the scene once the shapes have joined it
 * @param format WKT, GeoJSON, Ipe or SVG
 * @param lonLat whether the numbers were taken as longitude and latitude
 * @param coordinatesApply whether {@link ImportOptions#coordinates} has an effect on this format
 * @param report sentences for people: what was imported, assumed, skipped and repaired
 */
public record Imported(
        List<Obstacle> obstacles,
        ImportOptions.Target as,
        Site site,
        String format,
        int pages,
        boolean lonLat,
        boolean coordinatesApply,
        List<String> report) {
    public Imported {
        obstacles = List.copyOf(obstacles);
        report = List.copyOf(report);
    }

    /** The sentences of the report that tell where the shapes differ from the file's. */
    public List<String> caveats() {
        return report.stream().filter(Tally::wrote).toList();
    }

    /**
     * The scene with the obstacles added or the room replaced. If p and q would be out of sight, they are placed anew.
     *
     * @throws BadInputException if there is nothing to add, or the scene would have too many vertices
     */
    public Scene into(Scene base) {
        Scene joined = joined(base);
        boolean newOrigin = !Objects.equals(site.origin(), base.site().origin());
        boolean sameMap = !site.unit().isEmpty() && site.equals(base.site());
        return !newOrigin && StartingPoints.inSight(joined, obstacles, sameMap)
                ? joined
                : StartingPoints.place(joined, obstacles);
    }

    /** A new scene of these shapes alone, with p and q placed among them. */
    public Scene scene() {
        ExactPoint unplaced = new ExactPoint(Vec.ZERO);
        return StartingPoints.place(joined(new Scene(unplaced, unplaced, List.of())), obstacles);
    }

    private Scene joined(Scene base) {
        if (obstacles.isEmpty()) {
            throw new BadInputException("there is nothing to import on this page; the file has " + pages + " pages");
        }
        Scene scene = as == ImportOptions.Target.ROOM
                ? base.withRoom(obstacles.get(0).outline())
                : base.withObstacles(Stream.concat(base.obstacles().stream(), obstacles.stream())
                        .toList());
        Geometry room = scene.room();
        if (Harvest.vertexCount(scene.obstacles()) + (room == null ? 0 : Shapes.vertexCount(room)) > Limits.VERTICES) {
            throw Limits.tooManyVertices();
        }
        return scene.withSite(site);
    }
}
