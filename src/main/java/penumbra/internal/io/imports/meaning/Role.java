package penumbra.internal.io.imports.meaning;

import java.util.Locale;

/** What a shape of the file becomes. */
public enum Role {
    SOLID,
    WALL,
    /** A floor, or a part of the room's outline. The import decides that; it cannot be asked for. */
    ROOM,
    OUT;

    public String word() {
        return this == OUT ? "left out" : name().toLowerCase(Locale.ROOT);
    }
}
