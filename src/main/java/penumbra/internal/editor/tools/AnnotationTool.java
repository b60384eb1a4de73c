package penumbra.internal.editor.tools;

/** What the pointer does while the user annotates. */
public enum AnnotationTool {
    ARRANGE(
            "Arrange",
            "move, reword or restyle anything",
            "Drag any label or annotation. Click one, or an object, to change it on the right."),
    LABEL(
            "Label",
            "text with $LaTeX$, free or tied",
            "Click a vertex, an edge, an obstacle, a line or an hourglass to tie a label to it, or anywhere else."),
    MARK(
            "Mark",
            "a vertex, edge or obstacle, with its dual",
            "Click a vertex, an edge, an obstacle or a place. Its dual is drawn and labelled too."),
    ARROW("Arrow", "", "Drag from the tail to the tip. An end on a vertex stays tied to it."),

    MEASURE(
            "Measure",
            "a distance that stays up to date",
            "Drag from one end to the other. An end on a vertex stays tied to it."),

    CELL(
            "Cell",
            "highlight a stabbing cell",
            "Click a cell in the dual, or drag along one of its lines in the primal."),
    POINTS(
            "Point sets",
            "with their sight lines",
            "Click near p and near q to add points. Every pair gets its sight line.");

    private final String title;
    private final String purpose;
    private final String hint;

    AnnotationTool(String title, String purpose, String hint) {
        this.title = title;
        this.purpose = purpose;
        this.hint = hint;
    }

    public String title() {
        return title;
    }

    public String caption() {
        return purpose.isEmpty() ? title : title + ": " + purpose;
    }

    String hint() {
        return hint + " Escape ends.";
    }
}
