package penumbra.internal.editor.tools;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.Nearby;
import penumbra.internal.edit.SightEdits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.state.SweepSteps;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.SightPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Pen;

/** The drags of the select tool, for one press. */
final class Drags {
    /** Axes whose handles are this close, in points, make a round Gaussian. */
    private static final double ROUND = 4;

    private final Document document;
    private final Scene start;
    private final Pointer press;
    private boolean repairs;

    Drags(Document document, Pointer press) {
        this.document = document;
        this.start = document.scene();
        this.press = press;
    }

    /** Whether the scene on show holds the repair of what the drag made. */
    boolean repairs() {
        return repairs;
    }

    /** The selection moves so that one of its points snaps: the vertex nearest to the press, or else a centre. */
    Drag move(Part grabbed) {
        Set<Part> parts = document.state().movable();
        Optional<PointPart> walker =
                grabbed.asPoint().filter(point -> start.tracks().of(point).isPresent());
        if (walker.isPresent() && parts.size() == 1) {
            return TrackDrags.slide(document, press, walker.get());
        }
        String name = "Move " + Selection.of(parts).name(start);
        Optional<MarkShape> stroke = grabbed.asMark()
                .flatMap(mark -> mark.place(start))
                .filter(shape -> shape.line().isPresent());
        if (stroke.isPresent()) {
            return moveStroke(name, parts, stroke.get());
        }
        Vec corner = grabbed.shape(start) == null
                ? null
                : new Nearby(
                                start,
                                press.world(),
                                2 * grabbed.bounds(start).size(),
                                v -> v.part().equals(grabbed))
                        .corner();
        Vec anchor = corner == null ? grabbed.center(start) : corner;
        boolean soft = grabbed.asPosition()
                .flatMap(position -> position.gaussian(start))
                .isPresent();
        return pointer -> {
            Vec by = pointer.world().minus(press.world());
            Snapper.Snapped to = soft
                    ? pointer.snapper().toGrid(anchor.plus(by))
                    : pointer.snapper().snap(start, anchor.plus(by), null, v -> !parts.contains(v.part()));
            document.update(
                    name,
                    corner == null && parts.size() == 1
                            ? Edits.centered(start, parts, to.position())
                            : Edits.moved(start, parts, to.position().minus(anchor)));
            return to;
        };
    }

    /** Moves one of the two points that define a line or a segment. */
    Drag end(MarkPart mark, int end) {
        Vec other = mark.place(start)
                .map(shape -> end == 0 ? shape.to() : shape.from())
                .orElse(null);
        return pointer -> {
            Snapper.Snapped to = pointer.snapper()
                    .snap(start, pointer.world(), other, v -> !v.part().equals(mark));
            document.update("Move an end of " + mark.name(start), MarkEdits.withEnd(start, mark, end, to.position()));
            return to;
        };
    }

    /** Turns a free line about a point of it. */
    Drag turn(MarkPart mark, Vec pivot) {
        return pointer -> {
            Snapper.Snapped to = pointer.snapper()
                    .snap(start, pointer.world(), pivot, v -> !v.part().equals(mark));
            document.update(
                    "Turn " + mark.name(start), MarkEdits.onLine(start, mark, Line.through(pivot, to.position())));
            return to;
        };
    }

    /** A line or a segment is held where it was taken, and the free points that it rests on go along. */
    private Drag moveStroke(String name, Set<Part> parts, MarkShape shape) {
        Vec held = shape.form() == MarkShape.Form.LINE
                ? shape.nearest(press.world())
                : press.world().distance(shape.from()) < press.world().distance(shape.to()) ? shape.from() : shape.to();
        Set<Part> moving = new HashSet<>(parts);
        MarkEdits.marks(parts)
                .forEach(mark ->
                        MarkEdits.ends(mark.in(start)).forEach(end -> end.mark().ifPresent(moving::add)));
        return pointer -> {
            Snapper.Snapped to = pointer.snapper()
                    .snap(
                            start,
                            held.plus(pointer.world().minus(press.world())),
                            null,
                            v -> !moving.contains(v.part()));
            document.update(name, Edits.moved(start, parts, to.position().minus(held)));
            return to;
        };
    }

