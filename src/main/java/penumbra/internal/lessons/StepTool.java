package penumbra.internal.lessons;

/** The means that a step can offer or withhold. Selecting, moving what is not locked, panning and zooming are always there. */
public enum StepTool {
    SOLID("the Solid tool"),
    BOX("the Box tool"),
    CIRCLE("the Circle tool"),
    WALL("the Wall tool"),
    ROOM("the Room tool"),
    HOLE("the Hole tool"),
    REGULAR("the Regular tool"),
    REGION("the Region tool"),
    TRACK("the Track tool"),
    POINT("the Point tool"),
    FREE_LINE("the Free line tool"),
    SEGMENT("the Segment tool"),
    LINE("pinning or dragging ℓ in the primal"),
    DUAL_CLICK("pinning ℓ in the dual"),
    DUAL_PREVIEW("seeing in one pane what is pointed at in the other"),
    ANNOTATE("annotations"),
    PASTE("pasting and duplicating"),
    TABS("the dual pane’s other tabs"),
    CHART("other coordinates for lines"),
    STACKS("the sliders for ε and the polygons"),
    ANALYSES("sweeps, comparisons and figure exports");

    private final String caption;

    StepTool(String caption) {
        this.caption = caption;
    }

    /** For the middle of a sentence. */
    public String caption() {
        return caption;
    }

    /** Why it cannot be had, as a sentence. */
    public String refusal() {
        return "This step does without " + caption + ".";
    }
}
