package penumbra.internal.scene;

import org.jspecify.annotations.Nullable;

/**
 * What the coordinates mean on the ground.
 *
 * @param unit the name of the unit of length, such as "m", or empty
 * @param origin the longitude and latitude of (0, 0), where coordinates are local metres east and north
 */
public record Site(String unit, @Nullable Vec origin) {
    public static final Site NONE = new Site("", null);
}
