package penumbra.internal.views;

import penumbra.internal.edit.Annotated;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/**
 * Where the pointer can take hold of a label or an annotation, on the page.
 *
 * @param end which anchor of the annotation, for {@link Role#END}
 * @param box around a label or an end
 * @param spine what a label is attached to, or the stroke itself
 * @param markup what a label says now, as the user would type it
 */
public record Grip(Role role, Annotated subject, int end, Box box, Spine spine, String markup) {
    /** From the one that the pointer prefers to the one that it takes last. */
    public enum Role {
        END,
        LABEL,
        STROKE
    }

    public double distanceTo(Vec page) {
        return (role == Role.STROKE ? spine.at(spine.nearest(page)) : box.nearest(page)).distance(page);
    }
}
