package penumbra.internal.views;

import java.util.List;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** What the pointer is on, in either pane. Both panes light it up; it is never exported. */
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

    /** An obstacle, whose dual is an hourglass. */
    record OnObstacle(int index) implements Focus {}

    /** Layers, each with its colour. */
    record OnLayers(Chart chart, List<Layers.Layer> layers, List<Paint> paints) implements Focus {}
}
