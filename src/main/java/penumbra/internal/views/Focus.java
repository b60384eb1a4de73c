package penumbra.internal.views;

import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Pointing;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.overlays.Show;

/** What the pointer is on, in either pane or in the bar of shares. All of them light it up; it is never exported. */
public sealed interface Focus {
    Focus NONE = new Nothing();

    /** The share that lights up with it: one of {@link OnBlocker}, {@link OnSight} and {@link #NONE}. */
    default Focus share(Analysis analysis) {
        return NONE;
    }

    /** Nothing in particular. */
    record Nothing() implements Focus {}

    /** A point of the dual. */
    record OnLine(Line line) implements Focus {
        /** Whatever takes most of the pairs on the line, if the light shows them. */
        @Override
        public Focus share(Analysis analysis) {
            return !Show.LIGHT.isDrawn(analysis.scene(), analysis.view())
                    ? NONE
                    : analysis.lighting()
                            .on(line, analysis.lightBox())
                            .map(winner ->
                                    winner.blocker().<Focus>map(OnBlocker::new).orElseGet(OnSight::new))
                            .orElse(NONE);
        }
    }

    /** A point of the primal, whose dual is a line. */
    record OnPoint(Vec point) implements Focus {}

    /** An edge, whose dual is a double wedge. */
    record OnEdge(Segment edge) implements Focus {
        @Override
        public Focus share(Analysis analysis) {
            return Pointing.ownerOf(analysis.scene(), edge)
                    .<Focus>map(OnBlocker::new)
                    .orElse(NONE);
        }
    }

    /** An obstacle, a hole or the room, with its hourglass, its shadow and its share. */
    record OnBlocker(Blocker blocker) implements Focus {
        @Override
        public Focus share(Analysis analysis) {
            return blocker.existsIn(analysis.scene()) ? this : NONE;
        }
    }

    /** The pairs in sight. */
    record OnSight() implements Focus {
        @Override
        public Focus share(Analysis analysis) {
            return this;
        }
    }

    /** Layers, each with its colour. */
    record OnLayers(Chart chart, List<Layers.Layer> layers, List<Paint> paints) implements Focus {}
}
