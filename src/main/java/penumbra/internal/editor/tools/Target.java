package penumbra.internal.editor.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.Nearby;
import penumbra.internal.edit.NearbyMarks;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.state.Document;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Focus;

/**
 * What is under the pointer. Centres and free points come first, then handles, vertices, other marks, the pinned line, edges and areas, and last the
 * bodies of the Gaussians.
 */
public record Target(
        Handles.@Nullable Handle handle,
        @Nullable Part part,
        @Nullable Vertex vertex,
        Nearby.@Nullable Edge edge,
        @Nullable Line probe,
        Focus focus) {
    static final Target NOTHING = new Target(null, null, null, null, null, Focus.NONE);

    private static final double CENTRE = 9;
    private static final double NEAR = 7;

    /** Shapes smaller than this on the screen are picked whole. */
    private static final double SMALL = 24;

    public static Target at(Document.State state, Pointer pointer) {
        Scene scene = state.scene();
        List<PositionPart> positions =
                PositionPart.singles(scene).stream().filter(state::shows).toList();
        Optional<PositionPart> centre = positions.stream()
                .filter(part -> part.body(scene) == null && pointer.distanceTo(part.center(scene)) <= CENTRE)
                .min(Comparator.comparingDouble(part -> pointer.distanceTo(part.center(scene))));
        if (centre.isPresent() && !isOnOwnFix(state, centre.get())) {
            return whole(centre.get(), new Focus.OnPoint(centre.get().center(scene)));
        }
        NearbyMarks marks = new NearbyMarks(
                scene, pointer.world(), NEAR * pointer.viewport().perPoint(), state::shows);
        Optional<Target> point = marks.point().map(Target::of);
        if (point.isPresent()
                && MarkEdits.isMovable(scene, marks.point().orElseThrow().mark())) {
            return point.get();
        }
        Handles.Handle handle = new Handles(state, pointer.viewport()).at(pointer.page());
        if (handle != null && handle.role() != Handles.Role.VERTEX) {
            return new Target(handle, null, null, null, null, handle.role().focus());
        }
        double perPoint = pointer.viewport().perPoint();
        Nearby near = new Nearby(scene, pointer.world(), NEAR * perPoint, v -> state.shows(v.part()));
        Vertex vertex =
                handle != null && handle.selects() != null ? handle.selects().vertex() : near.vertex();
        if (vertex != null && vertex.part().bounds(scene).size() > SMALL * perPoint) {
            return new Target(null, vertex.part(), vertex, null, null, new Focus.OnPoint(vertex.position(scene)));
        }
        Optional<Target> mark = point.or(() -> marks.strokes().stream()
                .findFirst()
                .filter(found -> near.edge() == null
                        || found.shape().nearest(pointer.world()).distance(pointer.world())
                                < near.edge().segment().nearest(pointer.world()).distance(pointer.world()) - perPoint)
                .map(Target::of));
        if (mark.isPresent()) {
            return mark.get();
        }
        Line probe = state.movableProbe();
        if (probe != null && Math.abs(probe.side(pointer.world())) < 4 * perPoint) {
            return new Target(null, null, null, null, probe, Focus.NONE);
        }
        Nearby.Edge edge = near.edge();
        if (edge != null && edge.start().part().bounds(scene).size() > SMALL * perPoint) {
            return new Target(null, edge.start().part(), null, edge, null, new Focus.OnEdge(edge.segment()));
        }
        Part area = edge != null ? edge.start().part() : near.circle() != null ? near.circle() : near.area();
        if (area != null) {
            return whole(
                    area,
                    area.asObstacle()
                            .<Focus>map(part -> new Focus.OnBlocker(part))
                            .orElse(Focus.NONE));
        }
        return positions.stream()
                .filter(part -> deviations(part, scene, pointer.world()) < Handles.RING)
                .min(Comparator.comparingDouble(part -> deviations(part, scene, pointer.world())))
                .map(part -> whole(part, Focus.NONE))
                .orElse(NOTHING);
    }

    private static Target of(NearbyMarks.Found found) {
        return whole(found.mark(), new Focus.OnMark(found.shape()));
    }

    /** A selected point that stands on one of its fixes gives way to that fix's handle. */
    private static boolean isOnOwnFix(Document.State state, PositionPart part) {
        Tracks tracks = state.scene().tracks();
        return part.equals(state.selection().only())
                && tracks.of(part.point())
                        .filter(track -> track.hasFixAt(tracks.time()))
                        .isPresent();
    }

    private static Target whole(Part part, Focus focus) {
        return new Target(null, part, null, null, null, focus);
    }

    private static double deviations(PositionPart part, Scene scene, Vec at) {
        return part.gaussian(scene)
                .map(g -> g.standardized(
                                at.x() - g.center().x(), at.y() - g.center().y())
                        .length())
                .orElse(Double.POSITIVE_INFINITY);
    }
}
