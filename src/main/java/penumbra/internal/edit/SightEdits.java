package penumbra.internal.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;

/** Changes what counts as seeing in a scene. */
public final class SightEdits {
    private static final double FIRST_ANGLE = 60;

    /** A new range is this many times the distance between the centres, so that it shows and bites a little. */
    private static final double FIRST_RANGE = 1.1;

    private SightEdits() {}

    public static FieldOfView view(Scene scene, PointPart point) {
        FieldOfView view = scene.sight().viewOf(point);
        if (view == null) {
            throw new BadInputException(point.name(scene) + " has no field of view");
        }
        return view;
    }

    public static Scene withRange(Scene scene, double range) {
        return scene.withSight(scene.sight().withRange(range));
    }

    /** A view that followed the direction of travel does so no more. */
    public static Scene withHeading(Scene scene, PointPart point, double degrees) {
        Scene free = scene.tracks().of(point).isEmpty()
                ? scene
                : TrackEdits.changed(scene, point, track -> track.lookingAhead(false));
        return free.withSight(free.sight().withView(point, view(free, point).withHeading(degrees)));
    }

    public static Scene withAngle(Scene scene, PointPart point, double degrees) {
        return scene.withSight(scene.sight().withView(point, view(scene, point).withAngle(degrees)));
    }

    /** With a round range that reaches a little past the other point, or with none. */
    public static Scene switchRange(Scene scene, boolean on) {
        double apart = scene.p().center().distance(scene.q().center());
        double size = scene.p().bounds(1).union(scene.q().bounds(1)).size();
        double wanted = size == 0 ? 1 : Math.max(FIRST_RANGE * apart, size / 2);
        double round = BigDecimal.valueOf(wanted).round(new MathContext(2)).doubleValue();
        return withRange(scene, on ? round : Sight.NO_RANGE);
    }

    /** With a view that faces the other point, or with none. */
    public static Scene switchView(Scene scene, PointPart point, boolean on) {
        Vec apart = scene.q().center().minus(scene.p().center()).times(point == PointPart.P ? 1 : -1);
        FieldOfView facing = new FieldOfView(Math.round(Math.toDegrees(apart.angle())), FIRST_ANGLE);
        return scene.withSight(scene.sight().withView(point, on ? facing : null));
    }

    public static Scene switchFreeSpace(Scene scene, boolean on) {
        return scene.withSight(scene.sight().assumingFree(on));
    }
}
