package penumbra.internal.io.imports;

import penumbra.internal.scene.BadInputException;

/**
 * The user's choices for an import.
 *
 * @param closed has no effect on a room
 * @param coordinates has an effect on WKT and GeoJSON only
 * @param page counted from 1
 */
public record ImportOptions(Target as, Closed closed, Coordinates coordinates, int page) {
    public static final ImportOptions DEFAULT = new ImportOptions(Target.OBSTACLES, Closed.SOLID, Coordinates.AUTO, 1);

    public ImportOptions {
        if (page < 1) {
            throw new BadInputException("pages are counted from 1, so there is no page " + page);
        }
    }

    /** What the shapes become in the scene. */
    public enum Target {
        OBSTACLES,
        /** The union of the polygons. */
        ROOM
    }

    /** What polygons and closed paths become. */
    public enum Closed {
        SOLID,
        WALL
    }

    /** What the numbers in the file mean. */
    public enum Coordinates {
        /** Decided by what the file declares, and by the range of its numbers. */
        AUTO,
        /** Degrees of longitude and latitude, which become local metres. */
        LONLAT,
        /** Plane coordinates, which stay as they are. */
        PROJECTED
    }
}
