package penumbra.internal.editor.controls;

import java.util.Map;

/** Line icons on a square of 16 points, as SVG paths. */
public final class IconPaths {
    private static final Map<String, String> PATHS = Map.ofEntries(
            Map.entry("select", "M3.5 2 12.5 9 8.2 9.6 5.6 13.5Z"),
            Map.entry("solid", "M2 6.5 8 2 14 5 12 13.5 4.5 12.5Z"),
            Map.entry("box", "M2.5 3.5H13.5V12.5H2.5Z"),
            Map.entry("regular", "M1.8 8 4.9 2.6H11.1L14.2 8 11.1 13.4H4.9Z"),
            Map.entry("circle", "M8 2.2a5.8 5.8 0 1 0 .01 0Z"),
            Map.entry("point", "M8 5.5a2.5 2.5 0 1 0 .01 0Z"),
            Map.entry("off", "M2.5 8a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0 -11 0M4.1 4.1 11.9 11.9"),
            Map.entry("hidden", "M1.5 8Q8 0 14.5 8Q8 16 1.5 8ZM3 13.5 13 2.5"),
            Map.entry("locked", "M3.5 7.5H12.5V13.5H3.5ZM5.5 7.5V5a2.5 2.5 0 0 1 5 0V7.5"),
            Map.entry("wall", "M2 13 6 4 10 10.5 14 2.5"),
            Map.entry("hole", "M2.5 2.5H13.5V13.5H2.5ZM5.5 10.5 8 5.5 10.5 10.5Z"),
            Map.entry("region", "M2 9 5 3 12 3.5 14 10 8 13.5ZM8 7.2a.8 .8 0 1 0 .01 0"),
            Map.entry("room", "M2.5 2.5H9.5V7.5H13.5V13.5H2.5Z"),
            Map.entry("line", "M1.5 12.5 6.3 9.2M9.7 6.8 14.5 3.5M8 6a2 2 0 1 0 .01 0"),
            Map.entry("free-line", "M1.5 12.5 14.5 3.5"),
            Map.entry("segment", "M4.6 10.4 11.4 5.6M3.2 9.8a1.6 1.6 0 1 0 .01 0M12.8 3a1.6 1.6 0 1 0 .01 0"),
            Map.entry("undo", "M5.5 3 2.5 6 5.5 9M2.5 6H10a3.5 3.5 0 0 1 0 7H7"),
            Map.entry("redo", "M10.5 3 13.5 6 10.5 9M13.5 6H6a3.5 3.5 0 0 0 0 7H9"),
            Map.entry("snap", "M3 2.5H6V8a2 2 0 0 0 4 0V2.5H13V8A5 5 0 0 1 3 8ZM3 5.5H6M10 5.5H13"),
            Map.entry("plus", "M8 3V13M3 8H13"),
            Map.entry(
                    "track",
                    "M3 11.3a1.2 1.2 0 1 0 .01 0M7 3.8a1.2 1.2 0 1 0 .01 0M13 7.8a1.2 1.2 0 1 0 .01 0M3.6 11.3 6.4 6.2M8.1 5.7 11.9 8.3"),
            Map.entry("close", "M4 4 12 12M12 4 4 12"),
            Map.entry("back", "M10 3 5 8 10 13"),
            Map.entry("up", "M3 10 8 5 13 10"),
            Map.entry("down", "M3 6 8 11 13 6"),
            Map.entry("next", "M6 3 11 8 6 13"),
            Map.entry("play", "M4.5 3 13 8 4.5 13Z"),
            Map.entry("pause", "M5.5 3V13M10.5 3V13"));

    private IconPaths() {}

    /** Empty if there is no such icon. */
    public static String of(String name) {
        return PATHS.getOrDefault(name, "");
    }
}
