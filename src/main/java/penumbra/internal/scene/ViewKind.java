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
    BOUNDS;

    /** Whether it is about the layers of maximal segments. */
    public boolean showsLayers() {
        return this == LAYERS || this == STACK || this == GRAPH;
    }
}
