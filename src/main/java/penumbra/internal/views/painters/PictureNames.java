package penumbra.internal.views.painters;

import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Scene;

/** What blockers and layers are called in pictures. */
public final class PictureNames {
    private static final int LONGEST = 18;

    private PictureNames() {}

    public static Text of(Scene scene, Blocker blocker) {
        return blocker.matchIndex(
                i -> Text.plain(scene.nameOf(i)),
                hole -> Text.markup("$H_{" + (hole + 1) + "}$"),
                () -> Text.plain((blocker.asLimit().isPresent() ? "out of " : "") + blocker.label(scene)));
    }

    /** With a long name cut short. */
    public static Text brief(Scene scene, Blocker blocker) {
        String name = blocker.label(scene);
        return name.codePointCount(0, name.length()) > LONGEST
                ? Text.plain(name.substring(0, name.offsetByCodePoints(0, LONGEST - 1))
                                .strip() + "…")
                : of(scene, blocker);
    }

    /** From the back end to the front end. */
    public static Text of(Scene scene, Layers.Ends ends) {
        return end(scene, ends.back()).then(Text.markup(" $→$ ")).then(end(scene, ends.front()));
    }

    public static Text end(Scene scene, @Nullable Blocker end) {
        return end == null ? Text.markup("$∞$") : brief(scene, end);
    }
}