    Drag fix(PointPart point, int index) {
        return TrackDrags.fix(document, press, point, index);
    }

    Drag radius(Part part, Disk disk) {
        String name = "Resize " + part.name(start);
        return pointer -> {
            Snapper.Snapped to = pointer.snapper()
                    .rim(start, disk.center(), pointer.world(), v -> !v.part().equals(part));
            document.update(
                    name,
                    part.with(start, new Disk(disk.center(), pointer.snapper().radius(start, disk.center(), to))));
            return to;
        };
    }

    /** @param fresh whether the vertex is inserted, and not moved */
    Drag vertex(Vertex vertex, boolean fresh) {
        Vec anchor = fresh
                ? null
                : vertex.neighbour(start, vertex.place() == 0 ? 1 : -1).position(start);
        return pointer -> {
            Snapper.Snapped to = pointer.snapper()
                    .snap(
                            start,
                            pointer.world(),
                            anchor,
                            v -> fresh ? !v.part().equals(vertex.part()) : !v.equals(vertex));
            Scene next = fresh ? vertex.inserted(start, to.position()) : vertex.moved(start, to.position());
            repairs = vertex.part().asObstacle().isEmpty()
                    && !(vertex.existsIn(next)
                            && vertex.position(next).equals(to.position())
                            && count(next, vertex) == count(start, vertex) + (fresh ? 1 : 0));
            document.update(fresh ? "Insert vertex" : "Move vertex", next);
            document.select(repairs ? Selection.of(vertex.part()) : Selection.of(vertex));
            return to;
        };
    }

    private static int count(Scene scene, Vertex vertex) {
        Geometry shape = vertex.part().shape(scene);
        return shape == null ? 0 : Shapes.vertexCount(shape);
    }

    /** The first handle sets σ, and for an ellipse its angle too. The second sets the width across that. */
    Drag axis(PositionPart part, Gaussian g, boolean first) {
        String name = (first ? "Resize " : "Reshape ") + part.name(start);
        return pointer -> {
            Vec arm = pointer.world().minus(g.center());
            double perPoint = pointer.viewport().perPoint();
            double sigma = pointer.snapper().tidy(Math.max(2 * perPoint, arm.length() / Handles.RING));
            Vec direction = turned(arm, pointer);
            Gaussian next;
            if (first) {
                next = g.isRound() || pointer.shift()
                        ? g.withMajor(sigma)
                        : Gaussian.ellipse(g.center(), sigma, g.minor(), direction.angle());
            } else {
                boolean round = Math.abs(sigma - g.major()) * Handles.RING < ROUND * perPoint;
                next = Gaussian.ellipse(
                        g.center(),
                        round ? g.major() : sigma,
                        g.major(),
                        g.isRound() ? direction.angle() : g.angle() + Math.PI / 2);
            }
            document.update(name, part.withDistribution(start, next));
            return null;
        };
    }

    /** The direction of an arm, drawn to a round angle if its end is near one. */
    private static Vec turned(Vec arm, Pointer pointer) {
        Vec round = Snapper.roundDirection(arm);
        boolean snaps = pointer.snapper().targets().contains(Snapper.Target.ANGLE)
                && Math.abs(round.cross(arm)) < ROUND * pointer.viewport().perPoint();
        return snaps ? round : arm.unit();
    }

    Drag range() {
        Vec center = SightPart.looker(start).center(start);
        return pointer -> {
            double least = 2 * pointer.viewport().perPoint();
            document.update(
                    "Set range",
                    SightEdits.withRange(
                            start,
                            pointer.snapper()
                                    .tidy(Math.max(least, pointer.world().distance(center)))));
            return null;
        };
    }

    /** To whole degrees. */
    Drag heading(PointPart point) {
        String name = "Turn the view of " + point.name(start);
        return pointer -> {
            Vec direction = turned(pointer.world().minus(point.center(start)), pointer);
            document.update(name, SightEdits.withHeading(start, point, Math.round(Math.toDegrees(direction.angle()))));
            return null;
        };
    }

