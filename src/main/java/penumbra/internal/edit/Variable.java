package penumbra.internal.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;
import penumbra.internal.scene.Vec;

/** A number in a scene that can be read and set: an aspect of a part, or of one of its vertices. */
public record Variable(Part part, @Nullable Vertex vertex, Aspect aspect) {
    /** Those that the part, or that vertex of it, has in this scene. */
    public static List<Variable> of(Scene scene, Part part, @Nullable Vertex vertex) {
        return Stream.of(Aspect.values())
                .map(aspect -> new Variable(part, vertex, aspect))
                .filter(variable -> variable.existsIn(scene))
                .toList();
    }

    public boolean existsIn(Scene scene) {
        if (!part.existsIn(scene)) {
            return false;
        }
        if (vertex != null) {
            return vertex.existsIn(scene)
                    && (aspect == Aspect.X
                            || aspect == Aspect.Y
                            || aspect == Aspect.GAP && Doorway.at(scene, vertex).isPresent());
        }
        boolean cornered = part.shape(scene) != null;
        boolean mixture = part.asPosition()
                .filter(own -> own.distribution(scene).components().size() > 1)
                .isPresent();
        return switch (aspect) {
            case X, Y -> true;
            case SIGMA ->
                gaussian(scene).isPresent()
                        && part.asPoint().flatMap(scene.tracks()::of).isEmpty();
            case RADIUS -> part.disk(scene) != null;
            case WIDTH -> cornered && extent(scene).width() > 0;
            case HEIGHT -> cornered && extent(scene).height() > 0;
            case SIZE -> part.bounds(scene).size() > 0;
            case ANGLE ->
                cornered || mixture || gaussian(scene).filter(g -> !g.isRound()).isPresent();
            case WEIGHT ->
                component()
                        .filter(own -> own.point().components(scene).size() > 1)
                        .isPresent();
            case GAP -> false;
            case RANGE -> part.asPoint().isPresent() && scene.sight().hasRange();
            case HEADING, VIEW -> part.asPoint().map(scene.sight()::viewOf).isPresent();
        };
    }

    /** The same number after an edit; empty if its object is gone, or has it no more. */
    public Optional<Variable> after(Scene was, Scene is) {
        return new SceneChange(was, is)
                .follow(part)
                .flatMap(same -> vertex == null
                        ? Optional.of(new Variable(same, null, aspect))
                        : vertex.after(was, same, is).map(moved -> new Variable(same, moved, aspect)))
                .filter(variable -> variable.existsIn(is));
    }

    /** What it belongs to, such as "vertex 2 of A". */
    public String subject(Scene scene) {
        return (vertex == null ? "" : "vertex " + vertex.number(scene) + " of ") + part.name(scene);
    }

    /** Such as "σ of p", as plain text. */
    public String name(Scene scene) {
        return aspect.markup().replace("$", "") + (aspect == Aspect.GAP ? " at " : " of ") + subject(scene);
    }

    public double valueIn(Scene scene) {
        return switch (aspect) {
            case X -> position(scene).x();
            case Y -> position(scene).y();
            case SIGMA -> gaussian(scene).orElseThrow().major();
            case RADIUS -> disk(scene).radius();
            case WIDTH -> extent(scene).width();
            case HEIGHT -> extent(scene).height();
            case SIZE -> 1;
            case ANGLE -> 0;
            case WEIGHT -> component().orElseThrow().fraction(scene);
            case GAP -> doorway(scene).width();
            case RANGE -> scene.sight().range();
            case HEADING -> SightEdits.view(scene, point()).heading();
            case VIEW -> SightEdits.view(scene, point()).angle();
        };
    }

    /** The scene in which it has this value. */
    public Scene set(Scene scene, double value) {
        if (aspect.isPositive() && !(value > 0)) {
            throw new BadInputException(aspect.word() + " must be positive all along the sweep");
        }
        Set<Part> own = Set.of(part);
        return switch (aspect) {
            case X -> movedTo(scene, new Vec(value, position(scene).y()));
            case Y -> movedTo(scene, new Vec(position(scene).x(), value));
            case SIGMA ->
                part.asPosition()
                        .orElseThrow()
                        .withDistribution(scene, gaussian(scene).orElseThrow().withMajor(value));
            case RADIUS -> part.with(scene, new Disk(disk(scene).center(), value));
            case WIDTH -> Edits.transformed(scene, own, extent(scene).toWidth(value));
            case HEIGHT -> Edits.transformed(scene, own, extent(scene).toHeight(value));
            case SIZE -> Edits.transformedInPlace(scene, own, AffineTransformation.scaleInstance(value, value));
            case ANGLE -> Edits.transformed(scene, own, extent(scene).turn(value));
            case WEIGHT -> component().orElseThrow().withFraction(scene, value);
            case GAP -> doorway(scene).withWidth(scene, value);
            case RANGE -> SightEdits.withRange(scene, value);
            case HEADING -> SightEdits.withHeading(scene, point(), value);
            case VIEW -> SightEdits.withAngle(scene, point(), value);
        };
    }

    /** Of a {@link Aspect#GAP}. */
    public Doorway doorway(Scene scene) {
        return Doorway.at(scene, Objects.requireNonNull(vertex))
                .orElseThrow(
                        () -> new BadInputException("nothing lies straight ahead of this wall, so there is no door"));
    }

    private Vec position(Scene scene) {
        return vertex == null ? part.center(scene) : vertex.position(scene);
    }

    private Scene movedTo(Scene scene, Vec to) {
        return vertex == null ? Edits.centered(scene, Set.of(part), to) : vertex.moved(scene, to);
    }

    private Optional<Gaussian> gaussian(Scene scene) {
        return part.asPosition().flatMap(own -> own.gaussian(scene));
    }

    private Optional<ComponentPart> component() {
        return part.asPosition().flatMap(PositionPart::asComponent);
    }

    private PointPart point() {
        return part.asPoint().orElseThrow();
    }

    private Disk disk(Scene scene) {
        return Objects.requireNonNull(part.disk(scene));
    }

    private Extent extent(Scene scene) {
        return Extent.of(scene, Set.of(part));
    }
}
