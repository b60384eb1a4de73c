package penumbra.internal.app.tools;

/** The tools, with their names and keys. */
public enum ToolKind {
    SELECT("Select", "V", "Select, move and reshape"),
    SOLID("Solid", "S", "Draw a solid polygon"),
    BOX("Box", "B", "Draw a solid rectangle"),
    REGULAR("Regular", "G", "Draw a regular polygon"),
    WALL("Wall", "W", "Draw a wall of no thickness"),
    HOLE("Hole", "H", "Cut a hole in a solid, a region or the room"),
    REGION("Region", "R", "Draw a region for p or q to be uniform on"),
    ROOM("Room", "M", "Draw the room; everything outside it is solid"),
    LINE("Line", "L", "Draw a probe line, to see its point in the dual"),
    /** Started from the sweep, and has no button. */
    PATH("Path", "", "Draw a path for q");

    private final String title;
    private final String key;
    private final String purpose;

    ToolKind(String title, String key, String purpose) {
        this.title = title;
        this.key = key;
        this.purpose = purpose;
    }

    public String title() {
        return title;
    }

    public String key() {
        return key;
    }

    public String purpose() {
        return purpose;
    }
}
