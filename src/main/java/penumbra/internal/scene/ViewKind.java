package penumbra.internal.scene;

/** The figures that can be drawn of a scene. */
public enum ViewKind {
    PRIMAL,
    DUAL,
    BOTH,
    LAYERS,
    STACK,
    GRAPH,
    PROFILE,
    /** A density and its stack of weighted regions, in three dimensions. */
    RELIEF,
    /** An additive and a multiplicative approximation of one Gaussian. */
    BOUNDS,
    /** P over a sweep or over time, which only a figure has as a panel. */
    PLOT;

    /** The view whose tab it shares. */
    public ViewKind tab() {
        return showsSteps() ? PROFILE : this;
    }

    /** Whether it is about the steps that stand in for one Gaussian. */
    public boolean showsSteps() {
        return this == PROFILE || this == RELIEF || this == BOUNDS;
    }

    /** Whether it means nothing without its axes. */
    public boolean isPlot() {
        return this == PROFILE || this == BOUNDS || this == PLOT;
    }

    /** Whether it is a plane that can be panned and zoomed. */
    public boolean isPlane() {
        return this == PRIMAL || this == DUAL || this == LAYERS;
    }

    /** Whether it is about the layers of maximal segments. */
    public boolean showsLayers() {
        return this == LAYERS || this == STACK || this == GRAPH;
    }
}
