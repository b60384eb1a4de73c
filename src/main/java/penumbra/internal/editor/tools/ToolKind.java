package penumbra.internal.editor.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import penumbra.internal.edit.Lock;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Scene;

/** The tools, with their names and keys. */
public enum ToolKind {
    SELECT("Select", "V", "Select, move and reshape"),
    SOLID("Solid", "S", "Draw a solid polygon"),
    BOX("Box", "B", "Draw a solid rectangle"),
    CIRCLE("Circle", "C", "Draw a solid disk, such as a tree or a column"),
    WALL("Wall", "W", "Draw a wall of no thickness"),
    ROOM("Room", "M", "Draw the room; everything outside it is solid"),
    HOLE("Hole", "H", "Cut a hole in a shape, or a door in a wall"),
    REGULAR("Regular", "G", "Draw a regular polygon"),
    REGION("Region", "R", "Draw a region for p or q to be uniform on"),
    TRACK("Track", "U", "Draw a track for p or q to follow over time"),
    POINT("Point", "D", "Draw a point, with its line in the dual"),
    FREE_LINE("Free line", "I", "Draw a line, with its point in the dual"),
    SEGMENT("Segment", "E", "Draw a segment that blocks nothing, with its double wedge"),
    LINE("Line", "L", "Pin the probe line ℓ, to see its cell and its segments"),

    /** Any of the tools under the Annotate button. */
    ANNOTATE("Annotate", "", "Annotate the pictures"),
    /** Started by a command that needs two points, and has no button. */
    TWO_POINTS("Two points", "", "Mark two points");

    private static final List<ToolKind> WITH_PAIR = List.of(SELECT, SOLID, BOX, CIRCLE, WALL);
    private static final List<ToolKind> WITHOUT_PAIR = List.of(SELECT, POINT, FREE_LINE, SEGMENT, SOLID);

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

    /** Whether it has a button of its own. The others share one. */
    public boolean isCommonIn(Scene scene) {
        boolean bare = !scene.p().isPresent()
                && !scene.q().isPresent()
                && scene.tracks().isEmpty();
        return (bare ? WITHOUT_PAIR : WITH_PAIR).contains(this);
    }

    /** Those that have a button in some scene, in the order of the buttons. */
    public static List<ToolKind> common() {
        return Stream.concat(WITHOUT_PAIR.stream(), WITH_PAIR.stream())
                .distinct()
                .toList();
    }

    /** What a lesson's step must allow for it; nothing for the select tool. */
    Optional<StepTool> needs() {
        return Optional.ofNullable(
                switch (this) {
                    case SELECT -> null;
                    case SOLID -> StepTool.SOLID;
                    case BOX -> StepTool.BOX;
                    case CIRCLE -> StepTool.CIRCLE;
                    case WALL -> StepTool.WALL;
                    case ROOM -> StepTool.ROOM;
                    case HOLE -> StepTool.HOLE;
                    case REGULAR -> StepTool.REGULAR;
                    case REGION -> StepTool.REGION;
                    case TRACK -> StepTool.TRACK;
                    case POINT -> StepTool.POINT;
                    case FREE_LINE -> StepTool.FREE_LINE;
                    case SEGMENT -> StepTool.SEGMENT;
                    case LINE -> StepTool.LINE;
                    case ANNOTATE -> StepTool.ANNOTATE;
                    case TWO_POINTS -> StepTool.ANALYSES;
                });
    }

    /** Whether these locks would refuse all that it makes. */
    boolean isFutileUnder(Set<Lock> locks) {
        boolean shapes = locks.contains(Lock.SHAPES);
        return switch (this) {
            case SELECT, LINE, ANNOTATE, TWO_POINTS -> false;
            case POINT, FREE_LINE, SEGMENT -> locks.contains(Lock.MARKS);
            case REGION, TRACK -> shapes || locks.contains(Lock.CONVEXITY) || locks.containsAll(Set.of(Lock.P, Lock.Q));
            case ROOM, HOLE -> shapes || locks.contains(Lock.OBSTACLES);
            case SOLID, BOX, CIRCLE, WALL, REGULAR ->
                shapes || locks.contains(Lock.OBSTACLES) || locks.contains(Lock.CONVEXITY);
        };
    }

    /** Whether it works in the dual as well. */
    public boolean drawsInDual() {
        return this == ANNOTATE || this == POINT || this == FREE_LINE || this == SEGMENT;
    }

    /** Whether the user may choose to keep it after each shape. The point tool always stays. */
    public boolean repeats() {
        return switch (this) {
            case SOLID, BOX, CIRCLE, WALL, HOLE, REGULAR, FREE_LINE, SEGMENT -> true;
            case SELECT, POINT, ROOM, REGION, LINE, TRACK, ANNOTATE, TWO_POINTS -> false;
        };
    }

    public String purpose() {
        return purpose;
    }
}
