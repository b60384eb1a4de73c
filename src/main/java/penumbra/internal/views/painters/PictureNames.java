package penumbra.internal.views.painters;

import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SightPart;
import penumbra.internal.views.page.Wordings;

/** What blockers and layers are called in pictures. */
public final class PictureNames {

    private PictureNames() {}

    public static Text of(Scene scene, Blocker blocker) {
        return blocker.matchIndex(
                i -> Text.plain(scene.nameOf(i)),
                hole -> Text.markup("$H_{" + (hole + 1) + "}$"),
                () -> Text.plain(blocker.asLimit().map(SightPart::shareName).orElseGet(() -> blocker.label(scene))));
    }

    /** From the back end to the front end. */
    public static Text of(Scene scene, Layers.Ends ends) {
        return end(scene, ends.back()).then(Text.markup(" $→$ ")).then(end(scene, ends.front()));
    }

    public static Text end(Scene scene, @Nullable Blocker end) {
        return end == null ? Text.markup("$∞$") : of(scene, end);
    }

    /** With its ends cut short if it is wider than this, at size 1. The longer one gives way first. */
    public static Text within(double width, Scene scene, Layers.Ends ends, Wordings wordings) {
        if (wordings.set(of(scene, ends)).width(1) <= width) {
            return of(scene, ends);
        }
        Text arrow = Text.markup(" $→$ ");
        Text back = wordings.renamed(end(scene, ends.back()));
        Text front = wordings.renamed(end(scene, ends.front()));
        double room = width - arrow.width(1);
        return back.shortened(Math.max(room / 2, room - front.width(1)), 1)
                .then(arrow)
                .then(front.shortened(Math.max(room / 2, room - back.width(1)), 1));
    }
}
