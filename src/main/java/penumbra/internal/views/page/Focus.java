package penumbra.internal.views.page;

import java.util.List;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** What the pointer is on, in either pane or in the bar of shares. All of them light it up; it is never exported. */
public sealed interface Focus {
    Focus NONE = new Nothing();

    /** Nothing in particular. */
    record Nothing() implements Focus {}

    /** A point of the dual. */
    record OnLine(Line line) implements Focus {}

    /** A point of the primal, whose dual is a line. */
    record OnPoint(Vec point) implements Focus {}

    /** An edge, whose dual is a double wedge. */
    record OnEdge(Segment edge) implements Focus {}

    /** An obstacle, a hole or the room, with its hourglass, its shadow and its share. */
    record OnBlocker(Blocker blocker) implements Focus {}

    /** A point, a line or a segment of the user’s. */
    record OnMark(MarkShape shape) implements Focus {}

    /** A bitangent, which is a vertex of the visibility complex. */
    record OnBitangent(Segment bitangent) implements Focus {}

    /** The pairs in sight. */
    record OnSight() implements Focus {}

    /** Layers, each with its colour. */
    record OnLayers(Chart chart, List<Layers.Layer> layers, List<Paint> paints) implements Focus {}
}
