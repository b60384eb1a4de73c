package penumbra.internal.io.imports.meaning;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.plan.PlanFace;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.views.overlays.Show;

/**
 * What an import makes of a file.
 *
 * @param indoors where p and q should start, the best place first
 * @param faces those of a plan, the largest first
 * @param site that of the scene once the shapes have joined it
 * @param suggested what the file seems meant as
 * @param outcomes one for each shape of the file, in its order
 * @param remarks what was imported, assumed, skipped and repaired
 */
public record Imported(
        List<Obstacle> obstacles,
        @Nullable Geometry room,
        List<Geometry> indoors,
        List<PlanFace> faces,
        Site site,
        Provenance provenance,
        Target suggested,
        List<ShapeOutcome> outcomes,
        List<Remark> remarks) {
    /** How a new scene of imported shapes starts: with the light alone, and none of the paper's structures over it. */
    public static final View VIEW = Show.only(View.DEFAULT, EnumSet.of(Show.DENSITY, Show.RINGS, Show.LIGHT));

    /** A polygon with this many sides and a circle's area has its perimeter to 0.003%. */
    private static final int PILLAR_SIDES = 256;

    /**
     * The kind of file.
     *
     * @param lonLat whether the numbers were taken as longitude and latitude
     * @param coordinatesApply whether {@link ImportOptions#coordinates} has an effect on it
     */
    public record Provenance(String format, int pages, boolean lonLat, boolean coordinatesApply) {}

    /** What became of one shape of the file, which is given in the scene's plane and may be invalid. */
    public record ShapeOutcome(ShapeLabels labels, Geometry shape, Role role) {}

    public Imported {
        obstacles = List.copyOf(obstacles);
        indoors = List.copyOf(indoors);
        faces = List.copyOf(faces);
        outcomes = List.copyOf(outcomes);
        remarks = List.copyOf(remarks);
    }

    public boolean isEmpty() {
        return room == null && obstacles.isEmpty();
    }

    /** The remarks as the command line prints them. */
    public List<String> report() {
        return remarks.stream().map(Remark::withAdvice).toList();
    }

    /** The sentences of the report that tell where the shapes differ from the file's. */
    public List<String> caveats() {
        return remarks.stream()
                .filter(remark -> remark.kind() == Remark.Kind.CHANGE)
                .map(Remark::text)
                .toList();
    }

    /**
     * The scene with the obstacles added and any room replaced. If p and q would be out of sight, they are placed anew.
     *
     * @throws BadInputException if there is nothing to add, or the scene would have too many vertices
     */
    public Scene into(Scene base) {
        Scene joined = joined(base);
        boolean newOrigin = !Objects.equals(site.origin(), base.site().origin());
        boolean sameMap = !site.unit().isEmpty() && site.equals(base.site());
        return !base.tracks().isEmpty() || !newOrigin && StartingPoints.inSight(joined, outlines(), sameMap)
                ? joined
                : StartingPoints.place(joined, outlines(), indoors);
    }

    /** A new scene of these shapes alone, with p and q placed among them. */
    public Scene scene() {
        ExactPoint unplaced = new ExactPoint(Vec.ZERO);
        return StartingPoints.place(joined(new Scene(unplaced, unplaced, List.of())), outlines(), indoors);
    }

    /** The scene whose probability is the degree of convexity: p and q are uniform on the room less its solids. */
    public Scene convexity() {
        if (room == null) {
            throw new BadInputException("no outline closes around a room");
        }
        List<Geometry> solids = obstacles.stream()
                .filter(Obstacle::isSolid)
                .map(Imported::cutOut)
                .toList();
        Geometry free = solids.isEmpty()
                ? room
                : OverlayNGRobust.overlay(room, OverlayNGRobust.union(solids), OverlayNG.DIFFERENCE);
        return Scene.convexity(free)
                .withObstacles(obstacles.stream()
                        .filter(obstacle -> !obstacle.isSolid())
                        .toList());
    }

    /** Whether {@link #convexity} puts polygons in the place of disks, since a region has straight edges. */
    public boolean hasRoundPillars() {
        return obstacles.stream()
                .anyMatch(obstacle -> obstacle.body().match(solid -> false, wall -> false, disk -> true));
    }

    private static Geometry cutOut(Obstacle solid) {
        double angle = 2 * Math.PI / PILLAR_SIDES;
        return solid.body()
                .match(
                        Body::outline,
                        Body::outline,
                        disk -> new Disk(disk.center(), disk.radius() * Math.sqrt(angle / StrictMath.sin(angle)))
                                .polygon(PILLAR_SIDES));
    }

    private List<Geometry> outlines() {
        return Stream.concat(Stream.ofNullable(room), obstacles.stream().map(Obstacle::outline))
                .toList();
    }

    private Scene joined(Scene base) {
        if (isEmpty()) {
            throw new BadInputException(
                    provenance.pages() > 1
                            ? "there is nothing to import on this page; the file has " + provenance.pages() + " pages"
                            : "there is nothing to import with these choices");
        }
        Scene scene = (room == null ? base : base.withRoom(room))
                .withObstacles(Stream.concat(base.obstacles().stream(), obstacles.stream())
                        .toList());
        if (scene.obstacleVertexCount() > Limits.VERTICES) {
            throw Limits.tooManyVertices();
        }
        return scene.withSite(site);
    }
}
