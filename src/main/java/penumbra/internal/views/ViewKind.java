package penumbra.internal.views;

/** The figures that can be drawn of a scene. */
public enum ViewKind {
    PRIMAL,
    DUAL,
    BOTH,
    LAYERS,
    STACK,
    GRAPH,
    PROFILE
}
