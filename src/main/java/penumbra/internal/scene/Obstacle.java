package penumbra.internal.scene;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Something that blocks sight.
 *
 * @param name the user's text, or empty
 * @param color the user's choice as {@code #rrggbb}, or empty to get a colour while the obstacle matters
 * @param id says which obstacle this is through all edits; it is not stored, and equality ignores it
 */
public record Obstacle(Body body, String name, String color, Set<Flag> flags, Id id) {
    /** The identity of one obstacle, which is equal to nothing but itself. */
    public static final class Id {
        private Id() {}
    }

    /** How an obstacle is set aside. */
    public enum Flag {
        /** It blocks nothing, as if it were deleted, but keeps its place in the list. */
        OFF,
        /** It is not drawn in the primal, and blocks all the same. */
        HIDDEN,
        /** No gesture moves it. */
        LOCKED
    }

    public Obstacle {
        if (!color.isEmpty() && !color.matches("#[0-9a-fA-F]{6}")) {
            throw new BadInputException("a colour must look like #1f77b4, not \"" + color + "\"");
        }
        flags = Set.copyOf(flags);
    }

    public Obstacle(Body body, String name, String color, Set<Flag> flags) {
        this(body, name, color, flags, new Id());
    }

    public Obstacle(Body body) {
        this(body, "", "", Set.of());
    }

    public Obstacle(Geometry shape, String name, String color) {
        this(Body.of(shape), name, color, Set.of());
    }

    public Obstacle(Geometry shape) {
        this(Body.of(shape));
    }

    /** An equal obstacle with an identity of its own. */
    public Obstacle copy() {
        return new Obstacle(body, name, color, flags);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Obstacle that
                        && body.equals(that.body)
                        && name.equals(that.name)
                        && color.equals(that.color)
                        && flags.equals(that.flags);
    }

    @Override
    public int hashCode() {
        return Objects.hash(body, name, color, flags);
    }

    /** See {@link Body#outline}. */
    public Geometry outline() {
        return body.outline();
    }

    public Box bounds() {
        return body.bounds();
    }

    /** Whether it has an inside. */
    public boolean isSolid() {
        return body.match(solid -> true, wall -> false, disk -> true);
    }

    public boolean blocks() {
        return !is(Flag.OFF);
    }

    public boolean is(Flag flag) {
        return flags.contains(flag);
    }

    /** A disk counts as one. */
    public int vertexCount() {
        return body.match(
                solid -> Shapes.vertexCount(solid.outline()), wall -> Shapes.vertexCount(wall.outline()), disk -> 1);
    }

    public Obstacle withBody(Body other) {
        return new Obstacle(other, name, color, flags, id);
    }

    public Obstacle withShape(Geometry other) {
        return withBody(Body.of(other));
    }

    public Obstacle withName(String other) {
        return new Obstacle(body, other, color, flags, id);
    }

    public Obstacle withColor(String other) {
        return new Obstacle(body, name, other, flags, id);
    }

    public Obstacle with(Flag flag, boolean on) {
        Set<Flag> next = EnumSet.noneOf(Flag.class);
        next.addAll(flags);
        next.remove(flag);
        if (on) {
            next.add(flag);
        }
        return new Obstacle(body, name, color, next, id);
    }

    /** Whether the other has the same body and is switched on or off alike. */
    public boolean blocksLike(Obstacle other) {
        return body.equals(other.body) && blocks() == other.blocks();
    }
}
