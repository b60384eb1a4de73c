package penumbra.internal.app.model;

import java.util.List;
import java.util.Set;
import penumbra.internal.edit.ComponentPart;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Part;
import penumbra.internal.edit.PointPart;
import penumbra.internal.edit.PositionKind;
import penumbra.internal.edit.PositionPart;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

/** Edits that the menus and the side panel both offer. */
public final class ObjectEdits {
    /** What has no size of its own gets one in this proportion to the view. */
    private static final double OF_VIEW = 1.0 / 16;

    private ObjectEdits() {}

    public static void flag(Document document, Set<Part> parts, Obstacle.Flag flag, boolean on) {
        String verb = switch (flag) {
            case OFF -> on ? "Switch off " : "Switch on ";
            case HIDDEN -> on ? "Hide " : "Show ";
            case LOCKED -> on ? "Lock " : "Unlock ";
        };
        Scene scene = document.scene();
        document.edit(verb + Selection.of(parts).name(scene), Edits.changed(scene, parts, o -> o.with(flag, on)));
    }

    public static void convert(Document document, PositionPart part, PositionKind kind) {
        Scene scene = document.scene();
        document.edit(
                "Change " + part.name(scene),
                part.withDistribution(scene, kind.from(part.distribution(scene), size(document))));
    }

    /** Adds a copy of the part's last component below the others, and selects it. */
    public static void addComponent(Document document, PositionPart part) {
        Scene scene = document.scene();
        PointPart point = part.point();
        List<Weighted> own = part.distribution(scene).components();
        Component model = own.get(own.size() - 1).component();
        double drop = model.bounds(2).maxY() - point.bounds(scene).minY();
        Vec below = model.center().minus(new Vec(0, drop > 0 ? drop : 2 * size(document)));
        Scene next = point.plus(scene, model.movedTo(below));
        document.edit(
                "Add a part to " + point.name(scene),
                next,
                Selection.of(new ComponentPart(point, point.components(next).size() - 1)));
    }

    private static double size(Document document) {
        Box seen = document.view().primal();
        return seen == null ? 1 : OF_VIEW * seen.size();
    }
}
