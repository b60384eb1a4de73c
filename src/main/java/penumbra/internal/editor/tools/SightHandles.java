package penumbra.internal.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import penumbra.internal.edit.Lock;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.tools.Handles.Handle;
import penumbra.internal.editor.tools.Handles.Role;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SightPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Viewport;

/** Places the handles of the range and of the fields of view. */
final class SightHandles {
    /** A view's handles are this many points from its centre. The heading's is further, and so clear of a narrow view's. */
    private static final double EDGE_ARM = 62;

    private static final double HEADING_ARM = 84;

    /** The range's handle keeps this many points from the centre, from other handles, and from the picture's border. */
    private static final double CLEARANCE = 16;

    /** It is tried at this many places round the circle. */
    private static final int PLACES = 72;

    private SightHandles() {}

    static List<Handle> of(Document.State state, Viewport viewport) {
        Scene scene = state.scene();
        Set<Lock> locks = state.mode().locks();
        List<Handle> handles = new ArrayList<>();
        if (locks.contains(Lock.SHAPES)
                || state.mode().convexity() != null
                || !SightPart.looker(scene).existsIn(scene)) {
            return handles;
        }
        for (PointPart point : PointPart.values()) {
            FieldOfView view = scene.sight().viewOf(point);
            if (view != null && point.existsIn(scene) && point.existsIn(scene) && !Lock.holds(locks, point, scene)) {
                for (int side = -1; side <= 1; side++) {
                    double arm = (side == 0 ? HEADING_ARM : EDGE_ARM) * viewport.perPoint();
                    Vec at = viewport.toPage(point.center(scene)
                            .plus(view.direction(side).times(Math.min(arm, inRange(scene, side, viewport)))));
                    handles.add(
                            side == 0
                                    ? new Handle(Role.HEADING, at, null, drags -> drags.heading(point))
                                    : new Handle(Role.OPENING, at, null, drags -> drags.opening(point)));
                }
            }
        }
        if (scene.sight().hasRange() && SightPart.looker(scene).existsIn(scene)) {
            handles.add(new Handle(Role.RANGE, onRange(scene, viewport, handles), null, Drags::range));
        }
        return handles;
    }

    /** An edge is drawn only as far as the range, so its handle stays within that if there is room. */
    private static double inRange(Scene scene, int side, Viewport viewport) {
        return Math.max(
                (side == 0 ? 0.75 : 0.55) * scene.sight().range(),
                (side == 0 ? 3 : 2) * CLEARANCE * viewport.perPoint());
    }

    /** The first place in the picture, turning from the way to the other point, that covers nothing else to drag. */
    private static Vec onRange(Scene scene, Viewport viewport, List<Handle> others) {
        PointPart looker = SightPart.looker(scene);
        Vec center = looker.center(scene);
        Vec other = (looker == PointPart.P ? scene.q() : scene.p()).center();
        double radius = Math.max(scene.sight().range(), CLEARANCE * viewport.perPoint());
        double start = other.minus(center).angle();
        Box inside = viewport.area().grown(-CLEARANCE);
        List<Vec> places = IntStream.range(0, PLACES)
                .mapToDouble(i -> start + (i % 2 == 0 ? 1 : -1) * (i / 2 + 0.5) * 2 * Math.PI / PLACES)
                .mapToObj(angle -> viewport.toPage(center.plus(Vec.polar(angle).times(radius))))
                .toList();
        return places.stream()
                .filter(at -> inside.contains(at) && at.distance(viewport.toPage(other)) > 3 * CLEARANCE)
                .filter(at -> others.stream().allMatch(handle -> handle.at().distance(at) > CLEARANCE))
                .findFirst()
                .orElse(places.get(0));
    }
}
