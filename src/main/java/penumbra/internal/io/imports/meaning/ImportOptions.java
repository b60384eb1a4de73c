package penumbra.internal.io.imports.meaning;

import penumbra.internal.scene.BadInputException;

/**
 * The user's choices for an import.
 *
 * @param closed has an effect on obstacles only
 * @param coordinates has no effect on SVG and Ipe
 * @param page counted from 1
 */
public record ImportOptions(Target as, Closed closed, Coordinates coordinates, int page, ShapeChoices choices) {
    public static final ImportOptions DEFAULT = new ImportOptions(Target.OBSTACLES, Closed.SOLID, Coordinates.AUTO, 1);

    public ImportOptions(Target as, Closed closed, Coordinates coordinates, int page) {
        this(as, closed, coordinates, page, ShapeChoices.NONE);
    }

    public ImportOptions {
        if (page < 1) {
            throw new BadInputException("pages are counted from 1, so there is no page " + page);
        }
    }

    /** What the shapes become in the scene. */
    public enum Target {
        OBSTACLES,
        /** The union of the polygons, less the pillars of a drawing. The lines in it are walls. */
        ROOM,
        /** The floor is what one can walk to, and the building around it is the room. */
        PLAN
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
        PROJECTED,
        /** True local metres, from the coordinate system or the unit that the file declares. */
        METRES
    }
}