    /** Both edges move, so the heading stays. */
    Drag opening(PointPart point) {
        String name = "Set the view of " + point.name(start);
        Vec heading = SightEdits.view(start, point).direction(0);
        return pointer -> {
            Vec arm = pointer.world().minus(point.center(start));
            Vec turn = turned(new Vec(heading.dot(arm), heading.cross(arm)), pointer);
            document.update(
                    name,
                    SightEdits.withAngle(
                            start, point, Math.max(1, Math.round(2 * Math.toDegrees(Math.abs(turn.angle()))))));
            return null;
        };
    }

    Drag rotate(Vec pivot) {
        Set<Part> parts = document.state().movable();
        String name = "Rotate " + Selection.of(parts).name(start);
        Vec from = press.world().minus(pivot).unit();
        return pointer -> {
            Vec arm = pointer.world().minus(pivot);
            Vec turn = turned(new Vec(from.dot(arm), from.cross(arm)), pointer);
            document.update(
                    name,
                    Edits.transformed(
                            start,
                            parts,
                            AffineTransformation.rotationInstance(turn.y(), turn.x(), pivot.x(), pivot.y())));
            return null;
        };
    }

    /** About the opposite corner; in proportion unless Shift is held. */
    Drag scale(Vec corner, Vec fixed) {
        Set<Part> parts = document.state().movable();
        String name = "Scale " + Selection.of(parts).name(start);
        Vec was = corner.minus(fixed);
        return pointer -> {
            Vec now = was.plus(pointer.world().minus(press.world()));
            double both = now.dot(was) / was.dot(was);
            double x = Math.max(0.02, pointer.shift() && was.x() != 0 ? now.x() / was.x() : both);
            double y = Math.max(0.02, pointer.shift() && was.y() != 0 ? now.y() / was.y() : both);
            document.update(
                    name,
                    Edits.transformed(start, parts, AffineTransformation.scaleInstance(x, y, fixed.x(), fixed.y())));
            return null;
        };
    }

    /** Turns the sweep's ray, which snaps to the events. */
    Drag ray(Vec eye) {
        return pointer -> {
            Vec arm = pointer.world().minus(eye);
            boolean snaps = pointer.snapper().targets().contains(Snapper.Target.VERTEX);
            new SweepSteps(document)
                    .aim(arm.angle(), snaps ? ROUND * pointer.viewport().perPoint() / arm.length() : 0);
            return null;
        };
    }

    /** Shifts the pinned line, or turns it about a pivot. */
    Drag probe(Line line, @Nullable Vec pivot) {
        return pointer -> {
            Snapper.Snapped to = pointer.snapper().snap(start, pointer.world(), null, v -> true);
            boolean onVertex = to.target() == Snapper.Target.VERTEX;
            Vec at = onVertex ? to.position() : pointer.world();
            document.look(view -> view.withProbe(pivot == null ? new Line(at, line.angle()) : Line.through(pivot, at)));
            return onVertex ? to : null;
        };
    }

    /** Selects what lies wholly inside a rubber band; of a Gaussian, its centre counts. */
    Drag band() {
        List<Part> offered = document.state().offered();
        Set<Part> before = press.shift() ? document.selection().parts() : Set.of();
        return new Drag() {
            private Box box = Box.around(press.world(), 0, 0);

            @Override
            public Snapper.@Nullable Snapped follow(Pointer pointer) {
                box = Box.holding(List.of(press.world(), pointer.world()));
                List<Part> parts = new ArrayList<>(before);
                offered.stream()
                        .filter(part -> part.body(start) == null
                                ? box.contains(part.center(start))
                                : box.contains(part.bounds(start)))
                        .forEach(parts::add);
                document.select(Selection.of(parts));
                return null;
            }

            @Override
            public Consumer<Pen> overlay() {
                List<Vec> corners = box.corners();
                return pen -> pen.polygon(
                        corners, Style.filled(Guides.accent(pen).faded(0.08)).withStroke(Guides.accent(pen), 1));
            }
        };
    }
}
