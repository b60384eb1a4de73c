package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * What an annotation is tied to. It only says where in a scene to look, so the annotation moves with that thing. Make
 * one with the factories: each kind uses only the components that its comment names.
 */
public record Anchor(
        Kind kind,
        List<Anchor> of,
        Vec at,
        double angle,
        int index,
        @Nullable Part object) {
    public static final Anchor P = on(PointPart.P);
    public static final Anchor Q = on(PointPart.Q);
    public static final Anchor ROOM = on(RoomPart.ROOM);
    public static final Anchor PROBE = made(Kind.PROBE);
    public static final Anchor ORIGIN = made(Kind.ORIGIN);

    public Anchor {
        of = List.copyOf(of);
    }

    /** The kinds of anchor. */
    public enum Kind {
        /** The place {@code at}, in the coordinates of a pane other than the primal. */
        SPOT,
        /** The point {@code at} of the primal. */
        POINT,
        /** The line through {@code at} at an {@code angle}. */
        LINE,
        /** The {@code object}: p, q, the room, a hole, an obstacle or an earlier mark. */
        OBJECT,
        /** The view's pinned line. */
        PROBE,
        /** The origin of the dual's axes. */
        ORIGIN,
        /** The vertex at an {@code index} {@code of} a shape, counted through all its rings. */
        VERTEX,
        /** The edge that starts at that vertex. */
        EDGE,
        /** The point that lies {@code at} an offset from the centre {@code of} something. */
        BESIDE,
        /** The line through the two points that it is made {@code of}. */
        THROUGH,
        /** The point where the two lines or edges that it is made {@code of} cross. */
        CROSSING,
        /** On the piece at an {@code index} that a line has inside a polygon, the share {@code at.x} of the way along. */
        CHORD,
        /** The stabbing cell {@code of} a line. */
        CELL
    }

    private static Anchor made(Kind kind, Anchor... of) {
        return new Anchor(kind, List.of(of), Vec.ZERO, 0, 0, null);
    }

    public static Anchor spot(Vec at) {
        return new Anchor(Kind.SPOT, List.of(), at, 0, 0, null);
    }

    public static Anchor point(Vec at) {
        return new Anchor(Kind.POINT, List.of(), at, 0, 0, null);
    }

    public static Anchor line(Line line) {
        return new Anchor(Kind.LINE, List.of(), line.point(), line.angle(), 0, null);
    }

    /** On any part but a mixture's component, for which files have no word. */
    public static Anchor on(Part object) {
        return new Anchor(Kind.OBJECT, List.of(), Vec.ZERO, 0, 0, object);
    }

    public static Anchor through(Anchor first, Anchor second) {
        return made(Kind.THROUGH, first, second);
    }

    public static Anchor crossing(Anchor first, Anchor second) {
        return made(Kind.CROSSING, first, second);
    }

    /** Pieces count from the left, and so does {@code along}, from 0 to 1. */
    public static Anchor chord(Anchor line, Anchor polygon, int piece, double along) {
        return new Anchor(Kind.CHORD, List.of(line, polygon), new Vec(along, 0), 0, piece, null);
    }

    public Anchor vertex(int place) {
        return made(Kind.VERTEX, this).withIndex(place);
    }

    public Anchor edge(int place) {
        return made(Kind.EDGE, this).withIndex(place);
    }

    public Anchor beside(Vec offset) {
        return new Anchor(Kind.BESIDE, List.of(this), offset, 0, 0, null);
    }

    public Anchor cell() {
        return made(Kind.CELL, this);
    }

    public Anchor withIndex(int other) {
        return new Anchor(kind, of, at, angle, other, object);
    }

    public Anchor withParts(List<Anchor> others) {
        return new Anchor(kind, others, at, angle, index, object);
    }

    /** What a vertex, an edge, an offset or a cell belongs to. */
    public Anchor owner() {
        return of.get(0);
    }

    /** Whether it is a place, and tied to nothing. */
    public boolean isFree() {
        return kind == Kind.SPOT || kind == Kind.POINT;
    }

    public boolean isLine() {
        return kind == Kind.LINE || kind == Kind.PROBE || kind == Kind.THROUGH;
    }

    public Optional<Part> part() {
        return Optional.ofNullable(object);
    }

    public Optional<MarkPart> mark() {
        return part().flatMap(Part::asMark);
    }

    public Optional<Blocker> blocker() {
        return part().flatMap(Part::asBlocker);
    }

    public Optional<Distribution> position(Scene scene) {
        return part().flatMap(Part::asPosition)
                .map(point -> point.distribution(scene))
                .filter(Distribution::isPresent);
    }

    /** The body of an obstacle, a hole, the room or a uniform p or q, if the scene has it. */
    public Optional<Body> body(Scene scene) {
        return part().filter(part -> part.existsIn(scene)).map(part -> part.body(scene));
    }

    /** For each vertex of a body, the edge that starts there. At the end of a wall it has no length. */
    public static List<Segment> sides(Body body) {
        List<Segment> sides = new ArrayList<>();
        List<?> lines = body.match(
                solid -> LinearComponentExtracter.getLines(solid.outline()),
                wall -> LinearComponentExtracter.getLines(wall.outline()),
                disk -> List.of());
        for (Object each : lines) {
            LineString line = (LineString) each;
            int last = line.getNumPoints() - 1;
            for (int i = 0; i <= last - (line.isClosed() ? 1 : 0); i++) {
                sides.add(new Segment(
                        Vec.of(line.getCoordinateN(i)), Vec.of(line.getCoordinateN(Math.min(last, i + 1)))));
            }
        }
        return sides;
    }
}
