package penumbra;

/** The figures that {@link Scene#export} can draw. Later releases may add more. */
public enum FigureView {
    /** p, q and the obstacles. */
    PRIMAL,
    /** The stabbing partition, the hourglasses and the layers with sight lines. */
    DUAL,
    /** The primal and the dual, side by side. */
    BOTH,
    /** All layers of maximal segments, from above. */
    LAYERS,
    /** The layers pulled apart. */
    STACK,
    /** How the layers connect. */
    GRAPH,
    /** A Gaussian and its step function. */
    PROFILE
}
