package penumbra.internal.editor.state;

import java.util.Optional;
import penumbra.internal.edit.Edits;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Lane;

/** While the document is in convexity mode, keeps the scene that is shown in its place up to date. */
public final class ConvexityMode {
    private ConvexityMode() {}

    public static void follow(Document document, Notices notices) {
        Lane lane = new Lane(notices.threads(), "convexity", problem -> {
            if (!document.inGesture()) {
                document.showConvexity(null);
            }
            notices.report(problem);
        });
        document.onState((was, is) -> {
            Part polygon = is.mode().convexity();
            if (polygon == null) {
                lane.cancel();
                document.convexity.set(Optional.empty());
            } else if (was.scene() != is.scene() || !polygon.equals(was.mode().convexity())) {
                lane.submit(work -> {
                    Scene scene = Edits.convexity(is.scene(), polygon);
                    lane.post(() -> document.convexity.set(Optional.of(scene)
                            .filter(s -> document.state().mode().convexity() != null)));
                });
            }
        });
    }
}
